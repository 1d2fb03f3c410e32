package match

import (
	"math"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// The work is counted in passes over the graph. At the larger size, a way that takes a
// pass for every tenth row would be four times over the bound.
func TestWorkOnListsIsHopcroftKarps(t *testing.T) {
	for _, n := range []int{1000, testkit.Rounds(40_000)} {
		check := func(name string, g *sparse.Graph, perfect bool) {
			for start, run := range map[string]func(*Engine) bool{
				"MaximumSparse": func(e *Engine) bool { e.MaximumSparse(nil, g); return e.Complete() },
				"CoversSparse":  func(e *Engine) bool { return e.CoversSparse(nil, g, bitmatrix.RowSide) },
				"RepairSparse":  func(e *Engine) bool { e.RepairSparse(nil, g, somePairs(testkit.Rand(3), g)); return e.Complete() },
			} {
				var e Engine
				right := run(&e) == perfect
				passes := float64(e.lists.Work) / float64(e.lists.Pass())
				if !right || passes > 5*math.Sqrt(float64(n)) {
					t.Errorf("%s, n = %d, %s: %d pairs after %.1f passes", name, n, start, e.Size, passes)
				}
			}
		}
		for _, trap := range testkit.Traps {
			check(trap.Name, trap.Lists(n), trap.Perfect)
			check(trap.Name+", renumbered", testkit.Renumbered(testkit.Rand(1), trap.Lists(n)), trap.Perfect)
		}
		for _, name := range []string{"chains", "cycle", "grid", "lure"} {
			check(name, families.Named(name).Lists(n, 1), true)
		}
	}
}

// The graphs lie far from any crossover. The tests of the exported calls rely on such
// graphs to reach each route.
func TestGraphsChangeTheirForm(t *testing.T) {
	var e Engine
	expect := func(what string, onLists bool) {
		if (e.holder == heldByLists) != onLists || !e.Complete() {
			t.Errorf("%s: %d pairs, and on lists: %t", what, e.Size, !onLists)
		}
	}
	e.MaximumSparse(nil, families.Named("triangle").Lists(300, 1))
	expect("dense and hard lists", false)
	e.MaximumSparse(nil, families.Named("path").Lists(2600, 1))
	expect("thin lists", true)
	thin := families.Named("path").Matrix(2600, 1)
	e.Maximum(nil, thin)
	expect("a thin matrix", true)
	e.Repair(nil, thin, append(slices.Repeat([]int32{-1}, 9), e.ColOf[9:]...))
	expect("a thin matrix to repair", true)
	e.Maximum(staysOnBits, thin)
	expect("a thin matrix and a user's kernel", false)
}
