package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/dm"
)

func init() { register(newDecomposeCommand) }

type decomposeJSON struct {
	summary
	Under   partJSON    `json:"underdetermined"`
	Blocks  []partJSON  `json:"blocks"`
	Over    partJSON    `json:"overdetermined"`
	Allowed int64       `json:"allowed"`
	Forced  [][2]string `json:"forced"`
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
				return writeJSON(cmd.OutOrStdout(), d)
			}
			_, err := io.WriteString(cmd.OutOrStdout(), paragraph(in, d.lines(in.name())))
			return err
		})
	}
	return cmd
}

// decompose describes a graph, which is of no use afterwards.
func decompose(in input) decomposeJSON {
	name := func(p dm.Part) partJSON {
		return partJSON{labelsOf(in.Graph, bitmatch.RowSide, p.Rows), labelsOf(in.Graph, bitmatch.ColSide, p.Cols)}
	}
	d := in.decompose()
	out := decomposeJSON{summary: summarize(in, d.Matching.Size), Under: name(d.Under), Over: name(d.Over)}
	out.Blocks, out.Forced = []partJSON{}, [][2]string{} // JSON would print nil as null
	for _, b := range d.Blocks {
		out.Blocks = append(out.Blocks, name(b))
	}
	forced := name(d.Forced())
	for k, row := range forced.Rows {
		out.Forced = append(out.Forced, [2]string{row, forced.Cols[k]})
	}
	out.Allowed = in.countUsable(d)
	return out
}

func (d decomposeJSON) lines(name string) []string {
	lines := []string{name + ": " + d.figures(), "Underdetermined: " + d.Under.String(), "Well-determined: " + d.blockCount()}
	for k, b := range d.Blocks[:min(len(d.Blocks), mostListed)] {
		lines = append(lines, fmt.Sprintf("  block %d: %s", k+1, b))
	}
	if more := len(d.Blocks) - mostListed; more > 0 {
		lines = append(lines, fmt.Sprintf("  and %d more", more))
	}
	forced := "none"
	if len(d.Forced) > 0 {
		forced = fmt.Sprintf("%d (%s)", len(d.Forced), pairList(d.Forced))
	}
	return append(lines,
		"Overdetermined: "+d.Over.String(),
		fmt.Sprintf("Usable edges, in some maximum matching: %d of %d", d.Allowed, d.Edges),
		"Forced edges, in every maximum matching: "+forced)
}

func (d decomposeJSON) blockCount() string {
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

func (p partJSON) String() string {
	if len(p.Rows)+len(p.Cols) == 0 {
		return "none"
	}
	return vertexList(bitmatch.RowSide, p.Rows) + " and " + vertexList(bitmatch.ColSide, p.Cols)
}
