package bench

import (
	"flag"
	"fmt"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
)

var size = flag.Int("size", 1000, "vertices a side")

// A sample is a graph with the proven size of its maximum matchings.
type sample struct {
	*bitmatrix.Matrix
	rank int
}

func (s sample) perfect() bool { return s.rank == s.Rows() }

// forgetShadow makes the next call that needs the shadow pay for it.
func (s sample) forgetShadow() { s.SetRow(0, s.Row(0)) }

func solved(b *testing.B, m *bitmatrix.Matrix) sample {
	proof := bitmatch.Solve(m)
	if err := proof.Verify(m); err != nil {
		b.Fatal(err)
	}
	return sample{m, proof.Size}
}

// No branch predictor learns graphs that have so many rows in all.
const distinctRows = 22_000

// draw returns equal numbers of graphs of each family.
func draw(b *testing.B, among ...families.Family) []sample {
	var samples []sample
	for seed := uint64(0); len(samples)**size < distinctRows; seed++ {
		for _, f := range among {
			samples = append(samples, solved(b, f.Matrix(*size, seed)))
		}
	}
	return samples
}

// eachFamily runs a sub-benchmark on each standard family, and on a mix of all.
func eachFamily(b *testing.B, run func(b *testing.B, samples []sample)) {
	b.Run("family=mix", func(b *testing.B) { run(b, draw(b, families.Standard...)) })
	for _, f := range families.Standard {
		b.Run("family="+f.Name, func(b *testing.B) { run(b, draw(b, f)) })
	}
}

// eachBackend runs a sub-benchmark for each backend, under a name that benchstat can split.
func eachBackend(b *testing.B, run func(b *testing.B, backend *kernels.Backend)) {
	for _, backend := range kernels.Available() {
		b.Run(fmt.Sprintf("n=%d/backend=%s", *size, backend.Name), func(b *testing.B) { run(b, backend) })
	}
}

// measure times a call that reports whether it was right on sample g. It goes
// through whole rounds, so that all samples weigh the same, and reports the
// time for one.
func measure(b *testing.B, samples []sample, right func(g int, s sample) bool) {
	round := func() {
		for g, s := range samples {
			if !right(g, s) {
				b.Fatalf("wrong answer on graph %d", g)
			}
		}
	}
	round() // warms the caches and the scratch memory
	for b.Loop() {
		round()
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/float64(len(samples)), "ns/op")
}
