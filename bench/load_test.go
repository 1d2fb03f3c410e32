package bench

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
)

// BenchmarkLoad sets Reset and a SetRow for each row beside one copy of the same bytes.
func BenchmarkLoad(b *testing.B) {
	samples := draw(b, families.Named("dense"))
	n, width := *size, len(samples[0].Row(0))
	var sources, copies [][]uint64
	for _, s := range samples {
		var words []uint64
		for i := range n {
			words = append(words, s.Row(i)...)
		}
		sources, copies = append(sources, words), append(copies, slices.Clone(words))
	}
	b.Run("by=copy", func(b *testing.B) {
		measure(b, samples, func(g int, _ sample) bool { return copy(copies[g], sources[g]) == n*width })
	})
	b.Run("by=SetRow", func(b *testing.B) {
		loaded := make([]bitmatrix.Matrix, len(samples))
		measure(b, samples, func(g int, s sample) bool {
			m, words := &loaded[g], sources[g]
			m.Reset(n, n)
			for i := range n {
				m.SetRow(i, words[i*width:][:width])
			}
			return slices.Equal(m.Row(n-1), s.Row(n-1))
		})
	})
}
