package match

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Few graphs take a repair as far as push-relabel, but a long cycle does. Beside it,
// too many rows share a few columns, and the pushes evict those that had one.
func TestRepairByPushRelabelKeepsSurvivorsMatched(t *testing.T) {
	const n, crowd, places = 2600, 30, 20
	for seed := range uint64(4) {
		r, cycle, m := testkit.Rand(seed), families.Named("cycle").Matrix(n, seed), bitmatrix.New(n+crowd, n+places)
		for i := range n {
			m.SetRow(i, cycle.Row(i))
		}
		for k := range 3 * crowd {
			m.Set(n+k/3, n+r.IntN(places))
		}
		g, from, rank := testkit.Lists(m), make([]int32, m.Rows()), testkit.Rank(m)
		for i := range from {
			row := testkit.Row(g, i)
			from[i] = row[r.IntN(len(row))]
		}
		testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
			var e Engine
			check := func(call string) {
				checkMatching(t, call, &e, m, rank)
				taken := make([]bool, m.Cols())
				for i, j := range from {
					if !taken[j] && (e.ColOf[i] < 0 || e.RowOf[j] < 0) {
						t.Fatalf("%s has left out a vertex of the pair (%d, %d)", call, i, j)
					}
					taken[j] = true
				}
			}
			e.Repair(b, m, from)
			check("Repair")
			e.RepairSparse(b, g, from)
			check("RepairSparse")
		})
	}
}
