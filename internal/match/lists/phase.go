package lists

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A phase makes the labels exact, and augments along a maximal set of disjoint paths
// on which they fall by one at each step. That leaves every free row further from a
// free column, as a phase of Hopcroft and Karp's does, so there are O(sqrt(n)) of
// them. It follows one path at a time, and serves only to keep that bound.

// A step is a row on a path, and the place in the index of the next entry to try.
type step struct{ row, at int32 }

// RunPhases makes the matching maximum.
func (l *Matcher) RunPhases() {
	for !l.Done() {
		l.transpose()
		l.relabel()
		l.path = slices.Grow(l.path[:0], min(len(l.ColOf), len(l.RowOf))+1)
		l.phase()
	}
}

func (l *Matcher) phase() {
	// All labels are read before the first path spoils some.
	reachable, goals := l.free[:0], l.queue[:0]
	for _, i := range l.free {
		least := int32(simd.Far)
		for _, j := range l.rows.Of(i) {
			least = min(least, l.labels.Of[j])
		}
		if l.Work += int64(simd.LineWork + len(l.rows.Of(i))); least != simd.Far {
			reachable, goals = append(reachable, i), append(goals, least)
		}
	}
	for k, i := range reachable {
		l.descend(i, goals[k])
	}
	l.free = reachable
	l.dropMatched()
}

// descend looks for a path from a free row whose first column has that label. It
// makes each column that it enters Far, so no other path of the phase does.
func (l *Matcher) descend(root, label int32) {
	start, index := l.rows.Start, l.rows.Index
	for path := append(l.path, step{root, start[root]}); len(path) > 0; l.Work++ {
		last := &path[len(path)-1]
		if last.at == start[last.row+1] {
			path = path[:len(path)-1]
			continue
		}
		j := index[last.at]
		if last.at++; l.labels.Of[j] != label+1-int32(len(path)) {
			continue
		}
		l.labels.Of[j] = simd.Far
		if next := l.RowOf[j]; next >= 0 {
			path = append(path, step{next, start[next]})
			continue
		}
		for _, s := range path {
			j := index[s.at-1]
			l.ColOf[s.row], l.RowOf[j] = j, s.row
		}
		l.Size++
		return
	}
}
