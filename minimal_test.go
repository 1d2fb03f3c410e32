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
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			v, smallest := bitmatch.MinimalViolator(m, side), smallestViolator(m, side)
			if (v == nil) != (smallest == 0) || v != nil && smallest <= 3 && len(v.Members) != smallest {
				t.Fatalf("%s, %v: violator %v, but the smallest has %d members", m, side, v, smallest)
			}
			if v != nil {
				checkMinimalViolator(t, m, side, v)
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
		v := bitmatch.MinimalViolator(m, bitmatch.RowSide)
		if checkMinimalViolator(t, m, bitmatch.RowSide, v); len(v.Members) != size {
			t.Errorf("found %d members, but %d are in conflict", len(v.Members), size)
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
	if v := bitmatch.MinimalViolator(m, bitmatch.RowSide); !slices.Equal(v.Members, []int32{n + 1, n + 2, n + 3}) {
		t.Errorf("found %d members, but the last three rows are in conflict", len(v.Members))
	}
}

func TestMinimalViolatorOnFamilies(t *testing.T) {
	for _, f := range families.All() {
		m := f.Matrix(130, 1)
		m.SetRow(0, m.Row(1))
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			if v := bitmatch.MinimalViolator(m, side); (v == nil) != bitmatch.Covers(m, side) {
				t.Errorf("%s, %v: violator %v", f.Name, side, v)
			} else if v != nil {
				checkMinimalViolator(t, m, side, v)
			}
		}
	}
}

// All five rows have only three columns, but two rows on one column say it better.
func ExampleMinimalViolator() {
	m, _ := bitmatrix.Parse("110/011/111/010/010")
	v := bitmatch.MinimalViolator(m, bitmatch.RowSide)
	fmt.Println("rows", v.Members, "have only the columns", v.Neighbors)
	// Output: rows [3 4] have only the columns [1]
}
