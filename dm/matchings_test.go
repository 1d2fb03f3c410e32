package dm_test

import (
	"iter"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func listMatchings(matchings iter.Seq[[]int32]) (all [][]int32) {
	for colOf := range matchings {
		all = append(all, slices.Clone(colOf))
	}
	slices.SortFunc(all, slices.Compare)
	return all
}

// spreadOut returns m with empty columns among its own, so that it takes several words.
func spreadOut(r *rand.Rand, m *bitmatrix.Matrix) *bitmatrix.Matrix {
	out := bitmatrix.New(m.Rows(), 130)
	rowAt, colAt := r.Perm(m.Rows()), r.Perm(130)
	for i := range m.Rows() {
		for j := range m.Cols() {
			if m.Test(i, j) {
				out.Set(rowAt[i], colAt[j])
			}
		}
	}
	return out
}

func TestMatchingsAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(6)
	var w dm.Workspace
	for round := range testkit.Rounds(2000) {
		m := testkit.Tiny(r, 7)
		switch round % 10 {
		case 0:
			m = spreadOut(r, testkit.Tiny(r, 6))
		case 1:
			m = testkit.Random(r, 1+r.IntN(4), 60+r.IntN(200), 0.04)
		case 2, 3: // thin, with long paths and many blocks
			m = testkit.Random(r, 9+r.IntN(3), 9+r.IntN(3), 0.2)
		}
		maximum := testkit.MaximumMatchings(m)
		covering := maximum
		if slices.Contains(maximum[0], -1) {
			covering = nil
		}
		from := matchingOf(maximum[r.IntN(len(maximum))], m.Cols())
		for _, d := range []*dm.Decomposition{w.Decompose(m, from), dm.DecomposeSparse(testkit.Jumbled(r, testkit.Lists(m)))} {
			for first := range d.MaximumMatchings() { // stopping early must leave nothing behind
				if !slices.Equal(first, d.Matching.ColOf) {
					t.Fatalf("%s: the first is %v, not %v", m, first, d.Matching.ColOf)
				}
				break
			}
			if got := listMatchings(d.Matchings()); !slices.EqualFunc(got, covering, slices.Equal) {
				t.Fatalf("%s: matchings %v, want %v", m, got, covering)
			}
			if got := listMatchings(d.MaximumMatchings()); !slices.EqualFunc(got, maximum, slices.Equal) {
				t.Fatalf("%s: maximum matchings %v, want %v", m, got, maximum)
			}
		}
	}
}

// A path of n+1 rows can leave out any one, and so can one of n+1 columns.
func TestMaximumMatchingsOfTwoPaths(t *testing.T) {
	const n = 70
	m := bitmatrix.New(2*n+1, 2*n+1)
	for k := range n {
		m.Set(k, k)
		m.Set(k+1, k)
		m.Set(n+1+k, n+k)
		m.Set(n+1+k, n+k+1)
	}
	all := listMatchings(dm.Decompose(m).MaximumMatchings())
	if count := len(all); count != (n+1)*(n+1) || len(slices.CompactFunc(all, slices.Equal)) != count {
		t.Errorf("%d matchings, want %d different ones", count, (n+1)*(n+1))
	}
}

func TestTheWaitForAMatchingIsLinear(t *testing.T) {
	n := 10_000
	if testing.Short() {
		n = 1000
	}
	shape := func(rows, cols int, row func(i int) []int) *sparse.Graph {
		r, lists := testkit.Rand(8), make([][]int, rows)
		colAt := r.Perm(cols)
		for i, at := range r.Perm(rows) {
			for _, j := range row(i) {
				lists[at] = append(lists[at], colAt[j])
			}
		}
		g, _ := sparse.FromLists(cols, lists)
		return g
	}
	const most = 100
	for name, c := range map[string]struct {
		g     *sparse.Graph
		count int
	}{
		"a ring":              {shape(n, n, func(i int) []int { return []int{i, (i + 1) % n} }), 2},
		"a ring with a chord": {shape(n, n, func(i int) []int { return []int{i, (i + 1) % n, i + (1-min(i, 1))*n/2} }), 3},
		"a ring with an exit": {shape(n, n+1, func(i int) []int { return []int{i, (i + 1) % n, i + (1-min(i, 1))*n} }), most},
		"a wide path":         {shape(n, n+1, func(i int) []int { return []int{i, i + 1} }), most},
		"a tall path":         {shape(n+1, n, func(i int) []int { return []int{max(i-1, 0), min(i, n-1)} }), most},
		"a star":              {shape(n, n, func(i int) []int { return []int{0, i} }), 1},
		"a ladder":            {families.Named("ladder").Lists(n, 1), most},
		"a grid":              {families.Named("grid").Lists(n, 1), most},
		"all three parts":     {families.Named("deficient").Lists(n, 1), most},
	} {
		count, longest := dm.DecomposeSparse(c.g).LongestWait(most)
		if count != c.count || longest > 6*len(c.g.Index) {
			t.Errorf("%s: %d matchings, want %d; a wait of %d steps on %d edges", name, count, c.count, longest, len(c.g.Index))
		}
	}
}

// A plain backtracking search would wander for ever in this matrix: its rows have
// many columns, but there are just two matchings, which differ in every row.
func TestMatchingsHaveNoDeadEnds(t *testing.T) {
	const n = 150
	m := bitmatrix.New(2*n, 2*n)
	for i := range n {
		m.Set(i, n+i)
		m.Set(i, n+(i+1)%n)
		for j := range n {
			m.Set(i, j)
			if j <= i {
				m.Set(n+i, j)
			}
		}
	}
	if all := listMatchings(dm.Decompose(m).Matchings()); len(all) != 2 || slices.Equal(all[0], all[1]) {
		t.Errorf("%d matchings, want 2 different ones", len(all))
	}
}

func TestLoopBodyMayDoAnything(t *testing.T) {
	var w dm.Workspace
	m := testkit.Parse(t, "1111/1111/1111")
	outer, inner := map[[3]int32]bool{}, 0
	for colOf := range w.Decompose(m, nil).Matchings() {
		outer[[3]int32(colOf)] = true
		clear(colOf)
		m.Reset(1, 2)
		m.SetRow(0, []uint64{3})
		inner += len(listMatchings(w.Decompose(m, nil).Matchings()))
	}
	if len(outer) != 24 || inner != 48 {
		t.Errorf("%d outer and %d inner matchings, want 24 and 48", len(outer), inner)
	}
}
