package lists

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func (l *Matcher) startOn(b *kernels.Backend, g *sparse.Graph) {
	l.Start(simd.For(b), simd.Lists{Start: g.Start, Index: g.Index}, g.Cols, new(simd.Matching))
}

// someEdges picks an edge of most rows.
func someEdges(r *rand.Rand, g *sparse.Graph) []int32 {
	colOf := slices.Repeat([]int32{-1}, g.Rows)
	for i := range colOf {
		if list := testkit.Row(g, i); len(list) > 0 && r.IntN(8) > 0 {
			colOf[i] = list[r.IntN(len(list))]
		}
	}
	return colOf
}

// Package match takes the steps in one order, and hardly ever needs the phases. Here
// they come in any order, on budgets that run out, and the phases finish.
func TestAnyStepGoesOnFromAnyOther(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, all := testkit.Rand(1), families.All()
		var l Matcher
		for k := range testkit.Rounds(500) {
			m := testkit.Cut(r, all[k%len(all)].Matrix(3+r.IntN(130), uint64(k)))
			g := testkit.Jumbled(r, testkit.Lists(m))
			if l.startOn(b, g); k%2 == 0 {
				l.FollowDiagonal()
				l.Greedy(12)
				if !l.Done() {
					l.ShiftAside(r.IntN(3) * r.IntN(300))
				}
			} else {
				l.Adopt(someEdges(r, g))
			}
			rowOf := slices.Clone(l.RowOf)
			for steps := r.IntN(4); steps > 0 && !l.Done(); steps-- {
				size, budget := l.Size, l.Work+r.Int64N(4*l.Pass())
				switch r.IntN(3) {
				case 0:
					l.PushNearby(l.Pass()/4, 8, budget)
				case 1:
					l.GrowTrees(1+r.IntN(9), budget)
				case 2:
					l.PushRelabel(r.IntN(200), 0, budget)
				}
				testkit.CheckMatching(t, "a step's result", m, l.ColOf, l.RowOf, l.Size, max(size, l.Size))
			}
			l.RunPhases()
			testkit.CheckMatching(t, all[k%len(all)].Name, m, l.ColOf, l.RowOf, l.Size, testkit.Rank(m))
			for v, mate := range rowOf {
				if mate >= 0 && l.RowOf[v] < 0 {
					t.Fatalf("round %d: column %d has lost its mate", k, v)
				}
			}
		}
	})
}

// There are at most 2 sqrt(n) + 2 phases, and each reads the graph about twice.
func TestPhasesKeepHopcroftAndKarpsBound(t *testing.T) {
	n := testkit.Rounds(20_000)
	for _, trap := range testkit.Traps {
		for _, g := range []*sparse.Graph{trap.Lists(n), testkit.Renumbered(testkit.Rand(1), trap.Lists(n))} {
			var l Matcher
			l.startOn(nil, g)
			l.FollowDiagonal()
			l.Greedy(12)
			l.RunPhases()
			if passes := float64(l.Work) / float64(l.Pass()); l.Complete() != trap.Perfect || passes < 1 || passes > 4*math.Sqrt(float64(n)) {
				t.Errorf("%s: %d pairs after %.1f passes", trap.Name, l.Size, passes)
			}
		}
	}
}
