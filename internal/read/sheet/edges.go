package sheet

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// An edgesReader reads lines that each name a row and a column.
type edgesReader struct {
	*reader
	marks *build.Pairs // for the values of --value-column
}

func (r *reader) readEdges() error {
	e := &edgesReader{r, r.NewPairs()}
	if sizes := r.sheet.Sizes; sizes != nil {
		return e.readNumbered(*sizes, 1)
	}
	top := r.top()
	sizes := layout.SizesOf(*top)
	if r.Top == layout.SizeLine {
		return e.readNumbered(sizes, unknownBase)
	} else if top.Width < 2 {
		return e.oneLabelOnly(top)
	} else if r.Top == layout.Data {
		if _, _, err := e.addEnds(top); err != nil { // they keep their place in the order
			return err
		}
	}
	// Whether the first line is a header, or gives the sizes, may show only at the end of the file.
	mayBeSizes, count := r.Header == layout.HeaderAuto && sizes.Rows >= 0, int64(0)
	var ids layout.IDRange
	var last tail
	if err := r.each(false, func(line *text.Record) error {
		if count++; r.Top != layout.Data && r.repeatsHeader(line) {
			return nil
		}
		if r.checkWidth(line); mayBeSizes {
			ids.Include(line)
		}
		last.enter(r.Builder, line)
		return e.addEdge(line)
	}); err != nil {
		return err
	}
	last.note(r.Builder)
	if mayBeSizes = mayBeSizes && count > 0 && ids.Within(sizes); mayBeSizes && sizes.Edges == count {
		return e.renumber(sizes, ids)
	}
	if r.Settle(r.Log, r.isVertex); r.Top == layout.Data {
		if err := e.addEdge(r.top()); err != nil {
			return err
		} else if mayBeSizes && count > 1 {
			r.Notef("the first line is read as an edge, though it could give the sizes; --header or --no-header settles it")
		}
	}
	return e.finish()
}

func (e *edgesReader) finish() error {
	if e.marks.End(); !e.sheet.Ours {
		e.noteJoinedChoices(e.Guessed && e.RowsAreDistinct())
	}
	if !e.sheet.Ours && !e.sheet.KONECT || e.Sides == build.SidesByColor {
		if err := e.FindSides(e.sheet.NetworkX); err != nil {
			return err
		}
	}
	e.noteNoRows()
	return e.SortNumbers()
}

// repeatsHeader knows the header of a second file that was appended to the first.
func (r *reader) repeatsHeader(line *text.Record) bool {
	header := &r.Sample[0]
	if line.Cells[0] != header.Cells[0] || line.Quoted != header.Quoted || !slices.Equal(line.Cells, header.Cells) || !layout.HasUsualWords(header.Cells) {
		return false
	}
	r.Notef("the header comes again, and is skipped")
	return true
}

// addEnds enters the labels of a line. A blank cell gives -1.
func (e *edgesReader) addEnds(line *text.Record) (i, j int, err error) {
	i, j = -1, -1
	if row := line.Cell(0); row != "" {
		i, _, err = e.Rows.Add(row)
	}
	if col := line.Cell(1); col != "" && err == nil {
		j, _, err = e.Cols.Add(col)
	}
	if e.sheet.NetworkX && err == nil && slices.IndexFunc(line.Cells, opensDictionary) > 2 {
		err = e.Errorf("a label holds a %s, which also separates the labels, so the file does not show where one ends; "+
			"write it again with another delimiter, such as a tab", e.delimiterName())
	}
	return i, j, err
}

// addEdge enters a line. With one of its two cells blank, it names a vertex and no edge.
func (e *edgesReader) addEdge(line *text.Record) error {
	switch row, col := line.Cell(0), line.Cell(1); {
	case line.Width < 2:
		return e.oneLabelOnly(line)
	case row == "" && col == "":
		return e.Errorf("the first two cells, which name an edge, are blank")
	case col == "" && !e.sheet.Ours:
		e.NoteOnce("the second cell is blank, so this line and any like it name a row (%s) and no edge", label.Excerpt(row))
	case row == "" && !e.sheet.Ours:
		e.NoteOnce("the first cell is blank, so this line and any like it name a column (%s) and no edge", label.Excerpt(col))
	}
	i, j, err := e.addEnds(line)
	if i < 0 || j < 0 || err != nil {
		return err
	}
	return e.addPair(i, j, line)
}

func (e *edgesReader) oneLabelOnly(line *text.Record) error {
	return e.Errorf("an edge needs two labels separated by a %s, and the line has only %s; see --delimiter, or use --format lists for a row and any number of choices",
		e.delimiterName(), label.Excerpt(line.Cells[0]))
}

// addPair enters the pair of a line, as what follows its two labels allows. Unless an
// option asks for them, those cells rule out no edge, and only raise doubts.
func (e *edgesReader) addPair(i, j int, line *text.Record) error {
	value, named := line.Cell(e.ValueAt), e.sheet.ValueColumn
	if e.sheet.NetworkX && (!e.Weighted || e.Picky() || named != "") {
		value = attribute(line, named)
	}
	switch {
	case named != "":
		kind, err := e.marks.Mark(i, j, value)
		if kind == text.Word {
			return e.Errorf("--value-column: %s is no mark; a cell holds a number, x, yes, no, true, false or nothing", label.Excerpt(value))
		}
		return err
	case value == "" && e.MaySay == nil && !e.Picky():
		e.Add(i, j)
		return nil
	case value == "" && e.Priced():
		return e.NeedCosts("this one has none; --value-column names the costs, and takes a blank one for no edge")
	}
	isEdge, err := e.Entry(i, j, value)
	if !isEdge {
		e.RuleOut(i, j)
	} else if !e.Picky() {
		e.noteNoes(line, value)
	}
	return err
}
