package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/dense"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
)

// The route of a matrix with rows of any length. It is swept greedily, and the rows that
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
	diagonal := 0
	if step.Diagonal.On() {
		diagonal = min(rows, cols)
	}
	tried := d.FollowDiagonal(diagonal)
	allRows, unseen := need == rows && step.EmptyLines.On(), 0
	if need == cols && !e.Complete() && step.EmptyLines.On() {
		if unseen = d.Glance(rowsOfAGlance, allRows); unseen < 0 {
			return true
		}
	}
	for paying := true; paying && tried < min(rows, cols); {
		var missed []int32
		tried, missed = d.SweepBlock(tried)
		paying = diagonalServesOneIn*d.Size >= tried && step.DiagonalBlocks.On()
		// Columns are suspect in a sparse matrix, and in a dense one if a glance shows all but a few.
		if unseen > 0 && len(missed) > 0 && (!paying || unseen <= maxSuspectColumns) {
			if unseen = 0; d.HasEmptyLine(allRows) {
				return true
			}
		}
		if paying && allRows && d.HasEmptyRow(missed) {
			return true
		}
	}
	oblong := max(rows, cols) >= oblongRatio*min(rows, cols)
	if !e.Complete() && triedOneInBeforeLists*tried < rows && !oblong && e.solveIfThin(m, need) {
		return true
	}
	if d.SweepRest(tried); e.Complete() || unseen > 0 && d.HasEmptyLine(allRows) {
		return true
	}
	if need == rows && starvedIfLeftOneIn*(rows-e.Size) <= max(rows, maxRowsForProbesAlone) && step.StarvedRows.On() && d.HasStarvedRows(maxStarvedRows) {
		return true
	}
	return rows <= maxRowsForProbesAlone && d.Probe(need, dense.Unlimited)
}

func (e *Engine) shiftAside() (settled bool) {
	if step.Shift.On() {
		e.dense.ShiftAside(shiftFailsOneIn)
	}
	return e.Complete()
}

// looksStructured reports whether the sweep did far worse than on a random graph of the
// same density. With few ones a row, the degrees differ too little to be the cause.
func (e *Engine) looksStructured(m *bitmatrix.Matrix) bool {
	n := min(m.Rows(), m.Cols())
	leftMany := func(left int) bool {
		return structuredLeavesOneIn*left >= n && e.medianOnes(m) >= minDegreeForByDegree &&
			2*int64(left)*int64(e.sampleOnes(m)) > structuredHalves*degreeSamples*int64(n)
	}
	return leftMany(n-e.Size) && !e.isThin(m) && leftMany(n-e.Size-e.dense.EmptyRowsLeft()) && step.ByDegree.On()
}

// solveByDegree follows CountDegrees, which found that least one.
func (e *Engine) solveByDegree(m *bitmatrix.Matrix, need, least int) {
	d := &e.dense
	d.SortByDegree(orderedProbeVisitsPerRow * m.Rows())
	if least <= maxDegreeForForcedMoves && bitvec.Width(m.Rows()) > 1 && step.ForcedMoves.On() &&
		d.MissesAtTheStart(missesBeforeForcedMoves, max(minRowsOnTrial, m.Rows()/rowsOnTrialOneIn)) {
		e.loadShadow(m)
		d.MakeForcedMoves(freeGuesses, movesPerGuess)
	}
	if !d.SweepInOrder(need, rowsBetweenProbes) {
		e.finishDense(m, need)
	}
}

// finishDense goes on from any matching.
func (e *Engine) finishDense(m *bitmatrix.Matrix, need int) {
	d := &e.dense
	if !d.HasShadow() && probesIfFreeOneIn*(m.Rows()-e.Size) <= m.Rows() && step.Probes.On() && d.Probe(need, probeVisitsPerRow*m.Rows()) {
		return
	}
	if e.solveIfThin(m, need) {
		return
	}
	if e.loadShadow(m); step.Waves.On() {
		d.SendWaves(minFreeForWave, wavePlacesOneIn)
	}
	d.RunPhases(dense.Unlimited)
}

func (e *Engine) loadShadow(m *bitmatrix.Matrix) {
	if !e.dense.HasShadow() {
		e.dense.SetShadow(e.shadows.Of(e.k, m))
	}
}
