package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/match/step"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["steps"] = mode{"what each step of a route gains and loses, on all families and the files of FOLDER", printSteps}
}

// printSteps times each call that comes to a step, with the step and without.
func printSteps(w io.Writer, o options) error {
	if !step.Switchable {
		return errors.New(`the steps can be switched only in a build with the tag "steps": run "make bench-steps"`)
	}
	batches, err := o.draw(families.All())
	if o.folder != "" {
		var files []*batch
		if files, err = o.readFolder(); len(batches) > 0 && len(files) == 0 && o.only.String() != "" {
			err = nil // -family names only families
		}
		batches = append(batches, files...)
	}
	if err != nil {
		return err
	}
	steps := []step.Step{step.None}
	for s := range step.None {
		if o.steps.MatchString(s.String()) {
			steps = append(steps, s)
		}
	}
	// Each setting goes through all graphs, so that none finds the branch predictor trained by the last.
	defer func() { step.Off = step.None }()
	if err := race(o.passes, batches, func(b *batch) (entrants []entrant) {
		for _, s := range steps {
			for _, call := range b.calls() {
				entrants = append(entrants, entrant{name: without(call.name, s), prepare: func() { call.prepare(); step.Off = s }, pass: call.pass})
			}
		}
		return entrants
	}); err != nil {
		return err
	}
	gains := map[string][]gain{}
	for _, b := range batches {
		for _, call := range b.calls() {
			step.Off, step.Asked = step.None, [step.None]bool{}
			call.pass()
			for _, s := range steps[1:] {
				if name := without(call.name, s); step.Asked[s] {
					gains[name] = append(gains[name], gain{b.name, b.time(name) / b.time(without(call.name, step.None))})
				}
			}
		}
	}
	t := table.New("step", "call", "graphs", "mean", "gains most on", "harms most")
	for _, s := range steps[1:] {
		for _, call := range []string{"HasPerfect", "Solve", "SolveSparse"} {
			if all := gains[without(call, s)]; len(all) > 0 {
				t.Add(append([]string{s.String(), call}, summarize(all)...)...)
			}
		}
	}
	title(w, o.describe("the time without a step over the time with it, on the graphs that come to it"))
	_, err = fmt.Fprint(w, t)
	return err
}

// calls returns ours that can take the batch. Those that cannot do nothing, so that all batches take the same turns.
func (b *batch) calls() []entrant {
	calls := []entrant{b.solveSparse(), b.solve(), b.hasPerfect()}
	for k := range calls {
		if k > 0 && b.matrices == nil || k > 1 && b.rows != b.cols {
			calls[k].pass = func() bool { return true }
		}
	}
	return calls
}

func without(call string, s step.Step) string { return fmt.Sprint(call, " without ", int(s)) }

// A gain is the time that a call takes on a batch without a step, over the time with it.
type gain struct {
	batch  string
	factor float64
}

// summarize returns the number of gains, their mean, and the two at each end.
func summarize(gains []gain) []string {
	slices.SortFunc(gains, func(a, b gain) int { return cmp.Compare(a.factor, b.factor) })
	var factors []float64
	var best, worst []string
	for k, g := range gains {
		factors = append(factors, g.factor)
		if named := fmt.Sprintf("%s %.2f", g.batch, g.factor); g.factor < 1 && k < 2 {
			worst = append(worst, named)
		} else if g.factor > 1 && k >= len(gains)-2 {
			best = slices.Insert(best, 0, named)
		}
	}
	return []string{fmt.Sprint(len(gains)), fmt.Sprintf("%.2f", table.Geomean(factors)), strings.Join(best, ", "), strings.Join(worst, ", ")}
}
