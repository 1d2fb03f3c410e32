package matrixio

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

// A Format is a way to store a graph in a file. The empty Format asks a reader
// to find out.
type Format string

// The formats. Their values are the names that the bitmatch command knows them by.
const (
	MatrixMarket  Format = "mtx"    // coordinate or array, of any field and symmetry
	Text          Format = "text"   // rows of 0 and 1; blank lines and # comments separate graphs
	Lines         Format = "lines"  // one graph a line; never guessed
	HarwellBoeing Format = "hb"     // and Rutherford-Boeing
	Edges         Format = "edges"  // a row's label and a column's on each line
	Table         Format = "table"  // labelled rows and columns, with marks in the cells
	Lists         Format = "lists"  // a row's label, then those of its columns; never guessed
	Pajek         Format = "pajek"  // a two-mode network
	DIMACS        Format = "dimacs" // an assignment problem
	Matrix        Format = "matrix" // rows of any numbers, without labels
	DL            Format = "dl"     // UCINET's data language, with two modes
)

var formats = []Format{MatrixMarket, Text, Lines, HarwellBoeing, Edges, Table, Lists, Pajek, DIMACS, Matrix, DL}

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

	// NoEdge lists further values that mark a forbidden pair, such as "-1" or "?".
	NoEdge []string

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
	}
	if o.Format != "" && !slices.Contains(formats, o.Format) {
		return fmt.Errorf("unknown format %q; the formats are %s", o.Format, strings.Trim(fmt.Sprint(formats), "[]"))
	}
	return nil
}
