package adjmat

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// greedy is the paper's one pass: each row in turn takes its first free column,
// or goes without. The matcher has a cleverer start, but that one changes with
// tuning, and this one's success is a statistic.
type greedy struct {
	rightmost bool // take the last free column instead
	free      []uint64
	found     hk.Matching
}

// isPerfect reports whether the pass matches every row of the square matrix m.
func (g *greedy) isPerfect(m *bitmatrix.Matrix, order []int32) bool {
	if m.Cols() > 64 || g.rightmost {
		return g.match(m, order).Size == m.Rows()
	}
	rows, free := m.Words().Words, bitvec.Low(m.Cols())
	for _, i := range order {
		open := rows[i] & free
		free ^= open & -open
	}
	return free == 0
}

// match returns the pairs that the pass finds. They are good until the next call.
func (g *greedy) match(m *bitmatrix.Matrix, order []int32) *hk.Matching {
	n, found := m.Rows(), &g.found
	g.free = bitvec.Resize(g.free, bitvec.Width(n))
	bitvec.Fill(g.free, n)
	*found = hk.Matching{ColOf: bitvec.Resize(found.ColOf, n), RowOf: bitvec.Resize(found.RowOf, n)}
	for k := range n {
		found.ColOf[k], found.RowOf[k] = -1, -1
	}
	for _, i := range order {
		if j := g.pick(m.Row(int(i))); j >= 0 {
			bitvec.Remove(g.free, j)
			found.ColOf[i], found.RowOf[j] = int32(j), i
			found.Size++
		}
	}
	return found
}

func (g *greedy) pick(row []uint64) int {
	if !g.rightmost {
		return bitvec.FirstCommon(row, g.free)
	}
	for k, word := range slices.Backward(row) {
		if open := word & g.free[k]; open != 0 {
			return 64*k + bits.Len64(open) - 1
		}
	}
	return -1
}
