package dense

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A probe is a breadth-first search from one free row, which needs no shadow. If it
// fails, no later augmenting path passes through what it reached. So one probe from
// each free row leaves a maximum matching.

// probes is the scratch memory of Probe.
type probes struct {
	alive  []uint64 // the columns that no failed probe has reached
	before []uint64 // the unseen columns at the start of the present layer
}

// Unlimited is a budget that Probe does not run out of.
const Unlimited = math.MaxInt32 / 2

// Probe searches from each free row in turn. It returns true if the matching
// is then maximum or need pairs cannot be had, and false if it stopped because
// it was on course to visit more than about budget rows.
func (d *Matcher) Probe(need, budget int) bool { return d.ProbeUpTo(need, budget, Unlimited) }

// ProbeUpTo is Probe, and also stops when there are more than most pairs.
func (d *Matcher) ProbeUpTo(need, budget, most int) bool {
	d.startProbes()
	roots := d.k.Members(d.rows.unmatched, d.rows.free)
	mayFail, limit := len(d.ColOf)-need, budget/4
	start := d.Visits
	for _, i := range roots {
		if d.Complete() {
			break
		}
		if limit += budget / len(roots); d.Visits-start > limit || d.Size > most {
			return false
		}
		if d.probe(i, Unlimited) < 0 {
			if mayFail--; mayFail < 0 {
				break
			}
		}
	}
	return true
}

func (d *Matcher) startProbes() {
	p := &d.probes
	p.alive, p.before = bitvec.Resize(p.alive, len(d.cols.free)), bitvec.Resize(p.before, len(d.cols.free))
	copy(p.alive, d.cols.all)
}

// What probe returns in place of a column.
const noPath, undecided = -1, -2

// probe searches breadth first from one free row, until it has reached more than most rows.
// If it reaches a free column, it augments the matching and returns that. It takes a layer in
// parts, and looks ahead to the free columns after each, so that it rarely lists more than it needs.
func (d *Matcher) probe(root int32, most int) int {
	rows, cols := &d.rows, &d.cols
	copy(cols.unseen, d.probes.alive)
	queue, before := append(rows.queue[:0], root), d.probes.before
	rows.layers = append(rows.layers[:0], 0)
	copy(before, cols.unseen)
	for at := 0; at < len(queue); {
		part := queue[at:min(len(queue), at+16+at/4)]
		d.visit(len(part))
		if d.k.Reach(cols.fresh, cols.unseen, cols.free, &rows.adj, part) {
			rows.layers[len(rows.layers)-1] = at
			j := d.k.FirstCommon(cols.fresh, cols.free)
			d.flipBack(queue, j)
			return j
		}
		if at += len(part); at < len(queue) {
			continue
		}
		for k, w := range cols.unseen {
			cols.fresh[k], before[k] = before[k]^w, w
		}
		next := d.k.Mates(queue[at:cap(queue)], nil, cols.fresh, cols.mate)
		rows.layers, queue = append(rows.layers, at), queue[:at+len(next)]
		if len(queue) > most {
			return undecided
		}
	}
	copy(d.probes.alive, cols.unseen)
	return noPath
}

// flipBack augments along a path to the free column j. Going back through the
// layers of queue, it gives the open column to the first row that has it.
func (d *Matcher) flipBack(queue []int32, j int) {
	m, layers := &d.rows.adj, d.rows.layers
	bitvec.Remove(d.cols.free, j)
	bitvec.Remove(d.rows.free, int(queue[0]))
	for k := len(layers) - 1; k >= 0; k-- {
		column, bit, stride := m.Words[j>>6:], uint64(1)<<(j&63), m.Stride
		for _, i := range queue[layers[k]:] {
			if column[int(i)*stride]&bit != 0 {
				d.RowOf[j] = i
				j, d.ColOf[i] = int(d.ColOf[i]), int32(j)
				break
			}
		}
	}
	d.Size++
}
