package testkit

import (
	"math/rand/v2"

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
