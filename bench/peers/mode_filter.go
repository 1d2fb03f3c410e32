package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["filter"] = mode{"SuiteSparse and HasPerfect, alone and behind the paper's filter", printFilter}
}

// behind marks the name of an entrant that sees only the graphs that pass.
const behind = " behind the filter"

// rejected has a 1 for each graph that the filter rejects.
func (b *batch) rejected() (marks []int32, count int) {
	marks = make([]int32, len(b.graphs))
	for g, m := range b.matrices {
		if filter.Check(m).Rejected {
			marks[g] = 1
			count++
		}
	}
	return marks, count
}

func (b *batch) aloneAndFiltered() []entrant {
	skip, _ := b.rejected()
	entrants := []entrant{b.check(), b.hasPerfect(), b.onBits("HasPerfect"+behind, func(m *bitmatrix.Matrix, rank int) bool {
		return (!filter.Check(m).Rejected && solver.HasPerfect(m)) == (rank == b.rows)
	})}
	for _, r := range []rival{btf, cxsparse} {
		entrants = append(entrants, b.fromLists(r, nil), b.fromLists(rival{r.name + behind, r.code}, skip))
	}
	return entrants
}

// A gain is a matcher's time alone over that of the filter and then the matcher on the graphs that pass.
func printFilter(w io.Writer, o options) error {
	batches, err := o.draw(families.Standard)
	if err != nil {
		return err
	}
	if err := race(o.passes, batches, (*batch).aloneAndFiltered); err != nil {
		return err
	}
	t := table.New("family", "no matching", "rejected", "Check", "SuiteSparse", "its gain", "HasPerfect", "our gain")
	for _, b := range batches {
		_, rejected := b.rejected()
		count, alone, rest := len(b.graphs), b.best(btf, cxsparse), min(b.time(btf.name+behind), b.time(cxsparse.name+behind))
		t.Add(b.name, table.Percent(count-b.perfect(), count), table.Percent(rejected, count), table.Time(b.time("Check")),
			table.Time(alone), table.Ratio(alone/(b.time("Check")+rest)),
			table.Time(b.time("HasPerfect")), table.Ratio(b.time("HasPerfect")/b.time("HasPerfect"+behind)))
	}
	title(w, o.describe("standard"))
	_, err = fmt.Fprint(w, t)
	return err
}
