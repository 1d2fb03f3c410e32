package main

import (
	"fmt"
	"math"
	"runtime"
	"time"
)

// An entrant is one way to answer for a whole batch.
type entrant struct {
	name    string
	prepare func()      // before each pass and off the clock; may be nil
	pass    func()      // on the clock
	right   func() bool // after each pass and off the clock; may be nil

	micros float64 // the result: microseconds a graph in the best pass
}

// patience is the time after which an entrant sits out its remaining passes.
// Runs that long vary little, and large graphs would otherwise take minutes.
const patience = time.Second

// race lets the entrants take turns, so that a slow spell of the machine hits
// them alike. The first must be one that finds the batch's ranks: a rival.
func (b *batch) race(passes int, entrants ...*entrant) error {
	runtime.GC() // now, and not in the background of a pass
	spent := make([]time.Duration, len(entrants))
	for pass := range passes {
		for k, e := range entrants {
			if spent[k] > patience {
				continue
			}
			if e.prepare != nil {
				e.prepare()
			}
			start := time.Now()
			e.pass()
			took := time.Since(start)
			if e.right != nil && !e.right() {
				return fmt.Errorf("%s disagrees with %s", e.name, entrants[0].name)
			}
			spent[k] += took
			if micros := took.Seconds() * 1e6 / float64(len(b.graphs)); pass == 0 || micros < e.micros {
				e.micros = micros
			}
		}
	}
	return nil
}

// geomean returns the geometric mean of a figure over the results.
func geomean[T any](results []T, figure func(T) float64) float64 {
	logs := 0.0
	for _, r := range results {
		logs += math.Log(figure(r))
	}
	return math.Exp(logs / float64(len(results)))
}
