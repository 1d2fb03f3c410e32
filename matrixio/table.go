package matrixio

import (
	"slices"
	"strconv"
	"strings"
)

// tableReader reads rows of marks below a header that names the columns.
type tableReader struct {
	*sheet
	b       *builder
	columns []int // for each cell after a row's label: its column, or -1 if it has no name
	rowAt   []int // the line of each row

	ticks, crosses bool // there have been such marks
}

func (h *sheet) readTable() (*Graph, error) {
	t := &tableReader{sheet: h, b: newBuilder(h.source)}
	if err := t.readHeader(); err != nil {
		return nil, err
	}
	for h.scan() {
		if err := t.readRow(); err != nil {
			return nil, err
		}
	}
	if h.fault != nil {
		return nil, h.fault
	}
	t.noteOddColumns()
	return h.finish(t.b, Table), nil
}

func (t *tableReader) readHeader() error {
	header := t.first[0]
	names := header.cells[1:]
	if t.Header == HeaderAbsent {
		names = nil
		for _, r := range t.first {
			for len(names) < r.width-1 {
				names = append(names, strconv.Itoa(len(names)+1))
			}
		}
	} else if t.scan(); t.lacksCorner() {
		names = header.cells
		if t.delimiter != ' ' {
			t.noteAt(header.at, "the header is one cell shorter than the rows, so %s is taken as the name of a column", excerpt(names[0]))
		}
	} else if t.Header == HeaderAuto && !t.ours && header.cells[0] != "" && tallyOf(names)[wordCell]+tallyOf(names)[numberCell] == 0 {
		t.noteAt(header.at, "the first line is taken as the header, though it holds marks; --header or --no-header settles it")
	}
	for _, name := range names {
		j := -1
		if name != "" {
			var isNew bool
			var err error
			if j, isNew, err = t.b.vertex(&t.b.cols, header.at, name); err != nil {
				return err
			} else if !isNew {
				return t.errorAt(header.at, "the column label %s is repeated%s", excerpt(name), t.ifGuessed("; if this is not a table with a header, use --format or --no-header"))
			}
		}
		t.columns = append(t.columns, j)
	}
	return nil
}

// lacksCorner knows R's tables, whose header has no cell above the rows' labels.
func (t *tableReader) lacksCorner() bool {
	header, body := t.first[0], t.first[1:]
	return header.cells[0] != "" && !t.ours &&
		slices.ContainsFunc(body, func(r record) bool { return len(r.cells) == len(header.cells)+1 }) &&
		!slices.ContainsFunc(body, func(r record) bool { return r.width != header.width+1 })
}

func (t *tableReader) readRow() error {
	name, marks := t.cells[0], t.cells[1:]
	if name == "" {
		return t.errorAt(t.at, "the row has no label in its first cell")
	}
	i, isNew, err := t.b.vertex(&t.b.rows, t.at, name)
	if err != nil {
		return err
	}
	if !isNew {
		return t.errorAt(t.at, "the row label %s is repeated from line %d%s", excerpt(name), t.rowAt[i], t.ifGuessed("; if this is an edge list, use --format edges"))
	}
	t.rowAt = append(t.rowAt, t.at)
	if t.afterGap && i > 0 && len(marks) == 0 {
		t.noteOnce(t.at, "%s is read as a row without edges; take it out if it is a remark below the table", excerpt(name))
	}
	for k, cell := range marks {
		if cell == "" {
			continue
		}
		if k >= len(t.columns) || t.columns[k] < 0 {
			return t.errorAt(t.at, "%s stands in a column that has no name in the header", excerpt(cell))
		}
		isEdge, kind := readMark(cell)
		if kind == wordCell {
			return t.errorAt(t.at, "%s in the column %s is no mark; a cell holds a number, x, yes, no, true, false or nothing, and --ignore-column leaves a column out%s",
				excerpt(cell), excerpt(t.b.cols.labels[t.columns[k]]), t.ifGuessed("; if this is not a table, use --format"))
		}
		if !isEdge {
			continue
		}
		if kind == signCell && t.seesTicksAndCrosses(cell) {
			return t.errorAt(t.at, "the table has both ticks and x, so x could mean yes or no; write yes and no, or leave the noes blank")
		}
		t.b.edge(i, t.columns[k])
	}
	if t.width-1 < len(t.columns) {
		if t.delimiter == ' ' {
			return t.errorAt(t.at, "the row fills %d of %d columns; with spaces between cells none can be blank, so write 0 or use commas", len(marks), len(t.columns))
		}
		t.noteOnce(t.at, "the row ends after %d of %d columns; the rest count as blank, here and below", t.width-1, len(t.columns))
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
