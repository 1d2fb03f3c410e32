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

// A comparison is a table with the paper's row and ours for each run.
type comparison struct {
	table.Table
	columns string // the tests that have one, as digits
}

func newComparison(columns string) *comparison {
	header := []string{"size", "order", "matrices", "from"}
	for _, digit := range columns {
		header = append(header, strings.Replace("test "+string(digit), "test 0", "unsorted", 1))
	}
	return &comparison{table.New(append(header, "missed", "trust", "caught")...), columns}
}

func (c *comparison) add(e experiment, ours adjmat.Stats) {
	label := []string{size(e.n), e.tests(), commas(e.total())}
	if e.paper != nil {
		theirs := e.papersStats()
		missed := commas(theirs.Unfiltered)
		if e.paper.trust < 100 {
			missed = "≈" + missed
		}
		c.addRow(append(label, "paper"), e, theirs, missed, e.paper.trust/100)
		label = make([]string, len(label))
	}
	c.addRow(append(label, "ours"), e, ours, commas(ours.Unfiltered), ours.Trust())
}

func (c *comparison) addRow(cells []string, e experiment, s adjmat.Stats, missed string, trust float64) {
	for _, digit := range c.columns {
		if digit == '0' && e.onlySorted || digit != '0' && strings.ContainsRune(e.tests(), digit) {
			cells = append(cells, commas(s.Rejected[digit-'0']))
		} else {
			cells = append(cells, "")
		}
	}
	c.Add(append(cells, missed, percent(trust, 3), percent(s.CatchRate(), 3))...)
}

func (r *report) compare(mark, columns string, runs []experiment) {
	c := newComparison(columns)
	for _, e := range runs {
		c.add(e, r.repeat(e))
	}
	r.put(mark, c)
}
