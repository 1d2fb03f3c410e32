package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func init() {
	modes["standard"] = mode{"the eleven standard families (the default)",
		func(w io.Writer, o options) error { return printFamilies(w, o, "standard", families.Standard) }}
	modes["hard"] = mode{"families picked to trouble a matcher",
		func(w io.Writer, o options) error { return printFamilies(w, o, "hard", families.Hard) }}
	modes["jobs"] = mode{"families in the shape of users' jobs",
		func(w io.Writer, o options) error { return printFamilies(w, o, "jobs", families.Jobs) }}
	modes["large"] = mode{"the families of a few edges a row, as lists only",
		func(w io.Writer, o options) error { return printFamilies(w, o, "sparse", families.Large()) }}
	modes["growth"] = mode{"a summary of the standard families at each of -sizes", printGrowth}
}

func raceFamilies(o options, among []families.Family) ([]*batch, error) {
	batches, err := o.draw(among)
	if err != nil {
		return nil, err
	}
	return batches, raceRivals(o, batches)
}

func printFamilies(w io.Writer, o options, kind string, among []families.Family) error {
	batches, err := raceFamilies(o, among)
	if err != nil {
		return err
	}
	return printRace(w, o.describe(kind), batches)
}

func printGrowth(w io.Writer, o options) error {
	t := newSummary()
	for _, o.n = range o.sizes {
		batches, err := raceFamilies(o, families.Standard)
		if err != nil {
			return err
		}
		t.Add(summary(o.describe("standard"), batches)...)
	}
	title(w, "growth")
	_, err := fmt.Fprint(w, t)
	return err
}

// describe names a race on a kind of families.
func (o options) describe(kind string) string {
	if o.unsorted {
		kind += ", unsorted"
	}
	return fmt.Sprintf("%s, n=%d", kind, o.n)
}

// draw returns a batch of each of those families that the options ask for.
func (o options) draw(among []families.Family) (batches []*batch, err error) {
	for _, f := range among {
		if o.only.MatchString(f.Name) {
			b, err := o.drawBatch(f)
			if err != nil {
				return nil, fmt.Errorf("%s, n = %d: %w", f.Name, o.n, err)
			}
			batches = append(batches, b)
		}
	}
	if len(batches) == 0 {
		return nil, fmt.Errorf("no family of this mode matches %q", o.only)
	}
	return batches, nil
}

func (o options) drawBatch(f families.Family) (*batch, error) {
	var graphs []*sparse.Graph
	var matrices []*bitmatrix.Matrix
	for k := range uint64(o.batchSize()) {
		seed := o.seed<<32 + k
		if o.listsOnly {
			graphs = append(graphs, f.Lists(o.n, seed))
			continue
		}
		m := f.Matrix(o.n, seed)
		g, err := sparse.FromMatrix(m)
		if err != nil {
			return nil, err
		}
		graphs, matrices = append(graphs, g), append(matrices, m)
	}
	return o.newBatch(f.Name, graphs, matrices), nil
}

// batchSize gives many distinct graphs, to keep the branch predictor from learning
// them. Large graphs come in few, since the rivals take seconds on some of them.
func (o options) batchSize() int {
	switch {
	case o.graphs > 0:
		return o.graphs
	case o.n > 2000:
		return max(1, 12000/o.n)
	}
	return max(24, 24000/o.n)
}
