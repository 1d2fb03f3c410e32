package bitmatch_test

import (
	"fmt"
	"math/bits"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// checkMinimalViolator fails unless v is a violator on that side and no proper
// subset is. By Hall's theorem that is so if, without any one member, the others
// can be matched. For a long list it tries some of the members.
func checkMinimalViolator(t *testing.T, m *bitmatrix.Matrix, side bitmatch.Side, v *bitmatch.Violator) {
	t.Helper()
	proof := bitmatch.SolveFor(m, side)
	proof.Violator = v
	if err := proof.Verify(m); err != nil || v.Side != side || !slices.IsSorted(v.Members) || !slices.IsSorted(v.Neighbors) {
		t.Fatalf("%.200s, %v: violator %v: %v", m, side, v, err)
	}
	for k := 0; k < len(v.Members); k += 1 + len(v.Members)/12 {
		rows, cols := slices.Delete(slices.Clone(v.Members), k, k+1), v.Neighbors
		if side == bitmatch.ColSide {
			rows, cols = cols, rows
		}
		if testkit.Rank(m.Submatrix(rows, cols)) != len(v.Members)-1 {
			t.Fatalf("%.200s: %v holds a violator without member %d", m, v, v.Members[k])
		}
	}
}

// minimalViolators returns the violator of m in bits, and that of m as jumbled lists.
func minimalViolators(m *bitmatrix.Matrix, side bitmatch.Side) []*bitmatch.Violator {
	g := testkit.Jumbled(testkit.Rand(1), testkit.Lists(m))
	return []*bitmatch.Violator{bitmatch.MinimalViolator(m, side), bitmatch.MinimalViolatorSparse(g, side)}
}

// smallestViolator tries all subsets of a side of a tiny matrix, and returns 0 if none is a violator.
func smallestViolator(m *bitmatrix.Matrix, side bitmatch.Side) (size int) {
	lines := m.Words()
	if side == bitmatch.ColSide {
		lines = m.Shadow(nil)
	}
	union := make([]uint64, 1<<lines.Len)
	for set := uint(1); set < uint(len(union)); set++ {
		union[set] = union[set&(set-1)]
		for _, w := range lines.Row(bits.TrailingZeros(set)) {
			union[set] |= w
		}
		if n := bits.OnesCount(set); bits.OnesCount64(union[set]) < n && (size == 0 || n < size) {
			size = n
		}
	}
	return size
}

func TestMinimalViolatorAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(4)
	for range testkit.Rounds(3000) {
		m := testkit.Tiny(r, 11)
		if r.IntN(2) == 0 { // rows of two columns, and a few of one: the smallest violator often has three
			m = bitmatrix.New(4+r.IntN(8), 3+r.IntN(8))
			for i := range 2 * m.Rows() {
				m.Set(i/2, r.IntN(m.Cols()))
			}
		}
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			smallest := smallestViolator(m, side)
			for _, v := range minimalViolators(m, side) {
				if (v == nil) != (smallest == 0) || v != nil && smallest <= 3 && len(v.Members) != smallest {
					t.Fatalf("%s, %v: violator %v, but the smallest has %d members", m, side, v, smallest)
				}
				if v != nil {
					checkMinimalViolator(t, m, side, v)
				}
			}
		}
	}
}

// A small conflict sits inside a set of 400 that is in conflict too. The ring's rows
// come first, so they are likely to hold all the columns, and then the alternating
// paths from any of the last rows reach the whole ring.
func TestMinimalViolatorPrefersASmallOne(t *testing.T) {
	const ring = 400
	for size := 1; size <= 9; size++ {
		m := bitmatrix.New(ring+1+size, ring)
		for i := range ring + 1 {
			m.Set(i, i%ring)
			m.Set(i, (i+1+i/ring*ring/2)%ring)
		}
		for k := range size {
			for j := range size - 1 {
				m.Set(ring+1+k, 7+40*j)
			}
		}
		for _, v := range minimalViolators(m, bitmatch.RowSide) {
			if checkMinimalViolator(t, m, bitmatch.RowSide, v); len(v.Members) != size {
				t.Errorf("found %d members, but %d are in conflict", len(v.Members), size)
			}
		}
	}
}

// All rows of an arrow share its first column. A search that visits a column's
// rows for each of them runs out of steps before it gets to the last three.
func TestMinimalViolatorFindsThreeRowsBehindAHub(t *testing.T) {
	const n = 5000
	m := bitmatrix.New(n+4, n)
	for j := range n {
		m.Set(j, 0)
		m.Set(j, j)
		m.Set(n, j)
	}
	m.Set(0, 1)
	for i := n + 1; i < n+4; i++ {
		m.Set(i, n-2)
		m.Set(i, n-1)
	}
	for _, v := range minimalViolators(m, bitmatch.RowSide) {
		if !slices.Equal(v.Members, []int32{n + 1, n + 2, n + 3}) {
			t.Errorf("found %d members, but the last three rows are in conflict", len(v.Members))
		}
	}
}

func TestMinimalViolatorOnFamilies(t *testing.T) {
	for _, f := range families.All() {
		m := f.Matrix(130, 1)
		m.SetRow(0, m.Row(1))
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			for _, v := range minimalViolators(m, side) {
				if (v == nil) != bitmatch.Covers(m, side) {
					t.Errorf("%s, %v: violator %v", f.Name, side, v)
				} else if v != nil {
					checkMinimalViolator(t, m, side, v)
				}
			}
		}
	}
}

// Each of two long paths has a row at both ends that has only one column. The shorter one is the answer.
func TestMinimalViolatorPastTheSizeOfAMatrix(t *testing.T) {
	const long, short = 40_000, 30_000
	var row, col []int
	for j := range long + short {
		i := j + j/long
		row, col = append(row, i, i+1), append(col, j, j)
	}
	tall, _ := sparse.FromEdges(long+short+2, long+short, row, col)
	wide, _ := sparse.FromEdges(long+short, long+short+2, col, row)
	for side, g := range map[bitmatch.Side]*sparse.Graph{bitmatch.RowSide: tall, bitmatch.ColSide: wide} {
		v := bitmatch.MinimalViolatorSparse(g, side)
		if v.Side != side || len(v.Members) != short+1 || v.Members[0] != long+1 || len(v.Neighbors) != short || v.Neighbors[0] != long {
			t.Errorf("%v: %d members from %d on, with %d neighbors", side, len(v.Members), v.Members[0], len(v.Neighbors))
		}
	}
}

func TestMinimalViolatorRefusesBadLists(t *testing.T) {
	g := &sparse.Graph{Rows: 2, Cols: 1, Start: []int32{0, 1, 2}, Index: []int32{0, -1}}
	testkit.Panics(t, "not valid: sparse: index[1]", func() { bitmatch.MinimalViolatorSparse(g, bitmatch.RowSide) })
}

// All five rows have only three columns, but two rows on one column say it better.
func ExampleMinimalViolator() {
	m, _ := bitmatrix.Parse("110/011/111/010/010")
	v := bitmatch.MinimalViolator(m, bitmatch.RowSide)
	fmt.Println("rows", v.Members, "have only the columns", v.Neighbors)
	// Output: rows [3 4] have only the columns [1]
}
