// Package sheet reads delimited cells: an edge list, a table, a matrix or lists. It takes
// the best of the readings that package layout offers, tries the others on the sample,
// and names those that give another graph.
package sheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Read reads a sheet into b. It gives its account of that in a note where one is owed, or
// else to the caller, if that asks for it. A sheet that cannot be read has one too.
func Read(src *text.Source, hints layout.Hints, b *build.Builder, asked *layout.Account) (layout.Format, error) {
	sheet, err := layout.Open(src, hints)
	if err != nil {
		return "", err
	}
	readings, err := sheet.Readings()
	if err != nil {
		return "", err
	}
	r := &reader{Builder: b, Reading: readings[0], sheet: sheet}
	account := layout.Account{Sheet: sheet, Reading: r.Reading, Rivals: r.rivals(readings[1:])}
	if r.Bold && account.Rivals == nil {
		account.Rivals = r.rivals(sheet.AsEdges())
	}
	if asked != nil {
		*asked = account
	}
	if r.Bold {
		return "", r.refuse(account.Rivals)
	}
	err = r.read()
	if asked == nil && (err == nil && account.IsOwed() || account.Rivals != nil || r.Moves()) {
		r.NoteAt(r.Sample[0].At, "%s", account.Note())
	} else if r.Doubt != "" {
		r.NoteAt(r.Sample[0].At, "%s", r.Doubt)
	} else if odd := account.OddChoice(); odd != "" && err == nil {
		r.NoteAt(r.Sample[0].At, "the column %s is read as choices, though it is unlike them; --ignore-column %[1]s leaves it out", odd)
	}
	return r.Format, err
}

// A reader reads a sheet in one way.
type reader struct {
	*build.Builder
	*layout.Reading
	sheet *layout.Sheet
	trial bool // it reads the sample alone

	whole [1]string // storage for parts
	split []string
}

func (r *reader) read() error {
	if r.Picky() {
		r.foreseeDecimals()
	}
	switch r.Format {
	case layout.Table, layout.Matrix:
		return r.readCells()
	case layout.Lists:
		return r.readLists()
	}
	return r.readEdges()
}

// each hands the arranged records to use, all or all but the first.
func (r *reader) each(withFirst bool, use func(*text.Record) error) error {
	for k := 0; r.trial && k < len(r.Sample); k++ {
		if r.Line = r.Sample[k].At; k > 0 || withFirst {
			if err := use(&r.Sample[k]); err != nil {
				return err
			}
		}
	}
	for record := &r.sheet.Record; !r.trial && r.sheet.Scan(); {
		if r.Arrange(record) && (withFirst || record.At != r.Sample[0].At) {
			if err := use(record); err != nil {
				return err
			}
		}
	}
	return r.sheet.Fault
}

// top returns the first record, and has messages be about it.
func (r *reader) top() *text.Record {
	r.Line = r.Sample[0].At
	return &r.Sample[0]
}

// foreseeDecimals lets the values of the sample show their decimal sign before the first is read.
func (r *reader) foreseeDecimals() {
	r.Decimals.PointInDoubt, r.Decimals.PointStored = r.sheet.Scanner.Delimiter == ';', r.sheet.Source.Delimiter != 0
	for at, line := range r.Lines {
		for k, cell := range line.Cells {
			if (at > 0 || r.Top == layout.Data) && (r.Roles[k] == layout.Cell || r.Roles[k] == layout.Value) {
				r.Decimals.Foresee(cell)
			}
		}
	}
}

// refuse returns the error for a reading that is too bold to be taken unasked. It advises only
// flags under which the sample can be read.
func (r *reader) refuse(rivals []*layout.Reading) error {
	message := fmt.Sprintf("this seems to be %s; if so use %s", r.What, r.Flags())
	if _, line, err := r.try(r.Reading); err != nil {
		message = fmt.Sprintf("this seems to be %s, but for line %d (%v)", r.What, line, errors.Unwrap(err))
	}
	if rivals != nil {
		message += ", and else it could be " + layout.Alternatives(rivals)
	}
	if word := r.sheet.LikelyMark(); word != "" {
		message += "; if " + label.Excerpt(word) + " is a table's mark, " + build.WordAdvice(word)
	}
	return r.ErrorAt(r.Sample[0].At, "%s", message)
}

// rivals returns those of the other readings that the sample allows, and that each give a graph of their own.
func (r *reader) rivals(others []*layout.Reading) (rivals []*layout.Reading) {
	const most = 4 // in one message; any of them tells the user to look
	var graphs []*build.Graph
	for k := 0; k < len(others) && len(rivals) < most; k++ {
		g, _, err := r.try(others[k])
		if err == nil && graphs == nil {
			own, _, _ := r.try(r.Reading)
			graphs = append(graphs, own)
		}
		if err == nil && !slices.ContainsFunc(graphs, g.Equals) {
			graphs, rivals = append(graphs, g), append(rivals, others[k])
		}
	}
	return rivals
}

// try reads the sample in one way, without notes. It also returns the line where it stopped.
func (r *reader) try(reading *layout.Reading) (g *build.Graph, line int, err error) {
	opts, copied := r.Options, *reading
	opts.Hold, opts.Complement = build.AsLists, false
	trial := &reader{Builder: build.New(r.Quiet(), opts), Reading: &copied, sheet: r.sheet, trial: true}
	if err = trial.read(); err == nil {
		g, err = trial.Graph()
	}
	return g, trial.Line, err
}

// parts returns the labels of columns that a cell holds: itself, or what --split makes of it. A blank cell holds none.
func (r *reader) parts(cell string) []string {
	if r.whole[0] = cell; r.sheet.Split == "" {
		return r.whole[:min(1, len(cell))]
	}
	return r.splitParts(cell)
}

func (r *reader) splitParts(cell string) []string {
	r.split = r.split[:0]
	for part := range strings.SplitSeq(cell, r.sheet.Split) {
		if part = text.TrimPadding(part); part != "" {
			r.split = append(r.split, part)
		}
	}
	return r.split
}

// addRow enters the label that opens a line of a table or of lists.
func (r *reader) addRow(cell string) (i int, isNew bool, err error) {
	if cell == "" {
		return 0, false, r.Errorf("the row has no label in its first cell; if another column holds the labels, name it with --label-column")
	}
	return r.Rows.Add(cell)
}

// isVertex reports whether a label in a cell has come on either side.
func (r *reader) isVertex(cell string) bool {
	return r.Rows.Find(text.Label(cell)) >= 0 || slices.ContainsFunc(r.parts(cell), func(part string) bool { return r.Cols.Find(text.Label(part)) >= 0 })
}

func (r *reader) delimiterName() string { return text.DelimiterNames[r.sheet.Scanner.Delimiter] }

func (r *reader) spaced() bool { return r.sheet.Scanner.Delimiter == ' ' }
