package testkit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Lists returns m as sorted lists without repeats.
func Lists(m *bitmatrix.Matrix) *sparse.Graph {
	g, err := sparse.FromMatrix(m)
	if err != nil {
		panic(err)
	}
	return g
}

// Jumbled returns the same graph as g, with each list in random order and some entries repeated.
func Jumbled(r *rand.Rand, g *sparse.Graph) *sparse.Graph {
	out := &sparse.Graph{Rows: g.Rows, Cols: g.Cols, Start: make([]int32, g.Rows+1)}
	for i := range g.Rows {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			for out.Index = append(out.Index, j); r.IntN(5) == 0; {
				out.Index = append(out.Index, j)
			}
		}
		list := out.Index[out.Start[i]:]
		r.Shuffle(len(list), func(x, y int) { list[x], list[y] = list[y], list[x] })
		out.Start[i+1] = int32(len(out.Index))
	}
	return out
}

// Drawn returns the graph whose row i has the columns row(i), without those that do not exist.
func Drawn(rows, cols int, row func(i int) []int) *sparse.Graph {
	g := &sparse.Graph{Rows: rows, Cols: cols, Start: make([]int32, rows+1)}
	for i := range rows {
		for _, j := range row(i) {
			if j >= 0 && j < cols {
				g.Index = append(g.Index, int32(j))
			}
		}
		g.Start[i+1] = int32(len(g.Index))
	}
	return g
}

// Renumbered returns g with its rows and columns in random order, and each list ascending.
func Renumbered(r *rand.Rand, g *sparse.Graph) *sparse.Graph {
	rowFrom, colTo := r.Perm(g.Rows), r.Perm(g.Cols)
	var list []int
	return Drawn(g.Rows, g.Cols, func(i int) []int {
		list = list[:0]
		for _, j := range Row(g, rowFrom[i]) {
			list = append(list, colTo[j])
		}
		slices.Sort(list)
		return list
	})
}

// Row returns the list of row i.
func Row(g *sparse.Graph, i int) []int32 { return g.Index[g.Start[i]:g.Start[i+1]] }

// Spoil makes a graph with at least one row not valid, and says how. It keeps the shape and the length of Start.
func Spoil(r *rand.Rand, g *sparse.Graph) string {
	pick := func(values ...int) int32 { return int32(values[r.IntN(len(values))]) }
	place := func(n int) int32 { return pick(0, n-1, r.IntN(n), r.IntN(n)) }
	for {
		var how string
		switch size, i := len(g.Index), place(g.Rows+1); {
		case size > 0 && r.IntN(2) == 0:
			at, bad := place(size), pick(-1, -g.Cols-1, math.MinInt32, g.Cols, g.Cols+1, g.Cols|63+1, g.Cols+1<<12, 1<<30, math.MaxInt32)
			for k := range int(pick(1, 1, 9, size)) {
				g.Index[(int(at)+k)%size] = bad
			}
			how = fmt.Sprintf("Index[%d]=%d", at, bad)
		case size > 0 && r.IntN(4) == 0:
			g.Index = slices.Clip(g.Index[:max(0, size-int(pick(1, 4, 9, size/2, size)))])
			how = fmt.Sprintf("len(Index)=%d", len(g.Index))
		default:
			// A shift of all later starts leaves their lists with lengths that look right.
			bad, all := pick(-1, -9, math.MinInt32, 0, int(g.Start[max(i-1, 0)])-1, r.IntN(size+1), size+1, size+8, size+1<<12, math.MaxInt32), r.IntN(3) == 0
			for k, shift := int(i), bad-g.Start[i]; k == int(i) || all && k <= g.Rows; k++ {
				g.Start[k] += shift
			}
			how = fmt.Sprintf("Start[%d]=%d", i, bad)
		}
		if g.Validate() != nil {
			return how
		}
	}
}
