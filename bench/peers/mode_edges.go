package main

import (
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["edges"] = mode{"from a list of edges to the answer: each side builds its layout on the clock", printEdges}
}

type edge struct{ row, col int32 }

// edgeLists holds the edges of each graph of a batch, in random order.
type edgeLists struct {
	edges   []edge
	starts  []int64 // graph g has edges[starts[g]:starts[g+1]]
	longest int
}

func (b *batch) edgeLists(seed uint64) edgeLists {
	random, c := rand.New(rand.NewPCG(seed, 0)), b.columns
	lists := edgeLists{edges: make([]edge, 0, len(c.indices)), starts: []int64{0}}
	for g, start := range c.starts {
		pointers, indices := c.pointers[g*(b.cols+1):], c.indices[start:]
		for j := range int32(b.cols) {
			for _, i := range indices[pointers[j]:pointers[j+1]] {
				lists.edges = append(lists.edges, edge{i, j})
			}
		}
		list := lists.edges[start:]
		random.Shuffle(len(list), func(a, b int) { list[a], list[b] = list[b], list[a] })
		lists.starts = append(lists.starts, int64(len(lists.edges)))
		lists.longest = max(lists.longest, len(list))
	}
	return lists
}

// oursFromEdges is like ours, but builds each graph on the clock. Like the
// rivals, it uses the same memory for all.
func (b *batch) oursFromEdges(name string, lists edgeLists, call func(m *bitmatrix.Matrix, rank int) bool) *entrant {
	m, wrong := bitmatrix.New(b.rows, b.cols), false
	return &entrant{name: name, right: func() bool { return !wrong }, pass: func() {
		for g, rank := range b.ranks {
			m.Reset(b.rows, b.cols)
			for _, e := range lists.edges[lists.starts[g]:lists.starts[g+1]] {
				m.Set(int(e.row), int(e.col))
			}
			if !call(m, int(rank)) {
				wrong = true
			}
		}
	}}
}

func printEdges(w io.Writer, o options) error {
	var ratios []ratio
	t := table.New("family", "edges", "BTF", "CXSparse", "HasPerfect", "Solve", "decide", "solve")
	err := o.eachBatch(families.Standard, func(b *batch) error {
		var solver bitmatch.Solver
		lists := b.edgeLists(o.seed)
		times, r, err := b.raceLibraries(o.passes, b.fromEdges(btf, lists), b.fromEdges(cxsparse, lists),
			b.oursFromEdges("HasPerfect", lists, func(m *bitmatrix.Matrix, rank int) bool { return solver.HasPerfect(m) == b.covered(rank) }),
			b.oursFromEdges("Solve", lists, func(m *bitmatrix.Matrix, rank int) bool { return solver.Solve(m).Size == rank }))
		t.Add(append([]string{b.name, fmt.Sprint(len(lists.edges) / len(b.graphs))}, times...)...)
		ratios = append(ratios, r)
		return err
	})
	if err != nil {
		return err
	}
	title(w, fmt.Sprintf("From an edge list, n = %d", o.n))
	_, err = fmt.Fprintf(w, "%s\n%s\n", t, summary(ratios))
	return err
}
