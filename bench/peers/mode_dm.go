package main

import (
	"fmt"
	"io"

	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func init() {
	modes["dm"] = mode{"the Dulmage-Mendelsohn decomposition, matching included, against cs_di_dmperm", printDecomposition}
}

var workspace dm.Workspace

// decompose enters the decomposition of bits and that of lists, which must find these numbers of blocks.
func (b *batch) decompose(blocks []int32) []entrant {
	fits := func(d *dm.Decomposition, g, rank int) bool {
		return d.Matching.Size == rank && len(d.Blocks) == int(blocks[g])
	}
	return []entrant{
		b.ours("Decompose", b.load, func(g, rank int) bool { return fits(workspace.Decompose(b.matrices[g], nil), g, rank) }),
		b.ours("DecomposeSparse", b.touch, func(g, rank int) bool { return fits(workspace.DecomposeSparse(b.graphs[g], nil), g, rank) }),
	}
}

func printDecomposition(w io.Writer, o options) error {
	batches, err := o.draw(families.Standard)
	if err != nil {
		return err
	}
	err = race(o.passes, batches, func(b *batch) []entrant {
		blocks := make([]int32, len(b.graphs))
		return append([]entrant{b.dmperm(blocks)}, b.decompose(blocks)...)
	})
	if err != nil {
		return err
	}
	t := table.New("family", "cs_di_dmperm", "Decompose", "DecomposeSparse", "bits", "lists")
	for _, b := range batches {
		rival, bits, lists := b.time("cs_di_dmperm"), b.time("Decompose"), b.time("DecomposeSparse")
		t.Add(b.name, table.Time(rival), table.Time(bits), table.Time(lists), table.Ratio(rival/bits), table.Ratio(rival/lists))
	}
	title(w, o.describe("standard"))
	_, err = fmt.Fprint(w, t)
	return err
}
