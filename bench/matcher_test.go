package bench

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func BenchmarkMaximum(b *testing.B) {
	benchmarkMatcher(b, func(backend *kernels.Backend) func(sample) bool {
		matcher := hk.Matcher{Backend: backend}
		return func(s sample) bool { return matcher.Maximum(s.Matrix).Size == s.rank }
	})
}

func BenchmarkHasPerfect(b *testing.B) {
	benchmarkMatcher(b, func(backend *kernels.Backend) func(sample) bool {
		solver := bitmatch.Solver{Backend: backend}
		return func(s sample) bool { return solver.HasPerfect(s.Matrix) == s.perfect() }
	})
}

// BenchmarkSolve takes the hard families and the sweeps too, since those decide the way of a matrix.
func BenchmarkSolve(b *testing.B) {
	run := func(b *testing.B, samples []sample) {
		eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
			solver := bitmatch.Solver{Backend: backend}
			measure(b, samples, func(_ int, s sample) bool {
				s.forgetShadow()
				return solver.Solve(s.Matrix).Size == s.rank
			})
		})
	}
	for _, f := range families.All() {
		b.Run("family="+f.Name, func(b *testing.B) { run(b, draw(b, f)) })
	}
	eachSweep(func(name string, draw func(n int, seed uint64) *sparse.Graph) {
		b.Run(name, func(b *testing.B) {
			var samples []sample
			for rows := 0; rows < distinctRows; rows += samples[0].Rows() {
				m, err := draw(*size, uint64(len(samples))).Matrix()
				if err != nil {
					b.Fatal(err)
				}
				samples = append(samples, solved(b, m))
			}
			run(b, samples)
		})
	})
}

// benchmarkMatcher times a call, set up for each backend, that reports whether it was right.
func benchmarkMatcher(b *testing.B, setUp func(*kernels.Backend) func(sample) bool) {
	eachFamily(b, func(b *testing.B, samples []sample) {
		eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
			right := setUp(backend)
			measure(b, samples, func(_ int, s sample) bool {
				s.forgetShadow()
				return right(s)
			})
		})
	})
}
