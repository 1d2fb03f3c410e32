package seats_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The rest of the package is tested through package assign, against a maximum flow.
// A shortage holds no smaller one if, without any one member, the others can be served.
func TestMinimalShortage(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, deep := testkit.Rand(1), 0
		for k := range 3000 {
			rows, cols, chance := r.IntN(14), r.IntN(16), 1-r.Float64()*r.Float64()
			if k%50 == 0 {
				rows, cols, chance = 100+r.IntN(50), 60+r.IntN(20), 0.1+chance/5
			}
			m := testkit.Random(r, rows, cols, chance)
			minima, maxima := make([]int32, rows), make([]int32, cols)
			rowBounds, colBounds := make([]assign.Bounds, rows), make([]assign.Bounds, cols)
			for i := range minima {
				minima[i] = r.Int32N(1 + min(9, int32(chance*float64(cols))))
				rowBounds[i] = assign.Bounds{Min: int(minima[i]), Max: int(minima[i])}
			}
			for j := range maxima {
				maxima[j] = r.Int32N(6)
				colBounds[j].Max = int(maxima[j])
			}
			s, plan := seats.MinimalShortage(simd.For(b), m.Words(), minima, maxima), assign.Solve(m, rowBounds, colBounds)
			if (s == nil) != (plan.Shortage == nil) {
				t.Fatalf("graph %d: got %+v, but Solve %+v", k, s, plan.Shortage)
			} else if s == nil {
				continue
			}
			plan.Shortage = &assign.Shortage{Side: bitmatrix.RowSide, Members: s.Members, Neighbors: s.Neighbors, Need: s.Need, Have: s.Have}
			if err := plan.Verify(m, rowBounds, colBounds); err != nil {
				t.Fatalf("graph %d: %v", k, err)
			}
			for _, without := range s.Members {
				others := make([]assign.Bounds, rows)
				for _, i := range s.Members {
					others[i] = rowBounds[i]
				}
				if others[without].Min = 0; assign.Solve(m, others, colBounds).Shortage != nil {
					t.Fatalf("graph %d: %v is a shortage without %d too", k, s.Members, without)
				}
			}
			if len(s.Members) > 2 && s.Need-s.Have > 1 {
				deep++
			}
		}
		if deep < 50 {
			t.Errorf("only %d shortages had to be tested member by member", deep)
		}
	})
}
