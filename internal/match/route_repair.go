package match

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/dense"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// The route of a repair. A few free rows take shortest paths, which move the fewest
// others. For many, those get a short trial, and then the usual steps take over. A poor
// matching is set aside, and the usual route starts from nothing.

// Repair finds a maximum matching that starts from colOf, which has an entry for
// each row and may be e.ColOf. It drops the pairs that are not edges of m, and those
// that repeat a column. Every vertex of the other pairs stays matched.
func (e *Engine) Repair(b *kernels.Backend, m *bitmatrix.Matrix, colOf []int32) {
	if m.Rows() == 0 || m.Cols() == 0 {
		e.Maximum(b, m)
		return
	}
	e.k = simd.For(b)
	d := e.startDense(m)
	d.Adopt(colOf)
	switch most := e.Size + maxShortestPaths; {
	case e.Complete():
		return
	case e.isPoor():
	case m.Rows() <= maxRowsForProbesAlone || e.isOneWord(m):
		d.Probe(0, dense.Unlimited)
		return
	case m.Rows()-e.Size > maxFreeForRepairOnBits && e.isThin(m) && e.moveToLists(m):
		if e.lists.TakeOver(); !e.takeShortestPaths(e.growTrees) {
			e.restartLists()
		}
		return
	case e.lacking() > maxShortestPaths && d.ProbeUpTo(0, probeVisitsOnTrial, most):
		return
	case e.Size <= most: // or else it was poor after all, and a new start may need no shadow
		// The matrix's own shadow outlasts the caller's next change of an edge.
		if d.SetShadow(m.Shadow(b)); e.takeShortestPaths(func() bool { return d.RunPhases(1) }) {
			return
		}
	}
	e.remember()
	e.solveBits(m, 0)
	e.keepSurvivors()
}

// RepairSparse is Repair for lists.
func (e *Engine) RepairSparse(b *kernels.Backend, g *sparse.Graph, colOf []int32) {
	defer csr.Blame("bitmatch", g)
	e.startLists(b, g)
	e.lists.Adopt(colOf)
	switch most := e.Size + maxShortestPaths; {
	case e.lists.Done():
		return
	case e.isPoor():
	case !e.suitsBits(g):
		if !e.takeShortestPaths(e.growTrees) {
			e.restartLists()
		}
		return
	case e.runRounds(roundsBeforeBits, e.growTrees):
		return
	case e.Size <= most: // or else it was poor after all, and a new start may need no bits
		csr.ToBits(e.k, &e.converted, g)
		e.Repair(b, &e.converted, e.ColOf)
		return
	}
	e.remember()
	e.solveLists(g, 0)
	e.keepSurvivors()
}

// isPoor reports whether the matching is smaller than any greedy one would be, if a side can be covered.
func (e *Engine) isPoor() bool { return e.Size < e.lacking() }

func (e *Engine) lacking() int { return min(len(e.ColOf), len(e.RowOf)) - e.Size }

// takeShortestPaths runs rounds that each add a pair, or report that the matching is maximum. It reports that too.
func (e *Engine) takeShortestPaths(round func() (done bool)) bool {
	if e.lacking() <= maxShortestPaths {
		return e.runRounds(maxShortestPaths, round)
	}
	return e.runRounds(roundsOnTrial, round)
}

// runRounds gives up after so many, or when they have placed many rows. A round
// that halves what the matching lacks does not count: there can be few of those.
func (e *Engine) runRounds(rounds int, round func() (done bool)) bool {
	for most := e.Size + maxShortestPaths; ; {
		before := e.lacking()
		if round() {
			return true
		} else if 2*e.lacking() <= before {
			continue
		}
		if rounds--; rounds == 0 || e.Size > most {
			return false
		}
	}
}

func (e *Engine) growTrees() (done bool) {
	e.lists.GrowTrees(maxShortestPaths+1, math.MaxInt64)
	return e.lists.Done()
}

// restartLists finishes a repair on lists by the usual steps.
func (e *Engine) restartLists() {
	if e.remember(); e.lacking() > (e.Size+e.lacking())/goesOnIfLackingOneIn {
		e.beginOnLists()
	}
	e.finishLists(0)
	e.keepSurvivors()
}

// remember notes the matching for keepSurvivors.
func (e *Engine) remember() {
	e.before.Resize(len(e.ColOf), len(e.RowOf))
	if e.before.Size = e.Size; e.Size > 0 {
		bitvec.Copy(e.before.ColOf, e.ColOf)
		bitvec.Copy(e.before.RowOf, e.RowOf)
	}
}

// keepSurvivors goes back to the remembered matching, and augments that along the paths on
// which the two alternate. So it is as large as the new one, and all that was matched
// stays so (Berge, 1957).
func (e *Engine) keepSurvivors() {
	old := &e.before
	if old.Size == 0 {
		return
	}
	for root, j := range old.ColOf {
		if j >= 0 {
			continue
		}
		i := int32(root)
		for i >= 0 && e.ColOf[i] >= 0 {
			i = old.RowOf[e.ColOf[i]]
		}
		if i >= 0 {
			continue // the path ends in a row, and adds no pair
		}
		for i = int32(root); i >= 0; {
			j := e.ColOf[i]
			old.ColOf[i], old.RowOf[j], i = j, i, old.RowOf[j]
		}
	}
	bitvec.Copy(e.ColOf, old.ColOf)
	bitvec.Copy(e.RowOf, old.RowOf)
}

// Mend finds a maximum matching of a matrix that is not empty, with colOf as a hint.
// Unlike Repair it promises nothing of the hint's pairs, and does not count on a
// shadow: it is for a matrix that is overwritten between calls.
func (e *Engine) Mend(b *kernels.Backend, m *bitmatrix.Matrix, colOf []int32) {
	e.k = simd.For(b)
	d := e.startDense(m)
	if d.Adopt(colOf); e.Complete() {
		return
	}
	if mendsIfFreeOneIn*(m.Rows()-e.Size) > m.Rows() || !d.Probe(0, mendVisitsPerRow*m.Rows()) {
		e.solveBits(m, 0)
	}
}
