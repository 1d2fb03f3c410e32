package match

import (
	"math"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/match/lists"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// Rows with three random columns fill most of the graph all at once, which is where the claims are renewed.
func TestNewClaimsSpareWorkAndChangeNoRow(t *testing.T) {
	for seed := range uint64(4) {
		n, r := testkit.Rounds(60_000), testkit.Rand(seed)
		g := testkit.Drawn(n, n, func(i int) []int {
			if seed%2 == 1 && i%20 == 0 {
				return []int{r.IntN(n / 20)} // some fail early
			}
			return []int{r.IntN(n), r.IntN(n), r.IntN(n)}
		})
		var plain lists.Turns
		want := slices.Repeat([]int32{-1}, n)
		plain.Start(simd.For(nil), n)
		plain.Serve(simd.For(nil), &simd.Lists{Start: g.Start, Index: g.Index}, want, math.MaxInt64)

		var e Engine
		e.InOrderSparse(nil, g, nil)
		for i, j := range e.ColOf {
			if (j < 0) != (want[i] < 0) || j >= 0 && (e.RowOf[j] != int32(i) || !slices.Contains(testkit.Row(g, i), j)) {
				t.Fatalf("row %d has column %d, and without new claims %d", i, j, want[i])
			}
		}
		if passes := e.inOrder.turns.Work() / int64(len(g.Index)+simd.LineWork*n); passes < passesBeforeNewClaims || passes > 8*passesBeforeNewClaims {
			t.Errorf("the searches took %d passes, and without new claims %d", passes, plain.Work()/int64(len(g.Index)+simd.LineWork*n))
		}
	}
}
