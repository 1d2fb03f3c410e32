package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// These steps look for a small Hall violator, which proves a no long before a matching
// would. Each reads only what the sweeps have given cause to suspect.

// Glance follows FollowDiagonal. It reads so many rows, or fewer if each free column shows a one. It
// returns how many columns have not, or -1 if rowsToo and one of those rows is empty.
func (d *Matcher) Glance(rows int, rowsToo bool) (unseen int) {
	first := d.rows.adj
	first.Len = min(rows, first.Len)
	d.glanced = first.Len
	copy(d.cols.unseen, d.cols.free)
	if emptyRow, _ := d.k.Screen(d.cols.unseen, &first, rowsToo); emptyRow {
		return -1
	}
	return bitvec.Count(d.cols.unseen)
}

// HasEmptyLine follows Glance and a sweep. It reports whether a column is empty or, if
// rowsToo, a row that it meets before each free column has shown a one.
func (d *Matcher) HasEmptyLine(rowsToo bool) bool {
	for k, w := range d.cols.free {
		d.cols.unseen[k] &= w
	}
	rest := d.rows.adj
	if unseen := !bitvec.IsEmpty(d.cols.unseen); !unseen || d.glanced == rest.Len {
		return unseen
	}
	rest.Words, rest.Len = rest.Words[d.glanced*rest.Stride:], rest.Len-d.glanced
	emptyRow, emptyColumn := d.k.Screen(d.cols.unseen, &rest, rowsToo)
	return emptyRow || emptyColumn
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
	g, counts, sum := &d.greedy, d.countLeft(), 0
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

// EmptyRowsLeft follows the sweeps, and returns how many of the rows that they left are empty.
func (d *Matcher) EmptyRowsLeft() (empty int) {
	for _, count := range d.countLeft() {
		if count == 0 {
			empty++
		}
	}
	return empty
}

// countLeft returns the number of ones in each row that the sweeps have left.
func (d *Matcher) countLeft() []int32 {
	s := &d.byDegree
	s.counts = bitvec.Resize(s.counts, len(d.ColOf))
	d.k.CountWithin(s.counts, d.cols.all, &d.rows.adj, d.greedy.Left)
	return s.counts[:len(d.greedy.Left)]
}
