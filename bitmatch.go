package bitmatch

import (
	"sync"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/match"
)

// A Side is one of the two sides of a graph.
type Side = bitmatrix.Side

// The two sides.
const (
	RowSide = bitmatrix.RowSide
	ColSide = bitmatrix.ColSide
)

// A Violator is a set of vertices that has fewer neighbors than members.
type Violator = hk.Violator

// solvers lends warm Solvers to the functions of this package.
var solvers = sync.Pool{New: func() any { return new(Solver) }}

// HasPerfect reports whether m has a perfect matching. Only a square matrix can
// have one, and 0x0 does.
func HasPerfect(m *bitmatrix.Matrix) bool {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.HasPerfect(m)
}

// Covers reports whether every vertex of that side can be matched at once.
func Covers(m *bitmatrix.Matrix, side Side) bool {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.Covers(m, side)
}

// CoversWithin reports whether the listed rows can each have a column of the mask cols,
// which is laid out as a row is. A nil rows means all rows, and a nil cols all columns.
// A row that is listed twice needs two columns. It builds no submatrix, so it suits a
// search that asks about small parts of one matrix. It panics on a row outside m, or a
// mask with fewer words than a row.
func CoversWithin(m *bitmatrix.Matrix, rows []int32, cols []uint64) bool {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.CoversWithin(m, rows, cols)
}

// CoversRows64 reports whether each row can have a column of its own, for up to
// 64 columns: bit j of rows[i] is the edge between row i and column j. There is
// no matrix to build, and it allocates nothing.
func CoversRows64(rows []uint64) bool { return match.CoversWords(nil, rows) }

// Solve is [HasPerfect] with a proof. For a no, the violator is on the shorter
// side if that cannot be covered, and else on the longer one; on a square matrix
// it may be on either.
func Solve(m *bitmatrix.Matrix) *Result {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.Solve(m).clone()
}

// SolveFor is [Covers] with a proof. The answer is yes if the result's Violator
// is nil. Otherwise the violator is on that side.
func SolveFor(m *bitmatrix.Matrix, side Side) *Result {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.SolveFor(m, side).clone()
}
