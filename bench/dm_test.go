package bench

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/dm"
)

// BenchmarkDecompose starts from a maximum matching, and so times what the
// decomposition adds to the matcher.
func BenchmarkDecompose(b *testing.B) {
	eachFamily(b, func(b *testing.B, samples []sample) {
		var known []*dm.Decomposition
		for _, s := range samples {
			known = append(known, dm.Decompose(s.Matrix))
		}
		var work dm.Workspace
		measure(b, samples, func(g int, s sample) bool {
			d := work.Decompose(s.Matrix, &known[g].Matching)
			return d.Matching.Size == s.rank && len(d.Blocks) == len(known[g].Blocks)
		})
	})
}
