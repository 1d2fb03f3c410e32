package matrixio

import (
	"fmt"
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
)

var formats = []Format{MatrixMarket, Text, Lines, HarwellBoeing, Edges, Table, Lists, Pajek, DIMACS}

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

	// DropZeros leaves out the entries of a Matrix Market coordinate file or a
	// Harwell-Boeing file whose value is zero. Without it they are edges.
	DropZeros bool

	// Header says what the first line of edges, lists or a table is.
	Header Header

	// Delimiter separates the cells of edges, lists and tables: ',', ';', '|',
	// '\t', or ' ' for any run of spaces and tabs. Zero finds out.
	Delimiter byte

	// IgnoreColumns names columns of edges, lists or a table, by their header,
	// that are no part of the graph.
	IgnoreColumns []string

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
	if o.Format != "" && !slices.Contains(formats, o.Format) {
		return fmt.Errorf("unknown format %q; the formats are %s", o.Format, strings.Trim(fmt.Sprint(formats), "[]"))
	}
	return nil
}
