package engine

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
)

// greedy starts a matching. It returns false if it sees that need pairs cannot be had.
func (e *Engine) greedy(need int) bool {
	m, g := &e.rows.adj, e.startSweeps()

	// On a dense graph, or one with a full diagonal, one word of a row is enough
	// to find it a column. Go on with that while it serves one row in three.
	next := 0
	for next < min(m.Len, m.Cols) && 3*len(g.Left) <= 2*next {
		e.fused.SweepBlock(g, m, next/64)
		next = min(next+64, m.Len)
	}
	e.Size = next - len(g.Left)
	if need == m.Cols && len(g.Left) > 0 && e.hasEmptyColumn() {
		return false
	}

	missed := g.Left
	g.Left = g.Left[:0]
	e.fused.Sweep(g, m, missed)
	for next < m.Len && next-len(g.Left) < m.Cols { // a tall matrix may run out of columns
		batch := e.upTo[next:min(next+256, m.Len)]
		e.fused.Sweep(g, m, batch)
		next += len(batch)
	}
	unmatch(e.ColOf[next:])
	e.finishSweeps(next)
	return need < m.Len || !e.hasEmptyRow(g.Left)
}

// startSweeps drops the matching, and returns an empty one for sweeps to add to.
func (e *Engine) startSweeps() *fused.Greedy {
	unmatch(e.RowOf)
	bitvec.Fill(e.cols.free, len(e.RowOf))
	e.swept = fused.Greedy{ColOf: e.ColOf, RowOf: e.RowOf, Free: e.cols.free, Left: e.rows.list[:0]}
	return &e.swept
}

// finishSweeps takes over the result of sweeps over that many rows.
func (e *Engine) finishSweeps(rows int) {
	e.Visits += rows
	e.Size = rows - len(e.swept.Left)
	e.rows.setFree(e.swept.Left)
}

// hasEmptyColumn is the paper's test 1. It stops once all columns are seen to have a one.
func (e *Engine) hasEmptyColumn() bool {
	m, cols := &e.rows.adj, &e.cols
	copy(cols.unseen, cols.free)
	for i, step := 0, 16; i < m.Len; i, step = i+step, min(4*step, 256) {
		e.fused.Reach(cols.fresh, cols.unseen, cols.free, m, e.upTo[i:min(i+step, m.Len)])
		if e.fused.FirstCommon(cols.unseen, cols.unseen) < 0 {
			return false
		}
	}
	return true
}

// hasEmptyRow is the paper's test 6, on the rows that can fail it.
func (e *Engine) hasEmptyRow(unmatched []int32) bool {
	for _, i := range unmatched {
		if row := e.rows.neighbors(i); e.fused.FirstCommon(row, row) < 0 {
			return true
		}
	}
	return false
}
