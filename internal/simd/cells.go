package simd

import (
	"encoding/binary"
	"math"
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// The methods in this file overwrite a row, of just enough words, with a bit for each cell.

// PackAtMost writes a one for each cost that is at most limit, and is not +Inf.
func (k Kernels) PackAtMost(row []uint64, costs []float64, limit float64) {
	for ; len(costs) > bitvec.Portion; row, costs = row[bitvec.Portion/64:], costs[bitvec.Portion:] {
		k.PackAtMost(row, costs[:bitvec.Portion], limit)
	}
	limit = min(limit, math.MaxFloat64)
	done := k.startRow(row, len(costs))
	if done > 0 {
		k.asm.packAtMost64(onStack(&row[0]), onStack(&costs[0]), done, limit)
	}
	packAtMostFrom(done, row, costs, limit)
}

// PackAtMost32 is PackAtMost for costs of 32 bits.
func (k Kernels) PackAtMost32(row []uint64, costs []float32, limit float32) {
	for ; len(costs) > bitvec.Portion; row, costs = row[bitvec.Portion/64:], costs[bitvec.Portion:] {
		k.PackAtMost32(row, costs[:bitvec.Portion], limit)
	}
	limit = min(limit, math.MaxFloat32)
	done := k.startRow(row, len(costs))
	if done > 0 {
		k.asm.packAtMost32(onStack(&row[0]), onStack(&costs[0]), done, limit)
	}
	packAtMostFrom(done, row, costs, limit)
}

// PackBools writes a one for each cell that is true. It looks at the lowest bit alone.
func (k Kernels) PackBools(row []uint64, cells []bool) {
	for ; len(cells) > bitvec.Portion; row, cells = row[bitvec.Portion/64:], cells[bitvec.Portion:] {
		k.PackBools(row, cells[:bitvec.Portion])
	}
	j := k.startRow(row, len(cells))
	if j > 0 {
		k.asm.packBools(onStack(&row[0]), onStack(&cells[0]), j)
	}
	// The product has the lowest bits of all eight bytes in its highest byte.
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(cells))), len(cells))
	for ; j+8 <= len(bytes); j += 8 {
		row[j>>6] |= binary.LittleEndian.Uint64(bytes[j:]) & 0x0101010101010101 * 0x0102040810204080 >> 56 << (j & 63)
	}
	for ; j < len(bytes); j++ {
		row[j>>6] |= uint64(bytes[j]&1) << (j & 63)
	}
}

// startRow returns how many of n cells the assembly takes, and clears the words that it does not fill.
func (k Kernels) startRow(row []uint64, n int) (inAssembly int) {
	if k.asm == nil {
		clear(row[:bitvec.Width(n)])
		return 0
	}
	if n > 0 {
		row[(n-1)>>6] = 0
	}
	return n &^ 7
}

// packAtMostFrom adds the bits of the costs from j on, a multiple of eight.
func packAtMostFrom[F float32 | float64](j int, row []uint64, costs []F, limit F) {
	for ; j+8 <= len(costs); j += 8 {
		c := (*[8]F)(costs[j:])
		row[j>>6] |= (bit(c[0] <= limit) | bit(c[1] <= limit)<<1 | bit(c[2] <= limit)<<2 | bit(c[3] <= limit)<<3 |
			bit(c[4] <= limit)<<4 | bit(c[5] <= limit)<<5 | bit(c[6] <= limit)<<6 | bit(c[7] <= limit)<<7) << (j & 63)
	}
	for ; j < len(costs); j++ {
		row[j>>6] |= bit(costs[j] <= limit) << (j & 63)
	}
}

// bit compiles to no branch.
func bit(yes bool) uint64 {
	if yes {
		return 1
	}
	return 0
}
