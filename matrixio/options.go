package matrixio

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A Hold says which of [Graph.Matrix] and [Graph.Sparse] a reader fills.
type Hold uint8

// The choices for [Options.Hold].
const (
	AsBits   Hold = iota // a Matrix, of at most 2^32 cells
	AsLists              // a Sparse, of at most 2^25 vertices a side and 2^30 edges
	AsSuited             // whichever is the smaller for the file at hand; bits if they fit in 4 KiB
)

// Sides says how the labels of edges or lists fall into rows and columns.
type Sides uint8

// The choices for [Options.Sides].
const (
	SidesAuto     Sides = iota // by color for what NetworkX wrote, and else by column; with a note if there is doubt
	SidesByColumn              // a line's first label is a row, and the two sides are separate name spaces
	SidesByColor               // a label is one vertex wherever it stands; the first of each component is a row
)

// Header says whether a file of edges, lists or a table opens with a line of
// column names.
type Header uint8

// The choices for [Options.Header].
const (
	HeaderAuto    Header = iota // find out, with a note if there is doubt
	HeaderPresent               // the first line names the columns, or gives an edge list's sizes
	HeaderAbsent                // the first line is data
)

// Options steer a reader. The zero value finds out what it can.
type Options struct {
	// Name is the file's name, for messages and as a hint at the format.
	// ReadFile fills it in.
	Name string

	// Format is what to read the file as. If it is empty, the reader finds out.
	Format Format

	// Hold says whether the graph comes as bits or as lists.
	Hold Hold

	// DropZeros says that a zero is no edge: one stored in a Matrix Market coordinate
	// file or a Harwell-Boeing file, and one among costs and forbidden pairs.
	// Without it these are edges, with a note.
	DropZeros bool

	// KeepZeros says that a zero is an edge, even in a table or a matrix.
	KeepZeros bool

	// AtMost, if set, says that the values are costs: one above it is no edge, nor are
	// infinities and NaN, and zero is a cost like any other. A file without values is an error.
	AtMost *float64

	// Costs says that the values are costs, as AtMost does, and keeps them in [Graph.Costs].
	// The graph then comes as lists, whatever Hold says. In [Lists] a choice costs its
	// first place in the line, from 1.
	Costs bool

	// NoEdge lists further values that mark a forbidden pair, such as "-1" or "?".
	NoEdge []string

	// Words gives words the numbers that they count as, in any letter case: {"Maybe": 1}.
	Words map[string]float64

	// Complement says that the file has the pairs that must not be. Every other pair of
	// the rows and columns that it names is an edge.
	Complement bool

	// Sides says how the labels of edges or lists fall into rows and columns.
	Sides Sides

	// Header says what the first line of edges, lists or a table is.
	Header Header

	// Delimiter separates the cells of edges, lists and tables: ',', ';', '|',
	// '\t', or ' ' for any run of spaces and tabs. Zero finds out.
	Delimiter byte

	// IgnoreColumns names columns of edges, lists or a table, by their header,
	// that are no part of the graph.
	IgnoreColumns []string

	// LabelColumns names the column that holds the rows' labels and, for edges, then
	// the one that holds the columns'. A number from 1 will do for a name.
	LabelColumns []string

	// ValueColumn names the column of an edge list, or the attribute of NetworkX's,
	// that says whether a line is an edge, as a table's cell would.
	ValueColumn string

	// Split separates several labels in one cell: among the choices of lists, or
	// for the column of an edge.
	Split string

	// Encoding names that of the text as a web page would, such as "windows-1251". A byte
	// order mark outranks it. If it is empty, the text is UTF-8, UTF-16 or Windows-1252.
	Encoding string

	// Sheet names the sheet of an Excel workbook, or the array of an .npz file.
	// If it is empty the first that could be a graph is read, with a note if there are others.
	Sheet string

	// Note, if set, is told of what was readable but doubtful, such as two labels
	// that differ only in case. A program that has users should show these.
	Note func(*Error)
}

// check refuses values that the fields cannot have.
func (o *Options) check() error {
	if o.Delimiter != 0 && !slices.Contains([]byte(",;|\t "), o.Delimiter) {
		return fmt.Errorf("%q cannot be a delimiter; use a comma, a semicolon, a pipe, a tab or a space", o.Delimiter)
	}
	if o.Header > HeaderAbsent {
		return fmt.Errorf("%d is no value for Options.Header", o.Header)
	}
	switch {
	case o.Hold > AsSuited:
		return fmt.Errorf("%d is no value for Options.Hold", o.Hold)
	case o.Sides > SidesByColor:
		return fmt.Errorf("%d is no value for Options.Sides", o.Sides)
	case o.DropZeros && o.KeepZeros:
		return errors.New("--drop-zeros and --keep-zeros contradict each other")
	case o.AtMost != nil && math.IsNaN(*o.AtMost):
		return errors.New("--at-most needs a number, and NaN is none")
	case len(o.LabelColumns) > 2 || len(o.LabelColumns) == 2 && o.Format != "" && o.Format != Edges:
		return errors.New("--label-column names one column, or two of an edge list")
	case o.ValueColumn != "" && o.Format != "" && o.Format != Edges:
		return errors.New("--value-column names a column of an edge list")
	case o.Split != "" && o.Format != "" && o.Format != Edges && o.Format != Lists:
		return errors.New("--split is for the cells of edges and lists")
	case o.Complement && o.Costs:
		return errors.New("the pairs that --complement leaves have no costs")
	}
	if err := text.CheckEncoding(o.Encoding); err != nil {
		return err
	}
	if o.Format != "" && formatNamed(o.Format).read == nil {
		var names []string
		for _, f := range formats {
			names = append(names, string(f.name))
		}
		return fmt.Errorf("unknown format %q; the formats are %s", o.Format, strings.Join(names, " "))
	}
	return nil
}

// forBuilder returns the options that say which graph to make.
func (o *Options) forBuilder() build.Options {
	words := map[string]string{}
	for word, number := range o.Words {
		words[strings.ToLower(text.Label(word))] = strconv.FormatFloat(number, 'g', -1, 64)
	}
	return build.Options{
		Hold: build.Hold(o.Hold), Sides: build.Sides(o.Sides),
		DropZeros: o.DropZeros, KeepZeros: o.KeepZeros, Costs: o.Costs, AtMost: o.AtMost, NoEdge: o.NoEdge,
		Words: words, Complement: o.Complement,
	}
}

// forLayout returns those that say where to find it in a sheet.
func (o *Options) forLayout(values *build.Options) layout.Hints {
	hints := layout.Hints{
		Format: layout.Format(o.Format), Header: layout.Header(o.Header), Delimiter: o.Delimiter,
		IgnoreColumns: o.IgnoreColumns, LabelColumns: o.LabelColumns, ValueColumn: o.ValueColumn, Split: o.Split, Priced: values.Priced(),
	}
	if len(o.Words) > 0 {
		hints.Words = values.Respell
	}
	if len(o.NoEdge) > 0 {
		hints.NoEdge = values.IsNoEdge
	}
	return hints
}
