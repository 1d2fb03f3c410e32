package main

import (
	"math/rand/v2"
	"runtime"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A batch is some graphs of one shape. Both sides read the very same lists.
type batch struct {
	name       string
	rows, cols int
	mostEdges  int
	graphs     []*sparse.Graph // they point into start and index
	start      []int32         // rows+1 for each graph
	index      []int32         // graph g has index[first[g]:first[g+1]]
	first      []int64

	matrices []*bitmatrix.Matrix // nil if the graphs are not raced as bits
	words    []uint64            // their rows, unpadded

	ranks  []int32            // the sizes of maximum matchings, which every answer must fit
	micros map[string]float64 // of each entrant: microseconds a graph in its best pass
}

// newBatch takes over the graphs, which have no repeats, and the same graphs as matrices or nil.
func (o options) newBatch(name string, graphs []*sparse.Graph, matrices []*bitmatrix.Matrix) *batch {
	b := &batch{name: name, rows: graphs[0].Rows, cols: graphs[0].Cols, graphs: graphs, first: []int64{0}, matrices: matrices}
	for k, g := range graphs {
		b.first, b.mostEdges = append(b.first, b.first[k]+int64(len(g.Index))), max(b.mostEdges, len(g.Index))
	}
	b.start, b.index = make([]int32, len(graphs)*(b.rows+1)), make([]int32, b.first[len(graphs)]+1) // C wants an address
	for k, g := range graphs {
		start, index := b.start[k*(b.rows+1):][:b.rows+1], b.index[b.first[k]:b.first[k+1]]
		copy(start, g.Start)
		copy(index, g.Index)
		g.Start, g.Index = start, index
	}
	for _, m := range matrices {
		for i := range b.rows {
			b.words = append(b.words, m.Row(i)...)
		}
	}
	if o.unsorted {
		b.unsort(o.seed)
	}
	b.ranks, b.micros = make([]int32, len(graphs)), map[string]float64{}
	b.ranksBy(rivals[0], nil, 0, b.ranks)
	return b
}

// unsort puts each list in random order.
func (b *batch) unsort(seed uint64) {
	random := rand.New(rand.NewPCG(seed, 0))
	for _, g := range b.graphs {
		for i := range g.Rows {
			list := g.Index[g.Start[i]:g.Start[i+1]]
			random.Shuffle(len(list), func(x, y int) { list[x], list[y] = list[y], list[x] })
		}
	}
}

// load copies the rows into the matrices anew. That drops their shadows,
// so a call that needs one pays for it.
func (b *batch) load() {
	words, width := b.words, (b.cols+63)/64
	for _, m := range b.matrices {
		m.Reset(b.rows, b.cols)
		for i := range b.rows {
			m.SetRow(i, words[:width])
			words = words[width:]
		}
	}
}

// touch leaves the lists as warm as if they had just been built.
func (b *batch) touch() { touch(b.start, b.index) }

func touch(arrays ...[]int32) {
	const perCacheLine = 16
	var sum int32
	for _, array := range arrays {
		for line := range slices.Chunk(array, perCacheLine) {
			sum += line[0]
		}
	}
	runtime.KeepAlive(sum) // else the compiler drops the reads
}

// perfect counts the square graphs that have a perfect matching.
func (b *batch) perfect() (count int) {
	for _, rank := range b.ranks {
		if int(rank) == b.rows {
			count++
		}
	}
	return count
}
