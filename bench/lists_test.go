package bench

import (
	"fmt"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A listsBenchmark times some call on graphs of one kind.
type listsBenchmark func(b *testing.B, graphs []*sparse.Graph)

// on runs it as a sub-benchmark of that name.
func (run listsBenchmark) on(b *testing.B, name string, draw func(n int, seed uint64) *sparse.Graph) {
	b.Run(fmt.Sprintf("%s/n=%d", name, *size), func(b *testing.B) {
		var graphs []*sparse.Graph
		for seed := range uint64(max(1, distinctRows / *size)) {
			graphs = append(graphs, draw(*size, seed))
		}
		run(b, graphs)
	})
}

// eachFamilyAsLists runs a sub-benchmark on each family that can have the size, and on each trap.
func eachFamilyAsLists(b *testing.B, run listsBenchmark) {
	among := families.All()
	if *size > 10_000 {
		among = families.Large()
	}
	for _, f := range among {
		run.on(b, "family="+f.Name, f.Lists)
	}
	for _, trap := range testkit.Traps {
		run.on(b, "trap="+trap.Name, func(n int, seed uint64) *sparse.Graph {
			return testkit.Renumbered(testkit.Rand(seed), trap.Lists(max(n, 16)))
		})
	}
}

// eachKindOfLists adds the sweeps.
func eachKindOfLists(b *testing.B, run listsBenchmark) {
	eachFamilyAsLists(b, run)
	eachSweep(func(name string, draw func(int, uint64) *sparse.Graph) { run.on(b, name, draw) })
}

func BenchmarkSolveSparse(b *testing.B) {
	eachKindOfLists(b, func(b *testing.B, graphs []*sparse.Graph) {
		samples := make([]sample, len(graphs))
		for k, g := range graphs {
			proof := bitmatch.SolveSparse(g)
			if err := proof.VerifySparse(g); err != nil {
				b.Fatal(err)
			}
			samples[k].rank = proof.Size
		}
		for _, backend := range kernels.Available() {
			b.Run("backend="+backend.Name, func(b *testing.B) {
				solver := bitmatch.Solver{Backend: backend}
				measure(b, samples, func(k int, s sample) bool { return solver.SolveSparse(graphs[k]).Size == s.rank })
			})
		}
	})
}

// BenchmarkFilterSparse sets the filter on lists beside the exact answer.
func BenchmarkFilterSparse(b *testing.B) {
	eachKindOfLists(b, func(b *testing.B, graphs []*sparse.Graph) {
		var filter heuristics.Filter
		var solver bitmatch.Solver
		perfect := make([]bool, len(graphs))
		versus(b, "exact", len(graphs), func() int {
			for k, g := range graphs {
				perfect[k] = solver.HasPerfectSparse(g)
			}
			return 0
		}, func() (wrong int) {
			for k, g := range graphs {
				if filter.CheckSparse(g).Rejected && perfect[k] {
					wrong++
				}
			}
			return wrong
		})
	})
}
