package main

import (
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// greedyPasses are the ways in which "the first available column" can be meant.
var greedyPasses = []struct {
	name, order string
	rightmost   bool
}{
	{"leftmost, sorted rows (adjmat)", "10", false},
	{"rightmost, sorted rows", "10", true},
	{"leftmost, rows as drawn", "1", false},
}

// greedyShares returns, for each pass, the share of perfect matchings that it finds.
func (r *report) greedyShares(e experiment) (shares []float64) {
	for _, pass := range greedyPasses {
		e.order = pass.order
		job := e.job()
		job.Rightmost = pass.rightmost
		s := r.stats(job)
		shares = append(shares, share(s.Greedy, s.Matchings))
	}
	return shares
}

func greedy(r *report) {
	t := table.New("graphs", "paper")
	chart := panel{title: "Perfect matchings that one greedy pass finds", x: "n", y: "share of the graphs that have one, %", logX: true}
	for _, pass := range greedyPasses {
		t[0], chart.lines = append(t[0], pass.name), append(chart.lines, line{name: pass.name})
	}
	addRow := func(name, paper string, shares []float64) {
		row := []string{name, paper}
		for _, s := range shares {
			row = append(row, percent(s, 1))
		}
		t.Add(row...)
	}
	addRow("7x7 at 50%", percent(publishedGreedy, 1), r.greedyShares(sampleRuns[1]))
	remarks := map[int]string{3: "about 80% if small", 500: "about 5% if large"}
	for _, n := range []int{2, 3, 4, 5, 7, 10, 14, 20, 30, 50, 100, 200, 500} {
		shares := r.greedyShares(experiment{n: n, count: uint64(min(100_000, max(4000, 2e8/n/n)))})
		for k, s := range shares {
			chart.lines[k].add(n, 100*s)
		}
		if remarks[n] != "" {
			addRow(size(n), remarks[n], shares)
		}
	}
	r.put("greedy", t)
	r.draw("greedy", chart)
}
