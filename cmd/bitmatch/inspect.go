package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func init() { register(newInspectCommand) }

func newInspectCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "inspect FILE",
		Short: "Show how a file is read, and the flags that pin that down",
		Long: `Inspect shows how the other commands read a file under the same flags: its format,
encoding and delimiter, what each column is taken as, and the first edges. It ends
with the flags that leave nothing of that to a guess, and any other readings that fit.

For a file that cannot be read it shows how far it came, and the exit code is 2.`,
		Example: `  bitmatch inspect bids.csv
  bitmatch inspect --label-column email --label-column paper bids.csv`,
		Args: oneFile,
	}
	files := addInputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		opts, err := files.options()
		if err != nil {
			return err
		}
		r, name, err := openInput(cmd, args[0])
		if err != nil {
			return err
		}
		defer r.Close()
		opts.Name = name
		found := inspection{Inspection: read.Inspection{Reader: files.progress.watch(r, name)}}
		for g, fault := range matrixio.Graphs(&found.Inspection, opts) {
			if err = fault; err == nil {
				found.first, found.graphs = cmp.Or(found.first, g), found.graphs+1
			}
		}
		if err == nil || found.Reading != nil || found.Format != "" {
			found.print(cmd.OutOrStdout(), err == nil, valueFlags(cmd))
		}
		return err
	}
	return cmd
}

// An inspection is how a file was read, and what came of it.
type inspection struct {
	read.Inspection
	first  *matrixio.Graph
	graphs int
}

func (in *inspection) print(w io.Writer, isRead bool, valueFlags []string) {
	field := func(name, value string) {
		if value != "" {
			fmt.Fprintf(w, "%-12s%s\n", name+":", label.Safe(value))
		}
	}
	pins := []string{"--format", in.Format}
	if in.Reading != nil {
		in.Format, pins = string(in.Reading.Format), in.Pins(true)
	}
	field("format", in.Format)
	field("sheet", in.Inspection.Sheet)
	field("encoding", in.Encoding)
	if in.Reading != nil {
		if in.Encoding != "" {
			field("delimiter", text.DelimiterNames[in.Account.Sheet.Scanner.Delimiter])
		}
		field("header", headerOf(in.Reading))
		printColumns(w, in.Reading)
	}
	if g := in.first; g != nil {
		if in.graphs > 1 {
			field("graphs", fmt.Sprint(in.graphs, ", of which this is the first"))
		}
		field("graph", fmt.Sprintf("%d x %d, %s", g.Rows(), g.Cols(), counted(g.NumEdges(), "edge")))
		field("edges", firstEdges(input{Graph: g}))
	}
	if in.Inspection.Sheet != "" {
		pins = append(pins, "--sheet", label.Argument(in.Inspection.Sheet))
	} else if in.Encoding != "" && in.Encoding != "utf-8" {
		pins = append(pins, "--encoding", in.Encoding)
	}
	if isRead {
		field("flags", strings.Join(append(pins, valueFlags...), " "))
	}
	for _, rival := range in.Rivals {
		field("or else", layout.Alternatives([]*layout.Reading{rival}))
	}
}

func headerOf(r *layout.Reading) string {
	switch r.Top {
	case layout.Data:
		return "none"
	case layout.SizeLine:
		return fmt.Sprintf("line %d, with the sizes", r.Lines[0].At)
	}
	return fmt.Sprint("line ", r.Lines[0].At)
}

// printColumns prints a line for each. Of a long run of a table's cells it prints the first and the last.
func printColumns(w io.Writer, r *layout.Reading) {
	const longRun = 12
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "\ncolumn\theader\trole\tsample")
	run := 0
	for k, role := range r.Roles {
		if run++; role != layout.Cell {
			run = 0
		}
		if run > longRun && k+1 < len(r.Roles) && r.Roles[k+1] == role || r.IsBlank(k) {
			continue
		} else if run > longRun+1 {
			fmt.Fprintf(table, "...\t%d more\t%v\t...\n", run-longRun-1, role)
		}
		fmt.Fprintf(table, "%d\t%s\t%v\t%s\n", k+1, shortened(r.Heading(k)), role, sampleOf(r, k))
	}
	table.Flush()
	fmt.Fprintln(w)
}

// sampleOf returns the first few different cells of column k.
func sampleOf(r *layout.Reading, k int) string {
	const most = 3
	var cells []string
	for at, line := range r.Lines {
		if cell := shortened(line.Cell(k)); cell != "" && (at > 0 || r.Top == layout.Data) && !slices.Contains(cells, cell) {
			if cells = append(cells, cell); len(cells) > most {
				cells[most] = "..."
				break
			}
		}
	}
	return cmp.Or(strings.Join(cells, ", "), "(blank)")
}

func shortened(cell string) string {
	const most = 40
	if runes := []rune(cell); len(runes) > most {
		cell = string(runes[:most]) + "..."
	} else if cell == "" {
		return ""
	}
	return inSentence(cell)
}

func firstEdges(in input) string {
	const most = 5
	var edges []string
	for i := 0; i < in.Rows() && len(edges) <= most; i++ {
		row := in.appendRow(nil, i)
		for _, j := range row[:min(len(row), most+1)] {
			edges = append(edges, arrow([2]string{in.RowLabel(i), in.ColLabel(int(j))}))
		}
	}
	if len(edges) > most {
		edges = append(edges[:most], "...")
	}
	return strings.Join(edges, ", ")
}

// valueFlags returns those flags of the command line that say what the cells mean, and not where they are.
func valueFlags(cmd *cobra.Command) (args []string) {
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		values := []string{flag.Value.String()}
		if repeated, ok := flag.Value.(pflag.SliceValue); ok {
			values = repeated.GetSlice()
		}
		switch flag.Name {
		case "complement", "drop-zeros", "keep-zeros":
			if values[0] == "true" {
				args = append(args, "--"+flag.Name)
			}
		case "at-most", "no-edge", "sides", "split", "word":
			for _, value := range values {
				args = append(args, "--"+flag.Name, label.Argument(value))
			}
		}
	})
	return args
}
