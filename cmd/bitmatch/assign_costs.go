package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/assign"
)

// costFlags say which plan is best.
type costFlags struct {
	cmd                *cobra.Command
	minimize, maximize string
	gate               float64
}

func addCostFlags(cmd *cobra.Command) *costFlags {
	f, flags := &costFlags{cmd: cmd}, cmd.Flags()
	flags.StringVar(&f.minimize, "minimize", "", "the values are costs: make their `total|worst` least; after the worst, the total")
	flags.StringVar(&f.maximize, "maximize", "", "the values are gains: make their `total` greatest")
	flags.Float64Var(&f.gate, "gate", 0, "a pair is worth making only at a cost below `X`, or a gain above; minima are still kept")
	return f
}

// wanted reports whether the flags ask for costs.
func (f *costFlags) wanted() (bool, error) {
	given := f.cmd.Flags().Changed
	switch {
	case given("minimize") && given("maximize"):
		return false, errors.New("--minimize and --maximize contradict each other")
	case given("minimize") && f.minimize != "total" && f.minimize != "worst":
		return false, fmt.Errorf("unknown value %q for --minimize; use total or worst", f.minimize)
	case given("maximize") && f.maximize != "total":
		return false, fmt.Errorf("unknown value %q for --maximize; use total", f.maximize)
	case given("gate") && f.minimize != "total" && f.maximize == "":
		return false, errors.New("--gate needs --minimize total or --maximize total")
	case math.IsNaN(f.gate) || math.IsInf(f.gate, 0):
		return false, errors.New("--gate must be a finite number")
	}
	return given("minimize") || given("maximize"), nil
}

// A bill has the costs of a plan's pairs.
type bill struct {
	Total json.Number `json:"total"`
	Costs []float64   `json:"costs"`

	greatest bool
}

// plan returns the best plan, and what it costs.
func (f *costFlags) plan(in input, rows, cols []assign.Bounds) (*assign.Plan, *bill) {
	c := coreOf(in.Sparse, rows, cols)
	g, costs, terms := &c.Graph, in.Costs, assign.Terms{Rows: c.rows.bounds, Cols: c.cols.bounds, Greatest: f.maximize != ""}
	if f.cmd.Flags().Changed("gate") {
		const idle = ": --gate changes nothing, since the bounds fix the number of pairs; "
		if terms.Gate = &f.gate; allExact(rows) {
			note(f.cmd, in.name()+idle+"--per-row 0:1 lets a row stay out")
		} else if allExact(cols) {
			note(f.cmd, in.name()+idle+"--per-col 0:1 lets a column stay out")
		}
	}
	if f.minimize == "worst" {
		limit := assign.BottleneckSparse(g, costs, terms.Rows, terms.Cols)
		costs = slices.Clone(costs)
		for at, cost := range costs {
			if cost > limit {
				costs[at] = math.NaN()
			}
		}
	}
	best := assign.CheapestSparse(g, costs, terms)
	if best.Shortage != nil { // that one is the core's, and may rest on the limit
		best.Shortage = in.plan(rows, cols).Shortage
	}

	b := &bill{Costs: make([]float64, len(best.Pairs)), greatest: terms.Greatest}
	for k, pair := range best.Pairs {
		from, list := int(g.Start[pair[0]]), g.Index[g.Start[pair[0]]:g.Start[pair[0]+1]]
		at, _ := slices.BinarySearch(list, pair[1])
		if b.greatest && at+1 < len(list) && list[at+1] == pair[1] {
			at++ // the file has several values for the pair
		}
		b.Costs[k], best.Pairs[k] = in.Costs[from+at], [2]int32{c.rows.vertices[pair[0]], c.cols.vertices[pair[1]]}
	}
	b.Total = totalOf(b.Costs)
	return &assign.Plan{Pairs: best.Pairs, Shortage: best.Shortage}, b
}

func allExact(bounds []assign.Bounds) bool {
	return !slices.ContainsFunc(bounds, func(b assign.Bounds) bool { return b.Min < b.Max })
}

// number writes a cost as JSON does: in the fewest digits, and with an exponent only if it is very large or small.
func number(cost float64) string {
	text, _ := json.Marshal(cost)
	return string(text)
}

// totalOf adds the costs as the decimals that they are printed as, so that 0.1 and 0.2 make 0.3.
func totalOf(costs []float64) json.Number {
	var sum, term big.Rat
	for _, cost := range costs {
		term.SetString(strconv.FormatFloat(cost, 'e', -1, 64))
		sum.Add(&sum, &term)
	}
	if total, _ := sum.Float64(); !math.IsInf(total, 0) {
		return json.Number(number(total))
	}
	return json.Number(new(big.Float).SetRat(&sum).Text('g', 17))
}

// summary returns "total 118, worst 3; 79 at 1, 15 at 2, 3 at 3". The counts are for a few whole numbers only.
func (b *bill) summary() string {
	text, counts := "total "+b.Total.String(), map[float64]int{}
	if len(b.Costs) == 0 {
		return text
	}
	for _, cost := range b.Costs {
		counts[cost]++
	}
	bestFirst := slices.Sorted(maps.Keys(counts))
	if b.greatest {
		slices.Reverse(bestFirst)
	}
	text += ", worst " + number(bestFirst[len(bestFirst)-1])
	if len(bestFirst) > mostListed || slices.ContainsFunc(bestFirst, func(cost float64) bool { return cost != math.Trunc(cost) }) {
		return text
	}
	var shares []string
	for _, cost := range bestFirst {
		shares = append(shares, fmt.Sprintf("%d at %s", counts[cost], number(cost)))
	}
	return text + "; " + strings.Join(shares, ", ")
}
