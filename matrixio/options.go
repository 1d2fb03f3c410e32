package matrixio

import (
	"fmt"
	"slices"
	"strings"
)

// A Format is a way to store a graph in a file. The empty Format asks a reader
// to find out.
type Format string

// The formats. docs/formats.md describes each.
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

// ParseFormat returns the format of that name, in any letter case.
func ParseFormat(name string) (Format, error) {
	if f := Format(strings.ToLower(name)); slices.Contains(formats, f) {
		return f, nil
	}
	return "", fmt.Errorf("unknown format %q; the formats are %s", name, strings.Trim(fmt.Sprint(formats), "[]"))
}

// Header says whether a file of edges, lists or a table opens with a line of
// column names.
type Header uint8

// The choices for [Options.Header].
const (
	HeaderAuto Header = iota
	HeaderPresent
	HeaderAbsent
)

// Options steer a reader. The zero value finds out what it can.
type Options struct {
	// Name is the file's name, for messages and as a hint at the format.
	// ReadFile fills it in.
	Name string

	Format Format

	// DropZeros leaves out the entries of a Matrix Market coordinate file or a
	// Harwell-Boeing file whose value is zero. Without it they are edges.
	DropZeros bool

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

// check refuses values that the fields cannot have, and puts Format in lower case.
func (o *Options) check() (err error) {
	if o.Delimiter != 0 && !slices.Contains([]byte(",;|\t "), o.Delimiter) {
		return fmt.Errorf("%q cannot be a delimiter; use a comma, a semicolon, a pipe, a tab or a space", o.Delimiter)
	}
	if o.Format != "" {
		o.Format, err = ParseFormat(string(o.Format))
	}
	return err
}
