package matrixio

import (
	"iter"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// An edgeSet collects the edges of a graph whose size may be known only at the
// end, and hands them over as bits or as lists.
//
// New edges wait as pairs until they outweigh what is settled, and are then merged
// with it. So the work is linear, a sparse file that outgrows the limit is refused
// before there is a matrix, and one that repeats its edges for ever takes no more
// memory for it.
type edgeSet struct {
	*source
	rows, cols int // they may grow
	mirrored   bool

	settled Graph        // the earlier edges, in either form; its size may be an earlier one, or have rows to spare
	waiting [][][2]int32 // in blocks, so that growing copies nothing
	pending int64        // the edges that wait
	full    bool         // the edges are past the limit
}

const blockEdges = 1 << 14

// newEdgeSet starts a graph of the size that a file claims, with so many edges.
func (s *source) newEdgeSet(rows, cols, edges int64) (*edgeSet, error) {
	if err := s.checkSize(rows, cols); err != nil {
		return nil, err
	}
	e := &edgeSet{source: s, rows: int(rows), cols: int(cols)}
	if s.Hold.takesBits(e.rows, e.cols, edges) {
		e.settled.Matrix = bitmatrix.New(e.rows, e.cols)
	} else if edges > maxEdges {
		return nil, s.tooManyEdges()
	}
	return e, nil
}

// newGridSet starts a graph whose file spells out every cell, beside which bits are small.
func (s *source) newGridSet(rows, cols int64) (*edgeSet, error) {
	if s.checkSize(rows, cols) == nil && s.Hold.takesBits(int(rows), int(cols), rows*cols) {
		return s.newEdgeSet(rows, cols, rows*cols)
	}
	return s.newEdgeSet(rows, cols, 0)
}

// add enters an edge, and its mirror image if the matrix is symmetric.
func (e *edgeSet) add(i, j int) {
	e.addOne(i, j)
	if e.mirrored {
		e.addOne(j, i)
	}
}

func (e *edgeSet) addOne(i, j int) {
	if m := e.settled.Matrix; m != nil && i < m.Rows() && j < m.Cols() {
		m.Set(i, j)
	} else if !e.full {
		e.wait(i, j)
	}
}

func (e *edgeSet) wait(i, j int) {
	if e.pending%blockEdges == 0 {
		if e.pending > 0 && e.isDue() {
			e.settle(e.pending + e.settled.NumEdges())
			// Rows mostly keep coming, and with room for them their edges need not wait.
			if e.settled.Matrix != nil && i == e.rows-1 && bitmatrix.Fits(2*e.rows, e.cols) == nil {
				e.settled.Matrix = e.takeMatrix(2 * e.rows)
			}
		}
		e.waiting = append(e.waiting, make([][2]int32, 0, min(e.pending, blockEdges)))
	}
	last := &e.waiting[len(e.waiting)-1]
	*last = append(*last, [2]int32{int32(i), int32(j)})
	e.pending++
}

// isDue reports whether the waiting edges outweigh the graph that they would join.
func (e *edgeSet) isDue() bool {
	const fewEdges = 1 << 21 // not worth sorting twice
	if e.Hold.takesBits(e.rows, e.cols, e.pending) {
		return e.pending >= int64(e.rows)*int64(bitvec.Stride(e.cols))
	}
	weight := int64(e.rows)
	if lists := e.settled.Sparse; lists != nil {
		weight += int64(len(lists.Index))
	}
	return e.pending >= max(fewEdges, 2*weight)
}

// all yields every edge, some perhaps more than once.
func (e *edgeSet) all(yield func(i, j int) bool) {
	for i, j := range e.settled.edges {
		if !yield(i, j) {
			return
		}
	}
	for _, block := range e.waiting {
		for _, edge := range block {
			if !yield(int(edge[0]), int(edge[1])) {
				return
			}
		}
	}
}

// settle merges the edges, of which there are at most so many, in the form that suits that number.
func (e *edgeSet) settle(edges int64) {
	var next Graph
	switch {
	case e.Hold.takesBits(e.rows, e.cols, edges):
		next.Matrix = e.takeMatrix(e.rows)
		for i, j := range e.all {
			next.Matrix.Set(i, j)
		}
	case edges > math.MaxInt32:
		e.full = true
	default:
		next.Sparse = sortedLists(e.rows, e.cols, e.all)
		e.full = len(next.Sparse.Index) > maxEdges
	}
	e.settled, e.waiting, e.pending = next, nil, 0
}

// takeMatrix returns a matrix of the present width, and moves the settled bits into it.
func (e *edgeSet) takeMatrix(rows int) *bitmatrix.Matrix {
	old := e.settled.Matrix
	if e.settled.Matrix = nil; old != nil && old.Rows() == rows && old.Cols() == e.cols {
		return old
	}
	m := bitmatrix.New(rows, e.cols)
	for i := 0; old != nil && i < min(old.Rows(), rows); i++ {
		m.SetRow(i, old.Row(i))
	}
	return m
}

// sortedLists makes lists of the edges, each ascending and without repeats.
func sortedLists(rows, cols int, edges iter.Seq2[int, int]) *sparse.Graph {
	// A counting sort. Row i is counted at i+2, so that filling it leaves its end at i+1.
	start := make([]int32, rows+2)
	for i := range edges {
		start[i+2]++
	}
	for i := range rows {
		start[i+2] += start[i+1]
	}
	index := make([]int32, start[rows+1])
	for i, j := range edges {
		index[start[i+1]] = int32(j)
		start[i+1]++
	}
	from := int32(0)
	for i := range rows {
		row := index[from:start[i+1]]
		slices.Sort(row)
		from, start[i+1] = start[i+1], start[i]+int32(copy(index[start[i]:], slices.Compact(row)))
	}
	return &sparse.Graph{Rows: rows, Cols: cols, Start: start[:rows+1], Index: index[:start[rows]]}
}

// moved returns a set of the given size, with each edge where to puts it.
func (e *edgeSet) moved(rows, cols int, to func(i, j int) (int, int)) (*edgeSet, error) {
	if e.full {
		return nil, e.tooManyEdges()
	}
	next, err := e.newEdgeSet(int64(rows), int64(cols), min(e.pending+e.settled.NumEdges(), maxEdges))
	if err != nil {
		return nil, err
	}
	for i, j := range e.all {
		next.add(to(i, j))
	}
	return next, nil
}

// graph ends the work.
func (e *edgeSet) graph(format Format) (*Graph, error) {
	switch {
	case e.full:
	case e.Hold == AsBits:
		e.settle(0)
	default:
		e.settle(e.pending + e.settled.NumEdges())
		// Only now are the repeats gone, and the two forms' sizes known.
		if edges := e.settled.NumEdges(); !e.full && e.Hold.takesBits(e.rows, e.cols, edges) != (e.settled.Matrix != nil) {
			e.settle(edges)
		}
	}
	if e.full {
		return nil, e.tooManyEdges()
	}
	return &Graph{Matrix: e.settled.Matrix, Sparse: e.settled.Sparse, Format: format, Weighted: e.weighted && e.AtMost == nil}, nil
}
