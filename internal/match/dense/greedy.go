package dense

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A greedy sweep gives each row in turn its first free column. On a dense graph, or
// one with a full diagonal, one word of a row is enough to find it one. So the
// sweep first stays within the 64x64 blocks of the diagonal.

// FollowDiagonal drops the matching, and gives row i column i for as long as it has that,
// up to row end and in whole blocks short of it. It returns the number of those rows.
func (d *Matcher) FollowDiagonal(end int) (tried int) {
	m := &d.rows.adj
	for at, bit := 0, uint64(1); tried < end && m.Words[at+tried>>6]&bit != 0; at, bit = at+m.Stride, bits.RotateLeft64(bit, 1) {
		tried++
	}
	if tried < min(m.Len, m.Cols) {
		tried &^= 63
	}
	d.startSweeps(tried)
	d.k.Count(d.ColOf[:tried])
	d.k.Count(d.RowOf[:tried])
	d.Size = tried
	return tried
}

// SweepBlock follows FollowDiagonal. It sweeps the next block of the diagonal, after so
// many rows that have been tried. It returns their new number, and those that it missed.
func (d *Matcher) SweepBlock(tried int) (int, []int32) {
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

// startSweeps drops the matching, but for so many first columns.
func (d *Matcher) startSweeps(taken int) {
	simd.Unmatch(d.RowOf[taken:])
	copy(d.cols.free, d.cols.all)
	if clear(d.cols.free[:taken>>6]); taken&63 != 0 {
		d.cols.free[taken>>6] &^= bitvec.Low(taken & 63)
	}
	d.greedy = simd.Greedy{ColOf: d.ColOf, RowOf: d.RowOf, Free: d.cols.free, Left: d.rows.unmatched[:0]}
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
