package dm

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A finder sorts the matched columns into groups: first Over, then the blocks
// from the last to the first, then Under.
//
// It works on the digraph in which a matched column points to all columns of its
// row. Over is what the unmatched rows reach, Under is what reaches an unmatched
// column, and the blocks are the strong components of the rest. One path-based
// depth-first search (Gabow, 2000) finds the last two. It tests a whole row against
// a mask where the textbook takes a step for each edge, and needs no shadow.
type finder struct {
	group []int32 // of each matched column
	sizes []int32 // of each group, in matched columns

	rows   kernels.Rows
	rowOf  []int32
	unseen []uint64 // the matched columns that no search has reached
	first  int      // the words of unseen before this one are zero
	path   []step
	open   chain
}

// A step is a column on the search's path, and the word at which the scan of its row goes on.
type step struct{ col, word int32 }

// find groups the columns by a maximum matching.
func (f *finder) find(rows kernels.Rows, matching *hk.Matching) {
	f.reset(rows, matching)
	f.findOver(matching)
	f.open.reset(f.unseen, matching)
	// Blocks come out last one first, so this keeps unrelated ones in the order of their rows.
	for _, j := range slices.Backward(matching.ColOf) {
		if j >= 0 && bitvec.Has(f.unseen, int(j)) {
			f.search(j)
		}
	}
	f.addGroup(f.open.cols)
}

func (f *finder) reset(rows kernels.Rows, matching *hk.Matching) {
	most := min(rows.Len, rows.Cols)
	f.rows, f.rowOf, f.first = rows, matching.RowOf, 0
	f.group = bitvec.Resize(f.group, rows.Cols)
	f.sizes = slices.Grow(f.sizes[:0], most+2)
	f.path = slices.Grow(f.path[:0], most)
	f.open.cols = slices.Grow(f.open.cols[:0], most)
	f.unseen = bitvec.Resize(f.unseen, bitvec.Width(rows.Cols))
	bitvec.Fill(f.unseen, rows.Cols)
}

func (f *finder) addGroup(cols []int32) {
	g := int32(len(f.sizes))
	for _, j := range cols {
		f.group[j] = g
	}
	f.sizes = append(f.sizes, int32(len(cols)))
}

// findOver makes a group of the columns that the unmatched rows reach. All of
// them are matched, since the matching is a maximum one.
func (f *finder) findOver(matching *hk.Matching) {
	reached := f.open.cols // borrowed: the chain is not in use yet
	if matching.Size < f.rows.Len {
		for i, j := range matching.ColOf {
			if j < 0 {
				reached = bitvec.TakeCommon(reached, f.rows.Row(i), f.unseen)
			}
		}
		for k := 0; k < len(reached) && len(reached) < matching.Size; k++ {
			reached = bitvec.TakeCommon(reached, f.rowAt(reached[k]), f.unseen)
		}
	}
	f.addGroup(reached)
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
			f.addGroup(f.open.closeTop())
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
