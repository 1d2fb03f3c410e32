package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// InOrder finds a maximum matching that leaves a row out only if it cannot join the
// matched rows before it in order, which lists each row once.
func (e *Engine) InOrder(b *kernels.Backend, m *bitmatrix.Matrix, order []int32) {
	if e.Maximum(b, m); 0 < e.Size && e.Size < m.Rows() {
		e.startDense(m).Prioritize(order)
	}
}
