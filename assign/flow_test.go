package assign_test

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// A network is the slow twin: Ford and Fulkerson's maximum flow.
type network struct {
	out  [][]int // the arcs of each node; arc a^1 is the reverse of a
	to   []int
	left []int64
	seen []bool
}

const plenty = 1 << 50

func (n *network) arc(from, to int, capacity int64) {
	n.out[from], n.out[to] = append(n.out[from], len(n.to)), append(n.out[to], len(n.to)+1)
	n.to, n.left = append(n.to, to, from), append(n.left, capacity, 0)
}

func (n *network) push(from, sink int, most int64) int64 {
	if from == sink {
		return most
	}
	n.seen[from] = true
	for _, a := range n.out[from] {
		if n.left[a] > 0 && !n.seen[n.to[a]] {
			if sent := n.push(n.to[a], sink, min(most, n.left[a])); sent > 0 {
				n.left[a], n.left[a^1] = n.left[a]-sent, n.left[a^1]+sent
				return sent
			}
		}
	}
	return 0
}

func (n *network) maxFlow(source, sink int) (total int64) {
	for {
		n.seen = make([]bool, len(n.out))
		sent := n.push(source, sink, plenty)
		if sent == 0 {
			return total
		}
		total += sent
	}
}

// byFlow returns the size of a largest plan, and whether one keeps the minima. That is
// the textbook test for a circulation with lower bounds, which does not take the sides apart.
func byFlow(m *bitmatrix.Matrix, rows, cols []assign.Bounds) (size int, feasible bool) {
	if rows == nil {
		rows = each(m.Rows(), 0, 1)
	}
	if cols == nil {
		cols = each(m.Cols(), 0, 1)
	}
	all := slices.Concat(rows, cols)
	source, sink, supply, demand := len(all), len(all)+1, len(all)+2, len(all)+3
	build := func(withMinima bool) (n *network, need int64) {
		n = &network{out: make([][]int, len(all)+4)}
		for v, b := range all {
			from, to, least := source, v, int64(0)
			if v >= len(rows) {
				from, to = v, sink
			}
			if withMinima {
				least = int64(b.Min)
				n.arc(supply, to, least)
				n.arc(from, demand, least)
			}
			n.arc(from, to, min(int64(b.Max), plenty)-least)
			need += least
		}
		for i := range rows {
			for j := range cols {
				if m.Test(i, j) {
					n.arc(i, len(rows)+j, 1)
				}
			}
		}
		return n, need
	}
	free, _ := build(false)
	bounded, need := build(true)
	bounded.arc(sink, source, plenty)
	return int(free.maxFlow(source, sink)), bounded.maxFlow(supply, demand) == need
}

func each(n, least, most int) []assign.Bounds {
	return slices.Repeat([]assign.Bounds{{Min: least, Max: most}}, n)
}
