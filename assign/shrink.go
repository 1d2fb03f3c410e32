package assign

import (
	"fmt"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// ShrinkShortage returns a shortage among the Members of s, and whether it is minimal: then all
// of its Members but any one can have their minima. The graph and bounds are those for which
// s was found. A member whose list is shorter than its Min is a shortage by itself, and comes
// back at once. It panics if g is not valid, or the Members have no such one and are no shortage.
//
// It works within a budget: one more plan, for the Members alone, and a few dozen passes over
// their edges, or some milliseconds if that is more. If that runs out, minimal is false and the
// shortage is the smallest that it has found. The work is counted, so the result is repeatable.
func ShrinkShortage(g *sparse.Graph, rows, cols []Bounds, s *Shortage) (small *Shortage, minimal bool) {
	if g == nil {
		panic(errNilGraph)
	} else if s == nil {
		panic("assign: the Shortage is nil")
	}
	csr.MustBeValid("assign", g)
	mustFit("row", rows, g.Rows)
	mustFit("column", cols, g.Cols)
	p := newPart(g, rows, cols, s)
	if whole := p.shortageOf(upTo(p.Rows)); whole.Need <= whole.Have {
		panic(fmt.Sprintf("assign: the members need %d and have %d, which is no shortage", whole.Need, whole.Have))
	}
	kept, minimal, _ := seats.Shrink(simd.For(nil), &p.Graph, p.minima, p.maxima)
	return p.shortageOf(kept), minimal
}

// A part is a graph whose rows are the members of a shortage, and whose columns are their neighbors.
type part struct {
	sparse.Graph
	side               bitmatrix.Side
	members, neighbors []int32 // the numbers that the rows and the columns have in the whole graph
	minima, maxima     []int32
}

func newPart(g *sparse.Graph, rows, cols []Bounds, s *Shortage) *part {
	p := &part{side: s.Side, members: s.Members}
	own, other, noun, otherNoun := rows, cols, "row", "column"
	switch s.Side {
	case bitmatrix.RowSide:
	case bitmatrix.ColSide:
		transposed := new(sparse.Graph)
		csr.Transpose(transposed, g)
		g, own, other, noun, otherNoun = transposed, cols, rows, otherNoun, noun
	default:
		panic(fmt.Sprintf("assign: the shortage is on the unknown side %v", s.Side))
	}
	for k, v := range s.Members {
		if v < 0 || int(v) >= g.Rows || k > 0 && v <= s.Members[k-1] {
			panic(fmt.Sprintf("assign: the member %d is no %s, repeated or out of order", v, noun))
		}
		if len(p.members) > 1 && int(g.Start[v+1]-g.Start[v]) < boundsOf(noun, own, v).Min {
			p.members = s.Members[k : k+1]
		}
	}
	if len(p.members) > 1 {
		p.members = breadthFirst(g, p.members)
	}
	numbers := make([]int32, g.Cols) // of the neighbors in the part, from 1
	var lastSeenBy []int32
	p.Start = make([]int32, 1, len(p.members)+1)
	for _, v := range p.members {
		for _, w := range g.Index[g.Start[v]:g.Start[v+1]] {
			if numbers[w] == 0 {
				p.neighbors, lastSeenBy = append(p.neighbors, w), append(lastSeenBy, -1)
				p.maxima = append(p.maxima, int32(min(boundsOf(otherNoun, other, w).Max, math.MaxInt32)))
				numbers[w] = int32(len(p.neighbors))
			}
			if j := numbers[w] - 1; lastSeenBy[j] != v {
				p.Index, lastSeenBy[j] = append(p.Index, j), v
			}
		}
		p.Start, p.minima = append(p.Start, int32(len(p.Index))), append(p.minima, int32(boundsOf(noun, own, v).Min))
	}
	p.Rows, p.Cols = len(p.members), len(p.neighbors)
	return p
}

// breadthFirst orders those rows so that the ones that share a column are near each other. A long
// path then stays in the cache, however the graph was numbered.
func breadthFirst(g *sparse.Graph, rows []int32) []int32 {
	var byCol sparse.Graph
	csr.Transpose(&byCol, g)
	order, waits, seen := make([]int32, 0, len(rows)), make([]bool, g.Rows), make([]bool, g.Cols)
	for _, i := range rows {
		waits[i] = true
	}
	reach := func(rows []int32) {
		for _, i := range rows {
			if waits[i] {
				order, waits[i] = append(order, i), false
			}
		}
	}
	for k, head := 0, 0; len(order) < len(rows); k++ {
		for reach(rows[k : k+1]); head < len(order); head++ {
			for _, j := range g.Index[g.Start[order[head]]:g.Start[order[head]+1]] {
				if !seen[j] {
					seen[j] = true
					reach(byCol.Index[byCol.Start[j]:byCol.Start[j+1]])
				}
			}
		}
	}
	return order
}

func boundsOf(noun string, bounds []Bounds, v int32) Bounds {
	if bounds == nil {
		return Bounds{0, 1}
	} else if !bounds[v].valid() {
		panic(invalidBounds{noun, int(v), bounds[v]})
	}
	return bounds[v]
}

// shortageOf counts what those rows of the part need and have.
func (p *part) shortageOf(rows []int32) *Shortage {
	s, edges := &Shortage{Side: p.side, Members: make([]int32, len(rows))}, make([]int32, p.Cols)
	for k, i := range rows {
		s.Members[k], s.Need = p.members[i], s.Need+int64(p.minima[i])
		for _, j := range p.Index[p.Start[i]:p.Start[i+1]] {
			edges[j]++
		}
	}
	for j, n := range edges {
		if n > 0 {
			s.Neighbors, s.Have = append(s.Neighbors, p.neighbors[j]), s.Have+int64(min(n, p.maxima[j]))
		}
	}
	slices.Sort(s.Members)
	slices.Sort(s.Neighbors)
	return s
}

func upTo(n int) []int32 {
	list := make([]int32, n)
	simd.For(nil).Count(list)
	return list
}
