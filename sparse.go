package bitmatch

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// HasPerfectSparse is [HasPerfect] for a graph held as lists. Like the other calls
// that take one, it does not validate g: see package [sparse].
func HasPerfectSparse(g *sparse.Graph) bool {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.HasPerfectSparse(g)
}

// CoversSparse is [Covers] for a graph held as lists.
func CoversSparse(g *sparse.Graph, side Side) bool {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.CoversSparse(g, side)
}

// SolveSparse is [Solve] for a graph held as lists. If the sides differ in size and
// the shorter one is covered, the violator is simply the whole of the longer one.
// [SolveForSparse] narrows that down to the vertices that compete.
func SolveSparse(g *sparse.Graph) *Result {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.SolveSparse(g).clone()
}

// SolveForSparse is [SolveFor] for a graph held as lists.
func SolveForSparse(g *sparse.Graph, side Side) *Result {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.SolveForSparse(g, side).clone()
}

// HasPerfectSparse is like the function [HasPerfectSparse].
func (s *Solver) HasPerfectSparse(g *sparse.Graph) bool {
	csr.MustExist("bitmatch", g)
	return g.Rows == g.Cols && s.engine.CoversSparse(s.Backend, g, RowSide)
}

// CoversSparse is like the function [CoversSparse].
func (s *Solver) CoversSparse(g *sparse.Graph, side Side) bool {
	checkSide(side)
	return s.engine.CoversSparse(s.Backend, g, side)
}

// SolveSparse is like the function [SolveSparse].
func (s *Solver) SolveSparse(g *sparse.Graph) *Result {
	s.engine.MaximumSparse(s.Backend, g)
	r, v := s.found(s.sideToBlame())
	switch {
	case v == nil:
	case s.engine.Complete():
		v.Members, v.Neighbors = s.upTo(v.Members, max(g.Rows, g.Cols)), s.upTo(v.Neighbors, r.Size)
	default:
		v.Members, v.Neighbors = s.engine.ViolatorSparse(g, v.Side, v.Members, v.Neighbors)
	}
	return r
}

// SolveForSparse is like the function [SolveForSparse].
func (s *Solver) SolveForSparse(g *sparse.Graph, side Side) *Result {
	checkSide(side)
	s.engine.MaximumSparse(s.Backend, g)
	r, v := s.found(side)
	if v != nil {
		v.Members, v.Neighbors = s.engine.ViolatorSparse(g, side, v.Members, v.Neighbors)
	}
	return r
}

// upTo returns 0 to n-1, in the storage of list.
func (s *Solver) upTo(list []int32, n int) []int32 {
	list = bitvec.Resize(list, n)
	simd.For(s.Backend).Count(list)
	return list
}
