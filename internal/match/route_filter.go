package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// No test of the paper's rejects a graph that has a perfect matching, and on most graphs
// finding one is quicker than the tests are. So the filter looks for one first.

// FindsPerfect reports whether it finds a perfect matching of a square matrix. It gives up
// on a structured one whose rows all have enough ones for the tests to need no transpose.
// If it has counted the ones of the rows, it returns those numbers, good until the next call.
func (e *Engine) FindsPerfect(k simd.Kernels, m *bitmatrix.Matrix, enough int) (found bool, degrees []int32) {
	n := m.Rows()
	if e.k = k; e.isNarrow(m) {
		return e.narrow.Size(k, e.narrowRows(m), &e.Matching, n) == n, nil
	}
	switch {
	case e.sweep(m, n) || k.Plugged(): // the tests are what calls a user's kernels
	case e.looksStructured(m):
		if least := e.dense.CountDegrees(); least < enough {
			e.solveByDegree(m, n, least)
		}
		degrees = e.dense.Degrees()
	case !e.shiftAside():
		e.finishDense(m, n)
	}
	return e.Size == n, degrees
}

// FindsPerfectSoonSparse reports whether the steps that cost about one pass over a
// square graph find a perfect matching. A false proves nothing.
func (e *Engine) FindsPerfectSoonSparse(k simd.Kernels, g *sparse.Graph) bool {
	defer csr.Blame("bitmatch", g)
	e.startLists(k.Backend(), g)
	if e.beginOnLists(); !e.lists.Done() && int64(e.lists.Free())*filterSearchesIfFreeOneIn <= int64(g.Rows) {
		budget := e.lists.Pass() / filterSearchesPerPass
		e.pushNearby(budget)
		e.growTreesWithin(g.Rows, budget)
	}
	return e.Size == g.Rows
}

// FiltersAsBits reports whether the paper's tests on a valid square graph are faster in bits.
func FiltersAsBits(g *sparse.Graph) bool {
	if g.Rows <= 64 {
		return true
	}
	words := int64(g.Rows) * int64(bitvec.Stride(g.Cols))
	return words <= maxConvertedWords && words <= maxWordsPerEntryForFilter*int64(g.Start[g.Rows])
}
