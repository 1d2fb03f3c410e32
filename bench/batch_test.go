package bench

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// raceBatch has two ways answer a batch, in turns. It reports the median time and
// bytes that each takes for one graph, and the ratio of the times.
func raceBatch(b *testing.B, want []bool, batch, single func(out []bool)) {
	type cost struct{ ns, bytes []float64 } // of each turn, for one graph
	out := make([]bool, len(want))
	run := func(answer func([]bool), c *cost) {
		var before, after runtime.MemStats
		clear(out)
		runtime.ReadMemStats(&before)
		start := time.Now()
		answer(out)
		c.ns = append(c.ns, float64(time.Since(start))/float64(len(want)))
		runtime.ReadMemStats(&after)
		c.bytes = append(c.bytes, float64(after.TotalAlloc-before.TotalAlloc)/float64(len(want)))
		if !slices.Equal(out, want) {
			b.Fatal("wrong answers")
		}
	}
	run(batch, new(cost)) // warms the scratch memory
	run(single, new(cost))
	var ofBatch, ofSingle cost
	for b.Loop() {
		run(batch, &ofBatch)
		run(single, &ofSingle)
	}
	median := func(s []float64) float64 { return slices.Sorted(slices.Values(s))[len(s)/2] }
	b.ReportMetric(median(ofBatch.ns), "ns/op")
	b.ReportMetric(median(ofSingle.ns), "single-ns/op")
	b.ReportMetric(median(ofSingle.ns)/median(ofBatch.ns), "speedup")
	b.ReportMetric(median(ofBatch.bytes), "bytes/op")
	b.ReportMetric(median(ofSingle.bytes), "single-bytes/op")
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
	const graphs = 1 << 13
	for _, c := range []struct{ n, percent, perCall int }{
		{6, 50, graphs}, {7, 50, graphs}, {8, 10, graphs}, {8, 30, graphs}, {8, 50, graphs}, {8, 90, graphs},
		{4, 50, 1}, {4, 50, 8}, {8, 30, 1}, {8, 30, 4}, {8, 30, 8}, {8, 30, 16}, {8, 30, 32},
	} {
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
			b.Run(fmt.Sprintf("n=%d/ones=%d%%/call=%d/backend=%s", c.n, c.percent, c.perCall, backend.Name), func(b *testing.B) {
				s := &bitmatch.Solver{Backend: backend}
				raceBatch(b, want, func(out []bool) {
					for k := 0; k < graphs; k += c.perCall {
						s.HasPerfectPacked(c.n, ids[k:k+c.perCall], out[k:])
					}
				}, oneByOne(s, ms))
			})
		}
	}
}

// mix returns a batch of the standard families, and its answers. The graphs recur,
// but in no order that a branch predictor could learn.
func mix(b *testing.B) (ms []*bitmatrix.Matrix, want []bool) {
	samples := draw(b, families.Standard...)
	r := testkit.Rand(1)
	for range 32 * len(samples) {
		s := samples[r.IntN(len(samples))]
		ms, want = append(ms, s.Matrix), append(want, s.perfect())
	}
	return ms, want
}

// BenchmarkEach races HasPerfectEach on all cores against Solver.HasPerfect on one,
// with few matrices a call and with all.
func BenchmarkEach(b *testing.B) {
	ms, want := mix(b)
	for _, perCall := range []int{1, 4, 16, 64, 256, len(ms)} {
		b.Run(fmt.Sprint("call=", perCall), func(b *testing.B) {
			eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
				s, ctx := &bitmatch.Solver{Backend: backend}, b.Context()
				raceBatch(b, want, func(out []bool) {
					for k := 0; k < len(ms); k += perCall {
						if err := s.HasPerfectEach(ctx, ms[k:min(k+perCall, len(ms))], out[k:]); err != nil {
							b.Fatal(err)
						}
					}
				}, oneByOne(s, ms))
			})
		})
	}
}

// BenchmarkSeq races HasPerfectSeq against a loop over the same stream, whose
// matrices are ready, or new, or taken from those that the loop has given back.
func BenchmarkSeq(b *testing.B) {
	ms, want := mix(b)
	spare := make(chan *bitmatrix.Matrix, len(ms))
	for _, stream := range []struct {
		name     string
		produce  func(*bitmatrix.Matrix) *bitmatrix.Matrix
		giveBack func(*bitmatrix.Matrix)
	}{
		{"ready", func(m *bitmatrix.Matrix) *bitmatrix.Matrix { return m }, func(*bitmatrix.Matrix) {}},
		{"new", func(m *bitmatrix.Matrix) *bitmatrix.Matrix { return load(new(bitmatrix.Matrix), m) }, func(*bitmatrix.Matrix) {}},
		{"reused", func(m *bitmatrix.Matrix) *bitmatrix.Matrix {
			select {
			case to := <-spare:
				return load(to, m)
			default:
				return load(new(bitmatrix.Matrix), m)
			}
		}, func(m *bitmatrix.Matrix) { spare <- m }},
	} {
		graphs := func(yield func(*bitmatrix.Matrix) bool) {
			for len(spare) > 0 {
				<-spare // so that the loop has one matrix, which stays in the cache
			}
			for _, m := range ms {
				if !yield(stream.produce(m)) {
					return
				}
			}
		}
		b.Run(fmt.Sprintf("stream=%s/n=%d/backend=%s", stream.name, *size, kernels.Default().Name), func(b *testing.B) {
			var s bitmatch.Solver
			raceBatch(b, want, func(out []bool) {
				out = out[:0]
				for m, perfect := range bitmatch.HasPerfectSeq(b.Context(), graphs) {
					out = append(out, perfect)
					stream.giveBack(m)
				}
			}, func(out []bool) {
				out = out[:0]
				for m := range graphs {
					out = append(out, s.HasPerfect(m))
					stream.giveBack(m)
				}
			})
		})
	}
}

func load(to, from *bitmatrix.Matrix) *bitmatrix.Matrix {
	to.Reset(from.Rows(), from.Cols())
	for i := range from.Rows() {
		to.SetRow(i, from.Row(i))
	}
	return to
}
