package bench

import (
	"strconv"
	"testing"

	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The paper's defaults.
const (
	paperOrder  = "102345"
	paperCutoff = 50
)

// BenchmarkTest times each of the paper's tests alone, on the mix of families,
// without the shortcut that passes a graph once a perfect matching turns up.
// Test 0 takes no time: no other test needs the rows moved, so it moves none.
func BenchmarkTest(b *testing.B) {
	samples := draw(b, families.Standard...)
	for test := heuristics.Sort; test <= heuristics.EmptyRow; test++ {
		order := strconv.Itoa(int(test))
		b.Run("test="+order, func(b *testing.B) { benchmarkFilter(b, samples, order, filterconf.NoShortcut) })
	}
}

// BenchmarkFilter times the whole filter as users get it.
func BenchmarkFilter(b *testing.B) {
	eachFamily(b, func(b *testing.B, samples []sample) { benchmarkFilter(b, samples, paperOrder) })
}

func benchmarkFilter(b *testing.B, samples []sample, order string, more ...heuristics.Option) {
	wants := make([]heuristics.Verdict, len(samples))
	for g, s := range samples {
		if !s.perfect() { // the others must pass, and the literal tests are slow
			by := literal.Check(s.Matrix, order, paperCutoff)
			wants[g] = heuristics.Verdict{Rejected: by != 0, By: heuristics.Test(by)}
		}
	}
	eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
		filter, err := heuristics.New(append(more, heuristics.WithOrder(order), heuristics.WithBackend(backend))...)
		if err != nil {
			b.Fatal(err)
		}
		measure(b, samples, func(g int, s sample) bool {
			s.forgetShadow()
			return filter.Check(s.Matrix) == wants[g]
		})
	})
}
