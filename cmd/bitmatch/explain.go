package main

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"iter"
	"math/bits"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

func init() { register(newExplainCommand) }

// An explanation names its vertices only as they are printed.
type explanation struct {
	summary
	in        input
	result    *bitmatch.Result
	empty     [2][]uint64 // for each side, the vertices without an edge
	violators []*bitmatch.Violator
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
			e := explanation{summary: summarize(in, r.Size), in: in, result: r, empty: in.emptyLines()}
			e.violators = smallViolators(in, r.Violator, e.empty, cover.set)
			if *asJSON {
				return cmp.Or(e.writeJSON(cmd.OutOrStdout()), answerOf(r))
			}
			lines := []string{in.name() + ": " + cover.verdict(r) + "; " + e.figures()}
			_, err := io.WriteString(cmd.OutOrStdout(), paragraph(in, append(lines, e.sentences()...)))
			return cmp.Or(err, answerOf(r))
		})
	}
	return cmd
}

// smallViolators returns a minimal violator on the side that is blamed, or none if none is.
// In a square matrix both sides are to blame, so unless one side was asked about, it
// returns one for each, the smaller first.
func smallViolators(in input, blamed *bitmatch.Violator, empty [2][]uint64, oneSided bool) []*bitmatch.Violator {
	smallest := func(side bitmatch.Side) *bitmatch.Violator {
		for v := range membersOf(empty[side]) { // which spares another matching
			return &bitmatch.Violator{Side: side, Members: []int32{v}}
		}
		return in.minimalViolator(side)
	}
	switch {
	case blamed == nil:
		return nil
	case oneSided || in.Rows() != in.Cols():
		return []*bitmatch.Violator{smallest(blamed.Side)}
	}
	rows, cols := smallest(bitmatch.RowSide), smallest(bitmatch.ColSide)
	if len(cols.Members) < len(rows.Members) {
		return []*bitmatch.Violator{cols, rows}
	}
	return []*bitmatch.Violator{rows, cols}
}

func membersOf(set []uint64) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for k, word := range set {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(64*k + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}

func (e explanation) writeJSON(to io.Writer) error {
	var first struct {
		Violator *violatorJSON `json:"violator"`
	}
	if len(e.violators) > 0 {
		first.Violator = nameViolator(e.in, e.violators[0])
	}
	w := bufio.NewWriter(to)
	fmt.Fprintf(w, "{%s,%s", insideJSON(e.summary), insideJSON(first))
	writeJSONList(w, `,"empty_rows"`, membersOf(e.empty[bitmatch.RowSide]), e.in.labeler(bitmatch.RowSide))
	writeJSONList(w, `,"empty_cols"`, membersOf(e.empty[bitmatch.ColSide]), e.in.labeler(bitmatch.ColSide))
	writeJSONList(w, `,"repair"`, e.repair, e.in.namePair)
	w.WriteString("}\n")
	return w.Flush()
}

func otherSide(side bitmatch.Side) bitmatch.Side { return bitmatch.RowSide + bitmatch.ColSide - side }

func nameViolator(in input, v *bitmatch.Violator) *violatorJSON {
	return &violatorJSON{v.Side.String(), labelsOf(in.Graph, v.Side, v.Members), labelsOf(in.Graph, otherSide(v.Side), v.Neighbors)}
}

// repair pairs the unmatched rows with the unmatched columns. None of these pairs is an edge yet,
// or the matching could grow. No fewer would do, since an edge adds at most one to its size.
func (e explanation) repair(yield func([2]int32) bool) {
	rowOf, j := e.result.RowOf, 0
	for i, partner := range e.result.ColOf {
		for j < len(rowOf) && rowOf[j] >= 0 {
			j++
		}
		if partner < 0 {
			if j == len(rowOf) || !yield([2]int32{int32(i), int32(j)}) {
				return
			}
			j++
		}
	}
}

func (e explanation) sentences() (lines []string) {
	newEdges := min(e.Rows, e.Cols) - e.Size
	shorter, goal := bitmatch.RowSide, "give a perfect matching"
	if e.Cols < e.Rows {
		shorter = bitmatch.ColSide
	}
	if spare := max(e.Rows-e.Cols, e.Cols-e.Rows); spare > 0 {
		goal = "let every " + vertexNoun(shorter) + " be matched"
		lines = append(lines, fmt.Sprintf("The sides differ in size: with %s and %s, every matching leaves out at least %s.",
			counted(e.Rows, "row"), counted(e.Cols, "column"), counted(spare, vertexNoun(otherSide(shorter)))))
		if len(e.violators) > 0 && newEdges == 0 {
			lines = append(lines, fmt.Sprintf("Every %s can be matched; --cover %v asks only that.", vertexNoun(shorter), shorter))
		}
	}
	for _, v := range e.violators {
		lines = append(lines, conflictSentence(e.in, v))
	}
	for side, empty := range e.empty {
		if n := bitvec.Count(empty); n > 0 {
			lines = append(lines, "Empty: "+e.in.vertexList(bitmatch.Side(side), n, firstFew(membersOf(empty)))+".")
		}
	}
	if newEdges > 0 {
		lines = append(lines, fmt.Sprintf("%s would %s, for example: %s.", counted(newEdges, "new edge"), goal, e.in.pairList(newEdges, e.repair)))
	}
	return lines
}

func conflictSentence(in input, v *bitmatch.Violator) string {
	members, other, verb := in.vertexList(v.Side, len(v.Members), v.Members), otherSide(v.Side), "use"
	if v.Side == bitmatch.ColSide {
		verb = "be used by"
	}
	if len(v.Neighbors) == 0 {
		return fmt.Sprintf("%s can %s no %s.", members, verb, vertexNoun(other))
	}
	return fmt.Sprintf("%s can only %s %s.", members, verb, in.vertexList(other, len(v.Neighbors), v.Neighbors))
}
