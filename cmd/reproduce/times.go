package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// times has whole runs on all cores, with the making of the matrices, which on random
// graphs is much of the time. The paper's machine had two 2.2 GHz processors.
func times(r *report) {
	t := table.New("run", "paper, s", "ours, s")
	add := func(command string, paper *published, run func()) {
		row := []string{"`" + command + "`", "", table.Time(seconds(run))}
		if paper != nil {
			row[1] = fmt.Sprint(paper.seconds)
		}
		t.Add(row...)
	}
	sixes := exhaustiveRuns[5]
	asUsersRunIt := sixes.job()
	asUsersRunIt.NoShortcut = false
	add("bitmatch census 7", nil, func() { r.census(7) })
	add(sixes.String(), sixes.paper, func() { r.stats(asUsersRunIt) })
	for _, e := range slices.Concat([]experiment{sixes}, aloneRuns, largeRuns[1:], emptyLineRuns) {
		add(e.String()+" --no-shortcut", e.paper, func() { r.stats(e.job()) })
	}
	r.show(t)
}

func orders(r *report) {
	var all []string
	for _, p := range publishedOrders {
		all = append(all, p.order)
	}
	all = append(all, test6Instead)
	both := r.race(10, papersGraphs(300_000), all...)
	t := table.New("order", "paper", "literal", "bitset")
	for k, order := range all {
		row := []string{order, ""}
		if k < len(publishedOrders) { // whose times are of whole runs
			row[1] = fmt.Sprintf("%.2f", publishedOrders[k].seconds/publishedOrders[0].seconds)
		}
		for _, l := range slices.Backward(both[:]) {
			row = append(row, fmt.Sprintf("%.2f", l[order].micros/l[all[0]].micros))
		}
		t.Add(row...)
	}
	r.put("orders", t)
}

func growth(r *report) {
	const step, largest, count, rounds = 5, 50, 10_000, 5
	// Each round goes through all sizes, so that a slow spell of the machine bends no curve.
	var wholeRun, onText, onBits [largest + 1][]float64
	for range rounds {
		for n := step; n <= largest; n += step {
			both := r.race(n, papersGraphs(count), adjmat.DefaultOrder)
			onBits[n] = append(onBits[n], both[0][adjmat.DefaultOrder].micros)
			onText[n] = append(onText[n], both[1][adjmat.DefaultOrder].micros)
			wholeRun[n] = append(wholeRun[n], seconds(func() { r.stats(experiment{n: n, count: 5 * count}.job()) }))
		}
	}
	curves := []line{{name: "n² log n", dashed: true}, {name: "paper", pointsOnly: true},
		{name: "adjmat, whole run"}, {name: "literal tests"}, {name: "bitset tests"}}
	for n := step; n <= largest; n += step {
		curves[0].add(n, float64(n*n)*math.Log2(float64(n)))
		if took, ok := publishedGrowth[n]; ok {
			curves[1].add(n, took)
		}
		curves[2].add(n, slices.Min(wholeRun[n]))
		curves[3].add(n, slices.Min(onText[n]))
		curves[4].add(n, slices.Min(onBits[n]))
	}
	t := table.New("time, as a share of that at n = 50", "n = 5", "n = 25", "n = 45")
	for _, c := range curves {
		row, last := []string{c.name}, c.points[len(c.points)-1].Y
		for k := range c.points {
			p := &c.points[k]
			if p.Y /= last; publishedGrowth[int(p.X)] > 0 && p.X < largest {
				row = append(row, table.Ratio(p.Y))
			}
		}
		t.Add(row...)
	}
	r.show(t)
	r.draw("growth", panel{title: "Run time against n² log n", x: "n", y: "time, as a share of that at n = 50", lines: curves})
}
