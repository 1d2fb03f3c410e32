package lists

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Violator returns the vertices of a side that alternating paths reach from its
// unmatched ones, and their neighbors, each in ascending order and in the storage
// given. As the matching is maximum, every neighbor is matched to a member, so they
// are fewer by the number of unmatched ones.
func (l *Matcher) Violator(side bitmatrix.Side, members, neighbors []int32) ([]int32, []int32) {
	lists, mate, otherMate, marks := &l.rows, l.ColOf, l.RowOf, &l.colSeen
	if side == bitmatrix.ColSide {
		l.transpose()
		lists, mate, otherMate, marks = &l.cols, l.RowOf, l.ColOf, &l.rowSeen
	}
	// Stalled trees have done the search, but for the rows that had dropped out.
	searched := side == bitmatrix.RowSide && l.trees.stalled
	if !searched {
		*marks = zeroed(*marks, len(otherMate))
	}
	seen, e := *marks, &l.edges
	if !searched || len(l.free) < len(mate)-l.Size {
		queue := unmatched(l.queue, mate)
		for head := 0; head < len(queue) && len(queue) < len(mate); {
			layer := queue[head:]
			for head = len(queue); len(layer) > 0 && len(queue) < len(mate); {
				layer = l.k.Flatten(e, lists, layer)
				l.k.KeepUnseen(e, seen)
				for _, w := range e.Ends[:e.Len] {
					queue = append(queue, otherMate[w])
				}
			}
		}
		e.Abandon()
	}

	members, neighbors = bitvec.Resize(members, len(mate)+1), bitvec.Resize(neighbors, len(otherMate)+1)
	return reached(members, mate, seen), marked(neighbors, seen)
}

// reached lists the vertices that have no mate, or one whose mark is 1, in room, which must
// have one entry to spare.
//
//go:noinline
func reached(room, mate []int32, marks []uint8) []int32 {
	if len(marks) == 0 {
		return unmatched(room, mate)
	}
	n := 0
	for v, w := range mate {
		room[n] = int32(v)
		n += isNegative(w) | int(marks[w&^(w>>31)])
	}
	return room[:n]
}

// marked lists the vertices whose mark is 1 in room, which must have one entry to spare.
//
//go:noinline
func marked(room []int32, marks []uint8) []int32 {
	n := 0
	for at := 0; at < len(marks); at += 32 {
		group := marks[at:min(at+32, len(marks))]
		if len(group) == 32 && [32]uint8(group) == [32]uint8{} {
			continue
		}
		for k, mark := range group {
			room[n] = int32(at + k)
			n += int(mark)
		}
	}
	return room[:n]
}
