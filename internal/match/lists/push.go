package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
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
	l.labels = bitvec.Resize(l.labels, len(l.RowOf))
	labels := l.labels
	for j, i := range l.RowOf {
		labels[j] = int32(isNegative(^i))
	}
	for paying := true; paying; {
		before, due := len(l.free), l.Work+stretch
		for round := 0; (round < 2 || l.Work < due) && !l.Done() && l.Work < budget; round++ {
			l.pushRound() // the first may only evict
		}
		paying = before-len(l.free) > before/oneIn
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
		for due := l.Work + 1 + (l.Work-before)*int64(percent)/100; !l.Done() && l.Work < due; {
			l.pushRound()
		}
		l.finishPushes()
	}
}

// roundWork is what a round of pushes costs beyond its rows: with few of them, it waits for each load.
const roundWork = 16

// pushRound lets each free row push once.
func (l *Matcher) pushRound() {
	rows, read := len(l.free), 0
	l.free, read = l.k.Push(l.Matching, &l.rows, l.labels, l.free, int32(min(len(l.ColOf), len(l.RowOf))+1))
	l.Work += int64(roundWork + rows + read)
}

// finishPushes takes their columns from the rows that lost them last.
func (l *Matcher) finishPushes() {
	for _, i := range l.free {
		l.ColOf[i] = -1
	}
}

// relabel makes the labels exact, by a breadth-first search back from the free columns.
func (l *Matcher) relabel() {
	l.labels, l.rowSeen = bitvec.Resize(l.labels, len(l.RowOf)), bitvec.Resize(l.rowSeen, len(l.ColOf))
	e, colOf, labels, seen, queue := &l.edges, l.ColOf, l.labels, l.rowSeen, l.queue
	for i, j := range colOf {
		seen[i] = uint8(isNegative(j)) // a free row leads to no column
	}
	tail := 0
	for j, i := range l.RowOf {
		labels[j], queue[tail] = simd.Far&^(i>>31), int32(j)
		tail += isNegative(i)
	}
	for head, label := 0, int32(1); head < tail; label++ {
		layer := queue[head:tail]
		for head = tail; len(layer) > 0; {
			layer = l.k.Flatten(e, &l.cols, layer)
			l.Work += int64(e.Len)
			l.k.KeepUnseen(e, seen)
			for _, i := range e.Ends[:e.Len] {
				j := colOf[i]
				labels[j], queue[tail] = label, j
				tail++
			}
		}
	}
	l.Work += int64(len(colOf) + len(labels))
}
