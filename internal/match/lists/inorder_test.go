package lists

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// firstComeFirstServed is Kuhn's algorithm, which gives the rows their turns in that order.
func firstComeFirstServed(g *sparse.Graph, order []int) []int32 {
	colOf, rowOf := slices.Repeat([]int32{-1}, g.Rows), slices.Repeat([]int{-1}, g.Cols)
	var seat func(i int, seen []bool) bool
	seat = func(i int, seen []bool) bool {
		for _, j := range testkit.Row(g, i) {
			if seen[j] {
				continue
			}
			if seen[j] = true; rowOf[j] < 0 || seat(rowOf[j], seen) {
				colOf[i], rowOf[j] = j, i
				return true
			}
		}
		return false
	}
	for _, i := range order {
		seat(i, make([]bool, g.Cols))
	}
	return colOf
}

func TestPrioritizeMatchesTheRowsThatKuhnDoes(t *testing.T) {
	r := testkit.Rand(1)
	for _, rows := range []int{0, 1, 5, 63, 64, 65, 255, 256, 257, 1000} {
		for range 12 {
			cols := r.IntN(rows + 3)
			g := testkit.Jumbled(r, testkit.Lists(testkit.Random(r, rows, cols, 4*r.Float64()/float64(cols+1))))
			order := r.Perm(rows)
			got := firstComeFirstServed(g, order)
			Prioritize(simd.Lists{Start: g.Start, Index: g.Index}, cols, got)
			slices.Sort(order)
			want, taken := firstComeFirstServed(g, order), make([]bool, cols)
			for i, j := range got {
				if (j < 0) != (want[i] < 0) || j >= 0 && (taken[j] || !slices.Contains(testkit.Row(g, i), j)) {
					t.Fatalf("%dx%d: row %d has column %d, and by Kuhn %d", rows, cols, i, j, want[i])
				} else if j >= 0 {
					taken[j] = true
				}
			}
		}
	}
}
