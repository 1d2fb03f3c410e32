// Package hk finds maximum matchings in bit matrices of any shape, and in lists.
//
// A [Matcher] starts from nothing ([Matcher.Maximum]) or from an earlier matching
// ([Matcher.Repair]), or serves the rows by priority ([Matcher.InOrder]).
//
// It picks its way by the matrix: it starts greedily, and finishes with searches
// on whole rows of bits or, if the matrix is thin, on lists made from it. The worst
// case of Maximum is Hopcroft and Karp's: O(sqrt(n)) passes over the matrix.
// Nothing recurses, and the matrix is never changed.
//
// The size of the result is the same everywhere. Which of several maximum
// matchings comes back is repeatable on one backend and release, and no more is
// promised: earlier rows get priority only from [Matcher.InOrder].
package hk

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Matching is a set of edges of which no two share a row or a column.
type Matching struct {
	Size         int     // the number of pairs
	ColOf, RowOf []int32 // ColOf[row] and RowOf[col] are the partners, or -1 if unmatched
}

// A Violator proves that a side cannot be covered, by Hall's theorem: its
// Members have only these Neighbors, and those are fewer.
type Violator struct {
	Side               bitmatrix.Side // the side of the Members
	Members, Neighbors []int32        // in ascending order
}

// A Matcher finds matchings and keeps its memory from call to call: warm, it
// allocates nothing. It serves one goroutine, its zero value is ready, and a
// result is good until its next call.
type Matcher struct {
	Backend *kernels.Backend // nil: the default

	engine match.Engine
	result Matching
	order  []int32 // for InOrder
}

// Maximum returns a maximum matching of m.
func (s *Matcher) Maximum(m *bitmatrix.Matrix) *Matching {
	s.engine.Maximum(s.Backend, m)
	return s.found()
}

// Repair returns a maximum matching of m, starting from an earlier matching of a
// matrix of the same shape. That may be any earlier matching, this Matcher's
// last result included, and any number of edges may have changed since. Only
// from.ColOf is read, and from.RowOf may be nil. A nil from is the empty matching.
//
// Pairs that are no longer edges are dropped, as is a pair whose column an earlier
// row keeps. Both vertices of every other pair stay matched, though perhaps not to
// each other. Up to 64 pairs short of covering a side, the free rows take shortest
// paths, so few others move. A poor matching costs little more than none.
//
// Repair panics if from has another shape.
func (s *Matcher) Repair(m *bitmatrix.Matrix, from *Matching) *Matching {
	if from == nil {
		return s.Maximum(m)
	}
	match.CheckShape("hk: Repair", from.ColOf, from.RowOf, m.Rows(), m.Cols())
	s.engine.Repair(s.Backend, m, from.ColOf)
	return s.found()
}

// RepairSparse is [Matcher.Repair] for a graph held as lists. It does not validate g: see package [sparse].
func (s *Matcher) RepairSparse(g *sparse.Graph, from *Matching) *Matching {
	if csr.MustExist("hk", g); from == nil {
		s.engine.MaximumSparse(s.Backend, g)
	} else {
		match.CheckShape("hk: RepairSparse", from.ColOf, from.RowOf, g.Rows, g.Cols)
		s.engine.RepairSparse(s.Backend, g, from.ColOf)
	}
	return s.found()
}

func (s *Matcher) found() *Matching {
	s.result = Matching{Size: s.engine.Size, ColOf: s.engine.ColOf, RowOf: s.engine.RowOf}
	return &s.result
}
