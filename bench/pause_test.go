package bench

import (
	"runtime"
	"runtime/metrics"
	"sync/atomic"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// BenchmarkPause reports the longest time that the garbage collector waited to stop
// a call on a matrix 64 times the usual size: by default, nearly the largest. Its
// lists have 1,000 times the usual size.
func BenchmarkPause(b *testing.B) {
	n := min(64**size, 1<<16)
	m := bitmatrix.New(n, n)
	draw := func() { // a ring with a few wide rows, less one column: no step can finish early
		m.Reset(n, n)
		for i := range n {
			m.Set(i*7919%n, i%(n-1))
			m.Set(i*7919%n, (i+1)%(n-1))
			for j := 0; i%4 == 0 && j < n-1; j += 97 {
				m.Set(i*7919%n, j)
			}
		}
	}
	lists := families.Named("cycle").Lists(1000**size, 1)
	for _, backend := range kernels.Available() {
		b.Run("backend="+backend.Name, func(b *testing.B) {
			filter, _ := heuristics.New(heuristics.WithBackend(backend), heuristics.WithOrder("5432"))
			before := stopWaits()
			var done atomic.Bool
			defer done.Store(true)
			go func() {
				for !done.Load() {
					runtime.GC()
				}
			}()
			for b.Loop() {
				draw()
				m.Shadow(backend)
				if (&bitmatch.Solver{Backend: backend}).SolveFor(m, bitmatch.ColSide).Violator == nil || !filter.Check(m).Rejected {
					b.Fatal("the empty column was missed")
				}
				(&dm.Workspace{Backend: backend}).Decompose(m, nil)
				(&bitmatch.Solver{Backend: backend}).SolveSparse(lists)
			}
			after, longest := stopWaits(), 0.0
			for k, count := range after.Counts {
				if count > before.Counts[k] {
					longest = after.Buckets[k+1]
				}
			}
			b.ReportMetric(1000*longest, "longest-ms")
		})
	}
}

func stopWaits() *metrics.Float64Histogram {
	sample := []metrics.Sample{{Name: "/sched/pauses/stopping/gc:seconds"}}
	metrics.Read(sample)
	return sample[0].Value.Float64Histogram()
}
