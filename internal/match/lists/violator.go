package lists

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Violator returns the vertices of a side that alternating paths reach from its
// unmatched ones, and their neighbors, each in ascending order and in the storage
// given. As the matching is maximum, every neighbor is matched to a member, so they
// are fewer by the number of unmatched ones.
func (l *Matcher) Violator(side bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	lists, mate, otherMate, f := &l.rows, l.ColOf, l.RowOf, &l.forest
	if side == bitmatrix.ColSide {
		l.transpose()
		lists, mate, otherMate = &l.cols, l.RowOf, l.ColOf
	}
	// Stalled trees have done the search, but for the rows that had dropped out.
	searched := side == bitmatrix.RowSide && l.stalled
	if l.stalled = searched; !searched {
		l.k.Mark(f, otherMate, simd.Unseen) // none that is unmatched will be reached
	}
	if roots := l.unmatched(l.queue, mate); !searched || len(l.free) < len(roots) {
		for f.Plant(roots); f.Head < len(f.Queue) && len(f.Queue) < len(mate); {
			l.k.Grow(f, lists, mate, otherMate, 2*f.Head+8) // a few lines may reach all that there is
		}
	}
	// Sets put the lists in order.
	l.seen = l.seenSet(l.seen, f)
	neighbors, kept := l.k.Members(bitvec.Resize(neighbors, len(otherMate)+simd.Slack), l.seen), 0
	for _, w := range neighbors {
		if v := otherMate[w]; v >= 0 { // and not a goal
			neighbors[kept] = w
			kept++
			bitvec.Add(l.lone, int(v))
		}
	}
	return l.k.Members(bitvec.Resize(members, len(mate)+simd.Slack), l.lone), neighbors[:kept]
}
