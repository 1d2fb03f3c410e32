package sheet

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// An edgesReader reads lines that each name a row and a column.
type edgesReader struct {
	*reader
	marks *build.Pairs // for the values of --value-column
	cols  []int        // of the line

	keys, values []string // of the line's dictionary

	costKey   string   // the attribute that has the costs in NetworkX's lines
	noes      []string // the first few words for no that have not counted
	firstNoAt int
}

func (r *reader) readEdges() error {
	e := &edgesReader{reader: r, marks: r.NewPairs()}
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
		if _, err := e.addEnds(top); err != nil { // they keep their place in the order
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
	if r.Settle(r.isVertex); r.Top == layout.Data {
		if err := e.addEdge(r.top()); err != nil {
			return err
		} else if mayBeSizes && count > 1 {
			r.Doubt = "the first line is read as an edge, though it could give the sizes; --header or --no-header settles it"
		}
	}
	return e.finish()
}

func (e *edgesReader) finish() error {
	if e.endValues(); !e.sheet.Ours {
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

// addEnds enters the labels of a line. It returns the row, which is -1 for a blank cell, and sets e.cols.
func (e *edgesReader) addEnds(line *text.Record) (i int, err error) {
	i, e.cols = -1, e.cols[:0]
	if row := line.Cell(0); row != "" {
		i, _, err = e.Rows.Add(row)
	}
	for _, col := range e.parts(line.Cell(1)) {
		if j := 0; err == nil {
			j, _, err = e.Cols.Add(col)
			e.cols = append(e.cols, j)
		}
	}
	if e.sheet.NetworkX && err == nil && slices.IndexFunc(line.Cells, opensDictionary) > 2 {
		err = e.Errorf("a label holds a %s, which also separates the labels, so the file does not show where one ends; "+
			"write it again with another delimiter, such as a tab", e.delimiterName())
	}
	return i, err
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
	i, err := e.addEnds(line)
	for k := 0; k < len(e.cols) && i >= 0 && err == nil; k++ {
		err = e.addPair(i, e.cols[k], line)
	}
	return err
}

func (e *edgesReader) oneLabelOnly(line *text.Record) error {
	advice := ""
	if strings.ContainsAny(line.Cells[0], ",;|\t ") && e.sheet.Source.Delimiter == 0 {
		advice = "see --delimiter, or "
	}
	return e.Errorf("an edge needs two labels separated by a %s, and the line has only %s; %suse --format lists for a row and any number of choices",
		e.delimiterName(), label.Excerpt(line.Cells[0]), advice)
}

// addPair enters the pair of a line, as what follows its two labels allows. Unless an
// option asks for them, those cells rule out no edge, and only raise doubts.
func (e *edgesReader) addPair(i, j int, line *text.Record) (err error) {
	if len(line.Cells) <= 2 && e.MaySay == nil && !e.Picky() && e.sheet.ValueColumn == "" {
		e.Add(i, j)
		return nil
	}
	value, spare := line.Cell(e.ValueAt), line.Cells[min(2, len(line.Cells)):]
	if e.sheet.NetworkX {
		if value, spare, err = e.attributes(spare); err != nil {
			return err
		}
	}
	isEdge := true
	switch {
	case len(e.NoEdge) > 0 && e.isForbidden(spare, value):
		isEdge = false
	case e.sheet.ValueColumn != "":
		kind, err := e.marks.Mark(i, j, value)
		if e.watchNoes(line, value, spare); kind == text.Word {
			return e.Errorf("--value-column: %s is no mark, such as a number, x, yes or no; %s", label.Excerpt(value), build.WordAdvice(value))
		}
		return err
	case value == "" && e.Priced() && len(e.Sample[0].Cells) > 2 && !e.sheet.NetworkX:
		return e.NeedCosts("this one has none; --value-column names the costs, and takes a blank one for no edge")
	case value == "" && e.Priced():
		return e.NeedCosts("this one has none")
	default:
		isEdge, err = e.Entry(i, j, value)
	}
	if isEdge {
		e.watchNoes(line, value, spare)
	} else {
		e.RuleOut(i, j)
	}
	return err
}

// isForbidden reports whether a word of --no-edge stands in a spare cell. A number counts only
// as the value, and so does a word in --value-column, where it also tells what a zero means.
func (e *edgesReader) isForbidden(spare []string, value string) bool {
	return slices.ContainsFunc(spare, func(cell string) bool {
		return cell != "" && cell != value && e.IsNoEdge(cell) && !text.KindOf(cell).IsNumber()
	})
}
