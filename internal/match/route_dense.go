package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/dense"
)

// The way of a matrix with rows of any length. It is swept greedily, and the rows that
// are left shift others aside. If that does badly, the order of the rows is to blame, and it
// starts afresh in order of degree. Then probes place a few rows, or waves and phases many.
// A thin matrix leaves for lists on the way.
// The steps report whether they have settled the question.

func (e *Engine) startDense(m *bitmatrix.Matrix) *dense.Matcher {
	e.holder, e.sampled = heldByDense, -1
	e.dense.Start(e.k, rowsOf(e.k, m), &e.Matching)
	return &e.dense
}

// solveDense is solveBits for rows of any length.
func (e *Engine) solveDense(m *bitmatrix.Matrix, need int) {
	switch {
	case e.sweep(m, need) || e.shiftAside():
	case e.looksStructured(m):
		e.solveByDegree(m, need, e.dense.CountDegrees())
	default:
		e.finishDense(m, need)
	}
}

// sweep finds a first matching. If a side must be covered, it looks on the way for the
// empty lines and starved rows that rule that out.
func (e *Engine) sweep(m *bitmatrix.Matrix, need int) (settled bool) {
	d, rows, cols := e.startDense(m), m.Rows(), m.Cols()
	tried, screened := 0, need != cols
	for paying := true; paying && tried < min(rows, cols); {
		var missed []int32
		tried, missed = d.SweepBlock(tried)
		if paying = diagonalServesOneIn*d.Size >= tried; !paying || len(missed) == 0 {
			continue
		}
		if need == rows && d.HasEmptyRow(missed) || !screened && d.HasEmptyLine(need == rows) {
			return true
		}
		screened = true
	}
	if e.Complete() {
		d.SweepRest(tried)
		return true
	}
	oblong := max(rows, cols) >= oblongRatio*min(rows, cols)
	if !screened && d.HasEmptyLine(need == rows) || 2*tried < rows && !oblong && e.solveIfThin(m, need) {
		return true
	}
	if d.SweepRest(tried); e.Complete() || need == rows && d.HasStarvedRows(maxStarvedRows) {
		return true
	}
	return rows <= maxRowsForProbesAlone && d.Probe(need, dense.Unlimited)
}

func (e *Engine) shiftAside() (settled bool) {
	e.dense.ShiftAside(shiftFailsOneIn)
	return e.Complete()
}

// looksStructured reports whether the sweep did far worse than on a random graph of the same
// density. That does not matter for a thin one, which starts afresh on lists.
func (e *Engine) looksStructured(m *bitmatrix.Matrix) bool {
	n := min(m.Rows(), m.Cols())
	left := n - e.Size
	return structuredLeavesOneIn*left >= n && !e.isThin(m) &&
		2*int64(left)*int64(e.sampleOnes(m)) > structuredHalves*degreeSamples*int64(n)
}

// solveByDegree follows CountDegrees, which found that least one.
func (e *Engine) solveByDegree(m *bitmatrix.Matrix, need, least int) {
	d := &e.dense
	d.SortByDegree(orderedProbeVisitsPerRow * m.Rows())
	if least <= maxDegreeForForcedMoves && m.Rows() > 64 && d.StumblesAtTheStart(missesBeforeForcedMoves) {
		e.loadShadow(m)
		d.MakeForcedMoves(freeGuesses, movesPerGuess)
	}
	if !d.SweepInOrder(need) {
		e.finishDense(m, need)
	}
}

// finishDense goes on from any matching.
func (e *Engine) finishDense(m *bitmatrix.Matrix, need int) {
	d := &e.dense
	if !d.HasShadow() && probesIfFreeOneIn*(m.Rows()-e.Size) <= m.Rows() && d.Probe(need, probeVisitsPerRow*m.Rows()) {
		return
	}
	if e.solveIfThin(m, need) {
		return
	}
	e.loadShadow(m)
	d.SendWaves(minFreeForWave, wavePlacesOneIn)
	d.RunPhases()
}

func (e *Engine) loadShadow(m *bitmatrix.Matrix) {
	if !e.dense.HasShadow() {
		e.dense.SetShadow(e.shadows.Of(e.k, m))
	}
}
