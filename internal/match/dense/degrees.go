package dense

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Where degrees differ widely, rows with many choices take the columns of rows with
// few. A second sweep, in order of degree, avoids most of that. A row that still finds
// no column is probed for at once: the rows that hold its columns came shortly before it,
// and have free columns to go to that will be gone later.

// byDegree is the scratch memory of that sweep.
type byDegree struct {
	counts []int32 // of the ones of each row
	starts []int32 // of each count in order
	order  []int32 // the rows that have yet to be served, the fewest ones first
	probed int     // how many of the rows left have had a probe, in vain
	limit  int     // the Visits at which probes stop
	live   []uint64
	forced simd.Forced
}

// CountDegrees counts the ones of each row, and returns the least number.
func (d *Matcher) CountDegrees() int {
	s := &d.byDegree
	s.counts = bitvec.Resize(s.counts, len(d.ColOf))
	d.CountOnes(s.counts, 0)
	return int(slices.Min(s.counts))
}

// CountOnes fills counts with the numbers of ones in the rows from first on.
func (d *Matcher) CountOnes(counts []int32, first int) {
	if m := d.rows.adj; d.k.Plugged() {
		m.Words, m.Len = m.Words[first*m.Stride:], len(counts)
		d.k.CountOnes(counts, m)
	} else {
		d.k.CountWithin(counts, d.cols.all, &d.rows.adj, d.upTo[first:][:len(counts)])
	}
}

// Degrees returns what CountDegrees has counted.
func (d *Matcher) Degrees() []int32 { return d.byDegree.counts }

// SortByDegree follows CountDegrees. It drops the matching, and puts the rows in order
// for SweepInOrder. The probes from now on may visit about budget rows.
func (d *Matcher) SortByDegree(budget int) {
	s := &d.byDegree
	s.order = bitvec.Resize(s.order, len(d.ColOf))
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
	d.startSweeps(0)
	d.startProbes()
	s.probed, s.limit = 0, d.Visits+budget
}

// MissesAtTheStart may follow SortByDegree. It reports whether a sweep would leave
// that many of so many first rows, and leaves no trace.
func (d *Matcher) MissesAtTheStart(misses, rows int) bool {
	order := d.byDegree.order[d.byDegree.starts[0]:] // nothing helps the empty ones
	d.k.Sweep(&d.greedy, &d.rows.adj, order[:min(len(order), rows)])
	missed := len(d.greedy.Left)
	d.startSweeps(0)
	return missed >= misses
}

// MakeForcedMoves may come between SortByDegree and SweepInOrder, and needs the
// shadow, in whole vectors: there must be more than 64 rows. Where no row is forced,
// it guesses with the next in order. It may guess that many times, and earns one more
// guess with so many forced moves.
func (d *Matcher) MakeForcedMoves(guesses, movesPerGuess int) {
	s, f := &d.byDegree, &d.byDegree.forced
	s.live = bitvec.Resize(s.live, len(d.rows.free))
	bitvec.Fill(s.live, len(s.counts))
	f.Start(s.counts, s.live)
	order := s.order
	for guessed := 0; ; {
		if !d.k.Force(f, &d.greedy, &d.rows.adj, &d.cols.adj) {
			if guessed > 0 {
				f.Taken = d.probeLeft(f.Taken)
			} else {
				s.probed++ // no probe could help it
			}
			continue
		}
		if len(f.Taken)+len(d.greedy.Left) == len(s.counts) {
			order = order[:0]
		}
		for len(order) > 0 && !bitvec.Has(s.live, int(order[0])) {
			order = order[1:]
		}
		if guessed++; len(order) == 0 || (guessed-guesses)*movesPerGuess > len(f.Taken) {
			break
		}
		d.k.Sweep(&d.greedy, &d.rows.adj, order[:1]) // it has two free columns or more
		bitvec.Remove(s.live, int(order[0]))
		f.Taken = append(f.Taken, d.ColOf[order[0]])
	}
	d.Visits += len(f.Taken)
	s.order = slices.DeleteFunc(s.order[:copy(s.order, order)], func(i int32) bool { return !bitvec.Has(s.live, int(i)) })
}

// SweepInOrder sweeps the rows that SortByDegree has put in order, and probes after each so many.
// It reports whether the matching is then maximum, or need pairs cannot be had.
func (d *Matcher) SweepInOrder(need, rowsBetweenProbes int) bool {
	s, g := &d.byDegree, &d.greedy
	for batch := range slices.Chunk(s.order, rowsBetweenProbes) {
		d.k.Fetch(&d.Upcoming)
		d.k.Sweep(g, &d.rows.adj, batch)
		if d.probeLeft(d.rows.path[:0]); len(d.ColOf)-s.probed < need {
			d.Size = 0
			return true
		}
	}
	d.finishSweeps(len(d.ColOf))
	return s.probed == len(g.Left)
}

// probeLeft probes for the rows that sweeps have left since the last call, while the
// budget lasts. It appends the columns that cease to be free to taken.
func (d *Matcher) probeLeft(taken []int32) []int32 {
	s, g := &d.byDegree, &d.greedy
	for s.probed < len(g.Left) && d.Visits-s.limit < 0 {
		if j := d.probe(g.Left[s.probed], Unlimited); j >= 0 {
			last := len(g.Left) - 1
			g.Left[s.probed], g.Left, taken = g.Left[last], g.Left[:last], append(taken, int32(j))
		} else {
			s.probed++
		}
	}
	return taken
}
