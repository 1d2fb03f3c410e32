package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A graph with about as many edges as vertices is mostly trees, in which a greedy start
// leaves long paths. But a tree is matched exactly from its leaves inward: a leaf takes
// its neighbor if both are free, since some maximum matching has that pair, and is then
// cut off (Karp and Sipser, 1981). Each vertex keeps the number of its neighbors and their
// sum, which for a leaf is its neighbor. So this needs no transpose, and no loop over a list.

// A knot is a vertex while leaves are cut off. The rows are numbered first, then the columns.
// Its upper half is the sum of the neighbors that are left. The lower has their number, and paired.
type knot uint64

const paired knot = 1 << 31

func edgeTo(v int32) knot    { return knot(v)<<32 | 1 }
func (k knot) degree() int32 { return int32(k &^ paired) }
func (k knot) parent() int32 { return int32(k >> 32) }

// Peel drops the matching, and matches all that is not on or between cycles. Of the rows
// that it leaves, only those that are count as free: a maximum matching needs no other.
// It stops short, with none free, once it finds that need pairs cannot be had.
func (l *Matcher) Peel(need int) {
	knots := l.tieKnots()
	l.leaves = bitvec.Resize(l.leaves, len(knots)+1)
	pairs, spare := cutOff(knots, l.leaves, l.queue, listLeaves(l.leaves, knots), len(knots)-2*need)

	simd.Unmatch(l.ColOf)
	simd.Unmatch(l.RowOf)
	enterPairs(l.ColOf, l.RowOf, knots, l.queue[:pairs])
	l.Size, l.free = pairs, l.free[:0]
	if spare >= 0 && !l.Complete() {
		l.free = uncutRows(l.free, knots, l.ColOf)
	}
}

// The loops of Peel stand apart, so that each has the registers to itself.

// listLeaves returns their number. It needs room for all knots and one more.
//
//go:noinline
func listLeaves(room []int32, knots []knot) (n int) {
	for v, k := range knots {
		room[n] = int32(v)
		n += isZero(int32(k) - 1) // none is paired yet
	}
	return n
}

// enterPairs matches each taker with its parent.
//
//go:noinline
func enterPairs(colOf, rowOf []int32, knots []knot, takers []int32) {
	for _, v := range takers {
		p := knots[v].parent()
		i := p ^ (v^p)&((v-p)>>31) // the lesser
		j := v + p - i - int32(len(colOf))
		colOf[i], rowOf[j] = j, i
	}
}

// uncutRows lists the unmatched rows that are on or between cycles, in the storage of room.
//
//go:noinline
func uncutRows(room []int32, knots []knot, colOf []int32) []int32 {
	n, room := 0, room[:len(colOf)+1]
	for i, k := range knots[:len(colOf)] {
		room[n] = int32(i)
		n += isNegative((1 - k.degree()) & colOf[i])
	}
	return room[:n]
}

// cutOff cuts off the leaves before end, and those that this makes. It lists the ones that
// take their neighbors in takers, and returns their number. It stops once more than
// spare vertices stay unmatched, and returns how many more may.
func cutOff(knots []knot, leaves, takers []int32, end, spare int) (int, int) {
	pairs := 0
	for at := 0; at < end && spare >= 0; at++ {
		v := leaves[at]
		for leaf := knots[v]; leaf.degree() == 1; { // the last vertex of a tree has none
			p := leaf.parent()
			parent := knots[p]
			takes := paired &^ (leaf | parent)
			spare -= int(paired & parent &^ leaf >> 31)
			leaf = (parent - edgeTo(v)) | takes
			knots[p], takers[pairs], v = leaf, v, p
			pairs += int(takes >> 31)
			if end-at > 4 { // with fewer leaves waiting, following one path is quicker than taking turns
				leaves[end] = p
				end += isZero(leaf.degree() - 1)
				break
			}
		}
	}
	return pairs, spare
}

// tieKnots returns a knot for each vertex.
func (l *Matcher) tieKnots() []knot {
	rows, e := len(l.ColOf), &l.edges
	l.knots = zeroed(l.knots, rows+len(l.RowOf))
	ofRows, ofCols := l.knots[:rows], l.knots[rows:]
	l.k.Count(l.queue[:rows])
	for rest := l.queue[:rows]; len(rest) > 0; {
		rest = l.k.Flatten(e, &l.rows, rest)
		for k, j := range e.Ends[:e.Len] {
			i := e.Lines[k]
			ofCols[j] += edgeTo(i)
			ofRows[i] += edgeTo(j + int32(rows))
		}
	}
	return l.knots
}

func isZero(v int32) int { return int((uint64(uint32(v)) - 1) >> 63) }
