package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/cmd/internal/bounds"
)

func init() { register(newAssignCommand) }

type assignJSON struct {
	File     string        `json:"file"`
	Rows     int           `json:"rows"`
	Cols     int           `json:"cols"`
	Edges    int64         `json:"edges"`
	Size     int           `json:"size"`
	Pairs    [][2]string   `json:"pairs"`
	Feasible bool          `json:"feasible"`
	Shortage *shortageJSON `json:"shortage"`
	*bill                  // nil without costs
}

func newAssignCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "assign FILE",
		Short: "Print a plan that keeps capacities and minima, the cheapest if asked, or say why there is none",
		Long: `Assign prints as CSV a largest set of pairs in which every row and column has as
many partners as its bounds say. No pair is used twice. If there is no such plan,
it names a few rows that need more than their columns have, or the reverse.

BOUNDS is N (exactly N), MIN:MAX, MIN: (no maximum), or a CSV file with the lines
label,max or label,min,max. A row or column that the file omits has the default.
A note names the rows that a plan leaves without a partner.

With --minimize or --maximize the file's values count, and a third column has each
pair's. In a list of choices, a choice costs its place in the line, from 1.

The exit code is 0 if there is a plan, 1 if not, and 2 on an error.`,
		Example: `  bitmatch assign --per-col 0:2 choices.csv > plan.csv
  bitmatch assign --per-col seats.csv choices.csv
  bitmatch assign --per-row 3 --per-col 1:8 papers.csv
  bitmatch assign --minimize total --per-row 0:1 --per-col 0:2 ranks.csv`,
		Args: oneFile,
	}
	files, asJSON, costs := addInputFlags(cmd), addJSONFlag(cmd), addCostFlags(cmd)
	perRow := addBoundsFlag(cmd, "per-row", bitmatch.RowSide, assign.Bounds{Min: 1, Max: 1})
	perCol := addBoundsFlag(cmd, "per-col", bitmatch.ColSide, assign.Bounds{Min: 0, Max: 1})
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if files.opts.Costs, err = costs.wanted(); err != nil {
			return usageError(cmd, err)
		}
		if perRow.text == "-" && perCol.text == "-" || args[0] == "-" && (perRow.text == "-" || perCol.text == "-") {
			return usageError(cmd, errors.New("only one file can be standard input"))
		}
		for _, flag := range []*boundsFlag{perRow, perCol} {
			if err := flag.load(); err != nil {
				return err
			}
		}
		return files.each(args, func(in input) error {
			rows, err := perRow.of(in, in.Rows())
			if err != nil {
				return err
			}
			cols, err := perCol.of(in, in.Cols())
			if err != nil {
				return err
			}
			if files.opts.Costs {
				plan, bill := costs.plan(in, rows, cols)
				return printPlan(cmd, in, plan, bill, rows, cols, *asJSON)
			}
			noteWeights(cmd, in)
			return printPlan(cmd, in, in.plan(rows, cols), nil, rows, cols, *asJSON)
		})
	}
	return cmd
}

func printPlan(cmd *cobra.Command, in input, plan *assign.Plan, bill *bill, rows, cols []assign.Bounds, asJSON bool) error {
	w := cmd.OutOrStdout()
	out := assignJSON{in.file, in.Rows(), in.Cols(), in.NumEdges(), len(plan.Pairs), make([][2]string, len(plan.Pairs)), plan.Shortage == nil, nil, bill}
	for k, pair := range plan.Pairs {
		out.Pairs[k] = in.namePair(pair)
	}
	var answer error
	if !out.Feasible {
		out.Shortage, answer = smallShortage(in, plan.Shortage, rows, cols), errNo
	}
	switch {
	case asJSON:
		return cmp.Or(writeJSON(w, out), answer)
	case out.Feasible:
		if err := writePairs(w, out.Pairs, bill, in.index > 0); err != nil {
			return err
		}
		if bill != nil {
			note(cmd, in.name()+": "+bill.summary())
		}
		noteLeftOut(cmd, in, plan.Pairs)
		return nil
	}
	verdict := fmt.Sprintf("%s: no plan; %d x %d, %s, at most %s", in.name(), out.Rows, out.Cols, counted(out.Edges, "edge"), counted(out.Size, "pair"))
	_, err := io.WriteString(w, paragraph(in, append([]string{verdict}, out.Shortage.sentences()...)))
	return cmp.Or(err, answer)
}

func (in input) plan(rows, cols []assign.Bounds) *assign.Plan {
	if in.Sparse != nil {
		return assign.SolveSparse(in.Sparse, rows, cols)
	}
	return assign.Solve(in.Matrix, rows, cols)
}

// noteLeftOut names the rows that are in none of the pairs, which come by row.
func noteLeftOut(cmd *cobra.Command, in input, pairs [][2]int32) {
	var first []int32
	count := 0
	for i := range int32(in.Rows()) {
		if len(pairs) == 0 || pairs[0][0] != i {
			if count++; count <= mostListed {
				first = append(first, i)
			}
		}
		for len(pairs) > 0 && pairs[0][0] == i {
			pairs = pairs[1:]
		}
	}
	if count > 0 {
		note(cmd, in.name()+": left out: "+in.vertexList(bitmatch.RowSide, count, first))
	}
}

// A boundsFlag gives the bounds of one side.
type boundsFlag struct {
	cmd        *cobra.Command
	name, text string
	side       bitmatch.Side
	each       assign.Bounds // of every vertex that is not in the file
	file       *bounds.File
}

func addBoundsFlag(cmd *cobra.Command, name string, side bitmatch.Side, each assign.Bounds) *boundsFlag {
	f := &boundsFlag{cmd: cmd, name: name, side: side, each: each}
	cmd.Flags().StringVar(&f.text, name, bounds.Format(each), "the `BOUNDS` on the partners of each "+vertexNoun(side))
	return f
}

// load reads the range or the file, before time goes into the graph.
func (f *boundsFlag) load() (err error) {
	if bounds.IsRange(f.text) {
		if f.each, err = bounds.ParseRange(f.text); err != nil {
			return fmt.Errorf("--%s: %w; give N, MIN:MAX, MIN: or a file", f.name, err)
		}
		return nil
	}
	r, name, err := openInput(f.cmd, f.text)
	if err != nil {
		return fmt.Errorf("--%s: %w; give N, MIN:MAX, MIN: or a file", f.name, err)
	}
	defer r.Close()
	f.text = name
	f.file, err = bounds.Read(r, name, f.cmd.Flag("encoding").Value.String(), func(doubt error) { note(f.cmd, doubt.Error()) })
	return err
}

// of returns the bounds of the n vertices of the flag's side.
func (f *boundsFlag) of(in input, n int) ([]assign.Bounds, error) {
	if f.file == nil {
		return slices.Repeat([]assign.Bounds{f.each}, n), nil
	}
	all := make([]int32, n)
	for v := range all {
		all[v] = int32(v)
	}
	fit, err := f.file.For(bounds.Side{Noun: vertexNoun(f.side), Labels: labelsOf(in.Graph, f.side, all), Default: f.each})
	if err != nil {
		return nil, err
	}
	if len(fit.Unknown) > 0 {
		note(f.cmd, fmt.Sprintf("%s: the graph lacks %s of this file", f.text, vertexList(f.side, fit.Unknown)))
	}
	if len(fit.Omitted) > 0 {
		note(f.cmd, fmt.Sprintf("%s: the file omits %s, for which the default holds: --%s %s", f.text, vertexList(f.side, fit.Omitted), f.name, bounds.Format(f.each)))
	}
	return fit.Bounds, nil
}
