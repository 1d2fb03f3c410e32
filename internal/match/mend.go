package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Mend finds a maximum matching of a matrix that is not empty, with colOf as a hint.
// Unlike Repair it promises nothing of the hint's pairs, and does not count on a
// shadow: it is for a matrix that is overwritten between calls.
func (e *Engine) Mend(b *kernels.Backend, m *bitmatrix.Matrix, colOf []int32) {
	e.k = simd.For(b)
	d := e.startDense(m)
	if d.Adopt(colOf); e.Complete() {
		return
	}
	if mendsIfFreeOneIn*(m.Rows()-e.Size) > m.Rows() || !d.Probe(0, 4*probeVisitsPerRow*m.Rows()) {
		e.solveBits(m, 0)
	}
}
