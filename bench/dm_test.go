package bench

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// BenchmarkDecompose starts from a maximum matching, and so times what the
// decomposition adds to the matcher.
func BenchmarkDecompose(b *testing.B) {
	eachFamily(b, func(b *testing.B, samples []sample) {
		var known []*dm.Decomposition
		for _, s := range samples {
			known = append(known, dm.Decompose(s.Matrix))
		}
		var work dm.Workspace
		measure(b, samples, func(g int, s sample) bool {
			d := work.Decompose(s.Matrix, &known[g].Matching)
			return d.Matching.Size == s.rank && len(d.Blocks) == len(known[g].Blocks)
		})
	})
}

// versusMatching sets a call that returns the size of a maximum matching beside that
// matching and one pass over the edges.
func versusMatching(b *testing.B, graphs []*sparse.Graph, call func(g *sparse.Graph) int) {
	var solver bitmatch.Solver
	sum := func(call func(g *sparse.Graph) int) func() int {
		return func() (sum int) {
			for _, g := range graphs {
				sum += call(g)
			}
			return sum
		}
	}
	matching, ours := sum(func(g *sparse.Graph) int {
		if err := g.Validate(); err != nil {
			b.Fatal(err)
		}
		return solver.SolveSparse(g).Size
	}), sum(call)
	versus(b, "matching", len(graphs), matching, ours)
}

// BenchmarkDecomposeSparse times the whole decomposition, its matching included.
func BenchmarkDecomposeSparse(b *testing.B) {
	eachFamilyAsLists(b, func(b *testing.B, graphs []*sparse.Graph) {
		var work dm.Workspace
		versusMatching(b, graphs, func(g *sparse.Graph) int { return work.DecomposeSparse(g, nil).Matching.Size })
	})
}

// BenchmarkMinimalViolatorSparse adds rows of one edge. On a path, the violators are
// the stretches between the rows that have one, and so are long.
func BenchmarkMinimalViolatorSparse(b *testing.B) {
	eachFamilyAsLists(b, func(b *testing.B, graphs []*sparse.Graph) {
		ranks := map[*sparse.Graph]int{}
		for _, g := range graphs {
			for k := range 3 {
				g.Index = append(g.Index, int32(k%g.Cols))
				g.Rows, g.Start = g.Rows+1, append(g.Start, int32(len(g.Index)))
			}
			ranks[g] = bitmatch.SolveSparse(g).Size
		}
		versusMatching(b, graphs, func(g *sparse.Graph) int {
			v := bitmatch.MinimalViolatorSparse(g, bitmatch.RowSide)
			return ranks[g] + len(v.Members) - len(v.Neighbors) - 1
		})
	})
}

// BenchmarkMatchings times the wait for a matching, as the mean over the first thousand.
func BenchmarkMatchings(b *testing.B) {
	eachFamilyAsLists(b, func(b *testing.B, graphs []*sparse.Graph) {
		d, count := dm.DecomposeSparse(graphs[0]), 0
		for b.Loop() {
			left, last := 1000, []int32(nil)
			for colOf := range d.MaximumMatchings() {
				if slices.Equal(colOf, last) {
					b.Fatal("a matching came twice")
				}
				if last, count, left = append(last[:0], colOf...), count+1, left-1; left == 0 {
					break
				}
			}
		}
		b.ReportMetric(float64(b.Elapsed())/float64(count), "ns/op")
	})
}
