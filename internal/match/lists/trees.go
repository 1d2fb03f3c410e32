package lists

import "github.com/bitmatch-go/bitmatch/internal/simd"

// Breadth-first trees grow from all free rows at once, and a column joins the first
// that reaches it. So they are disjoint, and each can augment the matching as soon as
// it reaches a free column. If none does, they hold all that alternating paths reach
// from the free rows, and the matching is maximum. This needs no transpose.

// GrowTrees grows one tree from each free row, and returns how many it matched.
// It stops short once that is enough, or Work passes budget.
func (l *Matcher) GrowTrees(enough int, budget int64) (placed int) {
	const visitsBetweenLooks = 64 // at the budget
	f, most := &l.forest, min(enough, len(l.free), len(l.RowOf)-l.Size)
	l.k.Mark(f, l.RowOf, simd.Goal)
	f.Plant(l.free)
	for f.Head < len(f.Queue) && placed < most && l.Work < budget {
		l.k.Fetch(&l.Upcoming)
		f.Work = 0
		if goal := l.k.Grow(f, &l.rows, l.ColOf, l.RowOf, f.Head+visitsBetweenLooks); goal >= 0 {
			f.Augment(goal, l.ColOf, l.RowOf)
			placed++
		}
		l.Work += f.Work
	}
	l.Size += placed
	l.Work += int64(len(l.RowOf)/4 + len(l.free))
	l.stalled = placed == 0 && f.Head == len(f.Queue)
	l.dropMatched()
	return placed
}

// HasStarvedRows grows a tree of at most few rows from each free row that has at most few
// entries, and at most half the mean. It reports whether one holds all that its root can reach.
func (l *Matcher) HasStarvedRows(few int) bool {
	f, marked, limit := &l.forest, false, min(few, l.Entries()/len(l.ColOf)/2)
	for k, i := range l.free {
		if len(l.rows.Of(i)) > limit {
			continue
		}
		if !marked {
			l.k.Mark(f, l.RowOf, simd.Goal)
			marked = true
		}
		f.Plant(l.free[k : k+1])
		if l.k.Grow(f, &l.rows, l.ColOf, l.RowOf, few) < 0 && f.Head == len(f.Queue) {
			return true
		}
		f.Uproot()
	}
	return false
}
