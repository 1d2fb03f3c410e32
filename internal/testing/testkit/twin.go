package testkit

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// kuhn returns a maximum matching, as the row of each column or -1, and its size.
func kuhn(adjacent [][]int, cols int) (rowOf []int, size int) {
	rowOf, seen := slices.Repeat([]int{-1}, cols), make([]bool, cols)
	var place func(i int) bool
	place = func(i int) bool {
		for _, j := range adjacent[i] {
			if rowOf[j] < 0 {
				rowOf[j] = i
				return true
			}
		}
		for _, j := range adjacent[i] {
			if !seen[j] {
				seen[j] = true
				if place(rowOf[j]) {
					rowOf[j] = i
					return true
				}
			}
		}
		return false
	}
	for i := range adjacent {
		if place(i) {
			size++
			clear(seen)
		}
	}
	return rowOf, size
}

// The names of the two parts that are no blocks. A block is named by its lowest row.
const (
	Under = -1
	Over  = -2
)

// A Truth is what is so of a graph, whichever maximum matching is found.
type Truth struct {
	Rank             int
	RowPart, ColPart []int // of the Dulmage-Mendelsohn decomposition
}

// TruthOf takes the slow and obvious way: Kuhn's algorithm, and then Kosaraju's. In
// the directed graph that it searches, vertex Rows+j is column j, each edge leads from
// its row to its column, and the matched ones lead back too.
func TruthOf(g *sparse.Graph) Truth {
	adjacent := make([][]int, g.Rows)
	forth, back := make([][]int, g.Rows+g.Cols), make([][]int, g.Rows+g.Cols)
	link := func(v, w int) { forth[v], back[w] = append(forth[v], w), append(back[w], v) }
	for i := range adjacent {
		for _, j := range Row(g, i) {
			adjacent[i] = append(adjacent[i], int(j))
			link(i, g.Rows+int(j))
		}
	}
	rowOf, rank := kuhn(adjacent, g.Cols)
	matched := make([]bool, len(forth))
	for j, i := range rowOf {
		if i >= 0 {
			link(g.Rows+j, i)
			matched[i], matched[g.Rows+j] = true, true
		}
	}

	part, named := make([]int, len(forth)), make([]bool, len(forth))
	name := func(members []int, name int) {
		for _, v := range members {
			part[v] = name
		}
	}
	for v := range forth {
		if !matched[v] && v < g.Rows {
			name(visit(nil, forth, named, v), Over)
		} else if !matched[v] {
			name(visit(nil, back, named, v), Under)
		}
	}
	var finished []int
	seen := slices.Clone(named)
	for v := range forth {
		finished = visit(finished, forth, seen, v)
	}
	for _, v := range slices.Backward(finished) {
		if block := visit(nil, back, named, v); len(block) > 0 {
			name(block, slices.Min(block))
		}
	}
	return Truth{rank, part[:g.Rows], part[g.Rows:]}
}

// visit appends the unseen vertices that v reaches, in the order in which a depth-first search leaves them.
func visit(finished []int, next [][]int, seen []bool, v int) []int {
	if seen[v] {
		return finished
	}
	seen[v] = true
	for _, w := range next[v] {
		finished = visit(finished, next, seen, w)
	}
	return append(finished, v)
}
