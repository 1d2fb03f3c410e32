package dm

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/dense"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// groups sorts the matched columns: first Over, then the blocks from the last to
// the first, then Under.
type groups struct {
	group []int32 // of each matched column, and after arrange of the others too
	sizes []int32 // of each group, in matched columns
}

func (s *groups) reset(rows, cols int) {
	s.group, s.sizes = bitvec.Resize(s.group, cols), slices.Grow(s.sizes[:0], min(rows, cols)+2)
}

// addCols makes these columns the next group.
func (s *groups) addCols(cols []int32) {
	g := int32(len(s.sizes))
	for _, j := range cols {
		s.group[j] = g
	}
	s.sizes = append(s.sizes, int32(len(cols)))
}

// A finder finds the groups of a matrix.
//
// It works on the digraph in which a matched column points to all columns of its
// row. Over is what the unmatched rows reach, Under is what reaches an unmatched
// column, and the blocks are the strong components of the rest. One path-based
// depth-first search (Gabow, 2000) finds the last two. It tests a whole row against
// a mask where the textbook takes a step for each edge.
type finder struct {
	*groups

	k            simd.Kernels
	matrix       *bitmatrix.Matrix
	rows         kernels.Rows
	colOf, rowOf []int32

	unseen []uint64 // the matched columns that no search has reached
	first  int      // the words of unseen before this one are zero
	path   []step
	open   chain

	spread        dense.Spread
	shadows       match.Shadows
	ahead, behind []int32  // the lines that a spread reaches along the edges, and against them
	left          []uint64 // what it has yet to reach
}

// A step is a column on the search's path, and the word at which the scan of its row goes on.
type step struct{ col, word int32 }

// find groups the columns by a maximum matching.
func (f *finder) find(into *groups, b *kernels.Backend, m *bitmatrix.Matrix, matching *hk.Matching) {
	f.groups = into
	f.reset(b, m, matching)
	f.findOver(matching.Size)
	f.open.reset(f.unseen, matching)
	f.takeGiant()
	// Blocks come out last one first, so this keeps unrelated ones in the order of their rows.
	if bitvec.Count(f.unseen) > 0 {
		for _, j := range slices.Backward(f.colOf) {
			f.searchIfUnseen(j)
		}
	}
	f.addCols(f.open.cols)
}

// reset takes all the memory that a matrix of this shape can need.
func (f *finder) reset(b *kernels.Backend, m *bitmatrix.Matrix, matching *hk.Matching) {
	f.k, f.matrix, f.rows = simd.For(b), m, m.Words()
	f.colOf, f.rowOf, f.first = matching.ColOf, matching.RowOf, 0
	rows, cols := m.Rows(), m.Cols()
	pairs, words := min(rows, cols), bitvec.Stride(max(rows, cols))
	f.groups.reset(rows, cols)
	f.path = slices.Grow(f.path[:0], pairs)
	f.open.cols = slices.Grow(f.open.cols[:0], pairs)
	f.ahead, f.behind = bitvec.Resize(f.ahead, rows+simd.Slack), bitvec.Resize(f.behind, pairs+simd.Slack)
	f.left = bitvec.Resize(f.left, words)
	f.spread.Reset(max(rows, cols))
	f.unseen = bitvec.Resize(f.unseen, bitvec.Width(cols))
	bitvec.Fill(f.unseen, cols)
}

// addRows makes the columns of these rows the next group, and spoils the list.
func (f *finder) addRows(rows []int32) {
	for k, i := range rows {
		rows[k] = f.colOf[i]
	}
	f.addCols(rows)
}

// findOver makes a group of the columns that the unmatched rows reach. All of
// them are matched, since the matching is a maximum one.
func (f *finder) findOver(pairs int) {
	over, unmatched := f.ahead[:0], f.rows.Len-pairs
	for i := 0; len(over) < unmatched; i++ {
		if f.colOf[i] < 0 {
			over = append(over, int32(i))
		}
	}
	f.spread.Reset(f.rows.Cols)
	over, _ = f.spread.Follow(f.k, &f.rows, f.rowOf, over, 0, f.unseen, f.rows.Len)
	f.addRows(over[unmatched:])
}

func (f *finder) searchIfUnseen(j int32) {
	if j >= 0 && bitvec.Has(f.unseen, int(j)) {
		f.search(j)
	}
}

// rowAt returns the row that is matched to column j.
func (f *finder) rowAt(j int32) []uint64 {
	return f.rows.Words[int(f.rowOf[j])*f.rows.Stride:][:len(f.unseen)]
}

// search visits all unseen columns that column j reaches.
func (f *finder) search(j int32) {
	path := f.path
	for {
		if j >= 0 {
			bitvec.Remove(f.unseen, int(j))
			f.open.enter(j, f.rowAt(j))
			path = append(path, step{col: j})
		}
		last := &path[len(path)-1]
		if j = f.nextChild(last); j >= 0 {
			continue
		}
		if f.open.startsTop(last.col) {
			f.addCols(f.open.closeTop())
		}
		if path = path[:len(path)-1]; len(path) == 0 {
			return
		}
	}
}

// nextChild returns an unseen column in the row of s, or -1. In a dense block the
// first word that has any unseen column nearly always has one of the row's, and
// the way back up reads no rows at all.
func (f *finder) nextChild(s *step) int32 {
	unseen := f.unseen
	for f.first < len(unseen) && unseen[f.first] == 0 {
		f.first++
	}
	row := f.rowAt(s.col)[:len(unseen)]
	for k := uint(max(f.first, int(s.word))); k < uint(len(unseen)); k++ {
		if w := row[k] & unseen[k]; w != 0 {
			s.word = int32(k)
			return int32(k<<6) + int32(bits.TrailingZeros64(w))
		}
	}
	return -1
}
