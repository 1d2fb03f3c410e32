package match

import (
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// HasPerfectPacked is [packed.Decide], but takes a few graphs one by one.
func HasPerfectPacked(b *kernels.Backend, n int, ids []uint64, out []bool) {
	if len(ids) >= SinglesPerPackedSide*n {
		packed.Decide(simd.For(b), n, ids, out)
		return
	}
	var rows [packed.MaxSide]uint64
	for k, id := range ids {
		for i := range n {
			rows[i], id = id&(1<<n-1), id>>n
		}
		out[k] = CoversWords(b, rows[:n])
	}
}
