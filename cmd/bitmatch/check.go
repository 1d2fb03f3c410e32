package main

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func init() { register(newCheckCommand) }

type checkJSON struct {
	summary
	RejectedBy *int   `json:"rejected_by"`
	Backend    string `json:"backend"`
}

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Say whether each graph has a perfect matching",
		Long: `Check prints one line for each graph: whether it has a perfect matching, the size
of a maximum matching, and the verdict of Verma and Wiedrick's filter. The answer
is exact. The filter only ever rejects graphs that have no perfect matching.

The exit code is 0 if every graph has a perfect matching (with --cover: a matching
that covers that side), 1 if one has none, and 2 on an error. A file that cannot
be read does not stop the others.`,
		Example: `  bitmatch check shifts.csv
  bitmatch check --json --drop-zeros matrices/*.mtx
  bitmatch check --cover rows tasks.csv`,
		Args: someFiles,
	}
	files, cover, asJSON := addInputFlags(cmd), addCoverFlag(cmd), addJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		var filter heuristics.Filter
		return files.each(args, func(in input) error {
			r, verdict := cover.solve(in), in.verdict(&filter)
			s := summarize(in, r.Size)
			if *asJSON {
				return cmp.Or(writeJSON(cmd.OutOrStdout(), checkJSON{s, rejectedBy(verdict), kernels.Default().Name}), answerOf(r))
			}
			line := fmt.Sprintf("%s: %s; %d x %d, %s, maximum matching %d", in.name(), cover.verdict(r), s.Rows, s.Cols, counted(s.Edges, "edge"), s.Size)
			if !cover.set { // the filter judges perfect matchings only
				line += "; " + describeVerdict(verdict)
			}
			_, err := fmt.Fprintln(cmd.OutOrStdout(), line)
			return cmp.Or(err, answerOf(r))
		})
	}
	return cmd
}

func rejectedBy(v heuristics.Verdict) *int {
	if !v.Rejected {
		return nil
	}
	test := int(v.By)
	return &test
}

func describeVerdict(v heuristics.Verdict) string {
	switch {
	case !v.Rejected:
		return "passes the filter"
	case v.By == heuristics.NotSquare:
		return "not square"
	}
	return fmt.Sprintf("rejected by test %d (%[1]s)", v.By)
}
