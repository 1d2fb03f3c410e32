package main

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/dm"
)

func init() { register(newDecomposeCommand) }

// A decomposition may have a block for each row, so vertices get their labels only as they are printed.
type decomposition struct {
	*dm.Decomposition
	summary
	in     input
	forced dm.Part
	usable int64
}

type partJSON struct {
	Rows []string `json:"rows"`
	Cols []string `json:"cols"`
}

func newDecomposeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "decompose FILE",
		Short: "Print the Dulmage-Mendelsohn blocks, and the usable and forced edges",
		Long: `Decompose splits a graph into an underdetermined part, with more columns than
rows; blocks that each have a perfect matching; and an overdetermined part, with
more rows than columns. They come in triangular order: no row has an edge to a
column of an earlier one. An edge is usable if it lies in some maximum matching,
and forced if it lies in all.

Long lists are cut short, but are complete with --json. There, the k-th row and
the k-th column of a block or a part are matched.

The exit code is 0, or 2 on an error.`,
		Example: `  bitmatch decompose shifts.csv
  bitmatch decompose --json --drop-zeros jacobian.mtx`,
		Args: oneFile,
	}
	files, asJSON := addInputFlags(cmd), addJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return files.each(args, func(in input) error {
			d := decompose(in)
			if *asJSON {
				return d.writeJSON(cmd.OutOrStdout())
			}
			_, err := io.WriteString(cmd.OutOrStdout(), paragraph(in, d.lines()))
			return err
		})
	}
	return cmd
}

// decompose describes a graph, whose edges are of no use afterwards.
func decompose(in input) decomposition {
	d := in.decompose()
	out := decomposition{Decomposition: d, summary: summarize(in, d.Matching.Size), in: in, forced: d.Forced()}
	out.usable = in.countUsable(d)
	return out
}

func (d decomposition) name(p dm.Part) partJSON {
	return partJSON{labelsOf(d.in.Graph, bitmatch.RowSide, p.Rows), labelsOf(d.in.Graph, bitmatch.ColSide, p.Cols)}
}

func (d decomposition) forcedPairs(yield func([2]int32) bool) {
	for k, i := range d.forced.Rows {
		if !yield([2]int32{i, d.forced.Cols[k]}) {
			return
		}
	}
}

func (d decomposition) writeJSON(to io.Writer) error {
	w := bufio.NewWriter(to)
	outer := func(key string, p dm.Part) {
		writeJSONList(w, `,"`+key+`":{"rows"`, slices.Values(p.Rows), d.in.labeler(bitmatch.RowSide))
		writeJSONList(w, `,"cols"`, slices.Values(p.Cols), d.in.labeler(bitmatch.ColSide))
		w.WriteString("}")
	}
	fmt.Fprintf(w, "{%s", insideJSON(d.summary))
	outer("underdetermined", d.Under)
	writeJSONList(w, `,"blocks"`, slices.Values(d.Blocks), d.name)
	outer("overdetermined", d.Over)
	fmt.Fprintf(w, `,"allowed":%d`, d.usable)
	writeJSONList(w, `,"forced"`, d.forcedPairs, d.in.namePair)
	w.WriteString("}\n")
	return w.Flush()
}

func (d decomposition) lines() []string {
	lines := []string{d.in.name() + ": " + d.figures(), "Underdetermined: " + d.describe(d.Under), "Well-determined: " + d.blockCount()}
	for k, b := range d.Blocks[:min(len(d.Blocks), mostListed)] {
		lines = append(lines, fmt.Sprintf("  block %d: %s", k+1, d.describe(b)))
	}
	if more := len(d.Blocks) - mostListed; more > 0 {
		lines = append(lines, fmt.Sprintf("  and %d more", more))
	}
	forced := "none"
	if n := len(d.forced.Rows); n > 0 {
		forced = fmt.Sprintf("%d (%s)", n, d.in.pairList(n, d.forcedPairs))
	}
	return append(lines,
		"Overdetermined: "+d.describe(d.Over),
		fmt.Sprintf("Usable edges, in some maximum matching: %d of %d", d.usable, d.Edges),
		"Forced edges, in every maximum matching: "+forced)
}

func (d decomposition) blockCount() string {
	rows, largest := 0, 0
	for _, b := range d.Blocks {
		rows, largest = rows+len(b.Rows), max(largest, len(b.Rows))
	}
	if rows == 0 {
		return "none"
	}
	return fmt.Sprintf("%s and %s in %s, the largest %d x %[4]d",
		counted(rows, "row"), counted(rows, "column"), counted(len(d.Blocks), "block"), largest)
}

func (d decomposition) describe(p dm.Part) string {
	if len(p.Rows)+len(p.Cols) == 0 {
		return "none"
	}
	return d.in.vertexList(bitmatch.RowSide, len(p.Rows), p.Rows) + " and " + d.in.vertexList(bitmatch.ColSide, len(p.Cols), p.Cols)
}
