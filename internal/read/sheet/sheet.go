// Package sheet reads delimited cells: an edge list, a table, a matrix or lists. It takes
// the best of the readings that package layout offers, tries the others on the sample,
// and names those that give another graph.
package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Read reads a sheet into b, and says how.
func Read(src *text.Source, hints layout.Hints, b *build.Builder) (*layout.Reading, error) {
	sheet, err := layout.Open(src, hints)
	if err != nil {
		return nil, err
	}
	readings, err := sheet.Readings()
	if err != nil {
		return nil, err
	}
	r := &reader{Builder: b, Reading: readings[0], sheet: sheet}
	if err := r.weigh(readings[1:]); err != nil {
		return nil, err
	}
	return r.Reading, r.read()
}

// A reader reads a sheet in one way.
type reader struct {
	*build.Builder
	*layout.Reading
	sheet *layout.Sheet
	trial bool // it reads the sample alone
}

func (r *reader) read() error {
	if r.Doubt != "" {
		r.NoteAt(r.Sample[0].At, "%s", r.Doubt)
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
		if k > 0 || withFirst {
			if err := use(&r.Sample[k]); err != nil {
				return err
			}
		}
	}
	var record text.Record
	for !r.trial && r.sheet.Scan() {
		if record = r.sheet.Record; r.Arrange(&record) && (withFirst || record.At != r.Sample[0].At) {
			if err := use(&record); err != nil {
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

// weigh says what else the sheet could be, and refuses a reading that is too bold.
func (r *reader) weigh(others []*layout.Reading) error {
	switch rivals := r.rivals(others); {
	case r.Bold:
		return r.ErrorAt(r.Sample[0].At, "this seems to be %s; if so use %s, and else it could be %s", r.What, r.Flags(), cmp.Or(rivals, "an edge list (--format edges)"))
	case rivals != "":
		r.NoteAt(r.Sample[0].At, "read as %s (%s); it could also be %s", r.What, r.Flags(), rivals)
	case r.Moves(), r.Fit == layout.Unfit && r.try(r.Reading) != nil:
		r.NoteAt(r.Sample[0].At, "read as %s; %s settles it", r.What, r.Flags())
	}
	return nil
}

// rivals names those of the other readings that the sample allows, and that each give a graph
// of their own. Where the file declares its layout, mere guesses are no rivals.
func (r *reader) rivals(others []*layout.Reading) string {
	const most = 4 // in one message; any of them tells the user to look
	var graphs []*build.Graph
	var rivals []string
	for _, other := range others {
		if len(rivals) == most || r.Fit == layout.Declared && other.Fit < layout.Declared {
			break
		}
		g := r.try(other)
		if g != nil && graphs == nil {
			graphs = append(graphs, r.try(r.Reading))
		}
		if g != nil && !slices.ContainsFunc(graphs, g.Equals) {
			graphs, rivals = append(graphs, g), append(rivals, fmt.Sprintf("%s (%s)", other.What, other.Flags()))
		}
	}
	return strings.Join(rivals, ", or ")
}

// try reads the sample in one way, without notes. It returns nil if the reader refuses it.
func (r *reader) try(reading *layout.Reading) *build.Graph {
	opts, copied := r.Options, *reading
	opts.Hold = build.AsLists
	trial := &reader{Builder: build.New(r.Quiet(), opts), Reading: &copied, sheet: r.sheet, trial: true}
	if trial.read() != nil {
		return nil
	}
	g, _ := trial.Graph()
	return g
}

// addRow enters the label that opens a line of a table or of lists.
func (r *reader) addRow(cell string) (i int, isNew bool, err error) {
	if cell == "" {
		return 0, false, r.Errorf("the row has no label in its first cell; if another column holds the labels, name it with --label-column")
	}
	return r.Rows.Add(cell)
}

// isVertex reports whether a label has come on either side.
func (r *reader) isVertex(name string) bool { return r.Rows.Find(name) >= 0 || r.Cols.Find(name) >= 0 }

func (r *reader) delimiterName() string { return text.DelimiterNames[r.sheet.Scanner.Delimiter] }

func (r *reader) spaced() bool { return r.sheet.Scanner.Delimiter == ' ' }
