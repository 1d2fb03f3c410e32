package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["filter"] = mode{"each matcher alone, and behind the paper's filter", printFilter}
}

func printFilter(w io.Writer, o options) error {
	t := table.New("family", "no matching", "rejected", "Check", "SuiteSparse", "gain", "Maximum", "gain", "HasPerfect", "gain")
	err := o.eachBatch(families.Standard, func(b *batch) error {
		cells, err := b.raceFiltered(o.passes)
		t.Add(cells...)
		return err
	})
	if err != nil {
		return err
	}
	title(w, fmt.Sprintf("Alone and behind the filter, n = %d", o.n))
	_, err = fmt.Fprint(w, t)
	return err
}

// raceFiltered returns a line of the table. A gain is a matcher's time alone over
// that of the filter and then the matcher on the graphs that pass.
func (b *batch) raceFiltered(passes int) ([]string, error) {
	var (
		filter  heuristics.Filter
		matcher hk.Matcher
		solver  bitmatch.Solver
	)
	first, second := b.fromColumns(btf, nil), b.fromColumns(cxsparse, nil)
	if err := b.race(1, first); err != nil { // finds the ranks
		return nil, err
	}
	count, rejected, skip := len(b.graphs), 0, make([]int32, len(b.graphs))
	for g, m := range b.graphs {
		if filter.Check(m).Rejected {
			skip[g] = 1
			rejected++
		}
	}
	firstOnRest, secondOnRest := b.fromColumns(btf, skip), b.fromColumns(cxsparse, skip)
	check, maximum, decide := b.check(), b.maximum(), b.decide()
	thenMaximum := b.ours("Check, then Maximum", func(m *bitmatrix.Matrix, rank int) bool {
		return (!filter.Check(m).Rejected && matcher.Maximum(m).Size == b.rows) == (rank == b.rows)
	})
	thenDecide := b.ours("Check, then HasPerfect", func(m *bitmatrix.Matrix, rank int) bool {
		return (!filter.Check(m).Rejected && solver.HasPerfect(m)) == (rank == b.rows)
	})
	err := b.race(passes, first, second, firstOnRest, secondOnRest, check, maximum, thenMaximum, decide, thenDecide)
	alone, behind := min(first.micros, second.micros), check.micros+min(firstOnRest.micros, secondOnRest.micros)
	return []string{
		b.name, table.Percent(count-b.perfect(), count), table.Percent(rejected, count), table.Time(check.micros),
		table.Time(alone), table.Ratio(alone / behind),
		table.Time(maximum.micros), table.Ratio(maximum.micros / thenMaximum.micros),
		table.Time(decide.micros), table.Ratio(decide.micros / thenDecide.micros),
	}, err
}
