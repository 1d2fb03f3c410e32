package matrixio

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// tableReader reads rows of marks below a header that names the columns.
type tableReader struct {
	*sheet
	b       *builder
	marks   *grid
	columns []int // for each cell after a row's label: its column, or -1 if it has no name
	rowAt   []int // the line of each row

	ticks, crosses bool // there have been such marks
}

func (h *sheet) readTable() (*Graph, error) {
	t := &tableReader{sheet: h, b: newBuilder(h.source)}
	t.marks = newGrid(h.source, t.b.edges.add)
	if err := t.readHeader(); err != nil {
		return nil, err
	}
	for h.next() {
		if err := t.readRow(); err != nil {
			return nil, err
		}
	}
	if err := h.fault(); err != nil {
		return nil, err
	}
	t.marks.finish()
	t.noteOddRows()
	return h.finish(t.b, Table)
}

func (t *tableReader) readHeader() error {
	header := t.first[0]
	names := header.Cells[1:]
	if t.Header == HeaderAbsent {
		names = nil
		for _, r := range t.first {
			for len(names) < r.Width-1 {
				names = append(names, strconv.Itoa(len(names)+1))
			}
		}
	} else if t.next(); t.lacksCorner() {
		names = header.Cells
		if t.Delimiter != ' ' {
			t.NoteAt(header.At, "the header is one cell shorter than the rows, so %s is taken as the name of a column", label.Excerpt(names[0]))
		}
	} else if t.Header == HeaderAuto && !t.ours && header.Cells[0] != "" && scan.TallyOf(names)[scan.Word]+scan.TallyOf(names)[scan.Numeric] == 0 {
		t.NoteAt(header.At, "the first line is taken as the header, though it holds marks; --header or --no-header settles it")
	}
	for _, name := range names {
		j := -1
		if name != "" {
			var isNew bool
			var err error
			if j, isNew, err = t.b.vertex(&t.b.cols, header.At, name); err != nil {
				return err
			} else if !isNew {
				return t.ErrorAt(header.At, "the column label %s is repeated%s", label.Excerpt(name), t.ifGuessed("; if this is not a table with a header, use --format or --no-header"))
			}
		}
		t.columns = append(t.columns, j)
	}
	return nil
}

// lacksCorner knows R's tables, whose header has no cell above the rows' labels.
func (t *tableReader) lacksCorner() bool {
	header, body := t.first[0], t.first[1:]
	return header.Cells[0] != "" && !t.ours &&
		slices.ContainsFunc(body, func(r scan.Record) bool { return len(r.Cells) == len(header.Cells)+1 }) &&
		!slices.ContainsFunc(body, func(r scan.Record) bool { return r.Width != header.Width+1 })
}

func (t *tableReader) readRow() error {
	name, marks := t.Cells[0], t.Cells[1:]
	if name == "" {
		return t.ErrorAt(t.At, "the row has no label in its first cell; if another column holds the labels, name it with --label-column")
	}
	i, isNew, err := t.b.vertex(&t.b.rows, t.At, name)
	if err != nil {
		return err
	}
	if !isNew {
		return t.ErrorAt(t.At, "the row label %s is repeated from line %d%s", label.Excerpt(name), t.rowAt[i], t.ifGuessed("; if this is an edge list, use --format edges"))
	}
	t.rowAt = append(t.rowAt, t.At)
	if t.AfterGap && i > 0 && len(marks) == 0 {
		t.NoteOnce(t.At, "%s is read as a row without edges; take it out if it is a remark below the table", label.Excerpt(name))
	}
	for k, cell := range marks {
		if cell == "" {
			t.marks.blanks = t.marks.blanks || k < len(t.columns) && t.columns[k] >= 0
			continue
		}
		if k >= len(t.columns) || t.columns[k] < 0 {
			return t.ErrorAt(t.At, "%s stands in a column that has no name in the header; name it, or leave it out with --ignore-column", label.Excerpt(cell))
		}
		if t.marks.enterDigit(t.columns[k], cell) {
			continue
		}
		what, kind, err := t.marks.read(t.At, cell)
		if err != nil {
			return err
		}
		if kind == scan.Word {
			return t.ErrorAt(t.At, "%s in the column %s is no mark; a cell holds a number, x, yes, no, true, false, NA or nothing. --no-edge takes a word for no, and --ignore-column leaves a column out%s",
				label.Excerpt(cell), label.Excerpt(t.b.cols.labels[t.columns[k]]), t.ifGuessed("; if this is not a table, use --format"))
		}
		if what == anEdge && kind == scan.Sign && t.seesTicksAndCrosses(cell) {
			return t.ErrorAt(t.At, "the table has both ticks and x, so x could mean yes or no; write yes and no, or leave the noes blank")
		}
		t.marks.enter(t.columns[k], what)
	}
	t.marks.blanks = t.marks.blanks || len(marks) < len(t.columns)
	t.marks.endLine(0, len(t.b.cols.labels))
	if t.Width-1 < len(t.columns) {
		if t.Delimiter == ' ' {
			return t.ErrorAt(t.At, "the row fills %d of %d columns; with spaces between cells none can be blank, so write 0 or use commas", len(marks), len(t.columns))
		}
		t.NoteOnce(t.At, "the row ends after %d of %d columns; the rest count as blank, here and below", t.Width-1, len(t.columns))
	}
	return nil
}

// seesTicksAndCrosses records a sign for yes, and reports whether there have been both kinds.
func (t *tableReader) seesTicksAndCrosses(sign string) bool {
	if sign == "x" || sign == "X" || sign == "×" {
		t.crosses = true
	} else if strings.ContainsAny(sign, "✓✔✅☑") {
		t.ticks = true
	}
	return t.ticks && t.crosses
}
