package main

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/cmd/internal/census"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// census7 is our own result, kept so that a change in it is noticed.
var census7 = census.Counts{Test1: 8132249049, Test2: 6469686336, Test3: 3537264733, Test4: 5830448, Test5: 3344976,
	Missed: 928876, Perfect: 113105183518, WithoutMatching: 68121583929729, MissedOfAll: 2825575200}

// census also compares the count without a perfect matching with a recurrence.
func (r *report) census(n int) census.Counts {
	whole := census.Part{Shard: census.Shard{N: n, Of: 1}}
	whole, err := census.Run(context.Background(), whole, func(census.Part) error { return nil })
	r.check(err == nil, "census %d: %v", n, err)
	return whole.Counts
}

func asStats(n int, c census.Counts) adjmat.Stats {
	return adjmat.Stats{Rejected: byTest{sorted.Unsorted(n), c.Test1, c.Test2, c.Test3, c.Test4, c.Test5},
		Passed: c.Missed + c.Perfect, Unfiltered: c.Missed, Matchings: c.Perfect}
}

// exhaustive holds the census against adjmat, which gives every sorted matrix to the
// filter, up to 6x6; and at 7x7 against a uniform sample. The census weighs a sorted
// matrix by the orders of its rows. That is sound because the default order sorts
// before test 4, the only one that can tell them apart.
func exhaustive(r *report) {
	t := newComparison("size 0 1 2 3 4 5 missed")
	for _, e := range exhaustiveRuns {
		s, c := r.repeat(e), r.census(e.n)
		s.Greedy = 0 // the census has no such count
		same(r, fmt.Sprint("census ", e.n, " against adjmat"), asStats(e.n, c), s)
		same(r, fmt.Sprint("census ", e.n, ": without a perfect matching"), c.WithoutMatching, withoutMatching[e.n])
		t.add(e, s)
	}
	c := r.census(7)
	same(r, "census 7", c, census7)
	t.add(experiment{n: 7, onlySorted: true}, asStats(7, c))
	r.put("exhaustive", t)

	const all = uint64(1) << 49
	const drawn = 50 * million
	without, missed := drawUniform(7, drawn)
	r.near("census 7 against a sample: without a perfect matching", sample{without, drawn}, sample{c.WithoutMatching, all})
	r.near("census 7 against a sample: missed", sample{missed, drawn}, sample{c.MissedOfAll, all})
	totals := table.New("7x7 matrices", "number", "without a perfect matching", "share", "missed", "share of those without")
	add := func(name string, number, without, missed uint64) {
		totals.Add(name, commas(number), commas(without), percent(share(without, number), 3), commas(missed), percent(share(missed, without), 6))
	}
	add("sorted", c.Sorted(), c.Sorted()-c.Perfect, c.Missed)
	add("all", all, c.WithoutMatching, c.MissedOfAll)
	add("a uniform sample", drawn, without, missed)
	r.put("census", totals)
}

// drawUniform gives random matrices to the plain filter and the plain matcher.
func drawUniform(n int, count uint64) (without, missed uint64) {
	var filter heuristics.Filter
	var matcher hk.Matcher
	m, ids := bitmatrix.New(n, n), rand.NewPCG(1, 2)
	for range count {
		if adjmat.Load(m, ids.Uint64()); matcher.Maximum(m).Size < n {
			if without++; !filter.Check(m).Rejected {
				missed++
			}
		}
	}
	return without, missed
}
