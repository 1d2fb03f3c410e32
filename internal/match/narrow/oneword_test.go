package narrow

import (
	"math/bits"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestFindAgreesWithKuhn(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r := testkit.Rand(1)
		sizes := []int{1, 2, 7, 31, 32, 33, 63, 64, 65, 200}
		var found Matching
		for round := range testkit.Rounds(1500) {
			height, width := sizes[r.IntN(len(sizes))], sizes[r.IntN(len(sizes)-2)]
			m := testkit.Random(r, height, width, 6*r.Float64()/float64(max(height, width)))
			rows, rank := guard.Copy(t, guard.Edges[round%2], m.Words().Words), testkit.Rank(m)
			if got := Covers(b, rows); got != (rank == height) {
				t.Fatalf("%v: Covers = %t with rank %d", m, got, rank)
			}
			need := r.IntN(rank + 1)
			for i := range rows {
				rows[i] |= r.Uint64() << width
			}
			if found.Find(simd.For(b), rows, width, need); found.Size() != rank {
				t.Fatalf("%v: found %d pairs when asked for %d, want %d", m, found.Size(), need, rank)
			}
			matched := make([]bool, height)
			for used := found.Used; used != 0; used &= used - 1 {
				j := bits.TrailingZeros64(used)
				i := found.RowOf[j]
				if matched[i] || !m.Test(int(i), j) {
					t.Fatalf("%v: column %d cannot have row %d", m, j, i)
				}
				matched[i] = true
			}
		}
	})
}
