package bitmatch

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/conflict"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// MinimalViolator returns a violator on that side for a person to read, or nil if
// the side can be covered. No proper subset of it is a violator, so it has exactly
// one neighbor too few, and without any one member the others can be matched.
//
// It prefers a small one. If there is a violator of at most three members, it
// returns a smallest one. Beyond that it searches for a bounded time, since
// finding the smallest is NP-hard. It costs more than [SolveFor] and allocates, so
// call it once the answer is known to be no.
func MinimalViolator(m *bitmatrix.Matrix, side Side) *Violator {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	r := s.SolveFor(m, side)
	if r.Violator == nil {
		return nil
	}
	return conflict.Minimal(m, &r.Matching, r.Violator)
}

// MinimalViolatorSparse is [MinimalViolator] for a graph held as lists. Beyond the
// matching, its time and memory are linear. It panics if g is not valid.
func MinimalViolatorSparse(g *sparse.Graph, side Side) *Violator {
	csr.MustBeValid("bitmatch", g)
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	r := s.SolveForSparse(g, side)
	if r.Violator == nil {
		return nil
	}
	return conflict.MinimalSparse(g, &r.Matching, r.Violator)
}
