// Package engine finds maximum matchings, for packages hk and bitmatch.
package engine

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// An Engine holds a matching and the scratch memory to find it.
type Engine struct {
	Size         int
	ColOf, RowOf []int32

	unseen      []uint64
	queue, from []int32
}

// Covers reports whether every vertex of that side can be matched.
func (e *Engine) Covers(b *kernels.Backend, m *bitmatrix.Matrix, side bitmatrix.Side) bool {
	e.Maximum(b, m)
	return e.Size == [2]int{m.Rows(), m.Cols()}[side]
}

// Maximum finds a maximum matching.
func (e *Engine) Maximum(b *kernels.Backend, m *bitmatrix.Matrix) {
	e.ColOf = bitvec.Resize(e.ColOf, m.Rows())
	for i := range e.ColOf {
		e.ColOf[i] = -1
	}
	e.Repair(b, m, e.ColOf)
}

// Repair finds a maximum matching, starting from the live pairs of colOf.
func (e *Engine) Repair(b *kernels.Backend, m *bitmatrix.Matrix, colOf []int32) {
	e.ColOf, e.RowOf, e.Size = bitvec.Resize(e.ColOf, m.Rows()), bitvec.Resize(e.RowOf, m.Cols()), 0
	for j := range e.RowOf {
		e.RowOf[j] = -1
	}
	for i, j := range colOf {
		e.ColOf[i] = -1
		if j >= 0 && m.Test(i, int(j)) {
			e.ColOf[i], e.RowOf[j] = j, int32(i)
			e.Size++
		}
	}
	for i, j := range e.ColOf {
		if j >= 0 {
			continue
		}
		e.queue = append(e.queue[:0], int32(i))
		for j := e.search(m.Words(), e.RowOf); j >= 0; {
			r := e.from[j]
			e.RowOf[j] = r
			if j, e.ColOf[r] = e.ColOf[r], j; j < 0 {
				e.Size++
			}
		}
	}
}

func (e *Engine) search(rows kernels.Rows, rowOf []int32) int32 {
	e.unseen, e.from = bitvec.Resize(e.unseen, rows.Stride), bitvec.Resize(e.from, rows.Cols)
	bitvec.Fill(e.unseen, rows.Cols)
	for k := 0; k < len(e.queue); k++ {
		row := rows.Row(int(e.queue[k]))
		for j := bitvec.FirstCommon(row, e.unseen); j >= 0; j = bitvec.FirstCommon(row, e.unseen) {
			bitvec.Remove(e.unseen, j)
			if e.from[j] = e.queue[k]; rowOf[j] < 0 {
				return int32(j)
			}
			e.queue = append(e.queue, rowOf[j])
		}
	}
	return -1
}

// Violator appends the vertices that the unmatched ones of a side reach, and their neighbors.
func (e *Engine) Violator(b *kernels.Backend, m *bitmatrix.Matrix, side bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	rows, colOf, rowOf := m.Words(), e.ColOf, e.RowOf
	if side == bitmatrix.ColSide {
		rows, colOf, rowOf = m.Shadow(b), rowOf, colOf
	}
	e.queue = e.queue[:0]
	for i, j := range colOf {
		if j < 0 {
			e.queue = append(e.queue, int32(i))
		}
	}
	e.search(rows, rowOf)
	for i, j := range colOf {
		if j < 0 || !bitvec.Has(e.unseen, int(j)) {
			members = append(members, int32(i))
		}
	}
	for j := range rowOf {
		if !bitvec.Has(e.unseen, j) {
			neighbors = append(neighbors, int32(j))
		}
	}
	return members, neighbors
}
