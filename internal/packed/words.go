package packed

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// An octet holds f(H+L) for one set H of high columns and each set L of low ones.
type octet = [1 << lowColumns]uint64

// A table holds f of every set, by H.
type table = [1 << (MaxSide - lowColumns)]octet

// decideWords is the kernel in plain Go, with 64 graphs to a plane.
func decideWords(n int, ids []uint64, out []bool) {
	var cells [64]uint64
	var f table
	for len(ids) > 0 {
		count := copy(cells[:], ids)
		bitvec.Transpose64(&cells)
		plane := matchable(n, &cells, &f)
		for k := range out[:count] {
			out[k] = plane&1 != 0
			plane >>= 1
		}
		ids, out = ids[count:], out[count:]
	}
}

// matchable fills f and returns the plane of the set of all columns.
func matchable(n int, cells *[64]uint64, f *table) uint64 {
	sets := uint(1) << (n - lowColumns)
	for high := range sets {
		var f0, f1, f2, f3, f4, f5, f6, f7 uint64
		if high == 0 {
			f0 = ^f0
		}
		row := (bits.OnesCount(high) - 1) * n // the last row of H starts here, that of H+L |L| rows on
		for left := high; left != 0; left &= left - 1 {
			from := &f[high&^(left&-left)%uint(len(f))]
			at := row + lowColumns + bits.TrailingZeros(left)
			f0 |= from[0] & cells[at&63]
			cell := cells[(at+n)&63]
			f1, f2, f4 = f1|from[1]&cell, f2|from[2]&cell, f4|from[4]&cell
			cell = cells[(at+2*n)&63]
			f3, f5, f6 = f3|from[3]&cell, f5|from[5]&cell, f6|from[6]&cell
			f7 |= from[7] & cells[(at+3*n)&63]
		}
		c := (*[lowColumns]uint64)(cells[row+n:])
		f1, f2, f4 = f1|f0&c[0], f2|f0&c[1], f4|f0&c[2]
		c = (*[lowColumns]uint64)(cells[row+2*n:])
		f3, f5, f6 = f3|f2&c[0]|f1&c[1], f5|f4&c[0]|f1&c[2], f6|f4&c[1]|f2&c[2]
		c = (*[lowColumns]uint64)(cells[row+3*n:])
		to := &f[high]
		to[0], to[1], to[2], to[3], to[4], to[5], to[6] = f0, f1, f2, f3, f4, f5, f6
		to[7] = f7 | f6&c[0] | f5&c[1] | f3&c[2]
	}
	return f[sets-1][7]
}
