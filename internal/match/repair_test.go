package match

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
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
	drawn := func(i int) []int { return []int{i, r.IntN(cols), r.IntN(cols), r.IntN(cols)} }
	t.Run("all rows are matched", func(t *testing.T) { checkMoves(t, testkit.Drawn(rows, cols, drawn)) })
	t.Run("hundreds can never be", func(t *testing.T) {
		checkMoves(t, testkit.Drawn(rows+300, cols+300, func(i int) []int {
			if i >= rows {
				return []int{cols}
			}
			return drawn(i)
		}))
	})
}

func checkMoves(t *testing.T, g *sparse.Graph) {
	r := testkit.Rand(2)
	for _, cut := range []int{1, 5, 40} {
		m, _ := g.Matrix()
		var e Engine
		e.Maximum(nil, m)
		from := slices.Clone(e.ColOf)
		for _, i := range r.Perm(5000)[:cut] {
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

// A new start needs neither for this graph, and each would cost several times as much.
func TestAPoorMatchingIsNoReasonForBitsOrAShadow(t *testing.T) {
	const n = 2000
	g := testkit.Drawn(n, n, func(i int) (cols []int) {
		for k := range 60 {
			cols = append(cols, i+k)
		}
		return cols
	})
	from := slices.Repeat([]int32{-1}, n)
	for i := range int32(n * 2 / 3) {
		from[i] = i
	}
	var e Engine
	if e.RepairSparse(nil, g, from); !e.Complete() || !e.suitsBits(g) || e.converted.Rows() > 0 {
		t.Errorf("%d pairs, and %d rows went to bits", e.Size, e.converted.Rows())
	}
	m, _ := g.Matrix()
	if e.Repair(nil, m, from); !e.Complete() || e.dense.Phases > 0 {
		t.Errorf("%d pairs, after %d phases", e.Size, e.dense.Phases)
	}
}
