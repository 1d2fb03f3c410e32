package families

import (
	"math"
	"math/rand/v2"
)

// A graph is being drawn. A family speaks of rows and columns in their natural
// order, and the graph stores them shuffled.
type graph struct {
	*rand.Rand
	n            int
	add          func(i, j int)
	rowAt, colAt []int
}

func (g graph) edge(i, j int) { g.add(g.rowAt[i], g.colAt[j]) }

// link joins points p and q of a mesh both ways, if they are neighbors and q exists.
func (g graph) link(p, q int, neighbors bool) {
	if neighbors && q < g.n {
		g.edge(p, q)
		g.edge(q, p)
	}
}

// fill joins row i to those of the columns from <= j < to that exist.
func (g graph) fill(i, from, to int) {
	for j := max(from, 0); j < min(to, g.n); j++ {
		g.edge(i, j)
	}
}

// scatter joins row i to each of the columns from <= j < to with the given chance.
func (g graph) scatter(i, from, to int, chance float64) {
	if chance >= 0.2 {
		for j := from; j < to; j++ {
			if g.Float64() < chance {
				g.edge(i, j)
			}
		}
		return
	}
	// The gaps between edges are geometric. Drawing those takes a step for each
	// edge and not for each cell.
	scale := -1 / math.Log1p(-chance)
	gap := func() int { return int(g.ExpFloat64() * scale) }
	for j := from + gap(); j < to; j += 1 + gap() {
		g.edge(i, j)
	}
}

// uniform adds every edge with the same chance.
func (g graph) uniform(chance float64) {
	for i := range g.n {
		g.scatter(i, 0, g.n, chance)
	}
}
