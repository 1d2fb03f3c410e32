package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/inplace"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Covers reports whether every vertex of that side can be matched. It leaves no result in e.
func (e *Engine) Covers(b *kernels.Backend, m *bitmatrix.Matrix, side bitmatrix.Side) bool {
	need, possible := demand(m.Rows(), m.Cols(), side)
	if need == 0 || !possible {
		return possible
	}
	if e.k = simd.For(b); e.isNarrow(m) {
		return e.narrow.Size(e.k, e.narrowRows(m), &e.Matching, need) == need
	}
	if e.isOneWord(m) {
		e.oneWord.Find(e.k, e.narrowRows(m).Words, m.Cols(), need)
		return e.oneWord.Size() == need
	}
	e.solveDense(m, need)
	return e.Size == need
}

// CoversWords reports whether each row, of one word, can have a column of its own.
func CoversWords(b *kernels.Backend, rows []uint64) bool { return narrow.Covers(b, rows) }

// Maximum finds a maximum matching.
func (e *Engine) Maximum(b *kernels.Backend, m *bitmatrix.Matrix) {
	e.k = simd.For(b)
	e.solveBits(m, 0)
}

// solveBits finds a maximum matching, unless it finds that there is none of need
// pairs: then it may stop short.
func (e *Engine) solveBits(m *bitmatrix.Matrix, need int) {
	switch {
	case e.isNarrow(m):
		e.holder = heldByNarrow
		e.narrow.Find(e.k, e.narrowRows(m), &e.Matching, need)
	case e.isOneWord(m):
		e.holder = heldByNarrow
		e.oneWord.Find(e.k, e.narrowRows(m).Words, m.Cols(), need)
		e.oneWord.Unpack(&e.Matching, m.Rows(), m.Cols())
	default:
		e.solveDense(m, need)
	}
}

// rowsOf returns the rows of m where they lie, but for a user's kernels, which are promised clean padding.
func rowsOf(k simd.Kernels, m *bitmatrix.Matrix) simd.View {
	if k.Plugged() {
		return m.Words()
	}
	return *inplace.Rows(m)
}

// narrowRows returns the rows of m where they lie, unless they have one word each and others between them.
func (e *Engine) narrowRows(m *bitmatrix.Matrix) *simd.View {
	if rows := inplace.Rows(m); rows.Stride == 1 || rows.Cols > 64 {
		return rows
	}
	e.gathered.CopyFrom(m)
	return inplace.Rows(&e.gathered)
}

// isNarrow reports whether m goes to the kernel that holds a row in registers.
func (e *Engine) isNarrow(m *bitmatrix.Matrix) bool {
	return narrow.Takes(e.k, m.Rows(), m.Cols()) && !e.needsPluggedKernels(m) && step.Narrow.On()
}

// isOneWord reports whether m otherwise goes to the plain matcher for rows of one word.
func (e *Engine) isOneWord(m *bitmatrix.Matrix) bool {
	return m.Cols() <= 64 && !e.needsPluggedKernels(m) || m.Rows() == 0 || m.Cols() == 0
}

// needsPluggedKernels reports whether a user has plugged in a kernel, and is promised that it runs on m.
func (e *Engine) needsPluggedKernels(m *bitmatrix.Matrix) bool {
	return e.k.Plugged() && max(m.Rows(), m.Cols()) > 64
}

// Violator follows Maximum on the same matrix. It returns the vertices of a side that
// alternating paths reach from its unmatched ones, and their neighbors, each in
// ascending order and in the storage given.
func (e *Engine) Violator(m *bitmatrix.Matrix, side bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	switch e.holder {
	case heldByLists:
		return e.lists.Violator(side, members, neighbors)
	case heldByNarrow:
		if side == bitmatrix.RowSide && m.Cols() > 0 {
			return narrow.Violator(inplace.Rows(m), &e.Matching, members, neighbors)
		}
		e.startDense(m)
	}
	if side == bitmatrix.ColSide {
		e.loadShadow(m)
	}
	return e.dense.Violator(side, members, neighbors)
}
