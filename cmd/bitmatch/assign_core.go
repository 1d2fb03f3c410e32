package main

import (
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A core is a graph without its empty lines, which the solver for costs would spend a hundred
// bytes on each. It has the same entries in the same order, and a plan just when the graph has.
type core struct {
	sparse.Graph
	rows, cols coreSide
}

type coreSide struct {
	vertices []int32 // their numbers in the graph
	bounds   []assign.Bounds
}

func coreOf(g *sparse.Graph, rows, cols []assign.Bounds) *core {
	numbers := make([]int32, g.Cols)
	for _, j := range g.Index {
		numbers[j] = 1
	}
	c := &core{
		rows: coreSideOf(rows, func(i int) bool { return g.Start[i] < g.Start[i+1] }),
		cols: coreSideOf(cols, func(j int) bool { return numbers[j] != 0 }),
	}
	c.Graph = sparse.Graph{Rows: len(c.rows.vertices), Cols: len(c.cols.vertices), Start: []int32{0}, Index: make([]int32, len(g.Index))}
	for _, i := range c.rows.vertices {
		c.Start = append(c.Start, g.Start[i+1])
	}
	for number, j := range c.cols.vertices {
		numbers[j] = int32(number)
	}
	for at, j := range g.Index {
		c.Index[at] = numbers[j]
	}
	return c
}

// coreSideOf keeps the vertices that have an edge, and the first other that needs one.
func coreSideOf(bounds []assign.Bounds, hasEdge func(v int) bool) (s coreSide) {
	short := false
	for v, b := range bounds {
		if has := hasEdge(v); has || b.Min > 0 && !short {
			s.vertices, s.bounds, short = append(s.vertices, int32(v)), append(s.bounds, b), short || !has
		}
	}
	return s
}
