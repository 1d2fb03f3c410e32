package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Breadth-first trees grow from all free rows at once, and a column joins the first
// that reaches it. So they are disjoint, and each can augment the matching as soon as
// it reaches a free column. If none does, they hold all that alternating paths reach
// from the free rows, and the matching is maximum. This needs no transpose.

type trees struct {
	root    []int32 // of each row in a tree
	via     []int32 // the row from which each column was reached
	stalled bool    // the last trees reached no free column, and colSeen marks their columns
}

// GrowTrees grows one tree from each free row, and returns how many it matched.
// It stops short once Work passes budget.
func (l *Matcher) GrowTrees(budget int64) (placed int) {
	t, e, colOf, rowOf := &l.trees, &l.edges, l.ColOf, l.RowOf
	t.root, t.via = bitvec.Resize(t.root, len(colOf)), bitvec.Resize(t.via, len(rowOf))
	l.colSeen = zeroed(l.colSeen, len(rowOf))
	root, via, queue := t.root, t.via, l.queue
	for k, i := range l.free {
		root[i], queue[k] = i, i
	}
	most := min(len(l.free), len(rowOf)-l.Size)
	head, tail := 0, len(l.free)
	for head < tail && placed < most && l.Work < budget {
		batch := queue[head:min(tail, head+8+head/8, head+64)] // small at first, as the end may be near
		if head += len(batch); placed > 0 {
			batch = l.stillGrowing(batch)
		}
		for l.Work += int64(len(batch)); len(batch) > 0 && placed < most; {
			batch = l.k.Flatten(e, &l.rows, batch)
			l.Work += int64(e.Len)
			l.k.KeepUnseen(e, l.colSeen)
			for k, j := range e.Ends[:e.Len] {
				i := e.Lines[k]
				via[j] = i
				if next := rowOf[j]; next >= 0 {
					root[next], queue[tail] = root[i], next
					tail++
				} else if colOf[root[i]] < 0 {
					augmentTo(j, via, colOf, rowOf)
					placed++
				} else {
					l.colSeen[j] = 0 // another tree may have it
				}
			}
		}
	}
	e.Abandon()
	l.Work += int64(len(rowOf) / 32)
	l.Size += placed
	t.stalled = placed == 0 && head == tail
	l.dropMatched()
	return placed
}

// stillGrowing keeps the rows whose trees have yet to reach a free column.
func (l *Matcher) stillGrowing(rows []int32) []int32 {
	n, root, colOf := 0, l.trees.root, l.ColOf
	for _, i := range rows {
		rows[n] = i
		n += isNegative(colOf[root[i]])
	}
	return rows[:n]
}

// augmentTo moves each row on the way from a free row to the free column j. The
// search has left in via the row from which it reached each column.
func augmentTo(j int32, via, colOf, rowOf []int32) {
	for j >= 0 {
		i := via[j]
		rowOf[j] = i
		j, colOf[i] = colOf[i], j
	}
}
