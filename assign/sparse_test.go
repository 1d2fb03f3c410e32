package assign_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// choices returns a graph in which each row has up to so many random entries, of which some may repeat.
func choices(r *rand.Rand, rows, cols, most int) *sparse.Graph {
	return testkit.Drawn(rows, cols, func(int) (list []int) {
		for range most - r.IntN(1+most/2) {
			list = append(list, r.IntN(cols))
		}
		return list
	})
}

// These are too large for the flow, and take every step of the search. The proof vouches for each answer.
func TestLargerLists(t *testing.T) {
	r := testkit.Rand(4)
	graphs := []*sparse.Graph{choices(r, 6000, 1500, 4), choices(r, 9000, 20, 2), choices(r, 9, 4000, 3000), choices(r, 1500, 1500, 3), choices(r, 2, 9, 70_000)}
	for _, f := range families.Large() {
		graphs = append(graphs, f.Lists(1200, 1))
	}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, s := testkit.Rand(5), assign.Solver{Backend: b}
		for k, g := range graphs {
			share := max(1, g.Cols/g.Rows)
			seats := max(1, g.Rows/g.Cols)
			for _, p := range []problem{
				{nil, each(g.Rows, share, share), each(g.Cols, 0, seats)},
				{nil, each(g.Rows, 0, 1), each(g.Cols, seats, seats+1)},
				{nil, each(g.Rows, 2*share, 2*share), each(g.Cols, 1, 2*seats)},
				{nil, anyBounds(r, g.Rows), anyBounds(r, g.Cols)},
			} {
				if err := s.SolveSparse(g, p.rows, p.cols).VerifySparse(g, p.rows, p.cols); err != nil {
					t.Fatalf("graph %d: %v", k, err)
				}
			}
		}
	})
}

func TestListsThatAreNotValid(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, s, panics := testkit.Rand(6), assign.Solver{Backend: b}, 0
		rounds := testkit.Rounds(2000)
		for range rounds {
			g := choices(r, 1+r.IntN(90), 1+r.IntN(30), 1+r.IntN(6))
			how := testkit.Spoil(r, g)
			g.Start, g.Index = guard.Copy(t, guard.End, g.Start), guard.Copy(t, guard.End, g.Index)
			rows, cols := anyBounds(r, g.Rows), anyBounds(r, g.Cols)
			func() {
				defer func() {
					if fault := recover(); fault != nil {
						if panics++; !strings.Contains(fmt.Sprint(fault), "the Graph is not valid") {
							t.Fatalf("%s: the panic is %q", how, fault)
						}
					}
				}()
				s.SolveSparse(g, rows, cols)
			}()
			if err := new(assign.Plan).VerifySparse(g, rows, cols); err == nil || !strings.Contains(err.Error(), "the Graph is not valid") {
				t.Fatalf("%s: VerifySparse says %v", how, err)
			}
		}
		if panics < rounds/3 {
			t.Errorf("only %d of %d panicked", panics, rounds)
		}
	})
}

func TestMemoryGrowsWithTheLists(t *testing.T) {
	const n = 100_000
	g := choices(testkit.Rand(7), n, n, 3)
	for _, p := range []problem{
		{nil, each(n, 1, 1), each(n, 1, assign.Unlimited)},
		{nil, each(n, 1, assign.Unlimited), each(n, 0, 2)},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		assign.SolveSparse(g, p.rows, p.cols)
		runtime.ReadMemStats(&after)
		if each := (after.TotalAlloc - before.TotalAlloc) / uint64(2*n+len(g.Index)); each > 48 {
			t.Errorf("%d bytes for each vertex and entry", each)
		}
	}
}

func TestZeroGraph(t *testing.T) {
	for _, g := range []*sparse.Graph{{}, {Cols: 2}} {
		cols := each(g.Cols, 2, 3)
		plan := assign.SolveSparse(g, nil, cols)
		if err := plan.VerifySparse(g, nil, cols); err != nil || (plan.Shortage == nil) != (g.Cols == 0) {
			t.Errorf("got %+v, and %v", plan, err)
		}
	}
}
