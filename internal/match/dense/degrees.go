package dense

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Where degrees differ widely, rows with many choices take the columns of rows with
// few. A second sweep, in order of degree, avoids most of that.

// byDegree is the scratch memory of that sweep.
type byDegree struct {
	counts []int32 // of the ones of each row
	starts []int32 // of each count in order
	order  []int32 // the rows that have yet to be served, the fewest ones first
	live   []uint64
	forced ForcedMoves
}

// SortByDegree drops the matching, puts the rows in order for SweepInOrder, and
// returns the least degree.
func (d *Matcher) SortByDegree() int {
	s := &d.byDegree
	s.counts, s.order = bitvec.Resize(s.counts, len(d.ColOf)), bitvec.Resize(s.order, len(d.ColOf))
	d.k.CountOnes(s.counts, d.rows.adj)
	s.starts = bitvec.Resize(s.starts, len(d.RowOf)+1)
	starts, order := s.starts, s.order
	bitvec.Clear(starts)
	for _, c := range s.counts {
		starts[c]++
	}
	var sum int32
	for c, n := range starts {
		starts[c], sum = sum, sum+n
	}
	for i, c := range s.counts {
		order[starts[c]] = int32(i)
		starts[c]++
	}
	d.startSweeps()
	return int(s.counts[order[0]])
}

// MakeForcedMoves may come between SortByDegree and SweepInOrder, and needs the
// shadow. Where no row is forced, it guesses with the next in order. It may guess
// that many times, and earns one more guess with so many forced moves.
func (d *Matcher) MakeForcedMoves(guesses, movesPerGuess int) {
	s := &d.byDegree
	s.live = bitvec.Resize(s.live, len(d.rows.free))
	bitvec.Fill(s.live, len(s.counts))
	s.forced.Start(s.counts, s.live)
	order := s.order
	for credit := guesses * movesPerGuess; credit >= 0; {
		due := s.forced.Due(d.k, &d.cols.adj)
		if credit += len(due); len(due) == 0 {
			for len(order) > 0 && !bitvec.Has(s.live, int(order[0])) {
				order = order[1:]
			}
			if len(order) == 0 {
				break
			}
			due = order[:1]
			credit -= movesPerGuess
		}
		s.forced.Move(d.k, &d.greedy, &d.rows.adj, due)
	}
	d.Visits += len(s.forced.Taken)
	s.order = slices.DeleteFunc(s.order, func(i int32) bool { return !bitvec.Has(s.live, int(i)) })
}

// SweepInOrder sweeps the rows that SortByDegree has put in order.
func (d *Matcher) SweepInOrder() {
	d.k.Sweep(&d.greedy, &d.rows.adj, d.byDegree.order)
	d.finishSweeps(len(d.ColOf))
}
