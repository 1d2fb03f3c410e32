package main

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func random(r *report) {
	r.compare("small", "12345", smallRuns)
	r.compare("empty-lines", "16", emptyLineRuns)
	r.compare("sample", "0162345", sampleRuns)
}

// largeRuns go past the paper's tables, in sample or in size.
var largeRuns = []experiment{
	{n: 500, count: 20_000},
	{n: 1000, count: 1000, order: "4"},
	{n: 1000, count: 1000},
}

func alone(r *report) { r.compare("alone", "12345", slices.Concat(aloneRuns, largeRuns)) }

func cutoff(r *report) {
	t := table.New("cutoff", "7x7, order 4", "7x7, order 04", "20x20, order 4", "20x20, order 04", "20x20, missed by 102345")
	for percentage := 0; percentage <= 100; percentage += 10 {
		row := []string{fmt.Sprint(percentage, "%")}
		for _, e := range []experiment{{n: 7, order: "4"}, {n: 7, order: "04"}, {n: 20, order: "4"}, {n: 20, order: "04"}, {n: 20}} {
			e.count = 200_000
			job := e.job()
			job.Cutoff, job.Prove = percentage, true
			s := r.stats(job)
			same(r, fmt.Sprintf("%v -c%d: wrong rejections", e, percentage), s.BadFailures, 0)
			if e.order == "" {
				row = append(row, commas(s.Unfiltered))
			} else {
				row = append(row, percent(s.CatchRate(), 1))
			}
		}
		t.Add(row...)
	}
	r.put("cutoff", t)
}
