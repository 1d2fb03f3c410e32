package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A tableReader reads rows of marks: a table, or without the rows' labels a matrix.
type tableReader struct {
	*reader
	grid    *build.Grid
	columns []int // for each cell of marks: its column, or -1 if it has no name
	rowAt   []int // the line of each row

	ticks, crosses bool // there have been such marks
}

func (r *reader) readCells() error {
	t := &tableReader{reader: r, grid: r.NewGrid()}
	readHeader, readRow := t.readTableHeader, t.readTableRow
	if r.Format == layout.Matrix {
		readHeader, readRow = t.readMatrixHeader, t.readMatrixRow
	}
	if err := readHeader(r.top().Cells); err != nil {
		return err
	}
	if err := r.each(r.Top == layout.Data, readRow); err != nil {
		return err
	}
	if t.grid.End(); r.Format == layout.Table {
		t.noteOddRows()
		r.noteNoRows()
	}
	return nil
}

func (t *tableReader) readTableHeader(names []string) error {
	switch t.Top {
	case layout.Names:
		names = names[1:]
	case layout.Cornerless:
		if !t.spaced() {
			t.Notef("the header is one cell shorter than the rows, so %s is taken as the name of a column", label.Excerpt(names[0]))
		}
	case layout.Data:
		names = nil
		for _, r := range t.Sample {
			for len(names) < r.Width-1 {
				names = append(names, strconv.Itoa(len(names)+1))
			}
		}
	}
	t.columns = slices.Repeat([]int{-1}, len(names))
	for k, name := range names {
		if name == "" {
			continue
		}
		j, isNew, err := t.Cols.Add(name)
		if t.columns[k] = j; err != nil {
			return err
		} else if !isNew && (t.sheet.HasWideTitle || t.secondLineHasNames()) {
			return t.Errorf("the column label %s is repeated: %w", label.Excerpt(name), layout.ErrTallHeader)
		} else if !isNew {
			return t.Errorf("the column label %s is repeated%s", label.Excerpt(name), t.IfGuessed("; if this is not a table with a header, use --format or --no-header"))
		}
	}
	return nil
}

// secondLineHasNames reports whether it is all words after its first cell, as a header is.
func (t *tableReader) secondLineHasNames() bool {
	if len(t.Sample) < 3 {
		return false
	}
	cells := text.TallyOf(t.Sample[1].Cells[1:])
	return cells[text.Word] > 1 && cells[text.Sign]+cells.Numbers() == 0
}

func (t *tableReader) readTableRow(r *text.Record) error {
	name, marks := r.Cells[0], r.Cells[1:]
	if name == "" && t.Rows.Len == 0 && t.secondLineHasNames() {
		return t.Errorf("%w", layout.ErrTallHeader)
	}
	i, isNew, err := t.addRow(name)
	if err != nil {
		return err
	} else if !isNew {
		return t.Errorf("the row label %s is repeated from line %d%s", label.Excerpt(name), t.rowAt[i], t.IfGuessed("; if this is an edge list, use --format edges"))
	}
	if t.rowAt = append(t.rowAt, r.At); r.AfterGap && i > 0 && len(marks) == 0 {
		t.NoteOnce("%s is read as a row without edges; take it out if it is a remark below the table", label.Excerpt(name))
	}
	if err := t.readMarks(marks); err != nil || r.Width > len(t.columns) {
		return err
	} else if t.spaced() {
		return t.Errorf("the row fills %d of %d columns; with spaces between cells none can be blank, so write 0 or use commas", len(marks), len(t.columns))
	}
	t.NoteOnce("the row ends after %d of %d columns; the rest count as blank, here and below", r.Width-1, len(t.columns))
	return nil
}

func (t *tableReader) readMatrixHeader(names []string) error {
	width := len(names)
	if t.Top == layout.Data {
		width, names = len(slices.MaxFunc(t.Sample, func(a, b text.Record) int { return len(a.Cells) - len(b.Cells) }).Cells), nil
	}
	for _, name := range names {
		if _, isNew, err := t.Cols.Add(name); err != nil {
			return err
		} else if !isNew || name == "" {
			return t.Errorf("the column label %s is blank or repeated; if the line is data, use --no-header", label.Excerpt(name))
		}
	}
	for j := range width {
		t.columns = append(t.columns, j)
	}
	return t.Grow(0, int64(width))
}

func (t *tableReader) readMatrixRow(r *text.Record) error {
	cols := len(t.columns)
	if len(r.Cells) > cols || r.Width < cols {
		return t.Errorf("the row has %d values, and the matrix has %d columns%s", max(len(r.Cells), min(r.Width, cols)), cols, t.IfGuessed("; if this is no matrix, use --format"))
	}
	if r.AfterGap && t.Rows.Len > 0 {
		t.NoteOnce("the matrix goes on after an empty row; if that is a row without edges, fill it with zeros")
	}
	if err := t.Grow(int64(t.Rows.Len+1), int64(cols)); err != nil {
		return err
	}
	return t.readMarks(r.Cells)
}

func (t *tableReader) readMarks(marks []string) error {
	for k, cell := range marks {
		if k >= len(t.columns) || t.columns[k] < 0 {
			if cell != "" {
				return t.Errorf("%s stands in a column that has no name in the header; name it, or leave it out with --ignore-column", label.Excerpt(cell))
			}
		} else if cell == "" {
			t.grid.Blank()
		} else if kind, err := t.grid.Mark(t.columns[k], cell); err != nil {
			return err
		} else if kind == text.Word {
			return t.noMark(cell, t.columns[k])
		} else if kind == text.Sign && t.Format == layout.Table && t.seesTicksAndCrosses(cell) {
			return t.Errorf("the table has both ticks and x, so x could mean yes or no; write yes and no, or leave the noes blank")
		}
	}
	if len(marks) < len(t.columns) {
		t.grid.Blank()
	}
	t.grid.EndLine(0, t.Cols.Len)
	return nil
}

func (t *tableReader) noMark(word string, j int) error {
	if t.Format == layout.Matrix {
		return t.Errorf("the value %s is not a number; %s", label.Excerpt(word), build.WordAdvice(word))
	}
	advice := build.WordAdvice(word)
	if t.Top != layout.Data {
		advice += "; --ignore-column " + label.Argument(t.Cols.Labels[j]) + " leaves the column out"
	}
	return t.Errorf("%s in the column %s is no mark, such as a number, x, yes, no or NA; %s", label.Excerpt(word), label.Excerpt(t.Cols.Labels[j]), advice)
}

// seesTicksAndCrosses records a sign, and reports whether there have been both kinds for yes.
func (t *tableReader) seesTicksAndCrosses(sign string) bool {
	if sign == "x" || sign == "X" || sign == "×" {
		t.crosses = true
	} else if strings.ContainsAny(sign, "✓✔✅☑") {
		t.ticks = true
	}
	return t.ticks && t.crosses
}
