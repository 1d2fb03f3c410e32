package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// parts are named as their marks in the pages are.
var parts = []struct {
	name  string
	write func(report) error
}{
	{"job", report.job},
	{"races", report.races},
	{"real", report.real},
	{"costs", report.costs},
	{"calls", report.calls},
	{"backends", report.backends},
	{"others", report.others},
}

// job writes the summary of a filter's whole job at each size, on every backend. The README gets one.
func (r report) job() error {
	var all table.Table
	for _, n := range []string{"50", "200", "1000"} {
		_, summary, err := r.peers("job -n " + n)
		if err != nil {
			return err
		}
		all = extend(all, summary)
	}
	var headline table.Table
	for _, row := range all {
		at := max(1, slices.Index(all[0], r.backend))
		headline = append(headline, append([]string{row[0]}, row[at:min(at+2, len(row))]...))
	}
	return errors.Join(r.save(pagePath, "job", all), r.save(readmePath, "job", headline))
}

// races writes the summary of each race on drawn graphs, the chart, and the README's headline.
func (r report) races() error {
	var all, headline table.Table
	var panels []panel
	for _, race := range []struct {
		args              string
		headline, inChart bool
	}{
		{"standard", true, true},
		{"standard -unsorted", false, false},
		{"jobs", true, true},
		{"hard", true, true},
		{"edges", false, false},
		{"growth", false, false},
		{"large", true, false},
	} {
		each, summary, err := r.peers(race.args)
		if err != nil {
			return err
		}
		if race.headline {
			headline = extend(headline, summary)
		}
		if race.inChart {
			panels = append(panels, panel{summary[1][0], each})
		}
		all = extend(all, withColumn(summary, "ARGS", "`"+race.args+"`"))
	}
	svg, err := chart(panels)
	if err != nil {
		return err
	}
	return errors.Join(r.save(pagePath, "races", all), r.save(readmePath, "races", headline), os.WriteFile(chartPath, svg, 0o666))
}

func (r report) real() error {
	var all table.Table
	for _, folder := range r.folders {
		_, summary, err := r.peers("files", folder)
		if err != nil {
			return err
		}
		all = extend(all, summary)
	}
	return errors.Join(r.save(pagePath, "real", all), r.save(readmePath, "real", all))
}

// costs writes the summary of each race for the cheapest assignment. The README gets those at n = 1000.
func (r report) costs() error {
	var all table.Table
	for _, args := range []string{"costs", "costlists", "costs -n 100", "costs -n 20"} {
		_, summary, err := r.peers(args)
		if err != nil {
			return err
		}
		all = extend(all, summary)
	}
	return errors.Join(r.save(pagePath, "costs", all), r.save(readmePath, "costs", all[:3]))
}

func (r report) calls() error {
	t, _, err := r.peers("calls -family ^(dense|thin|threshold|planted|triangle|path)$")
	if err != nil {
		return err
	}
	return r.save(pagePath, "calls", t)
}

func (r report) backends() error {
	var all table.Table
	for _, backend := range kernels.Available() {
		if backend.Name == r.backend {
			continue
		}
		other := r
		other.backend = backend.Name
		_, summary, err := other.peers("standard")
		if err != nil {
			return err
		}
		summary[0][0], summary[1][0] = "backend", "`"+backend.Name+"`"
		all = extend(all, summary)
	}
	if all == nil {
		return nil
	}
	return r.save(pagePath, "backends", all)
}

