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
	knots, colOf, rowOf := l.tieKnots(), l.ColOf, l.RowOf
	l.leaves = bitvec.Resize(l.leaves, len(knots)+1)
	leaves, end := l.leaves, 0
	for v, k := range knots {
		leaves[end] = int32(v)
		end += isZero(k.degree() - 1)
	}
	pairs, spare := cutOff(knots, leaves, l.queue, end, len(knots)-2*need)

	simd.Unmatch(colOf)
	simd.Unmatch(rowOf)
	rows := int32(len(colOf))
	for _, v := range l.queue[:pairs] {
		p := knots[v].parent()
		i := p ^ (v^p)&((v-p)>>31) // the lesser
		j := v + p - i - rows
		colOf[i], rowOf[j] = j, i
	}
	free, left := l.free[:rows+1], 0
	for i := 0; i < len(colOf) && spare >= 0; i++ {
		free[left] = int32(i)
		left += isNegative((1 - knots[i].degree()) & colOf[i])
	}
	l.Size, l.free = pairs, free[:left]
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
