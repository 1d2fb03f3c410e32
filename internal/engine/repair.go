package engine

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Repair finds a maximum matching that starts from colOf, which has an entry for
// each row and may be e.ColOf. It drops the pairs that are not edges of m, and
// those that repeat a column.
func (e *Engine) Repair(b *kernels.Backend, m *bitmatrix.Matrix, colOf []int32) {
	if m.Rows() == 0 || m.Cols() == 0 {
		e.Maximum(b, m)
		return
	}
	e.prepare(b, m)
	unmatched := e.keepLivePairs(colOf)
	switch {
	case e.complete():
	case m.Cols() <= 64:
		e.small.Used = bitvec.Low(m.Cols()) &^ e.cols.free[0]
		copy(e.small.RowOf[:], e.RowOf)
		var dead uint64
		for _, i := range unmatched {
			e.small.Place(e.rows.adj.Words, int(i), &dead)
		}
		e.unpackSmall(m)
	case m.Rows() <= 64:
		e.probeAll(0, unlimited)
	default:
		// The matrix's own shadow outlasts the caller's next change of an edge.
		e.cols.adj = m.Shadow(&e.backend)
		e.runPhases()
	}
}

// keepLivePairs makes the usable pairs of from the matching, and returns the other rows.
func (e *Engine) keepLivePairs(from []int32) []int32 {
	colOf, rowOf := e.ColOf[:len(from)], e.RowOf
	copy(colOf, from)
	unmatch(rowOf)
	unmatched := e.rows.list[:0]
	for i := 0; ; i++ {
		if i = e.fused.Keep(colOf, rowOf, &e.rows.adj, i); i == len(colOf) {
			break
		}
		colOf[i], unmatched = -1, append(unmatched, int32(i))
	}
	e.Size = len(colOf) - len(unmatched)
	e.rows.setFree(unmatched)
	if !e.complete() {
		e.cols.findFree()
	}
	return unmatched
}
