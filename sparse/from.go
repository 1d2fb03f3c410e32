package sparse

import "fmt"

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
	if err := checkShape(rows, cols); err != nil {
		return nil, err
	}
	if len(row) != len(col) {
		return nil, fmt.Errorf("sparse: row has %d entries, but col has %d", len(row), len(col))
	}
	if err := checkEdges(uint64(len(row))); err != nil {
		return nil, err
	}
	// A counting sort. Row i is counted at i+2, so that filling it leaves its end at i+1.
	start := make([]int32, rows+2)
	for k, i := range row {
		if !below(i, rows) {
			return nil, fmt.Errorf("sparse: row[%d] is %d, but there are %d rows", k, i, rows)
		}
		if !below(col[k], cols) {
			return nil, fmt.Errorf("sparse: col[%d] is %d, but there are %d columns", k, col[k], cols)
		}
		start[i+2]++
	}
	for i := range rows {
		start[i+2] += start[i+1]
	}
	index := make([]int32, len(row))
	for k, i := range row {
		index[start[i+1]] = int32(col[k])
		start[i+1]++
	}
	return &Graph{Rows: rows, Cols: cols, Start: start[:rows+1], Index: index}, nil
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
