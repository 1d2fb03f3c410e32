package main

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// raceRivals races Solve and SolveSparse against all rivals.
func raceRivals(o options, batches []*batch) error {
	for _, b := range batches {
		if err := b.verify(); err != nil {
			return err
		}
	}
	return race(o.passes, batches, func(b *batch) []entrant {
		entrants := []entrant{b.solveSparse()}
		if b.matrices != nil {
			entrants = append(entrants, b.solve())
		}
		for _, r := range b.qualified() {
			entrants = append(entrants, b.fromLists(r, nil))
		}
		return entrants
	})
}

// lead is the best rival's time over that of one of our calls, or 0 if that has not run.
func (b *batch) lead(call string) float64 { return b.best(rivals...) / b.time(call) }

// cell writes a time or a ratio, or a dash for an entrant that has not run.
func cell(write func(float64) string, x float64) string {
	if x == 0 || math.IsInf(x, 0) {
		return "-"
	}
	return write(x)
}

// printRace writes a line for each batch, and the summary.
func printRace(w io.Writer, what string, batches []*batch) error {
	var names []string
	for _, r := range slices.Backward(rivals) {
		names = append(names, r.name)
	}
	names = append(names, "Solve", "SolveSparse")
	t := table.New(slices.Concat([]string{"graphs", "rows", "edges", "rank"}, names, []string{"bits", "lists"})...)
	for _, b := range batches {
		cells := []string{b.name, fmt.Sprint(b.rows), fmt.Sprint(len(b.graphs[0].Index)), fmt.Sprint(b.ranks[0])}
		for _, name := range names {
			cells = append(cells, cell(table.Time, b.time(name)))
		}
		t.Add(append(cells, cell(table.Ratio, b.lead("Solve")), cell(table.Ratio, b.lead("SolveSparse")))...)
	}
	title(w, what)
	_, err := fmt.Fprintf(w, "%s\n%s", t, append(newSummary(), summary(what, batches)))
	return err
}

func newSummary() table.Table {
	return table.New("graphs", "from bits", "worst", "from lists", "worst")
}

// summary returns, for bits and for lists, the geometric mean of the leads and the least.
func summary(what string, batches []*batch) []string {
	cells := []string{what}
	for _, call := range []string{"Solve", "SolveSparse"} {
		cells = append(cells, meanAndWorst(batches, func(b *batch) float64 { return b.lead(call) })...)
	}
	return cells
}

// meanAndWorst leaves out the batches on which either side has not run.
func meanAndWorst(batches []*batch, leadOf func(b *batch) float64) []string {
	var leads []float64
	var names []string
	for _, b := range batches {
		if lead := leadOf(b); lead > 0 && !math.IsInf(lead, 0) {
			leads, names = append(leads, lead), append(names, b.name)
		}
	}
	if len(leads) == 0 {
		return []string{"-", "-"}
	}
	worst := slices.Index(leads, slices.Min(leads))
	return []string{table.Ratio(table.Geomean(leads)), fmt.Sprintf("%s (%s)", table.Ratio(leads[worst]), names[worst])}
}
