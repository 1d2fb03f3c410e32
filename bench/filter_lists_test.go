package bench

import (
	"fmt"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// eachFamilyAsLists runs a sub-benchmark on graphs of each family that can have the size.
func eachFamilyAsLists(b *testing.B, run func(b *testing.B, graphs []*sparse.Graph)) {
	among := families.All()
	if *size > 10_000 {
		among = families.Large()
	}
	for _, f := range among {
		b.Run(fmt.Sprintf("family=%s/n=%d", f.Name, *size), func(b *testing.B) {
			var graphs []*sparse.Graph
			for seed := range uint64(max(1, 22000 / *size)) {
				graphs = append(graphs, f.Lists(*size, seed))
			}
			run(b, graphs)
		})
	}
}

// BenchmarkFilterSparse sets the filter on lists beside the exact answer.
func BenchmarkFilterSparse(b *testing.B) {
	eachFamilyAsLists(b, func(b *testing.B, graphs []*sparse.Graph) {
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