// comparisons are the rows of the part "others". One with a column is a mode of peers,
// and one without is a benchmark of package bench that reports a ratio as "times".
var comparisons = []struct{ call, against, source, column string }{
	{"`Decompose`", "`cs_di_dmperm`", "dm", "bits"},
	{"`DecomposeSparse`", "`cs_di_dmperm`", "dm", "lists"},
	{"`MinimalViolatorSparse`", "`Validate`, `SolveSparse`", "MinimalViolatorSparse/family", ""},
	{"`Repair`, one edge changed", "`Maximum`", "Repair$", ""},
	{"`Repair`, of a poor matching", "`Maximum`", "RepairOfPoor", ""},
	{"`CoversWithin`", "Kuhn's algorithm on the words", "CoversWithin////kuhn=lazy", ""},
	{"the same", "that with look-ahead", "CoversWithin////kuhn=tuned", ""},
	{"`SetBitSets`", "copying the words", "SetBitSets", ""},
	{"`Submatrix`", "`CopyFrom`", "Submatrix", ""},
	{"`Prune`", "Régin's algorithm", "Prune///^Prune$", ""},
	{"`InOrder`", "Kuhn's algorithm", "InOrder$", ""},
	{"`InOrderSparse`", "any maximum matching", "InOrderSparse", ""},
	{"`assign.Solve`", "a search on lists", "Assign$", ""},
	{"`assign.SolveSparse`", "the same", "AssignSparse", ""},
	{"`CheapestSparse`, with seats", "`assign.SolveSparse`", "CheapestSeats", ""},
	{"`Board`, with room", "a search by hand", "Live$/replace|lost", ""},
	{"`Board`, when full", "the same", "Live$/full", ""},
	{"`Board`, loading", "filling maps", "LiveLoad", ""},
	{"`Bottleneck`", "summing the costs", "Bottleneck", ""},
	{"`CoversRows64`", "Kuhn's algorithm", "CoversRows64", ""},
	{"`Match`, by `DeepEqual`", "Kuhn's algorithm", "Match$", ""},
	{"`Match`, by `==`", "gomega's matcher", "gomega", "ratio"},
	{"`Match`, cheapest predicates", "filling a matrix, `Solve`", "MatchAgainstAMatrix///side=rows", ""},
	{"the filter, then `HasPerfect`", "`HasPerfect`", "filter", "our gain"},
	{"the filter, then SuiteSparse", "SuiteSparse", "filter", "its gain"},
}

func (r report) others() error {
	t, races := table.New("call", "against", "mean", "range", "repeat with"), map[string]table.Table{}
	for _, c := range comparisons {
		var ratios []float64
		var err error
		repeat := "`ARGS=" + c.source + "`"
		if c.column == "" {
			ratios, err = r.benchmark(c.source)
			repeat = "`BENCH=" + c.source[:strings.IndexAny(c.source+"$", "/$")] + "`"
		} else {
			if races[c.source] == nil {
				if races[c.source], _, err = r.peers(c.source); err != nil {
					return err
				}
			}
			ratios, err = races[c.source].Column(c.column)
		}
		if err != nil {
			return err
		}
		span := slices.Compact([]string{table.Ratio(slices.Min(ratios)), table.Ratio(slices.Max(ratios))})
		t.Add(c.call, c.against, table.Ratio(table.Geomean(ratios)), strings.Join(span, "–"), repeat)
	}
	return r.save(pagePath, "others", t)
}

var timesMetric = regexp.MustCompile(`(?m)^Benchmark.*\s(\S+) times\b`)

// benchmark returns the ratio of each case of a benchmark.
func (r report) benchmark(pattern string) (ratios []float64, err error) {
	output, err := r.run(r.backend, "go", "test", "-run", "^$", "-bench", "^Benchmark"+pattern, "-benchtime", fmt.Sprintf("%dms", 15*r.passes), "./bench")
	if err != nil {
		return nil, err
	}
	for _, match := range timesMetric.FindAllStringSubmatch(output, -1) {
		ratio, err := strconv.ParseFloat(match[1], 64)
		if err != nil {
			return nil, err
		}
		ratios = append(ratios, ratio)
	}
	if len(ratios) == 0 {
		return nil, fmt.Errorf("no benchmark that matches %s reports a ratio", pattern)
	}
	return ratios, nil
}

// extend appends the rows of more to t, which has the same header or is nil.
func extend(t, more table.Table) table.Table {
	if t == nil {
		return slices.Clone(more)
	}
	return append(t, more[1:]...)
}

// withColumn returns t with one more column, whose cells are all the same.
func withColumn(t table.Table, heading, cell string) table.Table {
	wider := table.New(slices.Concat(t[0], []string{heading})...)
	for _, row := range t[1:] {
		wider.Add(slices.Concat(row, []string{cell})...)
	}
	return wider
}
