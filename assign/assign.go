// Package assign matches under capacities and costs.
//
// [Solve] lets a vertex have several partners: courses with seats, reviewers with
// loads, shifts with a least staffing. A no comes with a [Shortage], which
// [Plan.Verify] checks. [Bottleneck] makes the worst cost of a matching least.
//
// Nothing here changes its arguments. Sizes, verdicts and limits are the same on every
// backend. Which of several plans or shortages comes back is repeatable on one backend
// and release, and no more is promised. A misuse panics with a message that names it.
package assign

import (
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Bounds are the numbers of partners that a vertex must and may have:
// 0 <= Min <= Max, and Min < 2^31.
type Bounds struct{ Min, Max int }

// Unlimited is a Max that sets no limit.
const Unlimited = math.MaxInt

func (b Bounds) valid() bool { return uint(b.Min) <= math.MaxInt32 && b.Min <= b.Max }

// A Plan is a set of edges, and the reason if it falls short.
type Plan struct {
	// Pairs lists {row, column} by row, then by column. They keep every Max, and no such set is larger.
	Pairs [][2]int32

	// Shortage is nil if the Pairs keep every Min too. Otherwise no set does, and this is why.
	Shortage *Shortage
}

// A Shortage proves that the minima cannot be kept: its Members need more partners
// than their Neighbors can give them. It may hold a smaller shortage.
type Shortage struct {
	Side               bitmatrix.Side // the side of the Members
	Members, Neighbors []int32        // in ascending order

	// Need is the sum of the Members' Min. Have is less: the sum over the Neighbors
	// of their Max or of their edges to Members, whichever is smaller.
	Need, Have int64
}

// Solve chooses as many edges of m as the maxima allow, each at most once, and keeps
// the minima too if that can be done. There is one Bounds for each row and each column;
// nil stands for {0, 1} each. It panics on another length, and on Bounds that are not valid.
//
// The worst case is Dinitz's: O(sqrt(edges)) phases, each of which reads the matrix a few
// times. It takes the memory of up to four more such matrices, however large the bounds are.
func Solve(m *bitmatrix.Matrix, rows, cols []Bounds) *Plan {
	var s Solver
	plan := *s.Solve(m, rows, cols) // copies, so that the scratch memory is not kept alive
	if plan.Shortage != nil {
		shortage := *plan.Shortage
		plan.Shortage = &shortage
	}
	return &plan
}

// A Solver finds plans and keeps its memory from call to call: warm, it allocates
// nothing. It serves one goroutine, its zero value is ready, and a result is good
// until its next call.
type Solver struct {
	Backend *kernels.Backend // nil: the default

	rows, cols quotas
	matcher    seats.Matcher
	engine     match.Engine
	found      seats.Shortage
	shortage   Shortage
	plan       Plan
}

// Solve is [Solve], in the Solver's memory.
func (s *Solver) Solve(m *bitmatrix.Matrix, rows, cols []Bounds) *Plan {
	s.rows.set("row", rows, m.Rows())
	s.cols.set("column", cols, m.Cols())
	s.plan.Shortage = nil
	if s.rows.plain() && s.cols.plain() {
		s.solvePlain(m)
	} else {
		s.solveInPasses(m)
	}
	return &s.plan
}

// solveInPasses raises the quotas from the minima to the maxima, one side at a time.
// No pass takes a partner from a vertex, so a minimum that is reached is kept.
//
// Nor does the second pass stand in the way of the third. It works on what the first
// can reach from the short rows, and nothing there has a path to a short column.
func (s *Solver) solveInPasses(m *bitmatrix.Matrix) {
	rows, cols, matcher := &s.rows, &s.cols, &s.matcher
	matcher.Start(simd.For(s.Backend), m.Words(), rows.several)
	if rows.need > 0 && cols.need > 0 {
		matcher.Fill(rows.min, cols.min)
	}
	if int64(matcher.Size) < rows.need {
		matcher.Fill(rows.min, cols.max)
		if int64(matcher.Size) < rows.need && matcher.Shortage(&s.found, bitmatrix.RowSide) {
			s.blame(bitmatrix.RowSide)
		}
	}
	if s.plan.Shortage == nil && cols.need > 0 && matcher.FirstBelow(bitmatrix.ColSide, cols.min) >= 0 {
		if matcher.Fill(rows.max, cols.min); matcher.Shortage(&s.found, bitmatrix.ColSide) {
			s.blame(bitmatrix.ColSide)
		}
	}
	if rows.room > rows.need {
		matcher.Fill(rows.max, cols.max)
	}
	s.plan.Pairs = matcher.Pairs(s.plan.Pairs)
}

// solvePlain needs only a maximum matching: each covers a side if any does.
func (s *Solver) solvePlain(m *bitmatrix.Matrix) {
	e, f := &s.engine, &s.found
	e.Maximum(s.Backend, m)
	if cap(s.plan.Pairs) < m.Rows() {
		s.plan.Pairs = make([][2]int32, m.Rows())
	}
	pairs := s.plan.Pairs[:0]
	for i, j := range e.ColOf {
		if j >= 0 {
			pairs = append(pairs, [2]int32{int32(i), j})
		}
	}
	s.plan.Pairs = pairs
	side := bitmatrix.RowSide
	if int64(e.Size) >= s.rows.need {
		if side = bitmatrix.ColSide; int64(e.Size) >= s.cols.need {
			return
		}
	}
	f.Members, f.Neighbors = e.Violator(m, side, f.Members, f.Neighbors)
	f.Need, f.Have = int64(len(f.Members)), int64(len(f.Neighbors))
	s.blame(side)
}

func (s *Solver) blame(side bitmatrix.Side) {
	s.shortage = Shortage{side, s.found.Members, s.found.Neighbors, s.found.Need, s.found.Have}
	s.plan.Shortage = &s.shortage
}
