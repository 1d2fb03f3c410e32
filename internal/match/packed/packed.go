// Package packed decides many graphs of up to 8x8 at once, by bit slicing.
//
// The kernel, in internal/simd, takes each graph as one word. bitvec.Pad8x8
// brings graphs of other shapes into that form.
package packed

import "github.com/bitmatch-go/bitmatch/internal/simd"

const (
	// MaxSide is the most vertices that a side of a packed graph has.
	MaxSide = simd.MaxPackedSide

	// Block is the number of graphs that the widest kernel decides at once.
	Block = simd.PackedBlock
)

// Decide sets out[k] to whether graph ids[k] has a perfect matching. Cell (i, j)
// is bit i*n+j of an id, and higher bits are ignored. The caller has checked
// that 0 <= n <= MaxSide.
func Decide(k simd.Kernels, n int, ids []uint64, out []bool) {
	out = out[:len(ids)]
	if n <= 2 {
		decideTiny(n, ids, out)
	} else {
		k.DecidePacked(n, ids, out)
	}
}

// decideTiny looks for the two diagonals, which are all the matchings of n <= 2.
func decideTiny(n int, ids []uint64, out []bool) {
	diagonals := [...][2]uint64{{0, 0}, {1, 1}, {0b1001, 0b0110}}[n]
	for k, id := range ids {
		out[k] = min(diagonals[0]&^id, diagonals[1]&^id) == 0
	}
}
