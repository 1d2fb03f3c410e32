// Package sorted enumerates the n x n matrices, 1 <= n <= 8, whose rows ascend.
//
// A matrix goes by its id: its n*n digits, row by row, read as a binary number.
// A row is thus an n-bit number whose top bit is the first column, and the last
// row is the id's low bits. Everything comes in ascending order of id.
//
// There are about 5e14 sorted matrices of 8 x 8, so every count fits a uint64.
package sorted

import (
	"fmt"
	"iter"
)

// MaxN is the largest dimension: the one whose ids fill 64 bits.
const MaxN = 8

// A Chunk is the set of sorted matrices that begin with the same rows.
type Chunk struct {
	N      int    // the dimension
	Depth  int    // how many first rows are fixed
	Prefix uint64 // those rows' Depth*N digits
}

// All returns the chunk of all sorted n x n matrices.
func All(n int) Chunk {
	if n < 1 || n > MaxN {
		panic(fmt.Sprintf("sorted: dimension %d is not in 1..%d", n, MaxN))
	}
	return Chunk{N: n}
}

// Row returns fixed row i of c.
func (c Chunk) Row(i int) uint8 {
	return uint8(c.Prefix >> (c.N * (c.Depth - 1 - i)) & c.fullRow())
}

// Floor returns the least value of the rows that are not fixed.
func (c Chunk) Floor() uint8 { return uint8(c.Prefix & c.fullRow()) }

func (c Chunk) fullRow() uint64 { return 1<<c.N - 1 }

// Split cuts c into the chunks with depth fixed rows. A depth outside
// c.Depth..c.N counts as the nearer of the two. Early chunks are the largest.
func (c Chunk) Split(depth int) iter.Seq[Chunk] {
	depth = min(max(depth, c.Depth), c.N)
	return func(yield func(Chunk) bool) {
		part := c
		for {
			for ; part.Depth < depth; part.Depth++ {
				part.Prefix = part.Prefix<<c.N | uint64(part.Floor())
			}
			if !yield(part) {
				return
			}
			for ; part.Depth > c.Depth && uint64(part.Floor()) == c.fullRow(); part.Depth-- {
				part.Prefix >>= c.N
			}
			if part.Depth == c.Depth {
				return
			}
			part.Prefix++
		}
	}
}

// Runs yields the ids of c as ranges first..last, both included, of matrices
// that differ in the last row only. The very last id of 8 x 8 is the largest
// uint64, so a loop over a run must not test id <= last.
func (c Chunk) Runs() iter.Seq2[uint64, uint64] {
	return func(yield func(first, last uint64) bool) {
		if c.Depth == c.N {
			yield(c.Prefix, c.Prefix)
			return
		}
		for part := range c.Split(c.N - 1) {
			base := part.Prefix << c.N
			if !yield(base|uint64(part.Floor()), base|c.fullRow()) {
				return
			}
		}
	}
}

// IDs yields the id of each matrix of c.
func (c Chunk) IDs() iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for first, last := range c.Runs() {
			for i := range last - first + 1 {
				if !yield(first + i) {
					return
				}
			}
		}
	}
}
