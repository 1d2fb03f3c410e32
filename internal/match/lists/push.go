package lists

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Push-relabel (Goldberg and Tarjan, 1988; for matching, Kaya, Langguth, Manne and
// Uçar, 2013). A column's label is at most the number of moves that it takes to set
// it free. A free row takes its column with the least label, and the row that loses
// it is free in its place. That column can now be set free only by a move to one of
// its new row's others, so its label rises to one more than the least of theirs.
//
// No path takes more moves than there are pairs. So a row whose labels are all
// higher can never be matched, and drops out.

// PushNearby starts from labels that tell only free columns from matched ones, and so
// needs no transpose. That places the rows that are near a free column. It goes on
// while each stretch of work places one row in oneIn, and until Work passes budget.
func (l *Matcher) PushNearby(stretch int64, oneIn int, budget int64) {
	l.k.ResetLabels(&l.labels, l.RowOf)
	l.push(0) // the first round may only evict
	for paying := !l.Done(); paying; {
		before := len(l.free)
		l.push(min(stretch, budget-l.Work))
		paying = before-len(l.free) > before/oneIn && !l.Done() && l.Work < budget
	}
	l.finishPushes()
}

// PushRelabel makes the matching maximum, unless Work passes budget or fewer than need
// pairs can be had. It makes the labels exact each time that the pushes have cost so
// many percent of doing that.
func (l *Matcher) PushRelabel(percent int, need int, budget int64) {
	l.transpose()
	for !l.Done() && l.Work < budget && l.Size+len(l.free) >= need {
		before := l.Work
		l.relabel()
		l.push((l.Work - before) * int64(percent) / 100)
		l.finishPushes()
	}
}

// push lets the free rows push, in at least one round, until they have done that much work.
func (l *Matcher) push(work int64) {
	const workBetweenFetches = 512
	limit := int32(min(len(l.ColOf), len(l.RowOf)) + 1)
	for due := l.Work + work; ; {
		some, done := min(due-l.Work, math.MaxInt32/2), 0
		if len(l.Upcoming) > 0 {
			l.k.Fetch(&l.Upcoming)
			some = min(some, workBetweenFetches)
		}
		l.free, done = l.k.Push(l.Matching, &l.rows, &l.labels, l.free, limit, int(some))
		if l.Work += int64(done); l.Work >= due || len(l.free) == 0 {
			return
		}
	}
}

// finishPushes takes their columns from the rows that lost them last.
func (l *Matcher) finishPushes() {
	for _, i := range l.free {
		l.ColOf[i] = -1
	}
}

// relabel makes the labels exact, by a breadth-first search back from the free columns.
func (l *Matcher) relabel() {
	l.k.ResetLabels(&l.labels, l.RowOf)
	f, colOf, labels, freeCols := &l.forest, l.ColOf, l.labels.Of, l.unmatched(l.queue, l.RowOf)
	for j := range labels {
		labels[j] *= simd.Far
	}
	l.k.Mark(f, colOf, simd.Seen) // a free row leads to no column
	f.Plant(freeCols)
	f.Work = 0
	for label := int32(1); f.Head < len(f.Queue); label++ {
		l.k.Grow(f, &l.cols, l.RowOf, colOf, len(f.Queue))
		for _, visit := range f.Queue[f.Head:] {
			labels[colOf[visit.Vertex]] = label
		}
	}
	l.Work += f.Work + int64(len(labels))
}
