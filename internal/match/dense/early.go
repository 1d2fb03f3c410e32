package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// These steps look for a small Hall violator, which proves a no long before a matching
// would. Each reads only what the sweeps have given cause to suspect.

// HasEmptyLine follows a sweep. It reports whether a column is empty or, if rowsToo,
// a row that it meets before each free column has shown a one.
func (d *Matcher) HasEmptyLine(rowsToo bool) bool {
	copy(d.cols.unseen, d.cols.free)
	return !bitvec.IsEmpty(d.cols.unseen) && d.k.Screen(d.cols.unseen, &d.rows.adj, rowsToo)
}

// HasEmptyRow reports whether one of the rows that SweepBlock missed is empty.
func (d *Matcher) HasEmptyRow(missed []int32) bool {
	m := &d.rows.adj
	for _, i := range missed {
		if m.Words[int(i)*m.Stride+int(i)>>6]&d.cols.all[i>>6] == 0 && d.k.FirstCommon(d.rows.neighbors(i), d.cols.all) < 0 {
			return true
		}
	}
	return false
}

// HasStarvedRows follows SweepRest. It probes from each row that was left and has at most
// few ones, and at most half as many as the others that were. It reports whether one of
// them is among at most few rows that have too few columns. Mostly a probe places its row.
func (d *Matcher) HasStarvedRows(few int) bool {
	g, s := &d.greedy, &d.byDegree
	s.counts = bitvec.Resize(s.counts, len(d.ColOf))
	counts, sum := s.counts[:len(g.Left)], 0
	d.k.CountWithin(counts, d.cols.all, &d.rows.adj, g.Left)
	for _, count := range counts {
		if sum += int(count); count == 0 {
			return true
		}
	}
	d.startProbes()
	limit, left := int32(min(few, sum/max(1, 2*len(counts)))), g.Left[:0]
	for k, i := range g.Left {
		j := undecided
		if counts[k] <= limit {
			j = d.probe(i, few)
		}
		if j == noPath {
			return true
		} else if j == undecided {
			left = append(left, i)
		}
	}
	g.Left = left
	return false
}
