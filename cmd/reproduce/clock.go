package main

import (
	"fmt"
	"math"
	"time"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
)

// A series shows n x n graphs to visit, which must not keep them.
type series func(n int, visit func(*bitmatrix.Matrix))

func papersGraphs(count int) series { return adjmat.Random{Count: uint64(count)}.Each }

// A lap is how one order did on a series.
type lap struct {
	micros float64 // for each graph
	noes   float64 // the share that it rejected
}

// laps are by order.
type laps map[string]lap

// matcher stands among the orders for a maximum matching. Only the bitset filter races it.
const matcher = "matcher"

// The two ways to run the tests, by the names that the page gives them: packages
// heuristics and literal. Neither has the filter's shortcut.
var ways = [2]string{"bitset", "literal"}

// race times each order on one core in both ways, which must agree.
func (r *report) race(n int, graphs series, orders ...string) [2]laps {
	onBits := map[string]func(*bitmatrix.Matrix) bool{}
	onText := map[string]func(literal.Square) bool{}
	for _, order := range orders {
		if order == matcher {
			plain := new(hk.Matcher)
			onBits[order] = func(m *bitmatrix.Matrix) bool { return plain.Maximum(m).Size < n }
		} else {
			filter := filterOf(order)
			onBits[order] = func(m *bitmatrix.Matrix) bool { return filter.Check(m).Rejected }
			onText[order] = func(s literal.Square) bool { return literal.Reading{}.Check(s, order, adjmat.DefaultCutoff) != 0 }
		}
	}
	both := [2]laps{
		clock(n, graphs, 7, onBits, clone, func(m *bitmatrix.Matrix) { m.SetRow(0, m.Row(0)) }), // a write drops the shadow
		clock(n, graphs, 3, onText, literal.Spell, func(literal.Square) {}),
	}
	for order, slow := range both[1] {
		same(r, fmt.Sprintf("%s, order %s: share rejected", size(n), order), both[0][order].noes, slow.noes)
	}
	return both
}

func clone(m *bitmatrix.Matrix) *bitmatrix.Matrix {
	c := bitmatrix.New(m.Rows(), m.Cols())
	for i := range m.Rows() {
		c.SetRow(i, m.Row(i))
	}
	return c
}

// clock makes the graphs ahead, in blocks that fit the last cache and yet are
// too long for a branch predictor to learn. On each block the checks take turns,
// and the best pass of each counts. Before a pass, reset undoes the last one.
func clock[G any](n int, graphs series, passes int, checks map[string]func(G) bool, prepare func(*bitmatrix.Matrix) G, reset func(G)) laps {
	var block []G
	sums, count := laps{}, 0.0
	flush := func() {
		best := laps{}
		for pass := range passes {
			for order, check := range checks {
				for _, g := range block {
					reset(g)
				}
				if l := onePass(block, check); pass == 0 || l.micros < best[order].micros {
					best[order] = l
				}
			}
		}
		for order, l := range best {
			sums[order] = lap{sums[order].micros + l.micros, sums[order].noes + l.noes}
		}
		count, block = count+float64(len(block)), block[:0]
	}
	graphs(n, func(m *bitmatrix.Matrix) {
		if block = append(block, prepare(m)); len(block) >= min(20_000, max(1, 1<<25/n/n)) {
			flush()
		}
	})
	flush()
	for order, sum := range sums {
		sums[order] = lap{sum.micros / count, sum.noes / count}
	}
	return sums
}

// onePass returns sums, not means.
func onePass[G any](block []G, check func(G) bool) lap {
	noes, start := 0, time.Now()
	for _, g := range block {
		if check(g) {
			noes++
		}
	}
	return lap{1e6 * time.Since(start).Seconds(), float64(noes)}
}

// seconds returns the time of a run: if it is short, the best of up to five.
func seconds(run func()) float64 {
	best := math.Inf(1)
	for tries, spent := 0, 0.0; tries < 5 && spent < 1; tries++ {
		start := time.Now()
		run()
		took := time.Since(start).Seconds()
		best, spent = min(best, took), spent+took
	}
	return best
}
