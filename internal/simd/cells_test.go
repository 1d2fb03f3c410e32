package simd_test

import (
	"math"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestPackCells(t *testing.T) {
	values := []float64{math.Inf(-1), -1, math.Copysign(0, -1), 0, 0.5, 1, math.MaxFloat32, math.Inf(1), math.NaN()}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		k, r := simd.For(b), testkit.Rand(1)
		for _, n := range append([]int{7, 8, 9, 31, 32, 40, 2*bitvec.Portion + 77}, testkit.EdgeSizes...) {
			for at, limit := range values {
				edge := guard.Edges[at%2]
				doubles, singles := guard.Copy(t, edge, make([]float64, n)), guard.Copy(t, edge, make([]float32, n))
				bools, want := guard.Copy(t, edge, make([]bool, n)), make([]uint64, bitvec.Width(n))
				for j := range n {
					cost := values[r.IntN(len(values))]
					doubles[j], singles[j] = cost, float32(cost)
					if bools[j] = cost <= limit && !math.IsInf(cost, 1); bools[j] {
						bitvec.Add(want, j)
					}
				}
				for name, pack := range map[string]func(row []uint64){
					"PackAtMost":   func(row []uint64) { k.PackAtMost(row, doubles, limit) },
					"PackAtMost32": func(row []uint64) { k.PackAtMost32(row, singles, float32(limit)) },
					"PackBools":    func(row []uint64) { k.PackBools(row, bools) },
				} {
					row := guard.Copy(t, edge, slices.Repeat([]uint64{math.MaxUint64}, len(want)))
					if pack(row); !slices.Equal(row, want) {
						t.Fatalf("%s of %d cells with the limit %v is wrong", name, n, limit)
					}
				}
			}
		}
	})
}
