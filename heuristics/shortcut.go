package heuristics

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
)

// No test rejects a matrix that has a perfect matching. In a dense one, finding
// that takes one word of most rows, where the tests would read them all.

// matchesGreedily looks for a perfect matching, and gives up after O(n) steps.
func (w *wide) matchesGreedily() bool {
	const maxLeft = 8 // rows of a block of 64 that find no column in it
	w.covered = bitvec.Resize(w.covered, w.rows.lines.Stride)
	bitvec.Fill(w.covered, w.n)
	g := w.startSweeps(w.covered)
	for block := 0; 64*block < w.n; block++ {
		if w.fused.SweepBlock(g, &w.rows.lines, block); len(g.Left) > maxLeft*(block+1) {
			return false
		}
	}
	missed := g.Left
	g.Left = g.Left[:0]
	w.fused.Sweep(g, &w.rows.lines, missed)
	return w.swapIn(g)
}

// swapIn gives each unmatched row the column of another row, which moves to a
// free one. The other rows are tried in turn, twice round for all.
func (w *wide) swapIn(g *fused.Greedy) bool {
	rows, other, budget := w.rows.lines, 0, 2*w.n
	for _, i := range g.Left {
		row, free := rows.Row(int(i)), w.fused.FirstCommon(g.Free, g.Free)
		for g.ColOf[other] < 0 || !bitvec.Has(row, int(g.ColOf[other])) || !bitvec.Has(rows.Row(other), free) {
			if budget--; budget < 0 {
				return false
			}
			if other++; other == w.n {
				other = 0
			}
		}
		g.ColOf[i], g.ColOf[other] = g.ColOf[other], int32(free)
		bitvec.Remove(g.Free, free)
	}
	return true
}

// startSweeps returns an empty matching that takes its columns out of free.
func (w *wide) startSweeps(free []uint64) *fused.Greedy {
	g := &w.swept
	g.ColOf, g.RowOf = bitvec.Resize(g.ColOf, w.n), bitvec.Resize(g.RowOf, w.n)
	g.Free, g.Left = free, bitvec.Resize(g.Left, w.n)[:0]
	return g
}
