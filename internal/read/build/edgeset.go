package build

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Hold says how the graph is to be held.
type Hold uint8

// These are matrixio's.
const (
	AsBits Hold = iota
	AsLists
	AsSuited
)

// takesBits reports whether the graph is held as bits, if it has so many edges.
func (b *Builder) takesBits(edges int64) bool {
	const smallEitherWay = 4 << 10
	if b.Hold != AsSuited {
		return b.Hold == AsBits
	}
	rows, cols := b.Rows.Len, b.Cols.Len
	asBits, asLists := 8*int64(rows)*int64(bitvec.Stride(cols)), 4*(int64(rows)+1+edges)
	return (asBits <= max(asLists, smallEitherWay) || edges > MaxEdges) && bitmatrix.Fits(rows, cols) == nil
}

// An edgeSet collects pairs of a builder's vertices, whose number may be known only at the end.
//
// New pairs wait until they outweigh those that are settled as bits or as lists, and
// are then merged with them. So the work is linear, a sparse file that outgrows the limit
// is refused before there is a matrix, and one that repeats its edges for ever takes no
// more memory for it.
type edgeSet struct {
	b      *Builder
	priced bool // each pair has a cost, and the settled ones are lists

	// The settled pairs. Their size may be an earlier one, or have rows to spare.
	bits  *bitmatrix.Matrix
	lists *sparse.Graph
	costs []float64

	waiting []block // growing these copies nothing
	pending int64   // the pairs that wait
	full    bool    // the pairs are past the limit
}

type pair struct{ i, j int32 }

type block struct {
	pairs []pair
	costs []float64
}

func (e *edgeSet) add(i, j int, cost float64) {
	if m := e.bits; m != nil && i < m.Rows() && j < m.Cols() {
		m.Set(i, j)
	} else if !e.full {
		e.wait(i, j, cost)
	}
}

// addRow adds the members of a set to row i, and may change the set. They have no costs.
func (e *edgeSet) addRow(i int, set []uint64) {
	if m := e.bits; m != nil && i < m.Rows() && m.Cols() == e.b.Cols.Len && len(set) == len(m.Row(i)) {
		for k, word := range m.Row(i) {
			set[k] |= word
		}
		m.SetRow(i, set)
		return
	}
	for j := range members(set) {
		e.add(i, j, 0)
	}
}

