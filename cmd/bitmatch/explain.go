package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
)

func init() { register(newExplainCommand) }

type explainJSON struct {
	summary
	Violator  *violatorJSON `json:"violator"`
	EmptyRows []string      `json:"empty_rows"`
	EmptyCols []string      `json:"empty_cols"`
	Repair    [][2]string   `json:"repair"`
}

type violatorJSON struct {
	Side      string   `json:"side"`
	Members   []string `json:"members"`
	Neighbors []string `json:"neighbors"`
}

func newExplainCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "explain FILE",
		Short: "Say why there is no perfect matching, and what would repair it",
		Long: `Explain names a few rows that have too few columns between them, or the reverse.
The set is minimal: without any one member, the others can be matched. It also
lists the rows and columns that have no edge, and proposes the fewest new edges
that would let the whole shorter side be matched. Long lists are cut short, but
are complete with --json.

The exit code is 0 if there is a perfect matching (with --cover: a matching that
covers that side), 1 if not, and 2 on an error.`,
		Example: `  bitmatch explain jobs.csv
  bitmatch explain --cover rows --json tasks.csv`,
		Args: oneFile,
	}
	files, cover, asJSON := addInputFlags(cmd), addCoverFlag(cmd), addJSONFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return files.each(args, func(in input) error {
			r := cover.solve(in)
			violators := smallViolators(in, r, cover.set)
			e := explain(in, r, violators)
			if *asJSON {
				return cmp.Or(writeJSON(cmd.OutOrStdout(), e), answerOf(r))
			}
			lines := []string{in.name() + ": " + cover.verdict(r) + "; " + e.figures()}
			_, err := io.WriteString(cmd.OutOrStdout(), paragraph(in, append(lines, e.sentences(in, violators)...)))
			return cmp.Or(err, answerOf(r))
		})
	}
	return cmd
}

// smallViolators returns a minimal violator on the side that r blames, or none for
// a yes. In a square matrix both sides are to blame, so unless one side was asked
// about, it returns one for each, the smaller first.
func smallViolators(in input, r *bitmatch.Result, oneSided bool) []*bitmatch.Violator {
	switch {
	case r.Violator == nil:
		return nil
	case oneSided || in.Rows() != in.Cols():
		return []*bitmatch.Violator{in.minimalViolator(r.Violator.Side)}
	}
	rows, cols := in.minimalViolator(bitmatch.RowSide), in.minimalViolator(bitmatch.ColSide)
	if len(cols.Members) < len(rows.Members) {
		return []*bitmatch.Violator{cols, rows}
	}
	return []*bitmatch.Violator{rows, cols}
}

func explain(in input, r *bitmatch.Result, violators []*bitmatch.Violator) explainJSON {
	rows, cols := in.emptyLines()
	e := explainJSON{
		summary:   summarize(in, r.Size),
		EmptyRows: labelsOf(in.Graph, bitmatch.RowSide, rows),
		EmptyCols: labelsOf(in.Graph, bitmatch.ColSide, cols),
		Repair:    pairsOf(in.Graph, repair(r)),
	}
	if len(violators) > 0 {
		e.Violator = nameViolator(in, violators[0])
	}
	return e
}

func otherSide(side bitmatch.Side) bitmatch.Side { return bitmatch.RowSide + bitmatch.ColSide - side }

func nameViolator(in input, v *bitmatch.Violator) *violatorJSON {
	return &violatorJSON{v.Side.String(), labelsOf(in.Graph, v.Side, v.Members), labelsOf(in.Graph, otherSide(v.Side), v.Neighbors)}
}

// repair pairs the unmatched rows with the unmatched columns, and returns the new
// column of each row or -1. None of these pairs is an edge yet, or the matching
// could grow. No fewer would do, since an edge adds at most one to its size.
func repair(r *bitmatch.Result) []int32 {
	colOf, j := slices.Repeat([]int32{-1}, len(r.ColOf)), 0
	for i, partner := range r.ColOf {
		for j < len(r.RowOf) && r.RowOf[j] >= 0 {
			j++
		}
		if partner < 0 && j < len(r.RowOf) {
			colOf[i] = int32(j)
			j++
		}
	}
	return colOf
}

func (e explainJSON) sentences(in input, violators []*bitmatch.Violator) (lines []string) {
	shorter, goal := bitmatch.RowSide, "give a perfect matching"
	if e.Cols < e.Rows {
		shorter = bitmatch.ColSide
	}
	if spare := max(e.Rows-e.Cols, e.Cols-e.Rows); spare > 0 {
		goal = "let every " + vertexNoun(shorter) + " be matched"
		lines = append(lines, fmt.Sprintf("The sides differ in size: with %s and %s, every matching leaves out at least %s.",
			counted(e.Rows, "row"), counted(e.Cols, "column"), counted(spare, vertexNoun(otherSide(shorter)))))
		if len(violators) > 0 && len(e.Repair) == 0 {
			lines = append(lines, fmt.Sprintf("Every %s can be matched; --cover %v asks only that.", vertexNoun(shorter), shorter))
		}
	}
	for _, v := range violators {
		lines = append(lines, conflictSentence(v.Side, nameViolator(in, v)))
	}
	if len(e.EmptyRows) > 0 {
		lines = append(lines, "Empty: "+vertexList(bitmatch.RowSide, e.EmptyRows)+".")
	}
	if len(e.EmptyCols) > 0 {
		lines = append(lines, "Empty: "+vertexList(bitmatch.ColSide, e.EmptyCols)+".")
	}
	if len(e.Repair) > 0 {
		lines = append(lines, fmt.Sprintf("%s would %s, for example: %s.", counted(len(e.Repair), "new edge"), goal, pairList(e.Repair)))
	}
	return lines
}

func conflictSentence(side bitmatch.Side, v *violatorJSON) string {
	members, other, verb := vertexList(side, v.Members), otherSide(side), "use"
	if side == bitmatch.ColSide {
		verb = "be used by"
	}
	if len(v.Neighbors) == 0 {
		return fmt.Sprintf("%s can %s no %s.", members, verb, vertexNoun(other))
	}
	return fmt.Sprintf("%s can only %s %s.", members, verb, vertexList(other, v.Neighbors))
}
