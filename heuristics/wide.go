package heuristics

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A wide is a square matrix of more than 64 rows under test. It holds what the
// tests have found out so far, and their scratch memory.
type wide struct {
	m     *bitmatrix.Matrix
	n     int
	k     simd.Kernels
	known known

	rows, cols side
	starting   []int32 // how many rows have their first one in each column; at n, the empty rows
	numbers    []int32 // 0, 1, 2 and so on
	shadows    match.Shadows
	covered    []uint64

	engine match.Engine // for the shortcut
	sketch sketch
	moves  moves
	sparse lazySort
	groups grouper
}

// known tells which of the facts that several tests use have been worked out.
type known struct {
	rowScan, rowDegrees, colDegrees, rowTwins, sketch bool

	perfect bool // the forced moves make a perfect matching
}

// A side is the rows or the columns.
type side struct {
	lines   kernels.Rows
	degrees []int32
	firsts  []int32 // where each line has its first one, or n
	hashes  []uint32
	twins   twinSets
}

// checkWide returns the first test that rejects m, or Sort if none does. No test
// rejects a matrix that has a perfect matching, so finding one is a shortcut.
func (f *Filter) checkWide(m *bitmatrix.Matrix) Test {
	w := acquire(m, f.kernels)
	defer w.release()
	if f.shortcut >= 0 && w.findsPerfect() {
		return Sort
	}
	for len(w.numbers) < w.n {
		w.numbers = append(w.numbers, int32(len(w.numbers)))
	}
	for _, s := range f.steps {
		if f.shortcut >= 0 && w.known.perfect {
			break
		}
		var fails bool
		switch s.test {
		case EmptyColumn:
			fails = w.hasEmptyColumn()
		case BelowIdentity:
			fails = w.isBelowIdentity()
		case ForcedMoves:
			fails = w.failsAfterForcedMoves()
		case SparseRows:
			fails = w.sparseRowsOutnumber(f.sparseLimit(w.n), s.sorted)
		case Twins:
			fails = w.hasTooManyTwins()
		case EmptyRow:
			fails = w.hasEmptyRow()
		}
		if fails {
			return s.test
		}
	}
	return Sort
}

var spareWide = lender[wide]{fresh: func() *wide { return new(wide) }}

func acquire(m *bitmatrix.Matrix, k simd.Kernels) *wide {
	w := spareWide.borrow()
	w.m, w.n, w.k, w.known = m, m.Rows(), k, known{}
	w.rows.lines = m.Words()
	return w
}

func (w *wide) release() {
	// Scratch memory must not keep the caller's matrix alive.
	w.engine.Forget()
	w.m, w.rows.lines, w.cols.lines = nil, kernels.Rows{}, kernels.Rows{}
	spareWide.giveBack(w, true)
}

// findsPerfect asks the matcher, and keeps the degrees if that has counted them.
func (w *wide) findsPerfect() bool {
	found, degrees := w.engine.FindsPerfect(w.k, w.m, sketchMinDegree)
	if w.known.rowDegrees = !found && degrees != nil; w.known.rowDegrees {
		w.rows.degrees = append(w.rows.degrees[:0], degrees...)
	}
	return found
}

// rowDegrees returns the number of ones in each row.
func (w *wide) rowDegrees() []int32 {
	if !w.known.rowDegrees {
		w.known.rowDegrees = true
		w.count(&w.rows)
	}
	return w.rows.degrees
}

// columns returns the columns with their degrees. They take a transpose, which
// costs more than any other pass, so the tests ask the sketch first.
func (w *wide) columns() *side {
	if !w.known.colDegrees {
		w.known.colDegrees = true
		w.cols.lines = w.shadows.Of(w.k, w.m)
		w.count(&w.cols)
	}
	return &w.cols
}

func (w *wide) count(s *side) {
	s.degrees = bitvec.Resize(s.degrees, w.n)
	w.k.CountOnes(s.degrees, s.lines)
}

// scan finds the first one and the hash of each line.
func (w *wide) scan(s *side) {
	s.firsts, s.hashes = bitvec.Resize(s.firsts, w.n), bitvec.Resize(s.hashes, w.n)
	w.k.FingerprintRows(s.firsts, s.hashes, s.lines)
}

// scanRows also fills in starting. That is all that most of the tests need to
// know of the sorted order: the later its first one, the less a row is.
func (w *wide) scanRows() {
	if w.known.rowScan {
		return
	}
	w.known.rowScan = true
	w.scan(&w.rows)
	w.starting = zeroed(w.starting, w.n+1)
	starting := w.starting
	for _, first := range w.rows.firsts {
		starting[first]++
	}
}

// zeroed returns n zeros, in the storage of s if that is large enough.
func zeroed[T uint8 | int32 | uint64](s []T, n int) []T {
	s = bitvec.Resize(s, n)
	bitvec.Clear(s)
	return s
}
