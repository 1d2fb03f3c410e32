package simd

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A Greedy is a matching that sweeps add to.
type Greedy struct {
	ColOf, RowOf []int32
	Free         []uint64 // the columns that are still unmatched
	Left         []int32  // the rows that got none; it has room for every row swept
}

// Sweep matches greedily: each listed row in turn takes its first free column.
// A row that has none gets the column -1, and joins g.Left. The list may lie in
// the storage of g.Left, from its end on.
func (k Kernels) Sweep(g *Greedy, m *View, rows []int32) {
	width := bitvec.Width(m.Cols)
	if bitvec.Exceeds(len(rows), width) {
		for part := range slices.Chunk(rows, bitvec.RowsPerPortion(width)) {
			k.Sweep(g, m, part)
		}
		return
	}
	free, colOf, rowOf, left := g.Free[:bitvec.Stride(m.Cols)], g.ColOf[:m.Len], g.RowOf[:m.Cols], g.Left
	if k.inVectors(len(free)) && len(rows) > 0 {
		room := left[len(left):][:len(rows)]
		g.Left = left[:len(left)+k.asm.sweep(&room[0], &colOf[0], &rowOf[0], &free[0], &m.Words[0], m.Stride, width, &rows[0], len(rows))]
		return
	}
	for _, i := range rows {
		j := bitvec.FirstCommon(m.Words[int(i)*m.Stride:][:width], free)
		if colOf[i] = int32(j); j < 0 {
			left = append(left, i)
			continue
		}
		rowOf[j] = i
		bitvec.Remove(free, j)
	}
	g.Left = left
}

// Evict is Sweep for a g.Free of columns that are matched. It returns the rows
// that lose theirs, in the storage of rows. Their entries in g.ColOf are stale
// until they are swept in turn.
func (k Kernels) Evict(g *Greedy, m *View, rows []int32) []int32 {
	width := bitvec.Width(m.Cols)
	if bitvec.Exceeds(len(rows), width) {
		evicted := rows[:0]
		for part := range slices.Chunk(rows, bitvec.RowsPerPortion(width)) {
			evicted = append(evicted, k.Evict(g, m, part)...)
		}
		return evicted
	}
	free, colOf, rowOf, left := g.Free[:bitvec.Stride(m.Cols)], g.ColOf[:m.Len], g.RowOf[:m.Cols], g.Left
	if k.inVectors(len(free)) && len(rows) > 0 {
		room := left[len(left):][:len(rows)]
		missed := k.asm.evict(&room[0], &colOf[0], &rowOf[0], &free[0], &m.Words[0], m.Stride, width, &rows[0], len(rows), &rows[0])
		g.Left = left[:len(left)+missed]
		return rows[:len(rows)-missed]
	}
	evicted := rows[:0]
	for _, i := range rows {
		j := bitvec.FirstCommon(m.Words[int(i)*m.Stride:][:width], free)
		if colOf[i] = int32(j); j < 0 {
			left = append(left, i)
			continue
		}
		evicted, rowOf[j] = append(evicted, rowOf[j]), i
		bitvec.Remove(free, j)
	}
	g.Left = left
	return evicted
}

// SweepBlock is Sweep within one 64x64 block of the diagonal, which must start
// inside the matrix. It reads one word of each row.
func (k Kernels) SweepBlock(g *Greedy, m *View, block int) {
	first, end := 64*block, min(64*block+64, m.Len)
	colOf, rowOf, left, at := g.ColOf[:m.Len], g.RowOf[:m.Cols], g.Left, first*m.Stride+block
	if k.asm != nil {
		room := left[len(left):][:end-first]
		g.Left = left[:len(left)+k.asm.sweepWord(&room[0], &colOf[0], &rowOf[0], &g.Free[block], &m.Words[at], m.Stride, first, end)]
		return
	}
	free := g.Free[block]
	for i := first; i < end; i, at = i+1, at+m.Stride {
		options := m.Words[at] & free
		if options == 0 {
			colOf[i], left = -1, append(left, int32(i))
			continue
		}
		j := first + bits.TrailingZeros64(options)
		colOf[i], rowOf[j] = int32(j), int32(i)
		free ^= options & -options
	}
	g.Free[block], g.Left = free, left
}

// FirstCommon returns the least member of both x and y, or -1. Only y needs padding.
func (k Kernels) FirstCommon(x, y []uint64) int {
	if padded := (len(x) + 3) &^ 3; len(y) >= padded && k.inVectors(padded) {
		return k.asm.firstCommon(&x[0], &y[0], len(x))
	}
	return bitvec.FirstCommon(x, y)
}
