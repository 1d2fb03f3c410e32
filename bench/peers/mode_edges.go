package main

import (
	"io"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func init() {
	modes["edges"] = mode{"from edges in random order: each side builds its bits or lists on the clock", printEdges}
}

// edgeLists holds the edges of a batch, where its index has them, but each graph's in random order.
type edgeLists struct{ row, col []int32 }

func (e edgeLists) touch() { touch(e.row, e.col) }

func (b *batch) edgeLists(seed uint64) edgeLists {
	random := rand.New(rand.NewPCG(seed, 0))
	e := edgeLists{make([]int32, 0, len(b.index)), make([]int32, 0, len(b.index))}
	for k, g := range b.graphs {
		for i := range int32(g.Rows) {
			for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
				e.row, e.col = append(e.row, i), append(e.col, j)
			}
		}
		row, col := e.row[b.first[k]:], e.col[b.first[k]:]
		random.Shuffle(len(row), func(x, y int) { row[x], row[y], col[x], col[y] = row[y], row[x], col[y], col[x] })
	}
	return e
}

// oursFromEdges enters both ways. The bits and the lists go into memory that is
// kept, as the rivals' lists do.
func (b *batch) oursFromEdges(e edgeLists) []entrant {
	var m bitmatrix.Matrix
	var lists sparse.Graph
	edgesOf := func(g int) (row, col []int32) { return e.row[b.first[g]:b.first[g+1]], e.col[b.first[g]:b.first[g+1]] }
	return []entrant{
		b.ours("Solve", e.touch, func(g, rank int) bool {
			row, col := edgesOf(g)
			m.Reset(b.rows, b.cols)
			for k, i := range row {
				m.Set(int(i), int(col[k]))
			}
			return solver.Solve(&m).Size == rank
		}),
		b.ours("SolveSparse", e.touch, func(g, rank int) bool {
			row, col := edgesOf(g)
			return lists.SetEdges(b.rows, b.cols, row, col) == nil && solver.SolveSparse(&lists).Size == rank
		}),
	}
}

func printEdges(w io.Writer, o options) error {
	batches, err := o.draw(families.Standard)
	if err != nil {
		return err
	}
	err = race(o.passes, batches, func(b *batch) []entrant {
		e := b.edgeLists(o.seed)
		entrants := b.oursFromEdges(e)
		for _, r := range b.qualified() {
			entrants = append(entrants, b.fromEdges(r, e))
		}
		return entrants
	})
	if err != nil {
		return err
	}
	return printRace(w, o.describe("standard, building included"), batches)
}
