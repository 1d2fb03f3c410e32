package packed

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestPadAsksForTheShorterSide(t *testing.T) {
	r := testkit.Rand(1)
	for rows := range MaxSide + 1 {
		for cols := range MaxSide + 1 {
			for range 20 {
				m := testkit.Random(r, rows, cols, 0.7*r.Float64())
				id := bitvec.Pad8x8(rows, cols)
				for i := range rows {
					for _, w := range m.Row(i) {
						id |= w << (8 * i)
					}
				}
				var got [1]bool
				Decide(simd.For(nil), MaxSide, []uint64{id}, got[:])
				if want := testkit.Rank(m) == min(rows, cols); got[0] != want {
					t.Fatalf("%v: got %v", m, got[0])
				}
			}
		}
	}
}
