package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["calls"] = mode{"our calls side by side, and HasPerfect against a C matcher on bitsets", printCalls}
}

func printCalls(w io.Writer, o options) error {
	batches, err := o.draw(families.All())
	if err != nil {
		return err
	}
	err = race(o.passes, batches, func(b *batch) []entrant {
		load := entrant{name: "load", prepare: b.load, pass: func() bool { b.load(); return true }}
		return []entrant{load, b.hasPerfect(), b.solve(), b.solveSparse(), b.check(), b.cBitset()}
	})
	if err != nil {
		return err
	}
	t := table.New("family", "edges", "load", "HasPerfect", "Solve", "SolveSparse", "Check", "C bitset", "bitset")
	for _, b := range batches {
		cells := []string{b.name, fmt.Sprint(len(b.index) / len(b.graphs))}
		for _, name := range t[0][len(cells) : len(t[0])-1] {
			cells = append(cells, table.Time(b.time(name)))
		}
		t.Add(append(cells, table.Ratio(b.time("C bitset")/b.time("HasPerfect")))...)
	}
	title(w, o.describe("all families"))
	_, err = fmt.Fprint(w, t)
	return err
}
