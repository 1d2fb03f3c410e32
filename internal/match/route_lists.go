package match

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// CoversSparse is Covers for lists.
func (e *Engine) CoversSparse(b *kernels.Backend, g *sparse.Graph, side bitmatrix.Side) bool {
	defer csr.Blame("bitmatch", g)
	e.startLists(b, g)
	need, possible := demand(g.Rows, g.Cols, side)
	if need == 0 || !possible {
		return possible
	}
	e.solveLists(g, need)
	return e.Size == need
}

// MaximumSparse is Maximum for lists.
func (e *Engine) MaximumSparse(b *kernels.Backend, g *sparse.Graph) {
	defer csr.Blame("bitmatch", g)
	e.startLists(b, g)
	e.solveLists(g, 0)
}

// RepairSparse is Repair for lists.
func (e *Engine) RepairSparse(b *kernels.Backend, g *sparse.Graph, colOf []int32) {
	defer csr.Blame("bitmatch", g)
	e.startLists(b, g)
	e.lists.Adopt(colOf)
	e.repairLists()
}

// ViolatorSparse is Violator, and follows MaximumSparse on the same graph.
func (e *Engine) ViolatorSparse(g *sparse.Graph, side bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	defer csr.Blame("bitmatch", g)
	return e.Violator(&e.converted, side, members, neighbors) // which reads the bits only if the graph went there
}

var noRows = []int32{0}

func (e *Engine) startLists(b *kernels.Backend, g *sparse.Graph) {
	start := g.Start
	if g.Rows == 0 {
		start = noRows
	}
	if uint(g.Cols) > math.MaxInt32/2 || len(start) != g.Rows+1 {
		csr.MustBeValid("bitmatch", g)
	}
	e.k, e.holder = simd.For(b), heldByLists
	e.lists.Start(e.k, simd.Lists{Start: start, Index: g.Index}, g.Cols, &e.Matching)
}

// solveLists finds a maximum matching, unless it finds that there is none of need
// pairs: then it may stop short.
func (e *Engine) solveLists(g *sparse.Graph, need int) {
	l := &e.lists
	entries := int64(l.Entries())
	small := narrow.Takes(e.k, g.Rows, g.Cols) && !e.k.Plugged()
	if small && max(g.Rows, g.Cols) <= maxSideForBitsAtOnce && entries <= maxDegreeForBitsAtOnce*int64(g.Rows) {
		e.solveAsBits(g, need)
		return
	}
	if e.beginOnLists(need); l.Done() {
		return
	}
	if small && int64(l.Free())*entriesPerFreeRowOfSmall > entries+entriesPerRowOfNarrow*int64(g.Rows) {
		e.solveAsBits(g, need)
		return
	}
	if !suitsBits(g.Rows, g.Cols, entries) {
		if need != g.Cols || !l.HasEmptyColumn() {
			e.finishLists(need)
		}
		return
	}
	// Converting reads every entry, which a few searches need not.
	if l.DropEmptyRows(); l.Done() || e.Size+l.Free() < need {
		return
	}
	if int64(l.Free())*searchesIfFreeOneIn <= int64(g.Rows) && e.searchNearby(need, entries/entriesPerSearchWork+int64(g.Rows*bitvec.Stride(g.Cols))) {
		return
	}
	e.solveAsBits(g, need)
}

// solveAsBits starts afresh, on a matrix with the edges of g.
func (e *Engine) solveAsBits(g *sparse.Graph, need int) {
	csr.ToBits(e.k, &e.converted, g)
	e.solveBits(&e.converted, need)
}

// beginOnLists finds a first matching.
func (e *Engine) beginOnLists(need int) {
	l, shorter := &e.lists, int64(min(len(e.ColOf), len(e.RowOf)))
	l.FollowDiagonal()
	quarters := 4 * int64(l.Entries())
	if 2*int64(e.Size) < shorter && quarters > minQuartersForPeeling*shorter && quarters <= maxQuartersForPeeling*shorter && len(e.ColOf) <= math.MaxInt32/2 {
		l.Peel(need)
	} else {
		l.Greedy()
	}
}

// suitsBits reports whether lists of that size are searched faster as bits.
func suitsBits(rows, cols int, entries int64) bool {
	words := max(int64(rows)*int64(bitvec.Stride(cols)), int64(cols)*int64(bitvec.Stride(rows)))
	return words <= maxConvertedWords && words <= maxWordsPerEntryForBits*entries && entries >= minDegreeForBits*int64(rows)
}

// searchNearby takes the steps that need no transpose, and starts no more of them
// once the work has passed budget. It reports whether they settled the question.
func (e *Engine) searchNearby(need int, budget int64) bool {
	l := &e.lists
	l.PushNearby(l.Pass()/nearbyStretchesPerPass, nearbyPlacesOneIn, budget)
	for !l.Done() && e.Size+l.Free() >= need {
		before := l.Work
		if before >= budget {
			return false
		}
		// A round of trees places about half as many rows as the last, for about as much work.
		placed := l.GrowTrees(budget)
		if toCome := (l.Work - before) * int64(math.Ilogb(float64(1+placed))); !l.Done() && l.Work+toCome > budget {
			return false
		}
	}
	return true
}

// finishLists goes on from any matching. Each step is dearer to start than the last, and surer.
func (e *Engine) finishLists(need int) {
	l := &e.lists
	if l.Done() || e.searchNearby(need, nearbyPasses*l.Pass()) {
		return
	}
	root := int64(math.Sqrt(float64(min(len(e.ColOf), len(e.RowOf)))))
	if l.PushRelabel(pushesPerRelabelPercent, need, (nearbyPasses+pushRelabelPasses+root)*l.Pass()); e.Size+l.Free() >= need {
		l.RunPhases()
	}
}

// repairLists is finishLists, and leaves matched every vertex that is matched now.
func (e *Engine) repairLists() {
	if l := &e.lists; !l.Done() {
		l.RememberRows()
		e.finishLists(0)
		l.RestoreRows()
	}
}
