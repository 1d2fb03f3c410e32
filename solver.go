package bitmatch

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/batch"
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
	crew     batch.Crew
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

// CoversWithin is like the function [CoversWithin].
func (s *Solver) CoversWithin(m *bitmatrix.Matrix, rows []int32, cols []uint64) bool {
	return s.engine.CoversWithin(s.Backend, m, rows, cols)
}

// CoversRows64 is like the function [CoversRows64].
func (s *Solver) CoversRows64(rows []uint64) bool { return match.CoversWords(s.Backend, rows) }

// Solve is like the function [Solve].
func (s *Solver) Solve(m *bitmatrix.Matrix) *Result {
	s.engine.Maximum(s.Backend, m)
	return s.prove(m, s.sideToBlame())
}

// SolveFor is like the function [SolveFor].
func (s *Solver) SolveFor(m *bitmatrix.Matrix, side Side) *Result {
	checkSide(side)
	s.engine.Maximum(s.Backend, m)
	return s.prove(m, side)
}

// prove returns the engine's matching, with a violator if that leaves side uncovered.
func (s *Solver) prove(m *bitmatrix.Matrix, side Side) *Result {
	r, v := s.found(side)
	if v != nil {
		v.Members, v.Neighbors = s.engine.Violator(m, side, v.Members, v.Neighbors)
	}
	return r
}

// sideToBlame returns the shorter side if the engine's matching leaves that uncovered, and else the longer one.
func (s *Solver) sideToBlame() Side {
	rows, cols, size := len(s.engine.ColOf), len(s.engine.RowOf), s.engine.Size
	if size < cols && (cols < rows || size == rows) {
		return ColSide
	}
	return RowSide
}

// found returns the engine's matching. If that leaves side uncovered, it also returns
// the result's violator, for the caller to fill in.
func (s *Solver) found(side Side) (*Result, *Violator) {
	e, r := &s.engine, &s.result
	r.Matching = hk.Matching{Size: e.Size, ColOf: e.ColOf, RowOf: e.RowOf}
	r.Perfect = e.Size == len(e.ColOf) && e.Size == len(e.RowOf)
	r.Violator = nil
	if side == RowSide && e.Size < len(e.ColOf) || side == ColSide && e.Size < len(e.RowOf) {
		s.violator.Side, r.Violator = side, &s.violator
	}
	return r, r.Violator
}

func checkSide(side Side) {
	if side != RowSide && side != ColSide {
		panic(fmt.Sprintf("bitmatch: %v is neither RowSide nor ColSide", side))
	}
}
