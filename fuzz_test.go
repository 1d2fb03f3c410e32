package bitmatch_test

import (
	"context"
	"maps"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// FuzzExactCalls holds every exact call against the slow twin. The input picks a kind
// of graph and a shape, so that a few bytes reach the routes of large graphs too, and
// then changes it edge by edge.
func FuzzExactCalls(f *testing.F) {
	kinds := len(families.All()) + len(testkit.Traps) + 2
	for kind := range kinds {
		n := []uint16{7, 64, 65, 130, 257}[kind%5]
		f.Add(uint8(kind), n, n+uint16(kind%3/2), uint64(kind), []byte("\x00\x01\x00\x02\x00\x01\x05\x00\x03\x00\x02\x06\x00\x00\x00"[:kind%4*5]))
		if kind%8 == 0 && !testing.Short() {
			f.Add(uint8(kind+2), uint16(2900), uint16(2890), uint64(kind), []byte("large and thin"))
		}
	}
	f.Add(uint8(kinds-1), uint16(0), uint16(3), uint64(0), []byte{})
	f.Add(uint8(kinds-1), uint16(2), uint16(2), uint64(0), []byte("\x00\x00\x00\x01\x00\x00\x01\x00\x01\x00"))
	f.Fuzz(func(t *testing.T, kind uint8, rows, cols uint16, seed uint64, changes []byte) {
		const side = 3000
		r := testkit.Rand(seed)
		name, g := drawKind(int(kind)%kinds, int(max(rows%side, cols%side)), seed)
		if g = changed(g, int(rows%side), int(cols%side), changes); seed%2 == 1 {
			g = testkit.Jumbled(r, g)
		}
		d := new(desk)
		d.solver.SolveSparse(scattered(r, r.IntN(2*g.Rows+1), r.IntN(2*g.Cols+1), 6)) // leaves its marks
		e := d.examine(t, name, r, g)
		e.otherForms()
		e.inOrder()
		e.prune()
		e.allMatchings()
	})
}

// drawKind returns a graph of a family, a trap, one near the diagonal, or an empty one. A dense family stays small.
func drawKind(kind, n int, seed uint64) (string, *sparse.Graph) {
	switch all := families.All(); {
	case kind < len(all):
		f := all[kind]
		if !slices.ContainsFunc(families.Large(), func(large families.Family) bool { return large.Name == f.Name }) {
			n = min(n, 400)
		}
		return f.Name, f.Lists(n, seed)
	case kind-len(all) < len(testkit.Traps):
		trap := testkit.Traps[kind-len(all)]
		return trap.Name, trap.Lists(max(n, 16))
	case kind-len(all) == len(testkit.Traps):
		return "near the diagonal", nearDiagonal(testkit.Rand(seed), n, 1<<(seed/2%12))
	}
	return "empty", new(sparse.Graph)
}

// changed cuts or pads g to a shape. Each five bytes are then a change, a row and a second number.
func changed(g *sparse.Graph, rows, cols int, changes []byte) *sparse.Graph {
	lists := make([][]int, rows)
	for i := range min(rows, g.Rows) {
		for _, j := range testkit.Row(g, i) {
			lists[i] = append(lists[i], int(j))
		}
	}
	for c := changes; len(c) >= 5 && rows > 0 && cols > 0; c = c[5:] {
		list, k := &lists[(int(c[1])+int(c[2])<<8)%rows], int(c[3])+int(c[4])<<8
		switch c[0] % 4 {
		case 0:
			*list = append(*list, k%cols)
		case 1:
			*list = (*list)[min(len(*list), 1+k%4):]
		case 2:
			*list = slices.Clone(lists[k%rows])
		case 3:
			for j := range int(c[0]) {
				*list = append(*list, (k+j)%cols)
			}
		}
	}
	return testkit.Drawn(rows, cols, func(i int) []int { return lists[i] })
}

// otherForms asks the calls that take a predicate, words, an id or a batch.
func (e exam) otherForms() {
	rows, cols := e.g.Rows, e.g.Cols
	out := make([]bool, 1)
	e.must(bitmatch.HasPerfectEach(context.Background(), []*bitmatrix.Matrix{e.m}, out) == nil && out[0] == e.perfect(), "HasPerfectEach is wrong")
	answers := maps.Collect(bitmatch.HasPerfectSeq(context.Background(), slices.Values([]*bitmatrix.Matrix{e.m})))
	e.must(len(answers) == 1 && answers[e.m] == e.perfect(), "HasPerfectSeq is wrong")
	for _, side := range sides {
		if rows*cols < 200_000 {
			r := bitmatch.Match(rows, cols, side, e.m.Test)
			e.matching("Match", &r.Matching)
			e.minimal("Match", side, r.Violator)
		}
	}
	if cols > 64 {
		return
	}
	words, id := make([]uint64, rows), uint64(0)
	for i := range words {
		copy(words[i:], e.m.Row(i))
		id = id<<cols | words[i]
	}
	e.must(bitmatch.CoversRows64(words) == (e.Rank == rows), "CoversRows64 is wrong")
	if rows == cols && rows <= 8 {
		bitmatch.HasPerfectPacked(rows, []uint64{id}, out)
		e.must(out[0] == e.perfect(), "HasPerfectPacked is wrong")
	}
}

// inOrder wants as many of the first rows matched as can be, wherever those end.
func (e exam) inOrder() {
	found := e.matcher.InOrder(e.m, nil)
	e.matching("InOrder", found)
	first := *e.g
	first.Rows = e.r.IntN(first.Rows + 1)
	first.Start = first.Start[:min(len(first.Start), first.Rows+1)]
	served := slices.DeleteFunc(slices.Clone(found.ColOf[:first.Rows]), func(j int32) bool { return j < 0 })
	e.must(len(served) == testkit.TruthOf(&first).Rank, "InOrder serves", len(served), "of the first", first.Rows)
}

// prune wants just the edges between two parts cleared, and none if a row is left out.
func (e exam) prune() {
	m, colOf := new(bitmatrix.Matrix), make([]int32, e.g.Rows)
	m.CopyFrom(e.m)
	_, ok := e.work.Prune(m, colOf)
	e.must(ok == (e.Rank == e.g.Rows), "Prune says", ok)
	for i := range e.g.Rows {
		for _, j := range testkit.Row(e.g, i) {
			if m.Test(i, int(j)) != (!ok || e.RowPart[i] == e.ColPart[j]) {
				e.must(false, "Prune is wrong on the edge", i, j)
			}
		}
	}
}

// allMatchings lists those of a tiny graph.
func (e exam) allMatchings() {
	if e.g.Rows > 7 || e.g.Cols > 7 {
		return
	}
	var all [][]int32
	for colOf := range e.work.DecomposeSparse(e.g, nil).MaximumMatchings() {
		all = append(all, slices.Clone(colOf))
	}
	slices.SortFunc(all, slices.Compare)
	e.must(slices.EqualFunc(all, testkit.MaximumMatchings(e.m), slices.Equal), "MaximumMatchings lists", all)
}
