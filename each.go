package bitmatch

import (
	"context"
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/batch"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// HasPerfectEach sets out[k] to HasPerfect(ms[k]), on all cores. The matrices
// may differ in size, and one may be listed more than once.
//
// If ctx ends first, each core finishes the matrix that it is at, or its run of
// small ones, and the call returns ctx.Err(). The contents of out are then
// unspecified. Nothing reads ms or writes out once the call has returned.
// It panics if a matrix is nil or out is shorter than ms.
func HasPerfectEach(ctx context.Context, ms []*bitmatrix.Matrix, out []bool) error {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.HasPerfectEach(ctx, ms, out)
}

// HasPerfectEach is like the function [HasPerfectEach]. The Solver keeps the
// memory of every core, and all of them use its Backend.
func (s *Solver) HasPerfectEach(ctx context.Context, ms []*bitmatrix.Matrix, out []bool) error {
	if len(out) < len(ms) {
		panic(fmt.Sprintf("bitmatch: HasPerfectEach: out has length %d, need %d", len(out), len(ms)))
	}
	return s.crew.Each(ctx, s.core(), ms, out)
}

// HasPerfectFlat is [HasPerfectEach] for len(out) graphs of n x n that follow one another
// in words, with ceil(n/64) words a row: column j is bit j%64 of word j/64, and bits past
// the last column may hold anything. It reads the words where they lie, which may be a
// memory-mapped file, and never writes them.
//
// It panics if there are too few words, or [bitmatrix.Fits] refuses n x n.
func HasPerfectFlat(ctx context.Context, n int, words []uint64, out []bool) error {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.HasPerfectFlat(ctx, n, words, out)
}

// HasPerfectFlat is like the function [HasPerfectFlat]. The Solver keeps the
// memory of every core, and all of them use its Backend.
func (s *Solver) HasPerfectFlat(ctx context.Context, n int, words []uint64, out []bool) error {
	if err := bitmatrix.Fits(n, n); err != nil {
		panic("bitmatch: HasPerfectFlat: " + err.Error())
	}
	if size := n * bitvec.Width(n); size > 0 && len(words)/size < len(out) {
		panic(fmt.Sprintf("bitmatch: HasPerfectFlat: %d words do not hold %d graphs of %d words", len(words), len(out), size))
	}
	return s.crew.Flat(ctx, s.core(), n, words, out)
}

func (s *Solver) core() batch.Core { return batch.Core{Engine: &s.engine, Backend: s.Backend} }
