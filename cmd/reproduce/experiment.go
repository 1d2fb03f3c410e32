package main

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// An experiment is a run of adjmat, with what the paper got if it made that run.
type experiment struct {
	n          int
	order      string // by default the paper's
	onlySorted bool
	count      uint64 // of random graphs; 0 stands for all matrices
	density    int
	seed       uint64
	paper      *published
}

func (e experiment) tests() string { return cmp.Or(e.order, adjmat.DefaultOrder) }

// job has no shortcut: each verdict and each time is the tests' own.
func (e experiment) job() adjmat.Job {
	job := adjmat.Job{N: e.n, Source: adjmat.Exhaustive{}, Order: e.tests(), Cutoff: adjmat.DefaultCutoff,
		IgnoreUnsorted: e.onlySorted, NoShortcut: true}
	if e.count > 0 {
		job.Source = adjmat.Random{Count: e.count, Density: e.density, Seed: e.seed}
	}
	return job
}

// String returns the command line that makes the same counts.
func (e experiment) String() string {
	line := fmt.Sprintf("adjmat %d -x -f -d -s", e.n)
	if e.onlySorted {
		line += " -i"
	}
	if e.count > 0 {
		line += fmt.Sprint(" -r", e.count)
	}
	if e.density > 0 || e.seed > 0 {
		line += fmt.Sprintf(",%d,%d", e.density, e.seed)
	}
	if e.order != "" {
		line += " -t" + e.order
	}
	return line
}

func (e experiment) total() uint64 { return cmp.Or(e.count, 1<<min(e.n*e.n, 63)) }

// papersStats works the paper's misses out of its percentage.
func (e experiment) papersStats() adjmat.Stats {
	s := adjmat.Stats{Rejected: e.paper.rejected}
	s.Passed = e.total() - s.Filtered().Uint64()
	s.Unfiltered = uint64(math.Round(float64(s.Passed) * (1 - e.paper.trust/100)))
	s.Matchings = s.Passed - s.Unfiltered
	return s
}

// repeat makes the run, has the matcher confirm each rejection, and compares
// the counts with the paper's.
func (r *report) repeat(e experiment) adjmat.Stats {
	job := e.job()
	job.Prove = true
	got := r.stats(job)
	same(r, fmt.Sprint(e, ": wrong rejections"), got.BadFailures, 0)
	if e.paper == nil {
		return got
	}
	want := e.papersStats()
	if e.n == 1 { // the paper calls its test 2 here a special case of its code
		want.Rejected[1], want.Rejected[2] = want.Rejected[2], want.Rejected[1]
	}
	if e.count == 0 {
		same(r, fmt.Sprint(e, ": rejections"), got.Rejected, want.Rejected)
		same(r, fmt.Sprint(e, ": trust"), percent(got.Trust(), 3), percent(e.paper.trust/100, 3))
		if !e.onlySorted {
			same(r, fmt.Sprint(e, ": without a perfect matching"), e.total()-got.Matchings, withoutMatching[e.n])
		}
		return got
	}
	near := func(what string, got, want uint64) {
		r.near(fmt.Sprint(e, ": ", what), sample{got, e.count}, sample{want, e.count})
	}
	for test := range got.Rejected {
		if got.Rejected[test]+want.Rejected[test] > 0 {
			near(fmt.Sprint("test ", test), got.Rejected[test], want.Rejected[test])
		}
	}
	near("missed", got.Unfiltered, want.Unfiltered)
	near("matchings", got.Matchings, want.Matchings)
	return got
}

// A comparison is a table with a row for each run. A cell has the paper's figure
// and ours, as "paper/ours", or one figure if the two agree or the run is ours alone.
type comparison struct{ table.Table }

// newComparison takes the columns as words. A digit is a test, and 0 the unsorted matrices.
func newComparison(columns string) *comparison {
	header := strings.Fields(columns)
	for k, name := range header {
		if len(name) == 1 {
			header[k] = strings.Replace("test "+name, "test 0", "unsorted", 1)
		}
	}
	return &comparison{table.New(header...)}
}

func (c *comparison) add(e experiment, ours adjmat.Stats) {
	var row []string
	for _, column := range c.Table[0] {
		cell := e.figure(column, ours, ours.Trust())
		if e.paper != nil && column != "caught" { // the paper has no such column
			if theirs := e.figure(column, e.papersStats(), e.paper.trust/100); theirs != cell {
				cell = theirs + "/" + cell
			}
		}
		row = append(row, cell)
	}
	c.Add(row...)
}

// figure returns what a column says of the counts of a run.
func (e experiment) figure(column string, s adjmat.Stats, trust float64) string {
	switch column {
	case "size":
		return size(e.n)
	case "order":
		return e.tests()
	case "matrices":
		return commas(e.total())
	case "unsorted":
		return commas(s.Rejected[0])
	case "missed":
		return commas(s.Unfiltered)
	case "trust":
		return percent(trust, 3)
	case "caught":
		return percent(s.CatchRate(), 3)
	}
	if digit := strings.TrimPrefix(column, "test "); strings.Contains(e.tests(), digit) {
		return commas(s.Rejected[digit[0]-'0'])
	}
	return ""
}

func (r *report) compare(mark, columns string, runs []experiment) {
	c := newComparison(columns)
	for _, e := range runs {
		c.add(e, r.repeat(e))
	}
	r.put(mark, c)
}
