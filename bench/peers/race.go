package main

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"time"
)

// An entrant is one way to answer for a whole batch.
type entrant struct {
	name    string
	rival   bool        // only the best of those counts
	prepare func()      // before each pass and off the clock
	pass    func() bool // on the clock; it reports whether all answers were right
}

// A rival that takes so many times as long as the best one has lost. It sits out the
// remaining passes once it has used up our patience.
const (
	hopeless = 2
	patience = 100 * time.Millisecond
)

// race times the entrants of each batch, and leaves the times in the batches. They take
// turns, so that a slow spell of the machine hits them alike. Between two of its passes
// over a batch an entrant sees all the others, so that no branch predictor learns a graph.
func race(passes int, batches []*batch, enter func(b *batch) []entrant) error {
	type run struct {
		*batch
		entrant
		spent time.Duration
	}
	var turns [][]*run // of the k-th entrant of each batch
	for _, b := range batches {
		for k, e := range enter(b) {
			if k == len(turns) {
				turns = append(turns, nil)
			}
			turns[k] = append(turns[k], &run{batch: b, entrant: e})
		}
	}
	runtime.GC() // now, and not in the background of a pass
	for range passes {
		for _, r := range slices.Concat(turns...) {
			name := r.entrant.name
			if r.rival && r.spent > patience && r.time(name) > hopeless*r.best(rivals...) {
				continue
			}
			r.prepare()
			start := time.Now()
			right := r.pass()
			took := time.Since(start)
			if !right {
				return fmt.Errorf("%s: %s disagrees with the others", r.batch.name, name)
			}
			r.spent += took
			r.micros[name] = min(r.time(name), took.Seconds()*1e6/float64(len(r.ranks)))
		}
	}
	return nil
}

// time is infinite for an entrant that has not run.
func (b *batch) time(name string) float64 {
	if micros, ran := b.micros[name]; ran {
		return micros
	}
	return math.Inf(1)
}

// best returns the time of the fastest of some rivals.
func (b *batch) best(among ...rival) float64 {
	best := math.Inf(1)
	for _, r := range among {
		best = min(best, b.time(r.name))
	}
	return best
}

// qualified returns the rivals that are worth timing. On large graphs a depth-first
// search may take hours, so each has a trial, and is out if it is hopeless there.
func (b *batch) qualified() (in []rival) {
	const rowsForTrial = 2000
	if b.rows <= rowsForTrial {
		return rivals
	}
	var limit time.Duration // for one graph
	ranks := make([]int32, len(b.graphs))
	for _, r := range rivals {
		if r == cxsparse { // it cannot be stopped, and is a depth-first search like BTF
			if slices.Contains(in, btf) {
				in = append(in, r)
			}
			continue
		}
		start := time.Now()
		b.ranksBy(r, nil, limit, ranks)
		if slices.Min(ranks) < 0 {
			continue
		}
		if own := max(hopeless*time.Since(start), patience/2); limit == 0 || own < limit {
			limit = own
		}
		in = append(in, r)
	}
	return in
}
