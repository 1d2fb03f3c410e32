package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func init() { register(newMatchCommand) }

type matchJSON struct {
	summary
	Pairs [][2]string `json:"pairs"`
}

// matchFlags say which matchings match prints, and how.
type matchFlags struct {
	cmd          *cobra.Command
	cover        *coverFlag
	asJSON       *bool
	inOrder, all bool
	limit        int64
}

func newMatchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "match FILE",
		Short: "Print a maximum matching as CSV",
		Long: `Match prints a maximum matching as CSV, under the file's own labels. Where there
are several, which one is printed is not specified, and weights are ignored.
With --in-order a row is left out only if it cannot join the matched rows before
it. With --all every maximum matching is printed, with blank lines between them.

The exit code is 0 if the matching is perfect (with --cover: if it covers that
side), 1 if not, and 2 on an error.`,
		Example: `  bitmatch match shifts.csv > plan.csv
  bitmatch match --cover rows --format lists --ignore-column rank choices.csv
  bitmatch match --in-order applicants.csv
  bitmatch match --all --limit 10 shifts.csv`,
		Args: oneFile,
	}
	files, f := addInputFlags(cmd), &matchFlags{cmd: cmd, cover: addCoverFlag(cmd), asJSON: addJSONFlag(cmd)}
	cmd.Flags().BoolVar(&f.inOrder, "in-order", false, "earlier rows of the file go first")
	cmd.Flags().BoolVar(&f.all, "all", false, "print every maximum matching")
	cmd.Flags().Int64Var(&f.limit, "limit", 0, "with --all, print at most `N` matchings of each graph")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := f.check(); err != nil {
			return usageError(cmd, err)
		}
		return files.each(args, f.answer)
	}
	return cmd
}

func (f *matchFlags) check() error {
	switch limited := f.cmd.Flags().Changed("limit"); {
	case f.all && f.inOrder:
		return errors.New("--in-order picks one matching, so it cannot go with --all")
	case limited && !f.all:
		return errors.New("--limit needs --all")
	case limited && f.limit < 1:
		return fmt.Errorf("--limit must be at least 1, not %d", f.limit)
	}
	return nil
}

func (f *matchFlags) answer(in input) error {
	noteWeights(f.cmd, in)
	r := f.solve(in)
	matchings := slices.Values([][]int32{r.ColOf})
	if f.all {
		matchings = in.decompose().MaximumMatchings()
	}
	if err := f.print(in, r.Size, matchings); err != nil {
		return err
	}
	if r.Violator != nil && !*f.asJSON {
		note(f.cmd, fmt.Sprintf("%s: %s; left over: %s and %s", in.name(), f.cover.verdict(r),
			counted(in.Rows()-r.Size, "row"), counted(in.Cols()-r.Size, "column")))
	}
	return answerOf(r)
}

func (f *matchFlags) solve(in input) *bitmatch.Result {
	if !f.inOrder {
		return f.cover.solve(in)
	}
	m := in.inOrder()
	if m.Size < in.Rows() {
		noteNumberedRows(f.cmd, in)
	}
	return f.cover.judge(m)
}

// print writes each matching, of that size, as soon as it is found.
func (f *matchFlags) print(in input, size int, matchings iter.Seq[[]int32]) (err error) {
	var about summary
	if *f.asJSON {
		about = summarize(in, size)
	}
	out, printed := bufio.NewWriter(f.cmd.OutOrStdout()), int64(0)
	for colOf := range matchings {
		if printed > 0 && printed == f.limit {
			note(f.cmd, fmt.Sprintf("%s: stopped after %s, and there are more", in.name(), counted(printed, "matching")))
			break
		}
		if pairs := pairsOf(in.Graph, colOf); *f.asJSON {
			err = writeJSON(f.cmd.OutOrStdout(), matchJSON{about, pairs})
		} else {
			err = writePairs(out, pairs, nil, in.index > 0 || printed > 0)
		}
		if printed++; err != nil {
			break
		}
	}
	return err
}

// noteNumberedRows says which order counts in an edge list whose rows the reader sorts.
func noteNumberedRows(cmd *cobra.Command, in input) {
	if in.Format != matrixio.Edges || len(in.RowLabels) < 2 {
		return
	}
	first, _ := strconv.Atoi(in.RowLabels[0])
	for i, text := range in.RowLabels {
		if text != strconv.Itoa(first+i) {
			return
		}
	}
	note(cmd, in.name()+": the rows are a run of whole numbers, so lower numbers go first; if the file has only pairs, --format lists goes by its lines instead")
}

// noteWeights says that a matching need not be a cheap one.
func noteWeights(cmd *cobra.Command, in input) {
	ranks := ""
	if in.Format == matrixio.Lists {
		ranks = " (a choice weighs its place in the line)"
	}
	if in.Weighted {
		note(cmd, in.name()+": the file's weights are ignored, so the matching need not be the cheapest"+ranks+"; "+
			"assign --minimize total finds that, and --at-most leaves out the edges above a cost")
	}
}

// writePairs prints CSV, after a blank line if it follows another graph's. A bill adds a column.
func writePairs(w io.Writer, pairs [][2]string, b *bill, follows bool) error {
	out := bufio.NewWriter(w)
	if follows {
		fmt.Fprintln(out)
	}
	header, cost := "row,col", ""
	if b != nil {
		header += ",cost"
	}
	fmt.Fprintln(out, header)
	for k, pair := range pairs {
		if b != nil {
			cost = "," + number(b.Costs[k])
		}
		fmt.Fprintf(out, "%s,%s%s\n", label.Cell(pair[0]), label.Cell(pair[1]), cost)
	}
	return out.Flush()
}
