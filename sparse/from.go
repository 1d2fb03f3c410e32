package sparse

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// FromCSR returns a copy of the graph whose row i has the columns index[start[i]:start[i+1]].
func FromCSR[I Integer](rows, cols int, start, index []I) (*Graph, error) {
	if err := checkCSR(rows, cols, start, index); err != nil {
		return nil, err
	}
	g := &Graph{Rows: rows, Cols: cols, Start: make([]int32, rows+1)}
	for i, at := range start {
		g.Start[i] = int32(at)
	}
	g.Index = make([]int32, g.Start[rows])
	for k := range g.Index {
		g.Index[k] = int32(index[k])
	}
	return g, nil
}

// FromEdges returns the graph in which edge k joins row[k] to col[k]. The edges
// may come in any order, which they keep within each row.
func FromEdges[I Integer](rows, cols int, row, col []I) (*Graph, error) {
	g := new(Graph)
	if err := setEdges(g, rows, cols, row, col); err != nil {
		return nil, err
	}
	return g, nil
}

// SetEdges is [FromEdges] into the storage of g, up to its capacity, so it allocates nothing
// if that is large enough. The edges must not lie in that storage. After an error, g is 0x0.
func (g *Graph) SetEdges(rows, cols int, row, col []int32) error {
	if g == nil {
		panic(nilGraph)
	}
	return setEdges(g, rows, cols, row, col)
}

func setEdges[I Integer](g *Graph, rows, cols int, row, col []I) error {
	*g = Graph{Start: g.Start[:0], Index: g.Index[:0]}
	if err := checkShape(rows, cols); err != nil {
		return err
	}
	if len(row) != len(col) {
		return fmt.Errorf("sparse: row has %d entries, but col has %d", len(row), len(col))
	}
	if err := checkEdges(uint64(len(row))); err != nil {
		return err
	}
	// A counting sort. Row i is counted at i+1, so that filling it leaves its end there.
	start, index := bitvec.Resize(g.Start, rows+1), bitvec.Resize(g.Index, len(row))
	bitvec.Clear(start)
	next := start[1:]
	if !count(next, row) || !fill(index, next, row, col, cols) {
		k := 0
		for below(row[k], rows) && below(col[k], cols) {
			k++
		}
		if !below(row[k], rows) {
			return fmt.Errorf("sparse: row[%d] is %d, but there are %d rows", k, row[k], rows)
		}
		return fmt.Errorf("sparse: col[%d] is %d, but there are %d columns", k, col[k], cols)
	}
	*g = Graph{Rows: rows, Cols: cols, Start: start, Index: index}
	return nil
}

// The two loops stand apart, so that each has the registers to itself. Unrolled, they are a third faster.

// count sets next[i] to the number of edges before row i. It reports whether all rows exist.
//
//go:noinline
func count[I Integer](next []int32, row []I) bool {
	for n := uint64(len(next)); len(row) >= 4; row = row[4:] {
		a, b, c, d := uint64(row[0]), uint64(row[1]), uint64(row[2]), uint64(row[3])
		if a >= n || b >= n || c >= n || d >= n {
			return false
		}
		next[a]++
		next[b]++
		next[c]++
		next[d]++
	}
	for _, i := range row {
		if uint64(i) >= uint64(len(next)) {
			return false
		}
		next[i]++
	}
	var sum int32
	for i, n := range next {
		next[i], sum = sum, sum+n
	}
	return true
}

// fill puts each edge at the next place of its row. It reports whether all columns exist.
//
//go:noinline
func fill[I Integer](index, next []int32, row, col []I, cols int) bool {
	put := func(i, j I) {
		at := &next[uint32(i)]
		place := uint32(*at)
		*at, index[place] = int32(place+1), int32(j)
	}
	col = col[:len(row)]
	for k := 1; k < len(row); k += 2 {
		a, b := col[k-1], col[k]
		if uint64(a) >= uint64(cols) || uint64(b) >= uint64(cols) {
			return false
		}
		put(row[k-1], a)
		put(row[k], b)
	}
	if last := len(row) - 1; last%2 == 0 {
		put(row[last], col[last])
		return below(col[last], cols)
	}
	return true
}

// FromLists returns the graph whose row i has the columns lists[i].
func FromLists[I Integer](cols int, lists [][]I) (*Graph, error) {
	if err := checkShape(len(lists), cols); err != nil {
		return nil, err
	}
	var edges uint64
	for _, list := range lists {
		edges += uint64(len(list))
	}
	if err := checkEdges(edges); err != nil {
		return nil, err
	}
	g := &Graph{Rows: len(lists), Cols: cols, Start: make([]int32, len(lists)+1), Index: make([]int32, 0, edges)}
	for i, list := range lists {
		for k, j := range list {
			if !below(j, cols) {
				return nil, fmt.Errorf("sparse: lists[%d][%d] is %d, but there are %d columns", i, k, j, cols)
			}
			g.Index = append(g.Index, int32(j))
		}
		g.Start[i+1] = int32(len(g.Index))
	}
	return g, nil
}
