// Package assign matches under capacities and costs.
//
// [Solve] and [SolveSparse] let a vertex have several partners: courses with seats, reviewers with
// loads, shifts with a least staffing. A no comes with a [Shortage], which
// [Plan.Verify] checks. [Cheapest] makes the total cost least, with prices that prove it,
// and [Bottleneck] the worst cost.
//
// Nothing here changes its arguments. Sizes, verdicts and limits are the same on every
// backend. Which of several plans or shortages comes back is repeatable on one backend
// and release, and no more is promised. A misuse panics with a message that names it.
package assign

import (
	"errors"
	"math"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/priced"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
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
// A wide matrix with few ones has its lists taken out, and goes the way of [SolveSparse].
func Solve(m *bitmatrix.Matrix, rows, cols []Bounds) *Plan {
	return new(Solver).Solve(m, rows, cols).detached()
}

// SolveSparse is [Solve] for a graph held as lists, in which a repeated entry is still one
// edge. The worst case is O(sqrt(entries)) passes over the lists, and the memory grows with the
// vertices and entries alone. It does not validate g: see package [sparse].
func SolveSparse(g *sparse.Graph, rows, cols []Bounds) *Plan {
	return new(Solver).SolveSparse(g, rows, cols).detached()
}

// detached returns a copy that does not keep the Solver's scratch memory alive.
func (p *Plan) detached() *Plan {
	plan := *p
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
	bits       seats.Matcher
	lists      seats.ListMatcher
	thin       seats.Thinner
	engine     match.Engine
	found      seats.Shortage
	shortage   Shortage
	plan       Plan
	pricer     priced.Matcher
	priced     Priced
}

// Solve is [Solve], in the Solver's memory.
func (s *Solver) Solve(m *bitmatrix.Matrix, rows, cols []Bounds) *Plan {
	if m == nil {
		panic(errNilMatrix)
	}
	if s.takeBounds(m.Rows(), m.Cols(), rows, cols) {
		s.engine.Maximum(s.Backend, m)
		if side, short := s.takeMatching(); short {
			s.found.Members, s.found.Neighbors = s.engine.Violator(m, side, s.found.Members, s.found.Neighbors)
			s.blameViolator(side)
		}
		return &s.plan
	}
	k := simd.For(s.Backend)
	if g := s.thin.Lists(k, m.Words()); g != nil {
		return s.solveOnLists(g)
	}
	s.bits.Start(k, m.Words(), s.rows.several)
	return s.solveInPasses(&s.bits)
}

// SolveSparse is [SolveSparse], in the Solver's memory.
func (s *Solver) SolveSparse(g *sparse.Graph, rows, cols []Bounds) *Plan {
	if g == nil {
		panic(errNilGraph)
	}
	defer csr.Blame("assign", g)
	if min(g.Rows, g.Cols) < 0 || g.Cols > math.MaxInt32/2 || len(g.Start) != g.Rows+1 {
		csr.MustBeValid("assign", g)
	}
	if s.takeBounds(g.Rows, g.Cols, rows, cols) {
		s.engine.MaximumSparse(s.Backend, g)
		if side, short := s.takeMatching(); short {
			s.found.Members, s.found.Neighbors = s.engine.ViolatorSparse(g, side, s.found.Members, s.found.Neighbors)
			s.blameViolator(side)
		}
		return &s.plan
	}
	return s.solveOnLists(g)
}

func (s *Solver) solveOnLists(g *sparse.Graph) *Plan {
	s.lists.Start(simd.For(s.Backend), g, seats.Limits{
		Pairs: s.rows.room, RowsSeveral: s.rows.several, ColsSeveral: s.cols.several, RowsRise: 0 < s.rows.need && s.rows.need < s.rows.room,
	})
	return s.solveInPasses(&s.lists)
}

var (
	errNilMatrix = errors.New("assign: the Matrix is nil")
	errNilGraph  = errors.New("assign: the Graph is nil")
)

// takeBounds begins a plan for a graph of that shape. It reports whether a plain
// maximum matching will do: each of those covers a side if any does.
func (s *Solver) takeBounds(numRows, numCols int, rows, cols []Bounds) (plain bool) {
	s.rows.set("row", rows, numRows)
	s.cols.set("column", cols, numCols)
	s.plan.Shortage = nil
	return s.rows.plain() && s.cols.plain()
}

// A seater is a matcher of package seats, for bits or for lists.
type seater interface {
	Fill(rowQuota, colQuota []int32)
	Size() int
	FirstBelow(of bitmatrix.Side, minima []int32) int32
	Shortage(out *seats.Shortage, of bitmatrix.Side) bool
	Pairs(storage [][2]int32) [][2]int32
}

// solveInPasses raises the quotas from the minima to the maxima, one side at a time.
// No pass takes a partner from a vertex, so a minimum that is reached is kept.
//
// Nor does the second pass stand in the way of the third. It works on what the first
// can reach from the short rows, and nothing there has a path to a short column.
func (s *Solver) solveInPasses(matcher seater) *Plan {
	rows, cols := &s.rows, &s.cols
	if rows.need > 0 && cols.need > 0 {
		matcher.Fill(rows.min, cols.min)
	}
	if int64(matcher.Size()) < rows.need {
		matcher.Fill(rows.min, cols.max)
		if int64(matcher.Size()) < rows.need && matcher.Shortage(&s.found, bitmatrix.RowSide) {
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
	return &s.plan
}

// takeMatching makes the engine's matching the plan, and says on which side it falls short, if on any.
func (s *Solver) takeMatching() (side bitmatrix.Side, short bool) {
	e := &s.engine
	if cap(s.plan.Pairs) < e.Size {
		s.plan.Pairs = make([][2]int32, e.Size)
	}
	pairs := s.plan.Pairs[:0]
	for i, j := range e.ColOf {
		if j >= 0 {
			pairs = append(pairs, [2]int32{int32(i), j})
		}
	}
	s.plan.Pairs = pairs
	if int64(e.Size) < s.rows.need {
		return bitmatrix.RowSide, true
	}
	return bitmatrix.ColSide, int64(e.Size) < s.cols.need
}

// blameViolator is blame for vertices that need, and have, one partner each.
func (s *Solver) blameViolator(side bitmatrix.Side) {
	s.found.Need, s.found.Have = int64(len(s.found.Members)), int64(len(s.found.Neighbors))
	s.blame(side)
}

func (s *Solver) blame(side bitmatrix.Side) {
	s.shortage = Shortage{side, s.found.Members, s.found.Neighbors, s.found.Need, s.found.Have}
	s.plan.Shortage = &s.shortage
}
