package dm_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// check fails unless d is the decomposition of m. These conditions leave no other
// choice: a maximum matching, nothing below the parts, and each part connected by
// alternating paths, which plain searches on adjacency lists follow.
func check(t *testing.T, m *bitmatrix.Matrix, d *dm.Decomposition) {
	t.Helper()
	for _, check := range []func(*bitmatrix.Matrix, *dm.Decomposition) error{checkMatching, checkLayout, checkEdges, checkConnected} {
		if err := check(m, d); err != nil {
			t.Fatalf("%dx%d matrix %.200s: %v", m.Rows(), m.Cols(), m, err)
		}
	}
}

func partsOf(d *dm.Decomposition) []dm.Part {
	return slices.Concat([]dm.Part{d.Under}, d.Blocks, []dm.Part{d.Over})
}

func checkMatching(m *bitmatrix.Matrix, d *dm.Decomposition) error {
	size := d.Matching.Size
	r := bitmatch.Result{Matching: d.Matching, Perfect: size == m.Rows() && size == m.Cols()}
	if size < m.Rows() {
		r.Violator = &bitmatch.Violator{Members: d.Over.Rows, Neighbors: d.Over.Cols}
	}
	return r.Verify(m)
}

func checkLayout(m *bitmatrix.Matrix, d *dm.Decomposition) error {
	var all, square dm.Part
	pairs := 0
	for g, p := range partsOf(d) {
		all = dm.Part{Rows: append(all.Rows, p.Rows...), Cols: append(all.Cols, p.Cols...)}
		if g > 0 && g <= len(d.Blocks) {
			square = dm.Part{Rows: append(square.Rows, p.Rows...), Cols: append(square.Cols, p.Cols...)}
			if len(p.Rows) == 0 || len(p.Rows) != len(p.Cols) || !slices.IsSorted(p.Rows) {
				return fmt.Errorf("malformed block %v", p)
			}
		}
		for k := range min(len(p.Rows), len(p.Cols)) {
			if pairs++; d.Matching.ColOf[p.Rows[k]] != p.Cols[k] {
				return fmt.Errorf("pair %d of %v is not matched", k, p)
			}
		}
	}
	switch {
	case pairs != d.Matching.Size || len(d.Under.Rows) > len(d.Under.Cols) || len(d.Over.Cols) > len(d.Over.Rows):
		return fmt.Errorf("the parts %v have the wrong shapes", partsOf(d))
	case !equalParts(all, dm.Part{Rows: d.Rows, Cols: d.Cols}) || !equalParts(square, d.Square):
		return fmt.Errorf("the parts %v do not add up", partsOf(d))
	case !slices.Equal(sorted(d.Rows), upTo(m.Rows())) || !slices.Equal(sorted(d.Cols), upTo(m.Cols())):
		return fmt.Errorf("%v and %v are not permutations", d.Rows, d.Cols)
	}
	return nil
}

// checkEdges checks the triangular form, the allowed edges and the vertex cover.
func checkEdges(m *bitmatrix.Matrix, d *dm.Decomposition) error {
	rowPart, colPart := make([]int, m.Rows()), make([]int, m.Cols())
	for g, p := range partsOf(d) {
		mark(rowPart, p.Rows, g)
		mark(colPart, p.Cols, g)
	}
	cover := d.VertexCover()
	rowCovered, colCovered := make([]bool, m.Rows()), make([]bool, m.Cols())
	mark(rowCovered, cover.Rows, true)
	mark(colCovered, cover.Cols, true)
	if len(cover.Rows)+len(cover.Cols) != d.Matching.Size {
		return fmt.Errorf("the cover %v is not as large as the matching", cover)
	}
	allowed, inside := bitmatrix.New(1, 1), 0
	allowed.Set(0, 0) // must not survive
	count := d.Allowed(allowed)
	for i := range m.Rows() {
		var want []int32
		for _, j := range bitvec.AppendMembers(nil, m.Row(i)) {
			if rowPart[i] > colPart[j] || !rowCovered[i] && !colCovered[j] {
				return fmt.Errorf("edge %d,%d is below the parts, or not covered", i, j)
			}
			if d.Allows(i, int(j)) != (rowPart[i] == colPart[j]) {
				return fmt.Errorf("edge %d,%d: Allows is wrong", i, j)
			}
			if rowPart[i] == colPart[j] {
				want = append(want, j)
			}
		}
		if inside += len(want); !slices.Equal(bitvec.AppendMembers(nil, allowed.Row(i)), want) {
			return fmt.Errorf("row %d should be allowed %v", i, want)
		}
	}
	if count != int64(inside) {
		return fmt.Errorf("%d allowed edges are counted as %d", inside, count)
	}
	return nil
}

func checkConnected(m *bitmatrix.Matrix, d *dm.Decomposition) error {
	byRow := func(p dm.Part, roots []int32) bool { return reaches(m.Row, d.Matching.RowOf, roots, p.Cols) }
	byCol := func(p dm.Part, roots []int32) bool { return reaches(m.Col, d.Matching.ColOf, roots, p.Rows) }
	if !byRow(d.Over, d.Over.Rows[len(d.Over.Cols):]) || !byCol(d.Under, d.Under.Cols[len(d.Under.Rows):]) {
		return fmt.Errorf("the unmatched do not reach all of %v or %v", d.Over, d.Under)
	}
	for _, b := range d.Blocks {
		if !byRow(b, b.Rows[:1]) || !byCol(b, b.Cols[:1]) {
			return fmt.Errorf("block %v is not strongly connected", b)
		}
	}
	return nil
}

// reaches reports whether alternating paths from the roots reach all targets, passing no others.
func reaches(line func(int) []uint64, partner, roots, targets []int32) bool {
	left := map[int32]bool{}
	for _, j := range targets {
		left[j] = true
	}
	for queue := slices.Clone(roots); len(queue) > 0 && len(left) > 0; queue = queue[1:] {
		for _, j := range bitvec.AppendMembers(nil, line(int(queue[0]))) {
			if left[j] {
				delete(left, j)
				queue = append(queue, partner[j])
			}
		}
	}
	return len(left) == 0
}

func mark[T int | bool](marks []T, at []int32, value T) {
	for _, k := range at {
		marks[k] = value
	}
}

func equalParts(a, b dm.Part) bool {
	return slices.Equal(a.Rows, b.Rows) && slices.Equal(a.Cols, b.Cols)
}

func sorted(list []int32) []int32 { return slices.Sorted(slices.Values(list)) }

func upTo(n int) (list []int32) {
	for k := range int32(n) {
		list = append(list, k)
	}
	return list
}
