package matrixio

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// describe returns "row labels | column labels | matrix".
func describe(g *Graph) string {
	var rows, cols []string
	for i := range g.Rows() {
		rows = append(rows, g.RowLabel(i))
	}
	for j := range g.Cols() {
		cols = append(cols, g.ColLabel(j))
	}
	m := g.Matrix
	if m == nil {
		m, _ = g.Sparse.Matrix()
	}
	return fmt.Sprintf("%s | %s | %v", strings.Join(rows, " "), strings.Join(cols, " "), m)
}

// readAll describes every graph in text, and returns the notes.
func readAll(text string, opts Options) (graphs string, notes []string, err error) {
	opts.Note = func(e *Error) { notes = append(notes, e.Error()) }
	var all []string
	for g, err := range Graphs(strings.NewReader(text), opts) {
		if err != nil {
			return "", notes, err
		}
		if (g.Matrix == nil) == (g.Sparse == nil) || opts.Hold == AsBits && g.Matrix == nil || opts.Hold == AsLists && g.Sparse == nil {
			return "", notes, errors.New("the graph is not held as asked")
		}
		all = append(all, describe(g))
	}
	return strings.Join(all, " and "), notes, nil
}

// withFlags returns opts as the command would set them. A flag is --name or --name=value.
func withFlags(opts Options, flags ...string) Options {
	for _, flag := range flags {
		switch name, value, _ := strings.Cut(flag, "="); name {
		case "--format":
			opts.Format = Format(value)
		case "--header":
			opts.Header = HeaderPresent
		case "--no-header":
			opts.Header = HeaderAbsent
		case "--ignore-column":
			opts.IgnoreColumns = append(slices.Clip(opts.IgnoreColumns), value)
		case "--label-column":
			opts.LabelColumns = append(slices.Clip(opts.LabelColumns), value)
		case "--value-column":
			opts.ValueColumn = value
		case "--at-most":
			limit, _ := strconv.ParseFloat(value, 64)
			opts.AtMost = &limit
		case "--no-edge":
			opts.NoEdge = append(slices.Clip(opts.NoEdge), value)
		case "--keep-zeros":
			opts.KeepZeros = true
		case "--drop-zeros":
			opts.DropZeros = true
		case "--sides":
			opts.Sides = map[string]Sides{"column": SidesByColumn, "color": SidesByColor}[value]
		case "--delimiter":
			opts.Delimiter = map[string]byte{"comma": ',', "semicolon": ';', "tab": '\t', "pipe": '|', "space": ' '}[value]
		case "--split":
			opts.Split = value
		case "--word":
			word, number, _ := strings.Cut(value, "=")
			opts.Words = maps.Collect(maps.All(opts.Words))
			opts.Words[word], _ = strconv.ParseFloat(number, 64)
		case "--complement":
			opts.Complement = true
		case "--encoding":
			opts.Encoding = value
		case "--sheet":
			opts.Sheet = value
		default:
			panic("unknown flag " + flag)
		}
	}
	return opts
}

// A readCase is a file with the graph or the error that it must give.
type readCase struct {
	text string
	opts Options
	want string // as describe has it
	note string // part of a note; if empty there must be none
	err  string // part of the error
}

// runCases reads each case in every way to hold a graph.
func runCases(t *testing.T, cases []readCase) {
	t.Helper()
	for _, hold := range []Hold{AsBits, AsLists, AsSuited} {
		if runCasesAs(t, cases, hold); t.Failed() {
			t.Fatalf("with Hold %d", hold)
		}
	}
}

func runCasesAs(t *testing.T, cases []readCase, hold Hold) {
	t.Helper()
	for _, c := range cases {
		c.opts.Hold = hold
		got, notes, err := readAll(c.text, c.opts)
		var fault *Error
		switch said := strings.Join(notes, "\n"); {
		case c.err != "" && (!errors.As(err, &fault) || !strings.Contains(err.Error(), c.err)):
			t.Errorf("%.200q: got %q and error %v, want error %q", c.text, got, err, c.err)
		case c.err != "":
		case err != nil || got != c.want:
			t.Errorf("%.200q: got %q and error %v, want %q", c.text, got, err, c.want)
		case !strings.Contains(said, c.note) || c.note == "" && said != "":
			t.Errorf("%.200q: got the notes %q, want %q", c.text, notes, c.note)
		}
	}
}

func gzipped(text string) string {
	var packed bytes.Buffer
	z, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	z.Write([]byte(text))
	z.Close()
	return packed.String()
}
