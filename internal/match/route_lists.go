package match

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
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
	small := narrow.Takes(e.k, g.Rows, g.Cols) && !e.k.Plugged() && step.SmallToBits.On()
	if small && max(g.Rows, g.Cols) <= maxSideForBitsAtOnce && entries <= maxDegreeForBitsAtOnce*int64(g.Rows) {
		e.solveAsBits(g, need)
		return
	}
	if e.beginOnLists(); l.Done() || e.starves(need) {
		return
	}
	if small && int64(l.Free())*entriesPerFreeRowOfSmall > entries+entriesPerRowOfNarrow*int64(g.Rows) {
		e.solveAsBits(g, need)
		return
	}
	if !e.suitsBits(g) || !step.DenseToBits.On() {
		if need != g.Cols || !l.HasEmptyColumn() {
			e.finishLists(need)
		}
		return
	}
	// Converting reads every entry, which a few searches need not.
	if l.DropEmptyRows(); l.Done() || e.Size+l.Free() < need {
		return
	}
	if !e.searchBeforeBits(g, need) {
		e.solveAsBits(g, need)
	}
}

// searchBeforeBits reports whether a search that costs about as much as the way over bits has settled the question.
func (e *Engine) searchBeforeBits(g *sparse.Graph, need int) bool {
	l, entries := &e.lists, int64(e.lists.Entries())
	price := entries/entriesConvertedPerWork + workPerConvertedWord*wordsAsBits(g)
	free, spare := int64(l.Free()), int64(max(l.Free(), g.Cols-e.Size))
	if listsReadPerFreeRow*free*(entries/int64(g.Rows))*free/spare > price {
		return false
	}
	e.pushNearby(price)
	return e.growTreesWithin(need, l.Work+price)
}

// solveAsBits starts afresh, on a matrix with the edges of g.
func (e *Engine) solveAsBits(g *sparse.Graph, need int) {
	csr.ToBits(e.k, &e.converted, g)
	e.solveBits(&e.converted, need)
}

// beginOnLists finds a first matching.
func (e *Engine) beginOnLists() {
	if e.Size = 0; step.Diagonal.On() {
		e.lists.FollowDiagonal()
	}
	if e.lists.Entries()/longList > len(e.ColOf) {
		e.lists.Greedy(longList)
	} else {
		e.lists.Greedy(longListAmongShort)
	}
	if cols := len(e.RowOf); !e.lists.Done() && e.lists.Free() <= cols/colsPerShiftedRow && step.Shift.On() {
		e.lists.ShiftAside(cols / colsPerShiftedEntry)
	}
}

// starves follows beginOnLists. It reports whether all rows are needed, and a few of them have too few columns.
func (e *Engine) starves(need int) bool {
	return need == len(e.ColOf) && step.StarvedRows.On() && e.lists.HasStarvedRows(maxStarvedRows)
}

// suitsBits reports whether the lists are searched faster as bits. That takes many long rows, and not only a high mean.
func (e *Engine) suitsBits(g *sparse.Graph) bool {
	entries, words := int64(e.lists.Entries()), wordsAsBits(g)
	if words > maxConvertedWords || words > maxWordsPerEntryForBits*entries || entries < minDegreeForBits*int64(g.Rows) {
		return false
	}
	long := 0
	for k := range lengthSamples {
		if i := k * g.Rows / lengthSamples; g.Start[i+1]-g.Start[i] >= minDegreeForBits {
			long++
		}
	}
	return longRowsOneIn*long >= lengthSamples
}

// wordsAsBits returns the words of g as a matrix, or of its shadow if that has more.
func wordsAsBits(g *sparse.Graph) int64 {
	return max(int64(g.Rows)*int64(bitvec.Stride(g.Cols)), int64(g.Cols)*int64(bitvec.Stride(g.Rows)))
}

// pushNearby pushes without exact labels, while that pays and the work is within budget.
func (e *Engine) pushNearby(budget int64) {
	if l, rows := &e.lists, int64(len(e.ColOf)); step.NearbyPushes.On() {
		stretch := min(l.Pass()/stretchesPerPass, stretchPerRow*rows+stretchPerFreeEntry*int64(l.Free())*(int64(l.Entries())/rows))
		l.PushNearby(stretch, nearbyPlacesOneIn, budget)
	}
}

// growTreesWithin grows rounds of trees, unless the work is on course to pass budget. It
// reports whether they settled the question.
func (e *Engine) growTreesWithin(need int, budget int64) bool {
	l := &e.lists
	for !l.Done() && e.Size+l.Free() >= need {
		before := l.Work
		if before >= budget || !step.Trees.On() {
			return false
		}
		// A round of trees places about half as many rows as the last, for about as much work.
		placed := l.GrowTrees(l.Free(), budget)
		if toCome := (l.Work - before) * int64(math.Ilogb(float64(1+placed))); !l.Done() && l.Work+toCome > budget {
			return false
		}
	}
	return true
}

// finishLists goes on from any matching. Each step is dearer to start than the last, and surer.
func (e *Engine) finishLists(need int) {
	l := &e.lists
	if l.Done() {
		return
	}
	if e.pushNearby(nearbyPasses * l.Pass()); e.growTreesWithin(need, nearbyPasses*l.Pass()) {
		return
	}
	root := int64(math.Sqrt(float64(min(len(e.ColOf), len(e.RowOf)))))
	if step.PushRelabel.On() {
		l.PushRelabel(pushesPerRelabelPercent, need, (nearbyPasses+pushRelabelPasses+root)*l.Pass())
	}
	if e.Size+l.Free() >= need {
		l.RunPhases()
	}
}
