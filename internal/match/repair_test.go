package match

import (
	"slices"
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

// A search from each free row in turn, breadth first, moves about 22 rows here.
func TestARepairMovesLittle(t *testing.T) {
	const rows, cols = 5000, 5050
	r := testkit.Rand(1)
	g := testkit.Drawn(rows, cols, func(i int) []int { return []int{i, r.IntN(cols), r.IntN(cols), r.IntN(cols)} })
	for _, cut := range []int{1, 5, 40} {
		m, _ := g.Matrix()
		var e Engine
		e.Maximum(nil, m)
		from := slices.Clone(e.ColOf)
		for _, i := range r.Perm(rows)[:cut] {
			m.Clear(i, int(from[i]))
		}
		for name, repair := range map[string]func(){
			"bits":  func() { e.Repair(nil, m, from) },
			"lists": func() { e.RepairSparse(nil, testkit.Lists(m), from) },
		} {
			repair()
			moved := 0
			for i, j := range from {
				if e.ColOf[i] != j {
					moved++
				}
			}
			if moved < cut || moved > 8*cut {
				t.Errorf("%s: cutting %d pairs moved %d rows", name, cut, moved)
			}
		}
	}
}

func TestRepairingAPoorMatchingIsLittleMoreWorkThanStartingAfresh(t *testing.T) {
	g := families.Named("hilo").Lists(testkit.Rounds(16_000), 1)
	var e Engine
	e.MaximumSparse(nil, g)
	afresh, best := e.lists.Work+e.lists.Pass(), slices.Clone(e.ColOf)
	for _, kept := range []int{0, 3, 6, 9} {
		from := slices.Clone(best)
		for i := range from {
			if i%10 >= kept {
				from[i] = -1
			}
		}
		if e.RepairSparse(nil, g, from); !e.Complete() || e.lists.Work > 2*afresh {
			t.Errorf("from %d pairs in ten: %d pairs after %d units of work, against %d", kept, e.Size, e.lists.Work, afresh)
		}
	}
}
