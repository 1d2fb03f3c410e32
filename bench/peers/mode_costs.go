package main

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/costs"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["costs"] = mode{"the cheapest assignment on tables, against two solvers in C, and SciPy if $PYTHON has it", printTables}
	modes["costlists"] = mode{"the same on lists with 20 n rows", printCostLists}
}

// A costRace has a batch for each kind of costs.
type costRace struct {
	options
	batches  []*batch
	problems map[*batch][]costed
}

func (c *costRace) add(name string, count int, draw func(r *rand.Rand) costed) {
	if !c.only.MatchString(name) {
		return
	}
	if c.graphs > 0 {
		count = c.graphs
	}
	b, r := &batch{name: name, ranks: make([]int32, count), micros: map[string]float64{}}, rand.New(rand.NewPCG(c.seed, 0))
	for range count {
		c.problems[b] = append(c.problems[b], draw(r))
	}
	c.batches = append(c.batches, b)
}

func printTables(w io.Writer, o options) error {
	c := costRace{options: o, problems: map[*batch][]costed{}}
	for _, kind := range costs.Tables {
		c.add(kind.Name, max(1, 2000/o.n), func(r *rand.Rand) costed {
			table, cells := kind.Draw(r, o.n)
			return costed{rows: len(table), cols: o.n, costs: cells, table: table}
		})
	}
	return c.print(w, fmt.Sprintf("tables, n = %d", o.n))
}

func printCostLists(w io.Writer, o options) error {
	c := costRace{options: o, problems: map[*batch][]costed{}}
	for _, kind := range costs.Lists {
		c.add(kind.Name, 1, func(r *rand.Rand) costed {
			g, listed := kind.Draw(r, 20*o.n)
			return costed{rows: g.Rows, cols: g.Cols, costs: listed, graph: g}
		})
	}
	return c.print(w, fmt.Sprintf("lists, n = %d", 20*o.n))
}

var pricer assign.Solver

func (p costed) cheapest() float64 {
	if p.graph != nil {
		return pricer.CheapestSparse(p.graph, p.costs, assign.Terms{}).Total
	}
	return pricer.Cheapest(p.table, assign.Terms{}).Total
}

func nearly(a, b float64) bool { return math.Abs(a-b) <= 1e-10*math.Abs(b) }

// run leaves the times in the batches. SciPy is timed in its own process, after the others.
func (c *costRace) run(withSciPy bool) error {
	totals := map[*batch][]float64{}
	err := race(c.passes, c.batches, func(b *batch) []entrant {
		for _, p := range c.problems[b] {
			totals[b] = append(totals[b], p.cheapest())
		}
		enter := func(name string, solve func(costed) float64) entrant {
			return entrant{name: name, prepare: func() {}, pass: func() bool {
				return slices.EqualFunc(c.problems[b], totals[b], func(p costed, total float64) bool { return nearly(solve(p), total) })
			}}
		}
		return []entrant{
			enter("paths", func(p costed) float64 { return p.leastTotal(0) }),
			enter("auction", func(p costed) float64 { return p.leastTotal(1) }),
			enter("ours", costed.cheapest),
		}
	})
	if err != nil || !withSciPy {
		return err
	}
	for _, b := range c.batches {
		switch seconds, theirs, err := raceSciPy(c.problems[b], c.passes); {
		case err != nil:
			return fmt.Errorf("SciPy: %w", err)
		case theirs != nil && !slices.EqualFunc(theirs, totals[b], nearly):
			return fmt.Errorf("%s: SciPy has other totals", b.name)
		case theirs != nil:
			b.micros["SciPy"] = seconds * 1e6 / float64(len(theirs))
		}
	}
	return nil
}

// print writes a line for each kind, and the summary. A dash stands for a SciPy that is absent or did not end.
func (c *costRace) print(w io.Writer, what string) error {
	if len(c.batches) == 0 {
		return fmt.Errorf("no kind of costs matches %q", c.only)
	}
	version := scipyVersion()
	if err := c.run(version != ""); err != nil {
		return err
	}
	each := table.New("costs", "paths", "auction", "SciPy", "ours", "over C", "over SciPy")
	overC := func(b *batch) float64 { return min(b.time("paths"), b.time("auction")) / b.time("ours") }
	overSciPy := func(b *batch) float64 { return b.time("SciPy") / b.time("ours") }
	for _, b := range c.batches {
		cells := []string{b.name}
		for _, name := range each[0][1:5] {
			cells = append(cells, cell(table.Time, b.time(name)))
		}
		each.Add(append(cells, table.Ratio(overC(b)), cell(table.Ratio, overSciPy(b)))...)
	}
	all := table.New("costs", "over C", "worst", "over SciPy", "worst")
	all.Add(slices.Concat([]string{what}, meanAndWorst(c.batches, overC), meanAndWorst(c.batches, overSciPy))...)
	if version != "" {
		what += "; SciPy " + version
	}
	title(w, what)
	_, err := fmt.Fprintf(w, "%s\n%s", each, all)
	return err
}
