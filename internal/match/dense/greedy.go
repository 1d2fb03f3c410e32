package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A greedy sweep gives each row in turn its first free column. On a dense graph, or
// one with a full diagonal, one word of a row is enough to find it one. So the
// sweep first stays within the 64x64 blocks of the diagonal.

// SweepDiagonal drops the matching, and sweeps the blocks of the diagonal for as
// long as that serves one row in so many. It returns the number of rows that it tried.
func (d *Matcher) SweepDiagonal(oneIn int) (tried int) {
	m, g := &d.rows.adj, d.startSweeps()
	for tried < min(m.Len, m.Cols) && oneIn*(tried-len(g.Left)) >= tried {
		d.k.SweepBlock(g, m, tried/64)
		tried = min(tried+64, m.Len)
	}
	d.Size = tried - len(g.Left)
	return tried
}

// SweepRest follows SweepDiagonal, and gives whole rows to all that it left.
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
	bitvec.Fill(d.cols.free, len(d.RowOf))
	d.greedy = simd.Greedy{ColOf: d.ColOf, RowOf: d.RowOf, Free: d.cols.free, Left: d.rows.unmatched[:0]}
	return &d.greedy
}

// finishSweeps takes over the result of sweeps over that many rows.
func (d *Matcher) finishSweeps(rows int) {
	d.Visits += rows
	d.Size = rows - len(d.greedy.Left)
	d.rows.setFree(d.greedy.Left)
}

// HasEmptyColumn is the paper's test 1. It stops once all free columns are seen to have a one.
func (d *Matcher) HasEmptyColumn() bool {
	m, cols := &d.rows.adj, &d.cols
	copy(cols.unseen, cols.free)
	for i, step := 0, 16; i < m.Len; i, step = i+step, min(4*step, 256) {
		d.k.Reach(cols.fresh, cols.unseen, cols.free, m, d.upTo[i:min(i+step, m.Len)])
		if d.k.FirstCommon(cols.unseen, cols.unseen) < 0 {
			return false
		}
	}
	return true
}

// HasEmptyRow is the paper's test 6, on the rows that the sweeps have left.
func (d *Matcher) HasEmptyRow() bool {
	for _, i := range d.greedy.Left {
		if row := d.rows.neighbors(i); d.k.FirstCommon(row, row) < 0 {
			return true
		}
	}
	return false
}

// ShiftAside follows SweepRest. It places the rows that were left, each by moving one
// other row to a free column, for as long as that fails for at most one row in so many.
// A row that has no free column now never will, so none is visited twice in vain.
func (d *Matcher) ShiftAside(oneIn int) {
	g, hopeful := &d.greedy, d.cols.unseen
	bitvec.Fill(hopeful, len(d.RowOf))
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
