// Package packed decides many graphs of up to 8x8 at once, by bit slicing.
//
// A block of graphs is transposed into planes: one for each cell of the matrix,
// with one bit for each graph. Let f(S) say that the first |S| rows can be
// matched to exactly the columns S. The last of those rows takes some column, so
//
//	f(S) = OR over j in S of f(S-j) AND cell(|S|-1, j)
//
// and f(all columns) is the answer. That is n*2^n operations without a branch
// on the data, and each serves the whole block. The sets are visited eight at a
// time, all with the same high columns, so that those eight stay in registers.
package packed

import "github.com/bitmatch-go/bitmatch/kernels"

//go:generate go run -C ../../../asm . -isa avx2 -pkg packed -out ../internal/match/packed/avx2_gen_amd64.s -stubs ../internal/match/packed/avx2_gen_amd64.go
//go:generate go run -C ../../../asm . -isa avx512 -pkg packed -out ../internal/match/packed/avx512_gen_amd64.s -stubs ../internal/match/packed/avx512_gen_amd64.go

const (
	// MaxSide is the most vertices that a side of a packed graph has.
	MaxSide = 8

	// Block is the number of graphs that the widest kernel decides at once.
	Block = 256

	lowColumns = 3 // the columns whose eight subsets are visited together
)

// Decide sets out[k] to whether graph ids[k] has a perfect matching. Cell (i, j)
// is bit i*n+j of an id, and higher bits are ignored. The caller has checked
// that 0 <= n <= MaxSide.
func Decide(b *kernels.Backend, n int, ids []uint64, out []bool) {
	out = out[:len(ids)]
	if n < lowColumns {
		decideTiny(n, ids, out)
	} else if !decideVector(b, n, ids, out) {
		decideWords(n, ids, out)
	}
}

// decideTiny looks for the two diagonals, which are all the matchings of n <= 2.
func decideTiny(n int, ids []uint64, out []bool) {
	diagonals := [lowColumns][2]uint64{{0, 0}, {1, 1}, {0b1001, 0b0110}}[n]
	for k, id := range ids {
		out[k] = min(diagonals[0]&^id, diagonals[1]&^id) == 0
	}
}

// Pad returns the cells that make a smaller graph, whose cell (i, j) is bit
// 8i+j, into an 8x8 one. That has a perfect matching exactly if the shorter side
// of the smaller graph can be covered.
func Pad(rows, cols int) uint64 { return pads[rows][cols] }

var pads = func() (pads [MaxSide + 1][MaxSide + 1]uint64) {
	for rows := range pads {
		for cols := range pads[rows] {
			pads[rows][cols] = pad(rows, cols)
		}
	}
	return pads
}()

func pad(rows, cols int) uint64 {
	const diagonal, firstColumn = 0x8040201008040201, 0x0101010101010101
	n := max(rows, cols)
	square := firstColumn * (uint64(1)<<n - 1) & (1<<(8*n) - 1)
	graph := firstColumn * (uint64(1)<<cols - 1) & (1<<(8*rows) - 1)
	// New vertices of the shorter side take what is left over on the longer one.
	// Past the square, new vertices pair off.
	return square&^graph | diagonal&^square
}
