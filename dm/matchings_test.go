package dm_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func listMatchings(d *dm.Decomposition) (all [][]int32) {
	for colOf := range d.Matchings() {
		all = append(all, slices.Clone(colOf))
	}
	slices.SortFunc(all, slices.Compare)
	return all
}

func TestMatchingsAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(6)
	var w dm.Workspace
	for round := range testkit.Rounds(3000) {
		m := testkit.Tiny(r, 7)
		if round%10 == 0 { // wide, over several words
			m = testkit.Random(r, 1+r.IntN(4), 60+r.IntN(200), 0.04)
		}
		want := testkit.MaximumMatchings(m)
		if slices.Contains(want[0], -1) {
			want = nil
		}
		d := w.Decompose(m, nil)
		for first := range d.Matchings() { // stopping early must leave nothing behind
			if !slices.Equal(first, d.Matching.ColOf) {
				t.Fatalf("%s: the first is %v, not %v", m, first, d.Matching.ColOf)
			}
			break
		}
		if got := listMatchings(d); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("%s: matchings %v, want %v", m, got, want)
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
	if all := listMatchings(dm.Decompose(m)); len(all) != 2 || slices.Equal(all[0], all[1]) {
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
		inner += len(listMatchings(w.Decompose(m, nil)))
	}
	if len(outer) != 24 || inner != 48 {
		t.Errorf("%d outer and %d inner matchings, want 24 and 48", len(outer), inner)
	}
}
