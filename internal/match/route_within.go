package match

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// CoversWithin reports whether the listed rows can each have a column of the mask, where nil
// means all. A few rows are matched where they lie. Many are gathered into a matrix of their own.
func (e *Engine) CoversWithin(b *kernels.Backend, m *bitmatrix.Matrix, rows []int32, mask []uint64) bool {
	height := m.Rows()
	if mask != nil && len(mask) < bitvec.Width(m.Cols()) {
		panic(fmt.Sprintf("bitmatch: CoversWithin: the mask has %d words, but %d columns need %d", len(mask), m.Cols(), bitvec.Width(m.Cols())))
	}
	for _, i := range rows {
		if uint(i) >= uint(height) {
			panic(fmt.Sprintf("bitmatch: CoversWithin: row %d is outside a %dx%d matrix", i, m.Rows(), m.Cols()))
		}
	}
	if rows == nil && mask == nil {
		return e.Covers(b, m, bitmatrix.RowSide)
	}
	if e.k = simd.For(b); rows == nil {
		e.everyRow = bitvec.Resize(e.everyRow, m.Rows())
		e.k.Count(e.everyRow)
		rows = e.everyRow
	}
	if len(rows) == 0 || len(rows) > m.Cols() {
		return len(rows) == 0
	}
	allowed, view := e.within.Allow(mask, m.Cols()), rowsOf(e.k, m)
	if len(rows) <= maxRowsWithin || bitmatrix.Fits(len(rows), m.Cols()) != nil {
		return e.within.Covers(e.k, &view, rows)
	}
	e.gathered.Reset(len(rows), m.Cols())
	for k, i := range rows {
		to := e.gathered.Row(k)
		for w, word := range view.Row(int(i)) {
			to[w] = word & allowed[w]
		}
	}
	return e.Covers(b, &e.gathered, bitmatrix.RowSide)
}
