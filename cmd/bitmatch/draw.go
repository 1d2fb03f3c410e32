package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/draw"
	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
)

func init() { register(newDrawCommand) }

func newDrawCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "draw FILE -o PICTURE",
		Short: "Draw the matrix in block order, as SVG or PNG",
		Long: `Draw writes a picture of the matrix in the order that decompose finds, with a
maximum matching on the diagonal, the blocks framed, and the violator that explain
names in red. A side of up to 60 rows or columns is labelled. Where many share a
pixel, its shade shows how many edges it holds. The ending of the picture's name,
.svg or .png, picks the format.

The exit code is 0, or 2 on an error.`,
		Example: `  bitmatch draw jobs.csv -o jobs.svg
  bitmatch draw jacobian.mtx -o jacobian.png`,
		Args: oneFile,
	}
	files, cover := addInputFlags(cmd), addCoverFlag(cmd)
	output := cmd.Flags().StringP("output", "o", "", "write to this `PICTURE`, whose name ends in .svg or .png")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		ending := strings.ToLower(filepath.Ext(*output))
		if *output == "" {
			return usageError(cmd, errors.New("draw needs a name for the picture, such as -o graph.svg"))
		}
		if ending != ".svg" && ending != ".png" {
			return usageError(cmd, fmt.Errorf("the picture's name must end in .svg or .png, and %q does not", *output))
		}
		in, err := files.one(args[0])
		if err != nil {
			return err
		}
		picture := draw.New(subjectOf(in, cover))
		if ending == ".svg" {
			return halt.WriteFile(cmd.Context(), *output, picture.WriteSVG)
		}
		if picture.LacksGlyphs() {
			note(cmd, "the font for PNG lacks some characters of the labels, which SVG would show")
		}
		return halt.WriteFile(cmd.Context(), *output, picture.WritePNG)
	}
	return cmd
}

func subjectOf(in input, cover *coverFlag) draw.Subject {
	d := in.decompose()
	r, name := cover.judge(d.Matching), filepath.Base(in.file) // a picture is passed on, so it names no folder
	if in.file == "-" {
		name = "standard input"
	}
	s := draw.Subject{
		Title:         name + ": " + cover.verdict(r),
		Captions:      []string{summarize(in, r.Size).figures()},
		Decomposition: d, Edges: in.NumEdges(), AppendRow: in.appendRow,
		RowLabel: in.RowLabel, ColLabel: in.ColLabel,
	}
	if violators := smallViolators(in, r.Violator, in.emptyLines(), cover.set); len(violators) > 0 {
		s.Violator = violators[0]
		s.Captions = append(s.Captions, conflictSentence(in, s.Violator))
	}
	return s
}