func members(set []uint64) func(yield func(int) bool) {
	return func(yield func(int) bool) {
		for k, word := range set {
			for ; word != 0; word &= word - 1 {
				if !yield(64*k + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func (e *edgeSet) wait(i, j int, cost float64) {
	const blockSize = 1 << 14
	if e.pending%blockSize == 0 {
		if rows := e.b.Rows.Len; e.pending > 0 && e.isDue() {
			// Rows mostly keep coming, and with room for them their edges need not wait.
			if e.settle(e.count()); e.bits != nil && i == rows-1 && bitmatrix.Fits(2*rows, e.b.Cols.Len) == nil {
				e.resizeBits(2 * rows)
			}
		}
		e.waiting = append(e.waiting, block{pairs: make([]pair, 0, min(max(e.pending, 32), blockSize))})
	}
	last := &e.waiting[len(e.waiting)-1]
	if last.pairs = append(last.pairs, pair{int32(i), int32(j)}); e.priced {
		last.costs = append(last.costs, cost)
	}
	e.pending++
}

// isDue reports whether the waiting pairs outweigh the graph that they would join.
func (e *edgeSet) isDue() bool {
	const fewEdges = 1 << 21 // not worth sorting twice
	weight := int64(e.b.Rows.Len)
	if e.b.takesBits(e.pending) {
		return e.pending >= weight*int64(bitvec.Stride(e.b.Cols.Len))
	} else if e.lists != nil {
		weight += int64(len(e.lists.Index))
	}
	return e.pending >= max(fewEdges, 2*weight)
}

// count returns the number of pairs, of which those that wait may be repeats.
func (e *edgeSet) count() int64 {
	count := e.pending
	if e.lists != nil {
		count += int64(len(e.lists.Index))
	}
	for i := 0; e.bits != nil && i < e.bits.Rows(); i++ {
		count += int64(bitvec.Count(e.bits.Row(i)))
	}
	return count
}

// all yields every pair with its cost, some perhaps more than once.
func (e *edgeSet) all(yield func(pair, float64) bool) {
	costAt := func(costs []float64, k int) float64 {
		if e.priced {
			return costs[k]
		}
		return 0
	}
	for i := 0; e.bits != nil && i < e.bits.Rows(); i++ {
		for j := range members(e.bits.Row(i)) {
			if !yield(pair{int32(i), int32(j)}, 0) {
				return
			}
		}
	}
	for i := 0; e.lists != nil && i < e.lists.Rows; i++ {
		for k := e.lists.Start[i]; k < e.lists.Start[i+1]; k++ {
			if !yield(pair{int32(i), e.lists.Index[k]}, costAt(e.costs, int(k))) {
				return
			}
		}
	}
	for _, block := range e.waiting {
		for k, p := range block.pairs {
			if !yield(p, costAt(block.costs, k)) {
				return
			}
		}
	}
}

// settle merges the pairs, of which there are at most so many, in the form that suits that number.
func (e *edgeSet) settle(count int64) {
	next := edgeSet{b: e.b, priced: e.priced}
	switch {
	case e.b.takesBits(count):
		e.resizeBits(e.b.Rows.Len)
		next.bits, e.bits = e.bits, nil
		for p := range e.all {
			next.bits.Set(int(p.i), int(p.j))
		}
	case count > math.MaxInt32:
		next.full = true
	default:
		next.lists, next.costs = e.sorted()
		next.full = len(next.lists.Index) > MaxEdges
	}
	*e = next
}

// finish settles the pairs for good.
func (e *edgeSet) finish() {
	switch {
	case e.full:
	case e.b.Hold == AsBits, e.b.takesBits(0):
		e.settle(0)
	default:
		e.settle(e.count())
		// Only now are the repeats gone, and the two forms' sizes known.
		if count := e.count(); !e.full && e.b.takesBits(count) != (e.bits != nil) {
			e.settle(count)
		}
	}
}

// resizeBits gives the settled bits so many rows, and the present width.
func (e *edgeSet) resizeBits(rows int) {
	old := e.bits
	if old != nil && old.Rows() == rows && old.Cols() == e.b.Cols.Len {
		return
	}
	e.bits = bitmatrix.New(rows, e.b.Cols.Len)
	for i := 0; old != nil && i < min(old.Rows(), rows); i++ {
		e.bits.SetRow(i, old.Row(i))
	}
}

// sorted returns the pairs as lists, each ascending and without needless repeats.
func (e *edgeSet) sorted() (_ *sparse.Graph, costs []float64) {
	// A counting sort. Row i is counted at i+2, so that filling it leaves its end at i+1.
	rows := e.b.Rows.Len
	start := make([]int32, rows+2)
	for p := range e.all {
		start[p.i+2]++
	}
	for i := range rows {
		start[i+2] += start[i+1]
	}
	index := make([]int32, start[rows+1])
	if e.priced {
		costs = make([]float64, len(index))
	}
	for p, cost := range e.all {
		if index[start[p.i+1]] = p.j; e.priced {
			costs[start[p.i+1]] = cost
		}
		start[p.i+1]++
	}
	var scratch []offer
	from := int32(0)
	for i := range rows {
		row := index[from:start[i+1]]
		if e.priced {
			row, scratch = e.sortPriced(row, costs[from:], scratch[:0])
			copy(costs[start[i]:], costs[from:][:len(row)])
		} else {
			slices.Sort(row)
			row = slices.Compact(row)
		}
		from, start[i+1] = start[i+1], start[i]+int32(copy(index[start[i]:], row))
	}
	if e.priced {
		costs = costs[:start[rows]]
	}
	return &sparse.Graph{Rows: rows, Cols: e.b.Cols.Len, Start: start[:rows+1], Index: index[:start[rows]]}, costs
}

type offer struct {
	col  int32
	cost float64
}

// sortPriced sorts a row with its costs, in place. Of a pair's several costs it keeps
// the least and the greatest, since only the solver knows which is the best.
func (e *edgeSet) sortPriced(row []int32, costs []float64, offers []offer) ([]int32, []offer) {
	for k, j := range row {
		offers = append(offers, offer{j, costs[k]})
	}
	slices.SortFunc(offers, func(a, b offer) int { return cmp.Or(cmp.Compare(a.col, b.col), cmp.Compare(a.cost, b.cost)) })
	offers, row = slices.Compact(offers), row[:0]
	for k, o := range offers {
		least, greatest := k == 0 || offers[k-1].col != o.col, k == len(offers)-1 || offers[k+1].col != o.col
		if least || greatest && !e.b.Ranked {
			costs[len(row)], row = o.cost, append(row, o.col)
		}
	}
	return row, offers
}
