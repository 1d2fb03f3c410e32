package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// ShiftAside gives each listed row in turn the first of its hopeful columns whose
// holder has a free one to move to. The rows have none themselves. Each column that is
// tried ceases to be hopeful. It stops at the first row that gets none, and returns how many did.
func (k Kernels) ShiftAside(g *Greedy, hopeful []uint64, m *View, rows []int32) (placed int) {
	padded := bitvec.Stride(m.Cols)
	free, colOf, rowOf, hopeful := g.Free[:padded], g.ColOf[:m.Len], g.RowOf[:m.Cols], hopeful[:padded]
	if k.inVectors(padded) && len(rows) > 0 && !bitvec.Exceeds(m.Len, padded) {
		return k.asm.shiftAside(&colOf[0], &rowOf[0], &free[0], &hopeful[0], &m.Words[0], m.Stride, bitvec.Width(m.Cols), &rows[0], len(rows))
	}
	shift := func(i int32) bool {
		for w, word := range m.Row(int(i)) {
			for untried := word & hopeful[w]; untried != 0; untried &= untried - 1 {
				j := 64*w + bits.TrailingZeros64(untried)
				hopeful[w] ^= untried & -untried
				holder := rowOf[j]
				if moved := k.FirstCommon(m.Row(int(holder)), free); moved >= 0 {
					bitvec.Remove(free, moved)
					colOf[holder], rowOf[moved] = int32(moved), holder
					colOf[i], rowOf[j] = int32(j), i
					return true
				}
			}
		}
		return false
	}
	for placed < len(rows) && shift(rows[placed]) {
		placed++
	}
	return placed
}
