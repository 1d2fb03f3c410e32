package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A greedy sweep gives each row in turn its first free column. On a dense graph, or
// one with a full diagonal, one word of a row is enough to find it one. So the
// sweep first stays within the 64x64 blocks of the diagonal.

// SweepBlock sweeps the next block of the diagonal, after so many rows that earlier blocks
// have tried. The first drops the matching. It returns the number of rows tried, and those it missed.
func (d *Matcher) SweepBlock(tried int) (int, []int32) {
	if tried == 0 {
		d.startSweeps()
	}
	m, g := &d.rows.adj, &d.greedy
	before := len(g.Left)
	d.k.SweepBlock(g, m, tried/64)
	tried = min(tried+64, m.Len)
	d.Size = tried - len(g.Left)
	return tried, g.Left[before:]
}

// SweepRest follows SweepBlock, and gives whole rows to all that that left.
func (d *Matcher) SweepRest(tried int) {
	m, g := &d.rows.adj, &d.greedy
	missed := g.Left
	g.Left = g.Left[:0]
	d.k.Sweep(g, m, missed)
	for tried < m.Len && tried-len(g.Left) < m.Cols { // a tall matrix may run out of columns
		batch := d.upTo[tried:min(tried+256, m.Len)]
		d.k.Sweep(g, m, batch)
		tried += len(batch)
	}
	simd.Unmatch(d.ColOf[tried:])
	d.finishSweeps(tried)
}

// startSweeps drops the matching, and returns an empty one for sweeps to add to.
func (d *Matcher) startSweeps() *simd.Greedy {
	simd.Unmatch(d.RowOf)
	copy(d.cols.free, d.cols.all)
	d.greedy = simd.Greedy{ColOf: d.ColOf, RowOf: d.RowOf, Free: d.cols.free, Left: d.rows.unmatched[:0]}
	return &d.greedy
}

// finishSweeps takes over the result of sweeps over that many rows.
func (d *Matcher) finishSweeps(rows int) {
	d.Visits += rows
	d.Size = rows - len(d.greedy.Left)
	d.rows.setFree(d.greedy.Left)
}

// ShiftAside follows SweepRest. It places the rows that were left, each by moving one
// other row to a free column, for as long as that fails for at most one row in so many.
// A row that has no free column now never will, so none is visited twice in vain.
func (d *Matcher) ShiftAside(oneIn int) {
	g, hopeful := &d.greedy, d.cols.unseen
	copy(hopeful, d.cols.all)
	rest, failed, before := g.Left, g.Left[:0], d.Size
	for len(rest) > 0 && !d.Complete() && oneIn*len(failed) <= d.Size-before {
		placed := d.k.ShiftAside(g, hopeful, &d.rows.adj, rest[:min(len(rest), len(d.RowOf)-d.Size)])
		for _, i := range rest[:placed] {
			bitvec.Remove(d.rows.free, int(i))
		}
		if d.Size, rest = d.Size+placed, rest[placed:]; len(rest) > 0 {
			failed, rest = append(failed, rest[0]), rest[1:]
		}
	}
	g.Left = append(failed, rest...)
}
