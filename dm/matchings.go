package dm

import (
	"iter"

	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Matchings yields every matching that covers the rows, once each, as the column
// of each row. The first is d.Matching; there is none if that leaves a row out.
// The slice is overwritten by the next step, so clone what you keep.
//
// There may be very many, but the wait for the next one is linear in the size of
// the graph, and so is the memory. The decomposed graph must be as it was when the
// loop starts. The loop works on a copy, so its body may change the graph, use the
// Workspace again, or stop early.
func (d *Decomposition) Matchings() iter.Seq[[]int32] {
	// Unlike a method value, a literal is inlined, which keeps the loop's body off the heap.
	return func(yield func([]int32) bool) {
		if d.Matching.Size == len(d.Rows) {
			d.eachMatching(yield)
		}
	}
}

// MaximumMatchings is like [Decomposition.Matchings], but yields every maximum
// matching, also if those leave rows out. Such a row has the column -1.
func (d *Decomposition) MaximumMatchings() iter.Seq[[]int32] {
	return func(yield func([]int32) bool) { d.eachMatching(yield) }
}

func (d *Decomposition) eachMatching(yield func([]int32) bool) {
	e := d.spare
	if d.spare = nil; e == nil {
		e = new(enumerator)
	}
	e.reset(d)
	for yield(e.current()) && e.advance() {
	}
	d.spare = e
}

// An enumerator goes through the maximum matchings. Each is a way to match all rows
// outside Over, joined to a way to match all columns of Over, and any two such ways
// go together.
type enumerator struct {
	rows backtracker
	cols backtracker // on the transpose; not in use if there are no overRows

	overRows   []int32
	transposed sparse.Graph
	out        []int32
}

func (e *enumerator) reset(d *Decomposition) {
	d.checkSource()
	from := source{lists: d.lists}
	if d.lists == nil {
		from.bits = d.matrix.Words()
	}
	e.rows.reset(d.Matching.ColOf, d.Matching.RowOf)
	e.rows.add(&from, d.Under.Rows)
	for _, b := range d.Blocks {
		if len(b.Rows) > 1 {
			e.rows.add(&from, b.Rows)
		}
	}
	e.rows.restart()

	if e.overRows = e.overRows[:0]; len(d.Over.Cols) == 0 {
		return
	}
	if d.lists != nil {
		csr.Transpose(&e.transposed, d.lists)
		from.lists = &e.transposed
	} else {
		from.bits = d.matrix.Shadow(d.backend)
	}
	e.overRows = append(e.overRows, d.Over.Rows...)
	e.cols.reset(d.Matching.RowOf, d.Matching.ColOf)
	e.cols.add(&from, d.Over.Cols)
	e.cols.restart()
}

// current returns a copy of the matching, so that a caller who writes to it does no harm.
func (e *enumerator) current() []int32 {
	e.out = append(e.out[:0], e.rows.colOf...)
	for _, i := range e.overRows {
		e.out[i] = e.cols.rowOf[i]
	}
	return e.out
}

// advance goes to the next matching, if there is one.
func (e *enumerator) advance() bool {
	if e.rows.advance() {
		return true
	}
	if len(e.overRows) == 0 || !e.cols.advance() {
		return false
	}
	e.rows.restart()
	return true
}
