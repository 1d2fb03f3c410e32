package main

import (
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

// testLabels are the paper's names for the lines of the statistics.
var testLabels = [...]string{
	heuristics.Sort:          "Not sorted",
	heuristics.EmptyColumn:   "Columns without a 1",
	heuristics.BelowIdentity: "Not big enough",
	heuristics.ForcedMoves:   "Not enough pairwise unique 1s",
	heuristics.SparseRows:    "Sparse rows don't cover enough columns",
	heuristics.Twins:         "Duplicate rows/cols with not enough 1s",
	heuristics.EmptyRow:      "Rows without a 1",
}

// statisticsOrder is the order of those lines, whatever the order of the tests.
var statisticsOrder = []heuristics.Test{0, 6, 1, 2, 3, 4, 5}

// An outcome is how one dimension went.
type outcome struct {
	adjmat.Stats
	n       int
	took    time.Duration
	partial bool
}

// The functions below write to a bufio.Writer, whose Flush reports any failure.

func (o *options) writeHeader(w io.Writer) {
	fmt.Fprintf(w, "#Dim:\n{\n%s\n}\n#Flags:\n", formatRanges(o.dimensions))
	for _, t := range o.toggles() {
		if *t.on {
			fmt.Fprintf(w, "# %s\n", t.name)
		}
	}
	if o.cutoff != nil {
		fmt.Fprintf(w, "# Ctf      {%d}\n", *o.cutoff)
	}
	if r := o.random; r != nil {
		fmt.Fprintf(w, "# Rnd      {%d,%d,%d}\n", r.Count, r.Density, r.Seed)
	}
	if h := o.halfNormal; h != nil {
		fmt.Fprintf(w, "# Hlf      {%d,%d}\n", h.Count, h.Seed)
	}
	if o.listed != nil {
		fmt.Fprintf(w, "# Enm\n{\n%s\n}\n", formatRanges(o.listed))
	}
	if o.order != "" {
		fmt.Fprintf(w, "# Tst      {%s}\n", strings.Join(strings.Split(o.order, ""), ","))
	}
}

func formatRanges(ranges []adjmat.Range) string {
	items := make([]string, len(ranges))
	for k, r := range ranges {
		if items[k] = strconv.FormatUint(r.First, 10); r.Last != r.First {
			items[k] += "-" + strconv.FormatUint(r.Last, 10)
		}
	}
	return strings.Join(items, ",")
}

// writeHeading opens a dimension, in the paper's form for a run with or without a listing.
func (o *options) writeHeading(w io.Writer, n int) {
	if o.lists() {
		fmt.Fprintf(w, "\n#====%dx%d\n", n, n)
	} else {
		fmt.Fprintf(w, "\n#####%dx%d\n\n", n, n)
	}
}

func (o *options) writeOutcome(w io.Writer, r *outcome) {
	if o.verbose {
		r.writeTimes(w)
	}
	if o.stats || r.partial && (o.filter || o.matchings) { // without these, nothing was matched
		if o.lists() && !o.verbose {
			fmt.Fprintln(w)
		}
		r.writeStatistics(w, o.cutoffInUse())
	} else if r.partial {
		r.writePartialMark(w)
	}
}

// writeTimes gives the time to the millisecond, and like the paper no rate for less.
func (r *outcome) writeTimes(w io.Writer) {
	seconds, rate := float64(r.took.Round(time.Millisecond).Milliseconds())/1000, 0.0
	if seconds > 0 {
		rate = toFloat(r.Total()) / seconds
	}
	fmt.Fprintf(w, "#Testing %v %dx%d matrices took %.6g seconds.\n", r.Total(), r.n, r.n, seconds)
	fmt.Fprintf(w, "#Rate of testing = %.0f matrices/second.\n", rate)
}

func (r *outcome) writePartialMark(w io.Writer) {
	fmt.Fprintf(w, "#PARTIAL (interrupted; these partial results cover the first %v matrices of %dx%d)\n", r.Total(), r.n, r.n)
}

func (r *outcome) writeStatistics(w io.Writer, cutoff int) {
	line := func(label, value string) { fmt.Fprintf(w, "#%-20s %s\n", label+":", value) }
	count := func(label string, value uint64) { line(label, strconv.FormatUint(value, 10)) }
	ratio := func(label string, part, whole uint64) {
		fmt.Fprintf(w, "#%-19s %d:%d = %s\n", label+" =", part, whole, percent(float64(part), float64(whole)))
	}
	total := toFloat(r.Total())

	fmt.Fprintf(w, "##*STAT**%dx%d\n", r.n, r.n)
	if r.partial {
		r.writePartialMark(w)
	}
	line("Total matrices", r.Total().String())
	count("Total passed", r.Passed)
	count("Total bad failures", r.BadFailures)
	line("Percent passed", percent(float64(r.Passed), total))
	line("Total filtered", r.Filtered().String())
	for _, test := range statisticsOrder {
		fmt.Fprintf(w, "#   %-39s %d\n", testLabels[test]+":", r.Rejected[test])
		if test == heuristics.SparseRows {
			fmt.Fprintf(w, "#   (Sparse = %d%% of row capacity)\n", cutoff)
		}
	}
	line("Percent filtered", percent(toFloat(r.Filtered()), total))
	count("Total unfiltered", r.Unfiltered)
	line("Percent unfiltered", percent(float64(r.Unfiltered), total))
	ratio("Unfiltered:Passed", r.Unfiltered, r.Passed)
	count("Total matchings", r.Matchings)
	count("Greedy matchings", r.Greedy)
	ratio("Greedy:Total", r.Greedy, r.Matchings)
	fmt.Fprintln(w, "#*****")
}

// percent has the six significant digits of the paper's C++ streams. A share of nothing is 0.
func percent(part, whole float64) string { return fmt.Sprintf("%.6g%%", 100*part/max(whole, 1)) }

func toFloat(x *big.Int) float64 {
	f, _ := x.Float64()
	return f
}
