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
	sets := 1 << (n - lowColumns)
	f[0] = octet{^uint64(0)}
	for high := range sets {
		// The last row of H starts here, and that of H+L is |L| rows further on.
		row := (bits.OnesCount8(uint8(high)) - 1) * n
		to := &f[high]
		if high != 0 {
			*to = octet{}
		}
		for _, s := range steps[high] {
			from, at := &f[s.from%uint8(len(f))], row+int(s.column)
			to[0] |= from[0] & cells[at&63]
			cell := cells[(at+n)&63]
			to[1] |= from[1] & cell
			to[2] |= from[2] & cell
			to[4] |= from[4] & cell
			cell = cells[(at+2*n)&63]
			to[3] |= from[3] & cell
			to[5] |= from[5] & cell
			to[6] |= from[6] & cell
			to[7] |= from[7] & cells[(at+3*n)&63]
		}
		c := (*[lowColumns]uint64)(cells[row+n:])
		f1, f2, f4 := to[1]|to[0]&c[0], to[2]|to[0]&c[1], to[4]|to[0]&c[2]
		to[1], to[2], to[4] = f1, f2, f4
		c = (*[lowColumns]uint64)(cells[row+2*n:])
		f3, f5, f6 := to[3]|f2&c[0]|f1&c[1], to[5]|f4&c[0]|f1&c[2], to[6]|f4&c[1]|f2&c[2]
		to[3], to[5], to[6] = f3, f5, f6
		c = (*[lowColumns]uint64)(cells[row+3*n:])
		to[7] |= f6&c[0] | f5&c[1] | f3&c[2]
	}
	return f[sets-1][7]
}

// A step reaches a set of high columns by adding a column to a smaller one.
type step struct{ from, column uint8 }

// steps lists them by H. Finding them by bit scans is slow on some CPUs.
var steps = func() (steps [len(table{})][]step) {
	for high := range steps {
		for j := range MaxSide - lowColumns {
			if high>>j&1 != 0 {
				steps[high] = append(steps[high], step{uint8(high &^ (1 << j)), uint8(lowColumns + j)})
			}
		}
	}
	return steps
}()
