package bitmatrix

import (
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Shadow returns all columns as a read-only view, good until the next write to m:
// row j of the view is column j of m. If they are not there yet, b builds them.
// A nil b stands for the default backend.
func (m *Matrix) Shadow(b *kernels.Backend) kernels.Rows {
	if atomic.LoadUint32(&m.shadowed) == 0 {
		m.buildShadow(b)
	}
	return m.shadow
}

// Col returns column j as a read-only view into the shadow, good until the next
// write to m. Its length and capacity are ceil(Rows/64).
func (m *Matrix) Col(j int) []uint64 {
	m.checkCol(j)
	return m.Shadow(nil).Row(j)
}

func (m *Matrix) buildShadow(b *kernels.Backend) {
	if b == nil || b.Transpose == nil {
		b = kernels.Default()
	}
	rows := m.rows
	if m.wrapped && simd.For(b).Plugged() {
		rows = m.Words()
	}
	m.building.Lock()
	defer m.building.Unlock()
	if atomic.LoadUint32(&m.shadowed) != 0 {
		return
	}
	m.shadow = layOut(m.shadow.Words, m.rows.Cols, m.rows.Len)
	b.Transpose(m.shadow, rows)
	atomic.StoreUint32(&m.shadowed, 1)
}
