package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A block of graphs is transposed into planes: one for each cell of the matrix,
// with one bit for each graph. Let f(S) say that the first |S| rows can be
// matched to exactly the columns S. The last of those rows takes some column, so
//
//	f(S) = OR over j in S of f(S-j) AND cell(|S|-1, j)
//
// and f(all columns) is the answer. That is n*2^n operations without a branch
// on the data, and each serves the whole block. The sets are visited eight at a
// time, all with the same high columns, so that those eight stay in registers.

const (
	// MaxPackedSide is the most vertices that a side of a packed graph has.
	MaxPackedSide = 8

	// PackedBlock is the number of graphs that the widest kernel decides at once.
	PackedBlock = 256

	lowColumns = 3 // the columns whose eight subsets are visited together
)

// DecidePacked sets out[k] to whether graph ids[k] has a perfect matching. Cell
// (i, j) is bit i*n+j of an id, and higher bits are ignored. It needs 3 <= n <= MaxPackedSide.
func (k Kernels) DecidePacked(n int, ids []uint64, out []bool) {
	if k.asm == nil {
		decideWords(n, ids, out)
		return
	}
	for ; len(ids) >= PackedBlock; ids, out = ids[PackedBlock:], out[PackedBlock:] {
		k.asm.decidePacked(n, onStack((*[PackedBlock]uint64)(ids)), onStack((*[PackedBlock]bool)(out)))
	}
	if len(ids) > 0 {
		var lastIDs [PackedBlock]uint64
		var lastOut [PackedBlock]bool
		copy(lastIDs[:], ids)
		k.asm.decidePacked(n, onStack(&lastIDs), onStack(&lastOut))
		copy(out[:len(ids)], lastOut[:])
	}
}

// An octet holds f(H+L) for one set H of high columns and each set L of low ones.
type octet = [1 << lowColumns]uint64

// A table holds f of every set, by H.
type table = [1 << (MaxPackedSide - lowColumns)]octet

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
		for j := range MaxPackedSide - lowColumns {
			if high>>j&1 != 0 {
				steps[high] = append(steps[high], step{uint8(high &^ (1 << j)), uint8(lowColumns + j)})
			}
		}
	}
	return steps
}()
