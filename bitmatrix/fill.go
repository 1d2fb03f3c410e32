package bitmatrix

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// SetRowAtMost replaces row i. It has an edge to column j where costs[j] <= limit,
// but none for a cost that is NaN or +Inf. It panics unless there is one cost for
// each column.
func (m *Matrix) SetRowAtMost(i int, costs []float64, limit float64) {
	simd.For(nil).PackAtMost(m.rowToFill(i, len(costs)), costs, limit)
}

// SetRowAtMost32 is [Matrix.SetRowAtMost] for costs of 32 bits.
func (m *Matrix) SetRowAtMost32(i int, costs []float32, limit float32) {
	simd.For(nil).PackAtMost32(m.rowToFill(i, len(costs)), costs, limit)
}

// SetRowBools replaces row i. It has an edge to column j where cells[j] is true.
// It panics unless there is one cell for each column.
func (m *Matrix) SetRowBools(i int, cells []bool) {
	simd.For(nil).PackBools(m.rowToFill(i, len(cells)), cells)
}

// rowToFill returns row i, to be overwritten from that many cells.
func (m *Matrix) rowToFill(i, cells int) []uint64 {
	if cells != m.rows.Cols {
		panic(fmt.Sprintf("bitmatrix: %d values for a row of a %dx%d matrix", cells, m.rows.Len, m.rows.Cols))
	}
	m.checkRowWrite(i)
	m.shadowed = 0
	return m.rows.Row(i)
}

// CopyFrom gives m the shape and the edges of src. It keeps its own storage, so it
// allocates nothing if that is large enough. If src is m, that only ends a view.
func (m *Matrix) CopyFrom(src *Matrix) {
	rows := src.Rows()
	from, wrapped := src.rows, src.wrapped
	if m == src && !wrapped {
		return
	}
	if m.own(rows, from.Cols); wrapped {
		pad(m.rows, &from)
	} else {
		bitvec.Copy(m.storage, from.Words)
	}
}
