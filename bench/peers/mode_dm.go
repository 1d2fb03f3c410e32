package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["dm"] = mode{"the Dulmage-Mendelsohn decomposition, matching included, against cs_di_dmperm", printDecomposition}
}

// decompose enters the full decomposition, which must find these numbers of blocks.
func (b *batch) decompose(blocks []int32) *entrant {
	var work dm.Workspace
	next := 0
	return b.ours("Decompose", func(m *bitmatrix.Matrix, rank int) bool {
		d, want := work.Decompose(m, nil), blocks[next%len(blocks)]
		next++
		return d.Matching.Size == rank && len(d.Blocks) == int(want)
	})
}

func printDecomposition(w io.Writer, o options) error {
	var ratios []float64
	t := table.New("family", "cs_di_dmperm", "Decompose", "of which matching", "ratio")
	err := o.eachBatch(families.Standard, func(b *batch) error {
		blocks := make([]int32, len(b.graphs))
		rival, ours, matching := b.dmperm(blocks), b.decompose(blocks), b.maximum()
		if err := b.race(o.passes, rival, ours, matching); err != nil {
			return err
		}
		r := rival.micros / ours.micros
		t.Add(b.name, table.Time(rival.micros), table.Time(ours.micros), table.Time(matching.micros), table.Ratio(r))
		ratios = append(ratios, r)
		return nil
	})
	if err != nil {
		return err
	}
	title(w, fmt.Sprintf("The decomposition, n = %d", o.n))
	_, err = fmt.Fprintf(w, "%s\ndm=%.2f\n", t, geomean(ratios, func(r float64) float64 { return r }))
	return err
}
