package seats

import (
	"math"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// The answers are tested through package assign, against a maximum flow. Here the work is counted.

func all(n int, quota int32) []int32 { return slices.Repeat([]int32{quota}, n) }

func filled(g *sparse.Graph, perRow, perCol int32) *ListMatcher {
	m := new(ListMatcher)
	m.Start(simd.For(nil), g, Limits{Pairs: int64(perRow) * int64(g.Rows), RowsSeveral: perRow > 1, ColsSeveral: perCol > 1})
	m.Fill(all(g.Rows, perRow), all(g.Cols, perCol))
	return m
}

// ring has more rows than columns, and each takes three neighbors.
func ring(n, more int) *sparse.Graph {
	return testkit.Renumbered(testkit.Rand(1), testkit.Drawn(n+more, n, func(i int) []int { return []int{i % n, (i + 1) % n, (i + 2) % n} }))
}

func TestWorkIsWithinDinitzsBound(t *testing.T) {
	n := testkit.Rounds(10_000)
	graphs := map[string]*sparse.Graph{"ring": ring(n, 1)}
	for _, f := range families.Large() {
		graphs[f.Name] = f.Lists(n, 1)
	}
	for name, g := range graphs {
		for quota := range int32(3) {
			m := filled(g, quota+1, quota+1)
			passes, share := m.Work/m.Pass(), 1.0/8
			if name == "hilo" {
				share = 1.0 / 2 // it is made to come near the bound
			}
			if float64(passes) > 20+share*math.Sqrt(float64(m.Pass())) {
				t.Errorf("%s, with quotas of %d: %d passes", name, quota+1, passes)
			}
		}
	}
}

func TestWalksTakeOverFromPushes(t *testing.T) {
	defer func(passes int64) { pushPasses = passes }(pushPasses)
	r, handed := testkit.Rand(2), 0
	for range 300 {
		cols := 1 + r.IntN(200)
		g := testkit.Jumbled(r, testkit.Lists(testkit.Random(r, 2*cols, cols, 3/float64(cols))))
		pushPasses = math.MaxInt16
		want := filled(g, 1, 2)
		pushPasses = math.MinInt16
		m := filled(g, 1, 2)
		pairs, load := m.Pairs(nil), make([]int, cols)
		for k, pair := range pairs {
			if load[pair[1]]++; load[pair[1]] > 2 || k > 0 && pairs[k-1][0] >= pair[0] || !slices.Contains(m.Of(pair[0]), pair[1]) {
				t.Fatalf("the pair %v is wrong", pair)
			}
		}
		if len(pairs) != want.Size() {
			t.Fatalf("%d pairs, want %d", len(pairs), want.Size())
		}
		if !m.pushes {
			handed++
		}
	}
	if handed < 100 {
		t.Errorf("the walks took over only %d times", handed)
	}
}

func TestShrinkKeepsItsBudget(t *testing.T) {
	r, n := testkit.Rand(3), testkit.Rounds(60_000)
	students := testkit.Drawn(n, 50, func(int) []int { return r.Perm(50)[:4] })
	scattered := testkit.Drawn(n+1, n, func(int) []int {
		j := r.IntN(n)
		return slices.Compact(slices.Sorted(slices.Values([]int{j, r.IntN(n), r.IntN(n), r.IntN(n), r.IntN(n), r.IntN(n), r.IntN(n), r.IntN(n)})))
	})
	for _, c := range []struct {
		name  string
		g     *sparse.Graph
		seats int32
	}{{"ring", ring(n, 1), 2}, {"students", students, int32(n / 30)}, {"scattered", scattered, 2}} {
		members, minimal, work := Shrink(simd.For(nil), c.g, all(c.g.Rows, 2), all(c.g.Cols, c.seats))
		plan := filled(c.g, 2, c.seats)
		if c.name == "ring" && (!minimal || len(members) != n+1) {
			t.Errorf("the ring has %d members, and minimal is %v", len(members), minimal)
		}
		if work > 2*plan.Work+(shrinkPasses+8)*plan.Pass()+shrinkLeastWork {
			t.Errorf("%s: %d passes, and a plan takes %d", c.name, work/plan.Pass(), plan.Work/plan.Pass())
		}
	}
}
