package bench

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// BenchmarkInOrder has more rows than columns, with eight edges each. Kuhn's algorithm
// serves the rows in their order by its nature, so the same rows must be matched.
func BenchmarkInOrder(b *testing.B) {
	const graphs, degree = 8, 8
	rows, cols := *size*6/5, *size
	for _, kind := range []string{"first", "ranked"} {
		b.Run("order="+kind, func(b *testing.B) {
			r := testkit.Rand(1)
			var order []int32
			if kind == "ranked" {
				for _, i := range r.Perm(rows) {
					order = append(order, int32(i))
				}
			}
			rowAt := func(place int) int {
				if order == nil {
					return place
				}
				return int(order[place])
			}
			matrices, lists := make([]*bitmatrix.Matrix, graphs), make([][][]int, graphs)
			for g := range graphs {
				matrices[g] = bitmatrix.New(rows, cols)
				for place := range rows {
					lists[g] = append(lists[g], append([]int(nil), r.Perm(cols)[:min(cols, degree)]...))
					for _, j := range lists[g][place] {
						matrices[g].Set(rowAt(place), j)
					}
				}
			}
			var matcher hk.Matcher
			versus(b, "kuhn", graphs, func() (sum int) {
				for _, adjacent := range lists {
					placeOf, _ := kuhn(adjacent, cols, false)
					for _, place := range placeOf {
						if place >= 0 {
							sum += rowAt(place)
						}
					}
				}
				return sum
			}, func() (sum int) {
				for _, m := range matrices {
					for _, i := range matcher.InOrder(m, order).RowOf {
						sum += max(0, int(i))
					}
				}
				return sum
			})
		})
	}
}

// BenchmarkInOrderSparse has 200 times -size rows, with three random columns each. The rival finds any maximum matching.
func BenchmarkInOrderSparse(b *testing.B) {
	n, r := 200**size, testkit.Rand(1)
	g := testkit.Drawn(n, n, func(int) []int { return []int{r.IntN(n), r.IntN(n), r.IntN(n)} })
	var matcher hk.Matcher
	versus(b, "maximum", 1, func() int { return matcher.RepairSparse(g, nil).Size }, func() int { return matcher.InOrderSparse(g, nil).Size })
}
