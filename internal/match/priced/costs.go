package priced

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Costs are a table of either width, or a valid graph with a cost for each entry of its rows.
// NaN and both infinities forbid a pair.
type Costs struct {
	Wide   [][]float64
	Narrow [][]float32
	Graph  *sparse.Graph
	Listed []float64
	Sign   float64 // 1, or -1 to negate them
}

// A reader gives the costs as lines, one for each vertex of the own side.
type reader struct {
	scale  float64 // of all costs and prices: a power of two
	floor  float64 // no cost at or below it is allowed
	direct bool    // the lines are the caller's rows, and need no copy

	listed bool           // there are lists: a graph's, or the shortlists of a table
	lists  simd.CostLists // those
	copied simd.CostLists // storage for lists that are not the caller's
	table  simd.CostTable // the caller's, or the panel
	panel
	shortlists
}

// Release drops the Costs, so that the Matcher does not keep them alive.
func (m *Matcher) Release() { m.Costs, m.lists, m.table = Costs{}, simd.CostLists{}, simd.CostTable{} }

// face makes s the own side.
func (m *Matcher) face(s *side) {
	m.own, m.other = s, &m.sides[1-s.id]
	m.direct = s.id == 0 && m.scale == 1 && m.floor == -inf
	m.rest, m.panel.lines = m.rest[:0], m.panel.lines[:0]
	switch g := m.Graph; {
	case g == nil && m.Wide != nil:
		m.table, m.listed = simd.TableOf(m.Wide, m.Sign), m.startShortlists()
	case g == nil:
		m.table, m.listed = simd.TableOf(m.Narrow, m.Sign), m.startShortlists()
	case m.direct:
		m.listed, m.lists = true, simd.CostLists{Start: g.Start, Index: g.Index[:len(m.Listed)], Cost: m.Listed, Sign: m.Sign}
	default:
		m.listed, m.lists = true, m.copyLists()
	}
}

// clean returns one of the caller's costs as the matcher sees it: +Inf if it is forbidden.
func (m *Matcher) clean(cost float64) float64 {
	if cost *= m.Sign; cost > m.floor {
		return cost * m.scale
	}
	return inf
}

// copyLists sorts the entries of the graph by their end on the own side.
func (m *Matcher) copyLists() simd.CostLists {
	g, l, size := m.Graph, &m.copied, len(m.Listed)
	l.Start, l.Index, l.Cost = bitvec.Resize(l.Start, len(m.own.load)+2), bitvec.Resize(l.Index, size), bitvec.Resize(l.Cost, size)
	if m.own.id == 0 {
		for at, cost := range m.Listed {
			l.Cost[at] = m.clean(cost)
		}
		return simd.CostLists{Start: g.Start, Index: g.Index[:size], Cost: l.Cost, Sign: 1}
	}
	clear(l.Start)
	for _, j := range g.Index[:size] {
		l.Start[j+2]++
	}
	next, index, costs := l.Start[1:], l.Index, l.Cost
	for j := range g.Cols {
		next[j+1] += next[j]
	}
	for i := range g.Rows {
		for at := g.Start[i]; at < g.Start[i+1]; at++ {
			to := &next[g.Index[at]]
			index[*to], costs[*to] = int32(i), m.clean(m.Listed[at])
			*to++
		}
	}
	l.Sign = 1
	return *l
}

// cost returns the least cost between i of the own side and j of the other.
func (m *Matcher) cost(i, j int32) float64 {
	if m.Graph == nil {
		return m.cell(i, j)
	}
	least := inf
	for to, cost := range m.entries(i) {
		if to == j && cost < least {
			least = cost
		}
	}
	return least
}

// cell is cost for a table.
func (m *Matcher) cell(i, j int32) float64 {
	if m.own.id == 1 {
		i, j = j, i
	}
	if m.Wide != nil {
		return m.clean(m.Wide[i][j])
	}
	return m.clean(float64(m.Narrow[i][j]))
}

// entries yields the allowed entries of line i, with their costs.
func (m *Matcher) entries(i int32) func(yield func(j int32, cost float64) bool) {
	return func(yield func(int32, float64) bool) {
		if m.Graph != nil {
			index, costs := m.lists.List(i)
			for at, j := range index {
				if costs[at]-costs[at] == 0 && !yield(j, costs[at]*m.lists.Sign) {
					return
				}
			}
			return
		}
		for j := range int32(len(m.other.load)) {
			if cost := m.cell(i, j); cost < inf && !yield(j, cost) {
				return
			}
		}
	}
}
