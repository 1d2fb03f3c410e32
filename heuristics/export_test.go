package heuristics

import "github.com/bitmatch-go/bitmatch/sparse"

// CheckAsLists is CheckSparse on a square graph, without the way through bits.
// With the seed 0, all lines have one hash.
func (f *Filter) CheckAsLists(g *sparse.Graph, seed uint64) Test {
	if g.Rows == 0 {
		return Sort
	}
	l := &lists{seed: seed}
	l.reset(g)
	return f.checkLists(l)
}
