package dm

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Matchings yields every matching that covers the rows, once each, as the column
// of each row. The first is d.Matching; there is none if that leaves a row out.
// The slice is overwritten by the next step, so clone what you keep.
//
// There may be very many, but the wait for the next one is polynomial: at most one
// search for each row. The decomposed matrix must be as it was when the loop
// starts. The loop works on a copy, so its body may change the matrix, use the
// Workspace again, or stop early.
func (d *Decomposition) Matchings() iter.Seq[[]int32] {
	// Unlike a method value, a literal is inlined, which keeps the loop's body off the heap.
	return func(yield func([]int32) bool) { d.eachMatching(yield) }
}

func (d *Decomposition) eachMatching(yield func([]int32) bool) {
	if d.Matching.Size < len(d.Rows) {
		return
	}
	e := d.spare
	if d.spare = nil; e == nil {
		e = new(enumerator)
	}
	e.reset(d)
	for yield(e.current()) && e.advance() {
	}
	d.spare = e
}

// An enumerator counts through the matchings like an odometer: it moves the last
// row that can take a column it has not had, while all earlier rows keep theirs.
// It always holds a matching of all rows, so it never enters a dead end.
type enumerator struct {
	allowed      bitmatrix.Matrix
	colOf, rowOf []int32
	out          []int32

	// Since an earlier row last moved, row i has had column first[i], and then in
	// ascending order all that it can have below next[i].
	first, next []int32

	loose  []uint64 // the columns that the moving row and later ones may use
	unseen []uint64 // those of them that the search has not reached
	queue  []int32  // of columns
	via    []int32  // the row from which the search reached each column
}

func (e *enumerator) reset(d *Decomposition) {
	d.Allowed(&e.allowed)
	rows, cols := len(d.Rows), len(d.Cols)
	e.colOf, e.rowOf = append(e.colOf[:0], d.Matching.ColOf...), append(e.rowOf[:0], d.Matching.RowOf...)
	e.first, e.next = bitvec.Resize(e.first, rows), bitvec.Resize(e.next, rows)
	e.loose, e.unseen = bitvec.Resize(e.loose, bitvec.Width(cols)), bitvec.Resize(e.unseen, bitvec.Width(cols))
	e.queue, e.via = slices.Grow(e.queue[:0], cols), bitvec.Resize(e.via, cols)
	bitvec.Fill(e.loose, cols)
	e.settle(0)
}

// current returns a copy of the matching, so that a caller who writes to it does no harm.
func (e *enumerator) current() []int32 {
	e.out = append(e.out[:0], e.colOf...)
	return e.out
}

// settle starts the count afresh for the given row and all later ones.
func (e *enumerator) settle(row int) {
	for i := row; i < len(e.colOf); i++ {
		e.first[i], e.next[i] = e.colOf[i], 0
		bitvec.Remove(e.loose, int(e.colOf[i]))
	}
}

// advance goes to the next matching, if there is one.
func (e *enumerator) advance() bool {
	for i, j := range slices.Backward(e.colOf) {
		bitvec.Add(e.loose, int(j))
		e.rowOf[j] = -1
		if e.move(i) {
			bitvec.Remove(e.loose, int(e.colOf[i]))
			e.settle(i + 1)
			return true
		}
		e.rowOf[j] = int32(i)
	}
	return false
}

// move gives row i, which has let go of its column, the next one that later rows can spare.
func (e *enumerator) move(i int) bool {
	// What one failed search has reached is of no use to the next, so they share their marks.
	copy(e.unseen, e.loose)
	row, from := e.allowed.Row(i), int(e.next[i])
	for k := from >> 6; k < len(row); k++ {
		for w := row[k] & e.unseen[k]; w != 0; w &= (w - 1) & e.unseen[k] {
			j := int32(k<<6 + bits.TrailingZeros64(w))
			if int(j) >= from && j != e.first[i] && e.vacate(j) {
				e.colOf[i], e.rowOf[j], e.next[i] = j, int32(i), j+1
				return true
			}
		}
	}
	return false
}

// vacate frees the target column by shifting rows along a path that ends in a free one.
func (e *enumerator) vacate(target int32) bool {
	bitvec.Remove(e.unseen, int(target))
	queue := append(e.queue[:0], target)
	for k := 0; k < len(queue); k++ {
		j := queue[k]
		i := e.rowOf[j]
		if i < 0 {
			for j != target {
				i = e.via[j]
				e.rowOf[j] = i
				j, e.colOf[i] = e.colOf[i], j
			}
			return true
		}
		known := len(queue)
		queue = bitvec.TakeCommon(queue, e.allowed.Row(int(i)), e.unseen)
		for _, reached := range queue[known:] {
			e.via[reached] = i
		}
	}
	return false
}
