package heuristics

import (
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// CheckSparse returns the verdict that [Filter.Check] gives on the same graph in
// bits. Its time is close to linear in the vertices and edges, and so is its
// memory. Once warm, it allocates nothing. It panics if it finds g not valid.
func (f *Filter) CheckSparse(g *sparse.Graph) Verdict {
	if f.steps == nil {
		f = defaultFilter()
	}
	csr.MustExist("heuristics", g)
	l := spareLists.borrow()
	defer l.release()
	if f.shortcut >= 0 && g.Rows == g.Cols && g.Rows > 64 && l.engine.FindsPerfectSoonSparse(f.kernels, g) {
		return Verdict{}
	}
	csr.MustBeValid("heuristics", g)
	if g.Rows != g.Cols {
		return Verdict{Rejected: true, By: NotSquare}
	}
	if match.FiltersAsBits(g) {
		csr.ToBits(f.kernels, &l.bits, g)
		return f.Check(&l.bits)
	}
	l.reset(g)
	by := f.checkLists(l)
	return Verdict{Rejected: by != Sort, By: by}
}

// A lists is a square graph under test in the form of lists. It holds what the
// tests have found out so far, and their scratch memory.
type lists struct {
	given sparse.Graph
	n     int
	known listsKnown

	rows, cols listSide
	ascending  sparse.Graph // storage for the rows, if the given ones do not ascend
	transposed sparse.Graph // storage for the columns
	bits       bitmatrix.Matrix
	engine     match.Engine
	seed       uint64 // of the hashes. The verdict does not depend on it

	covered  []uint64
	starting []int32
	order    []int32 // the sparse rows

	twins          twinTable
	singles, fresh []int32 // for the forced moves
	left           int     // the rows, and columns, that those have left
}

// listsKnown tells which of the facts that several tests use have been worked out.
type listsKnown struct {
	rows, cols, tallies bool

	noRowTwins bool // no row that is not empty comes as often as it has ones
	perfect    bool // the forced moves make a perfect matching
}

// A listSide is the rows or the columns. Its lines ascend, and have no repeats.
type listSide struct {
	start, index []int32
	tallies      []tally
}

func (s *listSide) line(i int32) []int32 { return s.index[s.start[i]:s.start[i+1]] }

var spareLists = lender[lists]{fresh: func() *lists { return &lists{seed: rand.Uint64() | 1} }}

func (l *lists) reset(g *sparse.Graph) { l.given, l.n, l.known = *g, g.Rows, listsKnown{} }

func (l *lists) release() {
	const maxReserve = 1 << 18 // vertices, edges and words for which memory may be held for good
	small := cap(l.engine.ColOf)+cap(l.rows.tallies)+cap(l.covered)+cap(l.starting)+
		cap(l.ascending.Index)+cap(l.transposed.Index)+cap(l.bits.Words().Words) <= maxReserve
	// Scratch memory must not keep the caller's graph alive.
	l.given, l.rows.start, l.rows.index = sparse.Graph{}, nil, nil
	l.engine.Forget()
	spareLists.giveBack(l, small)
}

// checkLists returns the first test that rejects the graph, or Sort if none does.
func (f *Filter) checkLists(l *lists) Test {
	for _, s := range f.steps {
		if f.shortcut >= 0 && l.known.perfect {
			break
		}
		var fails bool
		switch s.test {
		case EmptyColumn:
			fails = l.hasEmptyColumn()
		case BelowIdentity:
			fails = l.isBelowIdentity()
		case ForcedMoves:
			fails = l.failsAfterForcedMoves()
		case SparseRows:
			fails = l.sparseRowsOutnumber(f.sparseLimit(l.n), s.sorted)
		case Twins:
			fails = l.hasTooManyTwins()
		case EmptyRow:
			fails = l.hasEmptyRow()
		}
		if fails {
			return s.test
		}
	}
	return Sort
}

// givenRow returns a row as the caller wrote it: in any order, with repeats.
func (l *lists) givenRow(i int) []int32 { return l.given.Index[l.given.Start[i]:l.given.Start[i+1]] }

// needRows fills in the lines of l.rows. It copies the given ones only if they do not ascend.
func (l *lists) needRows() {
	if l.known.rows {
		return
	}
	l.known.rows = true
	if l.rows.start, l.rows.index = l.given.Start, l.given.Index; l.givenAscend() {
		return
	}
	start := bitvec.Resize(l.ascending.Start, l.n+1)
	index := slices.Grow(l.ascending.Index[:0], int(l.given.Start[l.n]))
	start[0] = 0
	for i := range l.n {
		row := append(index, l.givenRow(i)...)[len(index):]
		slices.Sort(row)
		index = index[:len(index)+len(slices.Compact(row))]
		start[i+1] = int32(len(index))
	}
	l.ascending.Start, l.ascending.Index, l.rows.start, l.rows.index = start, index, start, index
}

func (l *lists) givenAscend() bool {
	for i := range l.n {
		last := int32(-1)
		for _, j := range l.givenRow(i) {
			if j <= last {
				return false
			}
			last = j
		}
	}
	return true
}

// needCols fills in the lines of l.cols. Few graphs need them: those in which a
// row can move, or columns look like twins.
func (l *lists) needCols() {
	if !l.known.cols {
		l.known.cols = true
		csr.Transpose(&l.transposed, &sparse.Graph{Rows: l.n, Cols: l.n, Start: l.rows.start, Index: l.rows.index})
		l.cols.start, l.cols.index = l.transposed.Start, l.transposed.Index
	}
}
