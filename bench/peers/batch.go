package main

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// A batch is some graphs of one shape, in the layout of each side.
type batch struct {
	name       string
	rows, cols int
	graphs     []*bitmatrix.Matrix
	words      []uint64 // the rows of all graphs, unpadded
	columns    columns
	ranks      []int32 // sizes of maximum matchings: the first answer, which all later ones must match
}

// columns holds graphs as compressed columns. Graph g has the cols+1 column
// pointers from pointers[g*(cols+1)], and those count from indices[starts[g]].
type columns struct {
	pointers, indices []int32
	starts            []int64
}

func newBatch(name string, graphs []*bitmatrix.Matrix) *batch {
	b := &batch{name: name, rows: graphs[0].Rows(), cols: graphs[0].Cols(), graphs: graphs}
	edges := 0
	for _, m := range graphs {
		for i := range b.rows {
			b.words = append(b.words, m.Row(i)...)
		}
	}
	for _, word := range b.words {
		edges += bits.OnesCount64(word)
	}
	b.columns.indices = make([]int32, 0, edges)
	for _, m := range graphs {
		b.columns.add(m)
	}
	return b
}

func (c *columns) add(m *bitmatrix.Matrix) {
	start := len(c.indices)
	c.starts = append(c.starts, int64(start))
	c.pointers = append(c.pointers, 0)
	for j := range m.Cols() {
		for k, word := range m.Col(j) {
			for ; word != 0; word &= word - 1 {
				c.indices = append(c.indices, int32(64*k+bits.TrailingZeros64(word)))
			}
		}
		c.pointers = append(c.pointers, int32(len(c.indices)-start))
	}
}

// load copies the rows into bitmatch's matrices anew. That drops their shadows,
// so a call that needs one pays for it.
func (b *batch) load() {
	words, width := b.words, (b.cols+63)/64
	for _, m := range b.graphs {
		m.Reset(b.rows, b.cols)
		for i := range b.rows {
			m.SetRow(i, words[:width])
			words = words[width:]
		}
	}
}

// agrees reports whether the ranks are the known ones. The first become those.
func (b *batch) agrees(ranks []int32) bool {
	if b.ranks == nil {
		b.ranks = slices.Clone(ranks)
	}
	return slices.Equal(b.ranks, ranks)
}

// covered reports whether a matching of that size covers the shorter side.
func (b *batch) covered(rank int) bool { return rank == min(b.rows, b.cols) }

// perfect counts the graphs whose shorter side can be covered.
func (b *batch) perfect() (count int) {
	for _, rank := range b.ranks {
		if b.covered(int(rank)) {
			count++
		}
	}
	return count
}
