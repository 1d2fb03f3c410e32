package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// The sets of rows that can be matched together form a matroid, so the best set by
// their numbers is found greedily. As in package dense, a matching counts as each
// row's claim on a column, which an earlier row may take as if it were free. Only a
// row that has no claim left searches, breadth first, through the earlier rows. No
// later search can get out of the columns that a failed one has seen, so they stay seen.

// Turns gives the rows their turns in the order of their numbers. Its zero value is ready for Start.
type Turns struct {
	Next int // the row whose turn it is

	rowOf  []int32 // of the rows that have had their turn
	forest simd.Forest
}

// Start begins with the first row, and that many columns.
func (t *Turns) Start(k simd.Kernels, cols int) {
	t.Next, t.rowOf = 0, bitvec.Resize(t.rowOf, cols)
	t.forest.Work = 0
	simd.Unmatch(t.rowOf)
	k.Mark(&t.forest, t.rowOf, simd.Goal)
}

// Work returns that of the searches since Start.
func (t *Turns) Work() int64 { return t.forest.Work }

// Serve goes on until Work has reached work, and reports whether all rows
// have had their turn. For those that have, colOf has their columns. For the others it has their claims.
func (t *Turns) Serve(k simd.Kernels, rows *simd.Lists, colOf []int32, work int64) (done bool) {
	f := &t.forest
	for ; t.Next < len(colOf) && f.Work < work; t.Next++ {
		i := int32(t.Next)
		if claim := colOf[i]; claim >= 0 && t.rowOf[claim] < 0 {
			t.rowOf[claim], f.Marks[claim] = i, simd.Unseen
			continue
		}
		colOf[i] = -1
		f.Plant([]int32{i})
		if goal := k.Grow(f, rows, colOf, t.rowOf, len(t.rowOf)+1); goal >= 0 {
			f.Augment(goal, colOf, t.rowOf)
			f.Uproot()
			f.Marks[goal] = simd.Unseen
		}
	}
	return t.Next == len(colOf)
}

// Follow takes over a matching that has grown by augmenting paths from the columns
// that Serve has given out. No such path passes through what a failed search has seen.
func (t *Turns) Follow(rowOf []int32) {
	for j, i := range rowOf {
		if t.rowOf[j] = -1; i < 0 || int(i) >= t.Next {
			t.forest.Marks[j] = simd.Goal
		} else if t.rowOf[j] = i; t.forest.Marks[j] == simd.Goal {
			t.forest.Marks[j] = simd.Unseen
		}
	}
}
