package bench

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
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

// BenchmarkSolve takes the hard families too, since those decide which matrices go to lists.
func BenchmarkSolve(b *testing.B) {
	for _, f := range families.All() {
		b.Run("family="+f.Name, func(b *testing.B) {
			samples := draw(b, f)
			eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
				solver := bitmatch.Solver{Backend: backend}
				measure(b, samples, func(_ int, s sample) bool {
					s.forgetShadow()
					return solver.Solve(s.Matrix).Size == s.rank
				})
			})
		})
	}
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
