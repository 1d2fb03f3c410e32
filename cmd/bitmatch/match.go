package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

func init() { register(newMatchCommand) }

type matchJSON struct {
	summary
	Pairs [][2]string `json:"pairs"`
}

func newMatchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "match FILE",
		Short: "Print a maximum matching as CSV",
		Long: `Match prints a maximum matching as CSV, under the file's own labels. Where there
are several, which one is printed is not specified: earlier rows get no priority,
and weights are ignored.

The exit code is 0 if the matching is perfect (with --cover: if it covers that
side), 1 if not, and 2 on an error.`,
		Example: `  bitmatch match shifts.csv > plan.csv
  bitmatch match --cover rows --format lists --ignore-column rank choices.csv`,
		Args: oneFile,
	}
	files, cover, asJSON := addInputFlags(cmd), addCoverFlag(cmd), addJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return files.each(args, func(in input) error {
			noteWeights(cmd, in)
			r := cover.solve(in)
			pairs := pairsOf(in.Graph, r.ColOf)
			if *asJSON {
				return cmp.Or(writeJSON(cmd.OutOrStdout(), matchJSON{summarize(in, r.Size), pairs}), answerOf(r))
			}
			if r.Violator != nil {
				defer note(cmd, fmt.Sprintf("%s: %s; left over: %s and %s", in.name(), cover.verdict(r),
					counted(len(r.ColOf)-r.Size, "row"), counted(len(r.RowOf)-r.Size, "column")))
			}
			return cmp.Or(writePairs(cmd.OutOrStdout(), pairs, in.index > 0), answerOf(r))
		})
	}
	return cmd
}

// noteWeights says that a matching need not be a cheap one.
func noteWeights(cmd *cobra.Command, in input) {
	if in.Weighted {
		note(cmd, in.name()+": the file's weights are ignored, so the matching need not be the cheapest; --at-most leaves out the edges above a cost")
	}
}

// writePairs prints CSV, after a blank line if it follows another graph's.
func writePairs(w io.Writer, pairs [][2]string, follows bool) error {
	out := bufio.NewWriter(w)
	if follows {
		fmt.Fprintln(out)
	}
	fmt.Fprintln(out, "row,col")
	for _, pair := range pairs {
		fmt.Fprintf(out, "%s,%s\n", label.Cell(pair[0]), label.Cell(pair[1]))
	}
	return out.Flush()
}
