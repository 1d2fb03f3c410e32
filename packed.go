package bitmatch

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// HasPerfectPacked sets out[k] to whether the n x n graph ids[k] has a perfect
// matching, for n <= 8. An id is the n*n digits of the matrix, row by row, read
// as a binary number: 011/101/110 is 0b011_101_110. Higher bits are ignored.
//
// It works on one core, on up to 256 graphs with each instruction, so give it
// hundreds at a time. It panics if n is not in 0..8 or out is shorter than ids.
func HasPerfectPacked(n int, ids []uint64, out []bool) { hasPerfectPacked(nil, n, ids, out) }

// HasPerfectPacked is like the function [HasPerfectPacked].
func (s *Solver) HasPerfectPacked(n int, ids []uint64, out []bool) {
	hasPerfectPacked(s.Backend, n, ids, out)
}

func hasPerfectPacked(b *kernels.Backend, n int, ids []uint64, out []bool) {
	if n < 0 || n > packed.MaxSide {
		panic(fmt.Sprintf("bitmatch: HasPerfectPacked: n is %d, need 0 to %d", n, packed.MaxSide))
	}
	if len(out) < len(ids) {
		panic(fmt.Sprintf("bitmatch: HasPerfectPacked: out has length %d, need %d", len(out), len(ids)))
	}
	// Cells are counted from the lowest bit. That reverses the order of
	// the rows and of the columns, which changes no answer.
	match.HasPerfectPacked(b, n, ids, out)
}
