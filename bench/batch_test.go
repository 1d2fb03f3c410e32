package bench

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// raceBatch times two ways to answer a batch, in turns. It reports the time of
// the first for one graph, that of the second, and their ratio.
func raceBatch(b *testing.B, want []bool, batch, single func(out []bool)) {
	out := make([]bool, len(want))
	timed := func(answer func([]bool)) time.Duration {
		clear(out)
		start := time.Now()
		answer(out)
		took := time.Since(start)
		if !slices.Equal(out, want) {
			b.Fatal("wrong answers")
		}
		return took
	}
	timed(batch) // warms the scratch memory
	timed(single)
	var batchTime, singleTime time.Duration
	for b.Loop() {
		batchTime += timed(batch)
		singleTime += timed(single)
	}
	graphs := float64(b.N) * float64(len(want))
	b.ReportMetric(float64(batchTime)/graphs, "ns/op")
	b.ReportMetric(float64(singleTime)/graphs, "single-ns/op")
	b.ReportMetric(float64(singleTime)/float64(batchTime), "speedup")
}

func oneByOne(s *bitmatch.Solver, ms []*bitmatrix.Matrix) func([]bool) {
	return func(out []bool) {
		for k, m := range ms {
			out[k] = s.HasPerfect(m)
		}
	}
}

// BenchmarkPacked races HasPerfectPacked against Solver.HasPerfect on ready-made matrices.
func BenchmarkPacked(b *testing.B) {
	for _, c := range []struct{ n, percent int }{{6, 50}, {7, 50}, {8, 10}, {8, 30}, {8, 50}, {8, 90}} {
		const graphs = 1 << 13
		r := testkit.Rand(1)
		ms, ids, want := make([]*bitmatrix.Matrix, graphs), make([]uint64, graphs), make([]bool, graphs)
		for k := range ms {
			ms[k] = testkit.Random(r, c.n, c.n, float64(c.percent)/100)
			want[k] = testkit.Rank(ms[k]) == c.n
			for cell := range c.n * c.n {
				if ids[k] <<= 1; ms[k].Test(cell/c.n, cell%c.n) {
					ids[k] |= 1
				}
			}
		}
		for _, backend := range kernels.Available() {
			b.Run(fmt.Sprintf("n=%d/ones=%d%%/backend=%s", c.n, c.percent, backend.Name), func(b *testing.B) {
				s := &bitmatch.Solver{Backend: backend}
				raceBatch(b, want, func(out []bool) { s.HasPerfectPacked(c.n, ids, out) }, oneByOne(s, ms))
			})
		}
	}
}

// mix returns a batch of the standard families, and its answers.
func mix(b *testing.B) (ms []*bitmatrix.Matrix, want []bool) {
	for _, s := range slices.Repeat(draw(b, families.Standard...), 32) {
		ms, want = append(ms, s.Matrix), append(want, s.perfect())
	}
	return ms, want
}

// BenchmarkEach races HasPerfectEach on all cores against Solver.HasPerfect on one.
func BenchmarkEach(b *testing.B) {
	ms, want := mix(b)
	eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
		s := &bitmatch.Solver{Backend: backend}
		raceBatch(b, want, func(out []bool) {
			if err := s.HasPerfectEach(b.Context(), ms, out); err != nil {
				b.Fatal(err)
			}
		}, oneByOne(s, ms))
	})
}

// BenchmarkSeq does the same for HasPerfectSeq, which uses the default backend.
func BenchmarkSeq(b *testing.B) {
	ms, want := mix(b)
	b.Run(fmt.Sprintf("n=%d/backend=%s", *size, kernels.Default().Name), func(b *testing.B) {
		raceBatch(b, want, func(out []bool) {
			out = out[:0]
			for _, perfect := range bitmatch.HasPerfectSeq(b.Context(), slices.Values(ms)) {
				out = append(out, perfect)
			}
		}, oneByOne(new(bitmatch.Solver), ms))
	})
}
