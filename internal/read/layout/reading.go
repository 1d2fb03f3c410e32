// Package layout does all the guessing about a spreadsheet: its delimiter, its title, and
// what each of its columns is.
//
// [Open] takes a sample of a sheet, and [Sheet.Readings] ranks the ways to read it. No
// reading is chosen by ruling out the others: each shape of sheet in shapes.go has a
// list of named rules, and the first rule that holds says how well that shape fits. The
// caller takes the best reading and names the others that give another graph, so a wrong
// rank costs the user a flag, but is never silent.
package layout

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A Format is one of those of matrixio that are sheets.
type Format string

// The formats of a sheet.
const (
	Edges  Format = "edges"
	Table  Format = "table"
	Matrix Format = "matrix"
	Lists  Format = "lists"
)

// A Header is what a flag says of the first line.
type Header uint8

// These are matrixio's.
const (
	HeaderAuto Header = iota
	HeaderPresent
	HeaderAbsent
)

// A Role is what a column is taken as.
type Role uint8

// The roles of a column.
const (
	LeftOut  Role = iota // it says nothing of the graph
	Ignored              // the same, and the reader is not to look at it
	RowLabel             // it names rows
	ColLabel             // it names the columns of an edge list
	Value                // it has an edge list's weights, costs or marks
	Cell                 // it is one of a table's columns
	Choice               // it names columns that a row may take
	Min                  // it has lower bounds
	Max                  // it has upper bounds
)

// A Top is what the first line of a sheet is taken as.
type Top uint8

// The kinds of first line.
const (
	Unsure     Top = iota // only the whole file can tell: see [Reading.Settle]
	Names                 // a header
	Cornerless            // a header with no cell above the rows' labels, as R writes it
	Data                  // a line like the others
	SizeLine              // "rows cols edges"
)

// A Fit is how well a reading suits a sample.
type Fit uint8

// The degrees of fit.
const (
	Unfit    Fit = iota
	Possible     // the cells are of the right kinds
	Likely       // and look as that layout usually does
	Plain        // and no other layout usually looks so
	Declared     // the file or a flag says so
)

// A Reading is one way to take a sheet.
type Reading struct {
	Format Format
	Roles  []Role // of each column of the sample
	Top    Top
	Header Header // what a flag says of that, or would have to

	What  string // for messages: "a table"
	Fit   Fit
	Bold  bool   // too bold to be taken unasked: where it is the best, the file is refused
	Doubt string // what is doubtful about the first line

	Lines []text.Record // the sheet's sample

	// Sample is that, arranged. The rest is about arranged records.
	Sample  []text.Record
	Colons  bool  // the rows' labels end with one, as in "Ana: early, late"
	ValueAt int   // the cell of an edge list's values
	MaySay  []int // its cells that may say of a pair that it is no edge

	front        []int // the columns that Arrange puts first
	moves        bool  // it has anything to do
	order        []int // the column of each arranged cell
	arrows       bool  // the second column is ignored, since it only joins the labels: "Ana -> early"
	hasWeights   bool  // an edge list has numbers for its values
	costsInDoubt bool  // another column could hold them, or this one something else
	offer        offer
}

// Arrange puts the labels of a record first, and takes out the ignored columns. It
// reports whether any cell is left.
func (r *Reading) Arrange(record *text.Record) bool {
	if !r.moves {
		return true
	}
	cells := make([]string, 0, len(r.front)+len(record.Cells))
	for _, k := range r.front {
		cells = append(cells, record.Cell(k))
	}
	for k := range record.Width {
		if (k >= len(r.Roles) || r.Roles[k] != Ignored) && !slices.Contains(r.front, k) {
			cells = append(cells, record.Cell(k))
		}
	}
	for record.Width = len(cells); len(cells) > 0 && cells[len(cells)-1] == ""; {
		cells = cells[:len(cells)-1]
	}
	record.Cells = cells
	return len(cells) > 0
}

// arrange makes r a reading of the sample with those columns first, and those ignored.
func (r *Reading) arrange(sample []text.Record, front, ignored []int) {
	width := 0
	for _, record := range sample {
		width = max(width, record.Width)
	}
	r.Roles = make([]Role, max(width, slices.Max(append(slices.Concat(front, ignored), 0))+1))
	for _, k := range ignored {
		r.Roles[k] = Ignored
	}
	r.front, r.order, r.moves = front, slices.Clone(front), len(front)+len(ignored) > 0
	for k, role := range r.Roles {
		if role != Ignored && !slices.Contains(front, k) {
			r.order = append(r.order, k)
		}
	}
	r.Lines, r.Sample = sample, make([]text.Record, 0, len(sample))
	for _, record := range sample {
		if r.Arrange(&record) {
			r.Sample = append(r.Sample, record)
		}
	}
}

// columns returns those of the file that some arranged cells come from.
func (r *Reading) columns(cells []int) (columns []int) {
	for _, k := range cells {
		columns = append(columns, r.order[k])
	}
	return columns
}

// Moves reports whether the guess has taken other columns than the first for the labels, or ignores some.
func (r *Reading) Moves() bool { return len(r.offer.front)+len(r.offer.ignored) > 0 }

// namesValues reports whether the first line of an edge list has names for what follows the labels.
func (r *Reading) namesValues() bool {
	top := r.Sample[0].Cells
	return len(top) > 2 && text.TallyOf(top[2:]).Marks() == 0 && r.Header != HeaderAbsent
}
