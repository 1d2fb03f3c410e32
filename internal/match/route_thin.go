package match

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/inplace"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A step on a large thin matrix reads mostly zeros. So its lists are taken out, in one
// read, and the work stays on those.

// isThin reports whether a sample of the rows makes m look large and thin. It is
// never so for a backend with a user's kernels, which the lists would pass by.
func (e *Engine) isThin(m *bitmatrix.Matrix) bool {
	width := bitvec.Width(m.Cols())
	return m.Cols() > simd.MaxNarrow && m.Rows() > maxRowsForProbesAlone && !e.k.Plugged() && m != &e.converted &&
		wordsPerEntryOfLists*e.sampleOnes(m) <= degreeSamples*(width-wordsPerRowOfLists) && step.ThinToLists.On()
}

// sampleOnes returns the number of ones in degreeSamples rows from the middle of m.
func (e *Engine) sampleOnes(m *bitmatrix.Matrix) int {
	if e.sampled >= 0 {
		return e.sampled
	}
	e.dense.CountOnes(e.samples[:], (m.Rows()-degreeSamples)/2)
	e.sampled = 0
	for _, count := range e.samples {
		e.sampled += int(count)
	}
	return e.sampled
}

// medianOnes returns the median of the ones in those rows.
func (e *Engine) medianOnes(m *bitmatrix.Matrix) int32 {
	e.sampleOnes(m)
	slices.Sort(e.samples[:])
	return e.samples[degreeSamples/2]
}

// moveToLists hands m to the matcher on lists, unless the sample was far off.
func (e *Engine) moveToLists(m *bitmatrix.Matrix) bool {
	stride := bitvec.Stride(m.Cols())
	if !e.k.Extract(&e.extracted, inplace.Rows(m), maxEntriesPerWordForLists*m.Rows()*stride) {
		e.sampled = degreeSamples * maxEntriesPerWordForLists * stride // which is nearer the truth
		return false
	}
	e.holder = heldByLists
	e.lists.Start(e.k, simd.Lists{Start: e.extracted.Start, Index: e.extracted.Index}, m.Cols(), &e.Matching)
	return true
}

// solveIfThin is solveBits on the lists of m, if that is thin. It starts
// afresh: what a sweep by blocks leaves is harder to finish than what one by lists does.
func (e *Engine) solveIfThin(m *bitmatrix.Matrix, need int) bool {
	if !e.isThin(m) || !e.moveToLists(m) {
		return false
	}
	if e.beginOnLists(); !e.starves(need) {
		e.finishLists(need)
	}
	return true
}

// ListsIfThin follows Maximum or Repair on the same matrix. If that is large and thin,
// it returns its lists, in ascending order and good until the next call. Else it returns nil.
func (e *Engine) ListsIfThin(m *bitmatrix.Matrix) *sparse.Graph {
	if e.holder == heldByNarrow || e.holder == heldByDense && !(e.isThin(m) && e.moveToLists(m)) {
		return nil
	}
	e.thin = sparse.Graph{Rows: m.Rows(), Cols: m.Cols(), Start: e.extracted.Start, Index: e.extracted.Index}
	return &e.thin
}
