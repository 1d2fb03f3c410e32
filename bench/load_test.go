package bench

import (
	"slices"
	"testing"

	"github.com/bits-and-blooms/bitset"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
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

// BenchmarkSetBitSets sets it beside a plain copy of each set's words.
func BenchmarkSetBitSets(b *testing.B) {
	samples, n := draw(b, families.Named("dense")), *size
	sets := make([][]*bitset.BitSet, len(samples))
	for g, s := range samples {
		for i := range n {
			sets[g] = append(sets[g], s.RowSet(i))
		}
	}
	var m bitmatrix.Matrix
	width := len(samples[0].Row(0))
	words := make([]uint64, n*width)
	versus(b, "copy", len(samples), func() (sum int) {
		for _, rows := range sets {
			for i, set := range rows {
				copy(words[i*width:], set.Words())
			}
			sum += int(words[(n-1)*width] % 1000)
		}
		return sum
	}, func() (sum int) {
		for _, rows := range sets {
			if err := m.SetBitSets(rows, n); err != nil {
				b.Fatal(err)
			}
			sum += int(m.Row(n - 1)[0] % 1000)
		}
		return sum
	})
}

// BenchmarkSubmatrix takes nine in ten of the rows and columns of a matrix of twice -size. The rival copies all of it.
func BenchmarkSubmatrix(b *testing.B) {
	r := testkit.Rand(1)
	m, copied := testkit.Random(r, 2**size, 2**size, 0.5), new(bitmatrix.Matrix)
	var most []int32
	for v := range int32(m.Rows()) {
		if v < 64 || r.IntN(10) > 0 {
			most = append(most, v)
		}
	}
	versus(b, "CopyFrom", 1,
		func() int { copied.CopyFrom(m); return int(copied.Row(1)[0] % 1000) },
		func() int { return int(m.Submatrix(most, most).Row(1)[0] % 1000) })
}
