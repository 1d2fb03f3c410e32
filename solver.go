package bitmatch

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Solver answers the questions of this package and keeps its memory from call
// to call: warm, it allocates nothing. It serves one goroutine, its zero value
// is ready, and a result is good until its next call.
type Solver struct {
	Backend *kernels.Backend // nil: the default

	engine   match.Engine
	asked    predicate.Matcher
	result   Result
	violator Violator
	crew     *crew // for HasPerfectEach
}

// HasPerfect is like the function [HasPerfect].
func (s *Solver) HasPerfect(m *bitmatrix.Matrix) bool {
	return m.Rows() == m.Cols() && s.engine.Covers(s.Backend, m, RowSide)
}

// Covers is like the function [Covers].
func (s *Solver) Covers(m *bitmatrix.Matrix, side Side) bool {
	checkSide(side)
	return s.engine.Covers(s.Backend, m, side)
}

// CoversRows64 is like the function [CoversRows64].
func (s *Solver) CoversRows64(rows []uint64) bool { return match.CoversWords(s.Backend, rows) }

// Solve is like the function [Solve].
func (s *Solver) Solve(m *bitmatrix.Matrix) *Result {
	s.engine.Maximum(s.Backend, m)
	rows, cols, size := m.Rows(), m.Cols(), s.engine.Size
	if size < cols && (cols < rows || size == rows) {
		return s.prove(m, ColSide)
	}
	return s.prove(m, RowSide)
}

// SolveFor is like the function [SolveFor].
func (s *Solver) SolveFor(m *bitmatrix.Matrix, side Side) *Result {
	checkSide(side)
	s.engine.Maximum(s.Backend, m)
	return s.prove(m, side)
}

// prove returns the engine's matching, with a violator if that leaves side uncovered.
func (s *Solver) prove(m *bitmatrix.Matrix, side Side) *Result {
	e, r, v := &s.engine, &s.result, &s.violator
	r.Matching = hk.Matching{Size: e.Size, ColOf: e.ColOf, RowOf: e.RowOf}
	r.Perfect = e.Size == m.Rows() && e.Size == m.Cols()
	r.Violator = nil
	if side == RowSide && e.Size < m.Rows() || side == ColSide && e.Size < m.Cols() {
		v.Side = side
		v.Members, v.Neighbors = e.Violator(m, side, v.Members, v.Neighbors)
		r.Violator = v
	}
	return r
}

func checkSide(side Side) {
	if side != RowSide && side != ColSide {
		panic(fmt.Sprintf("bitmatch: %v is neither RowSide nor ColSide", side))
	}
}
