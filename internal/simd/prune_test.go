package simd_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A cycle takes the search as deep as there are rows.
func TestPruneRows(t *testing.T) {
	r := testkit.Rand(1)
	for _, cols := range []int{1, 65, 256, 257, 512, 513, 768, 769, simd.MaxPrunedCols} {
		for _, rows := range []int{1, max(1, cols-2), cols} {
			if testkit.TooLarge(rows, cols) {
				continue
			}
			for _, cycle := range []bool{false, true} {
				m, own := testkit.Random(r, rows, cols, 1.3/float64(cols)), r.Perm(cols)
				if cycle {
					m.Reset(rows, cols)
				}
				for i := range rows {
					if m.Set(i, own[i]); cycle {
						m.Set(i, own[(i+1)%rows])
					}
				}
				d, want := dm.Decompose(m), new(bitmatrix.Matrix)
				gone := bitvec.Count(m.Words().Words) - int(d.Allowed(want))
				testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
					for _, edge := range guard.Edges {
						got := m.Words()
						got.Words = guard.Copy(t, edge, got.Words)
						found := simd.Matching{ColOf: guard.Copy(t, edge, d.Matching.ColOf), RowOf: guard.Copy(t, edge, d.Matching.RowOf)}
						cleared := simd.For(b).PruneRows(simd.GuardedPruning(t, edge, &got), &got, &found)
						if cleared != gone || !slices.Equal(got.Words, want.Words().Words) {
							t.Fatalf("%dx%d: %d cleared, want %d, or the wrong edges", rows, cols, cleared, gone)
						}
					}
				})
			}
		}
	}
}
