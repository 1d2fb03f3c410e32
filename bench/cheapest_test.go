package bench

import (
	"fmt"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/costs"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// measurePriced times count problems on each backend, once the answers have passed their verifier.
func measurePriced(b *testing.B, count int, solve func(s *assign.Solver, k int) *assign.Priced, verify func(p *assign.Priced, k int) error) {
	eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
		solver, totals := assign.Solver{Backend: backend}, make([]float64, count)
		for k := range totals {
			best := solve(&solver, k)
			if err := verify(best, k); err != nil {
				b.Fatal(err)
			}
			totals[k] = best.Total
		}
		for b.Loop() {
			for k, total := range totals {
				if solve(&solver, k).Total != total {
					b.Fatalf("another total for problem %d", k)
				}
			}
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N*count), "ns/op")
	})
}

// BenchmarkCheapest has tables of -size columns, and lists with twenty times as many.
func BenchmarkCheapest(b *testing.B) {
	for _, kind := range costs.Tables {
		b.Run("table="+kind.Name, func(b *testing.B) {
			r, tables := testkit.Rand(1), make([][][]float64, 1 + 1000 / *size)
			for k := range tables {
				tables[k], _ = kind.Draw(r, *size)
			}
			measurePriced(b, len(tables), func(s *assign.Solver, k int) *assign.Priced { return s.Cheapest(tables[k], assign.Terms{}) },
				func(p *assign.Priced, k int) error { return p.Verify(tables[k], assign.Terms{}) })
		})
	}
	for _, kind := range costs.Lists {
		b.Run("lists="+kind.Name, func(b *testing.B) {
			g, listed := kind.Draw(testkit.Rand(1), 20**size)
			measurePriced(b, 1, func(s *assign.Solver, _ int) *assign.Priced { return s.CheapestSparse(g, listed, assign.Terms{}) },
				func(p *assign.Priced, _ int) error { return p.VerifySparse(g, listed, assign.Terms{}) })
		})
	}
}

// BenchmarkCheapestSeats has 20,000 students rank 8 of 500 courses, and sets CheapestSparse beside SolveSparse on the same bounds.
func BenchmarkCheapestSeats(b *testing.B) {
	for _, perCourse := range []assign.Bounds{between(0, 50), between(0, 44), between(0, 40), between(30, 45)} {
		for _, skew := range []float64{1, 2, 3} {
			b.Run(fmt.Sprintf("seats=%d-%d/skew=%v", perCourse.Min, perCourse.Max, skew), func(b *testing.B) {
				s := seating{rows: 20_000, cols: 500, choices: 8, perRow: between(1, 1), perCol: perCourse, skew: skew}
				g, ranks := s.draw(testkit.Rand(1)), slices.Repeat([]float64{1, 2, 3, 4, 5, 6, 7, 8}, s.rows)
				terms := assign.Terms{Rows: slices.Repeat([]assign.Bounds{s.perRow}, s.rows), Cols: slices.Repeat([]assign.Bounds{s.perCol}, s.cols)}
				var plain, pricer assign.Solver
				if err := pricer.CheapestSparse(g, ranks, terms).VerifySparse(g, ranks, terms); err != nil {
					b.Fatal(err)
				}
				plain.SolveSparse(g, terms.Rows, terms.Cols)
				versus(b, "plain", 1, func() int { return len(plain.SolveSparse(g, terms.Rows, terms.Cols).Pairs) },
					func() int { return len(pricer.CheapestSparse(g, ranks, terms).Pairs) })
			})
		}
	}
}
