package testkit

import (
	"math"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Trap is a kind of n x n graph, with a few edges a row, on which some well-known way
// to match takes quadratic time or worse. Rows and lists are in the order that does the
// most harm, and no graph starts with a diagonal. [Renumbered] gives another order.
type Trap struct {
	Name    string
	Perfect bool
	row     func(n, i int) []int
}

// Lists draws the graph, for n of at least 16.
func (t Trap) Lists(n int) *sparse.Graph {
	return Drawn(n, n, func(i int) []int {
		row := t.row(n, i)
		for k, j := range row {
			row[k] = n - 1 - j
		}
		return row
	})
}

// Traps lists them all.
var Traps = []Trap{
	// A greedy start leaves one augmenting path, through every vertex.
	{"path", true, func(_, i int) []int { return []int{i + 1, i} }},
	// It goes round both ways, and the two meet.
	{"ring", true, func(n, i int) []int {
		if i < n/2 {
			return []int{i + 1, i}
		}
		at := n - 1 - (i - n/2)
		return []int{at, (at + 1) % n}
	}},
	// Exponentially many paths lead from each rung.
	{"ladder", true, func(_, i int) []int { return []int{i | 1 + 2, i&^1 + 2, i | 1, i &^ 1} }},
	// One row too many is on a path, and a free column out of its reach: labels climb by one a push.
	{"crowded path", false, func(n, i int) []int { return []int{min(i, n-2), max(i-1, 0)} }},
	// Half the rows find no column, and each can search all of one ladder.
	{"broom", false, func(n, i int) []int {
		if half := n / 4 * 2; i < half {
			return []int{(i&^1 + 2) % half, (i | 1 + 2) % half, i &^ 1, i | 1}
		}
		return []int{0}
	}},
	// A third of the rows each have a short augmenting path, but first an edge into a long dead end.
	{"dead end", true, func(n, i int) []int {
		switch third := n / 3; {
		case i < third:
			return []int{i, (i + 1) % third}
		case i < 2*third:
			return []int{i, i + third}
		case i < 3*third:
			return []int{0, i - third}
		}
		return []int{i}
	}},
	// Paths of every length up to sqrt(2n): each takes a phase of Hopcroft and Karp's.
	{"stairs", true, func(_, i int) []int {
		if k := int(math.Sqrt(float64(2 * (i + 1)))); k*(k+1)/2 == i+1 {
			return []int{i}
		}
		return []int{i + 1, i}
	}},
}
