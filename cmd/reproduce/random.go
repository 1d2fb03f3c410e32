package main

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

const smallColumns = "size 1 2 3 4 5 missed trust"

func random(r *report) {
	all, shown := newComparison(smallColumns), newComparison(smallColumns)
	for _, e := range smallRuns {
		result := r.repeat(e)
		if all.add(e, result); e.n == 7 || e.n%10 == 0 {
			shown.add(e, result)
		}
	}
	r.put("small", shown)
	r.show(all.Table)
	r.compare("empty-lines", "order 1 6 missed trust caught", emptyLineRuns)
	r.compare("sample", "0 1 6 2 3 4 5 missed", sampleRuns)
}

// largeRuns go past the paper's tables.
var largeRuns = []experiment{
	{n: 1000, count: 1000, order: "4"},
	{n: 1000, count: 1000},
}

func alone(r *report) {
	r.compare("alone", "size order matrices 1 2 3 4 5 missed trust caught", slices.Concat(aloneRuns, largeRuns))
}

// cutoff finds the share that test 4 catches alone, on rows as drawn and sorted, and
// the misses of the whole filter. On unsorted rows the share dips as the cutoff rises:
// a row that now counts as sparse can cover enough columns to hide a later empty row.
func cutoff(r *report) {
	t := table.New("cutoff", "7x7, order 4", "7x7, order 04", "20x20, order 4", "20x20, order 04", "20x20, missed by 102345")
	for _, percentage := range []int{0, 20, 50, 80, 100} {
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
