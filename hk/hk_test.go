package hk_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func checkMaximum(t *testing.T, m *bitmatrix.Matrix, found *hk.Matching) {
	t.Helper()
	testkit.CheckMatching(t, "the result", m, found.ColOf, found.RowOf, found.Size, testkit.Rank(m))
}

// TestLongRunsOfRepairs changes a few edges at a time, mostly matched ones. As a
// solver does after backtracking, it often starts from a matching of long ago.
func TestLongRunsOfRepairs(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, matcher := testkit.Rand(1), hk.Matcher{Backend: b}
		for _, shape := range [][2]int{{1, 1}, {6, 6}, {20, 17}, {64, 64}, {65, 65}, {90, 40}, {40, 90}, {100, 130}, {257, 255}} {
			rows, cols := shape[0], shape[1]
			m := testkit.Random(r, rows, cols, 3/float64(max(rows, cols)))
			found := matcher.Maximum(m)
			var earlier []*hk.Matching
			for range testkit.Rounds(min(600, 30_000/rows)) {
				earlier = append(earlier, &hk.Matching{Size: found.Size, ColOf: slices.Clone(found.ColOf), RowOf: slices.Clone(found.RowOf)})
				for range 1 + r.IntN(3) {
					if i := r.IntN(rows); found.ColOf[i] >= 0 {
						m.Clear(i, int(found.ColOf[i]))
					}
					m.Set(r.IntN(rows), r.IntN(cols))
				}
				if r.IntN(20) == 0 {
					m.SetRow(r.IntN(rows), []uint64{r.Uint64() & r.Uint64() & r.Uint64()})
				}
				if r.IntN(4) == 0 {
					found = earlier[r.IntN(len(earlier))]
				}
				found = matcher.Repair(m, found)
				checkMaximum(t, m, found)
			}
		}
	})
}

// TestRepairTrustsNothing starts from entries that are out of range, repeated or no edges.
func TestRepairTrustsNothing(t *testing.T) {
	r := testkit.Rand(2)
	var matcher hk.Matcher
	for _, rows := range testkit.EdgeSizes[:8] {
		for _, cols := range testkit.EdgeSizes[:8] {
			m := testkit.Random(r, rows, cols, 0.05)
			from := &hk.Matching{Size: -5, ColOf: make([]int32, rows), RowOf: make([]int32, cols)}
			for i := range from.ColOf {
				from.ColOf[i] = r.Int32N(int32(cols)+6) - 3
			}
			before := slices.Clone(from.ColOf)
			checkMaximum(t, m, matcher.Repair(m, from))
			checkMaximum(t, m, matcher.Repair(m, &hk.Matching{ColOf: from.ColOf}))
			checkMaximum(t, m, matcher.Repair(m, nil))
			if !slices.Equal(from.ColOf, before) {
				t.Fatalf("%dx%d: Repair changed the caller's matching", rows, cols)
			}
		}
	}
	testkit.Panics(t, "for a 0x0 matrix, not a 2x3", func() { matcher.Repair(bitmatrix.New(2, 3), &hk.Matching{}) })
	testkit.Panics(t, "for a 2x4 matrix, not a 2x3", func() {
		matcher.Repair(bitmatrix.New(2, 3), &hk.Matching{ColOf: make([]int32, 2), RowOf: make([]int32, 4)})
	})
}

func TestWarmMatcherAllocatesNothing(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, n := range []int{20, 300} {
			for _, f := range families.All() {
				m, matcher := f.Matrix(n, 1), hk.Matcher{Backend: b}
				allocs := testing.AllocsPerRun(1, func() {
					found := matcher.Maximum(m)
					found.ColOf[0] = -1
					matcher.Repair(m, found)
				})
				if allocs != 0 {
					t.Errorf("%s, n = %d: %v allocations", f.Name, n, allocs)
				}
			}
		}
	})
}
