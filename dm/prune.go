package dm

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Prune is the propagator of an all-different constraint (Régin, 1994), whose variables
// are the rows and whose values are the columns. It clears every edge of m that lies in
// no matching of all rows, and returns their number. If there is no such matching, ok
// is false and nothing is cleared.
//
// The slice colOf is a hint, with one entry for each row and any content. It is left
// holding a maximum matching, with -1 for a row that is left out. Keep one for each
// constraint: it need not be restored on backtracking. Prune panics on another length,
// and on a wrapped matrix.
//
// Prune is fastest up to 1,024 columns. Beyond, it costs about as much as Decompose.
func (w *Workspace) Prune(m *bitmatrix.Matrix, colOf []int32) (cleared int, ok bool) {
	if len(colOf) != m.Rows() {
		panic(fmt.Sprintf("dm: Prune: colOf has %d entries for %d rows", len(colOf), m.Rows()))
	}
	if m.Rows() == 0 || m.Cols() == 0 {
		simd.Unmatch(colOf)
		return 0, m.Rows() == 0
	}
	if mustBeWritable(m); m.Cols() <= 64 {
		return w.pruneOneWord(m, colOf)
	}
	e := &w.engine
	e.Mend(w.Backend, m, colOf)
	if bitvec.Copy(colOf, e.ColOf); e.Size < m.Rows() {
		return 0, false
	}
	if g := e.ListsIfThin(m); g != nil {
		return w.pruneThin(m, g), true
	}
	rows, k := m.Words(), simd.For(w.Backend)
	if rows.Cols > simd.MaxPrunedCols || k.Plugged() {
		edges := int64(bitvec.Count(rows.Words))
		return int(edges - w.decomposeMatched(m).Allowed(m)), true
	}
	if cleared = k.PruneRows(&w.pruning, &rows, &e.Matching); cleared > 0 {
		dropShadow(m)
	}
	return cleared, true
}

// mustBeWritable panics if m, which is not empty, is wrapped.
func mustBeWritable(m *bitmatrix.Matrix) {
	if m.Test(0, 0) {
		m.Set(0, 0)
	} else {
		m.Clear(0, 0)
	}
}

// dropShadow follows writes through a view of m, which is not empty.
func dropShadow(m *bitmatrix.Matrix) { m.SetRow(0, m.Row(0)) }

// pruneThin prunes m by the blocks of g, which is its lists.
func (w *Workspace) pruneThin(m *bitmatrix.Matrix, g *sparse.Graph) (cleared int) {
	matching := &w.start(m, nil).Matching
	w.listFinder.find(&w.groups, g, matching)
	group, under := w.groups.group, int32(len(w.groups.sizes)-1)
	for j, i := range matching.RowOf {
		if i < 0 {
			group[j] = under
		}
	}
	for i, own := range matching.ColOf {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			if group[j] != group[own] {
				m.Clear(i, int(j))
				cleared++
			}
		}
	}
	return cleared
}
