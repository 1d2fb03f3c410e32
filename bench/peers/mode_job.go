package main

import (
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func init() {
	modes["job"] = mode{"a filter's whole job, from packed graphs in memory, on every backend against the C matcher on bitsets", printJob}
}

// jobBytes of each family are more than stay in the cache while the others have their turn.
const jobBytes = 24 << 20

func printJob(w io.Writer, o options) error {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	var batches []*batch
	for _, f := range slices.Concat(families.Standard, families.Rejects) {
		if o.only.MatchString(f.Name) {
			batches = append(batches, o.flatBatch(f))
		}
	}
	if len(batches) == 0 {
		return fmt.Errorf("no family of this mode matches %q", o.only)
	}
	backends := kernels.Available()
	if err := race(o.passes, batches, func(b *batch) []entrant {
		entrants := []entrant{b.cBitsetOn(b.words, func() {})}
		for _, backend := range backends {
			entrants = append(entrants, b.flat(backend))
		}
		return entrants
	}); err != nil {
		return err
	}

	each, means, bottom := table.New("family", "perfect", "C bitset"), table.New("graphs"), []string{fmt.Sprintf("n=%d", o.n)}
	for _, b := range batches {
		each.Add(b.name, table.Percent(b.perfect(), len(b.ranks)), table.Time(b.time("C bitset")))
	}
	for _, backend := range backends {
		each[0], means[0] = append(each[0], backend.Name, "ratio"), append(means[0], backend.Name, "worst")
		var leads []float64
		for k, b := range batches {
			leads = append(leads, b.time("C bitset")/b.time(backend.Name))
			each[k+1] = append(each[k+1], table.Time(b.time(backend.Name)), table.Ratio(leads[k]))
		}
		worst := slices.Index(leads, slices.Min(leads))
		bottom = append(bottom, table.Ratio(table.Geomean(leads)), fmt.Sprintf("%s (%s)", table.Ratio(leads[worst]), batches[worst].name))
	}
	_, err := fmt.Fprintf(w, "%s. Times are microseconds a graph.\n\n%s\n%s", o.describe("the whole job"), each, append(means, bottom))
	return err
}

// flatBatch has words and no lists. A rank in it says only whether the graph has a perfect matching.
func (o options) flatBatch(f families.Family) *batch {
	bytes := jobBytes
	if o.graphs > 0 {
		bytes = o.graphs * o.n * 8 * ((o.n + 63) / 64)
	}
	words, perfect := f.Flat(o.n, bytes, o.seed<<32, func(m *bitmatrix.Matrix) bool {
		g, err := sparse.FromMatrix(m)
		return err == nil && o.newBatch("", []*sparse.Graph{g}, nil).perfect() == 1
	})
	b := &batch{name: f.Name, rows: o.n, cols: o.n, words: words, ranks: make([]int32, len(perfect)), micros: map[string]float64{}}
	for g, yes := range perfect {
		if yes {
			b.ranks[g] = int32(o.n)
		}
	}
	return b
}

func (b *batch) flat(backend *kernels.Backend) entrant {
	s, out := &bitmatch.Solver{Backend: backend}, make([]bool, len(b.ranks))
	return entrant{name: backend.Name, prepare: func() {}, pass: func() bool {
		return s.HasPerfectFlat(context.Background(), b.rows, b.words, out) == nil &&
			slices.EqualFunc(out, b.ranks, func(yes bool, rank int32) bool { return yes == (int(rank) == b.rows) })
	}}
}
