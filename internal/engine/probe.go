package engine

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Building the shadow costs about as much as visiting every row twice, so a few
// free rows are cheaper to serve one by one, without it.
const (
	fewLeft     = 24 // probes are tried if at most one row in this many is free
	probeBudget = 3  // and may visit each row this many times, on average
	unlimited   = math.MaxInt32 / 2
)

// probeAll searches from each free row in turn. It returns true if the matching
// is then maximum or need pairs cannot be had, and false if it stopped because
// it was on course to visit more than about budget rows.
func (e *Engine) probeAll(need, budget int) bool {
	// The columns that a failed search reaches lead to no free one, now or later.
	alive := e.cols.spare[0]
	bitvec.Fill(alive, len(e.RowOf))
	roots := e.fused.Members(e.rows.list, e.rows.free)
	mayFail, limit := len(e.ColOf)-need, budget/4
	start := e.Visits
	for _, i := range roots {
		if e.complete() {
			break
		}
		if limit += budget / len(roots); e.Visits-start > limit {
			return false
		}
		copy(e.cols.unseen, alive)
		if !e.probe(i) {
			copy(alive, e.cols.unseen)
			if mayFail--; mayFail < 0 {
				break
			}
		}
	}
	return true
}

// probe searches breadth first from one free row, and augments the matching if
// it reaches a free column. It takes a layer in parts, and looks ahead to the
// free columns after each, so that it rarely lists more than it needs.
func (e *Engine) probe(root int32) bool {
	rows, cols := &e.rows, &e.cols
	queue, before := append(rows.queue[:0], root), cols.spare[1]
	rows.layers = append(rows.layers[:0], 0)
	copy(before, cols.unseen)
	for at := 0; at < len(queue); {
		part := queue[at:min(len(queue), at+16+at/4)]
		e.Visits += len(part)
		if e.fused.Reach(cols.fresh, cols.unseen, cols.free, &rows.adj, part) {
			rows.layers[len(rows.layers)-1] = at
			e.flipBack(queue, e.fused.FirstCommon(cols.fresh, cols.free))
			return true
		}
		if at += len(part); at < len(queue) {
			continue
		}
		for k, w := range cols.unseen {
			cols.fresh[k], before[k] = before[k]^w, w
		}
		next := e.fused.Mates(queue[at:cap(queue)], nil, cols.fresh, cols.mate)
		rows.layers, queue = append(rows.layers, at), queue[:at+len(next)]
	}
	return false
}

// flipBack augments along a path to the free column j. Going back through the
// layers of queue, it gives the open column to the first row that has it.
func (e *Engine) flipBack(queue []int32, j int) {
	m, layers := &e.rows.adj, e.rows.layers
	bitvec.Remove(e.cols.free, j)
	bitvec.Remove(e.rows.free, int(queue[0]))
	for k := len(layers) - 1; k >= 0; k-- {
		column, bit, stride := m.Words[j>>6:], uint64(1)<<(j&63), m.Stride
		for _, i := range queue[layers[k]:] {
			if column[int(i)*stride]&bit != 0 {
				e.RowOf[j] = i
				j, e.ColOf[i] = int(e.ColOf[i]), int32(j)
				break
			}
		}
	}
	e.Size++
}
