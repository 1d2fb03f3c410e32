package matrixio

import (
	"slices"
	"strings"
)

// listsReader reads lines that each name a row and then its columns.
type listsReader struct {
	*sheet
	b     *builder
	colon bool // the rows' labels end with a colon, as in "Ana: early, late"
}

func (h *sheet) readLists() (*Graph, error) {
	l := &listsReader{sheet: h, b: newBuilder(h.source)}
	l.colon = !slices.ContainsFunc(h.first, func(r record) bool { return r.quoted || !strings.Contains(r.cells[0]+" ", ": ") })
	first, header := h.first[0], h.Header
	usual := isSideWord(first.cells[0])
	if header == HeaderAuto && usual && len(first.cells) > 1 && !l.colon {
		header = HeaderPresent // its other cells may be numbers, as the choices may be
	} else if header == HeaderAuto && (l.colon || len(first.cells) == 1 && !usual || l.sharesChoice(first)) {
		header = HeaderAbsent
	}
	if header != HeaderAbsent {
		h.scan()
	}
	for h.scan() {
		if err := l.addList(h.record); err != nil {
			return nil, err
		}
	}
	if h.fault != nil {
		return nil, h.fault
	}
	if header == HeaderAuto && h.isDataAfterAll(l.b, first, first.cells, usual) {
		if err := l.addList(first); err != nil {
			return nil, err
		}
	}
	if header != HeaderAbsent {
		l.noteOddColumns()
	}
	return h.finish(l.b, Lists), nil
}

// sharesChoice reports whether one of r's choices recurs in the sample.
func (l *listsReader) sharesChoice(r record) bool {
	choices := map[string]bool{}
	for _, cell := range r.cells[1:] {
		choices[cell] = cell != ""
	}
	return slices.ContainsFunc(l.first[1:], func(other record) bool {
		return slices.ContainsFunc(other.cells[1:], func(cell string) bool { return choices[cell] })
	})
}

func (l *listsReader) addList(r record) error {
	name, choices := r.cells[0], r.cells[1:]
	if l.colon {
		before, after, _ := strings.Cut(name+" ", ": ")
		name, choices = trimPadding(before), append([]string{trimPadding(after)}, choices...)
	}
	if name == "" {
		return l.errorAt(r.at, "the row has no label in its first cell")
	}
	i, isNew, err := l.b.vertex(&l.b.rows, r.at, name)
	if err != nil {
		return err
	}
	if l.noteTotals(r.at, "row", name); !isNew {
		l.noteAt(r.at, "the row label %s is repeated; its lines count as one row", excerpt(name))
	}
	for _, choice := range choices {
		if choice == "" {
			continue
		}
		j, isNew, err := l.b.vertex(&l.b.cols, r.at, choice)
		if err != nil {
			return err
		}
		if isNew && strings.ContainsAny(choice, ",;") {
			l.noteOnce(r.at, "%s counts as one choice; several need a cell each", excerpt(choice))
		}
		l.b.edge(i, j)
	}
	return nil
}

// noteOddColumns points at columns that may not be choices: a rank among words, or
// a last column that says the same of every row.
func (l *listsReader) noteOddColumns() {
	header, body := l.first[0], l.first[1:]
	if tallyColumns(body, 1, maxCells)[wordCell] == 0 {
		return
	}
	for k := 1; k < len(header.cells); k++ {
		differs := func(r record) bool { return r.cell(k) == "" || r.cell(k) != body[0].cell(k) }
		if tallyColumns(body, k, k+1).numbers() == len(body) || k == len(header.cells)-1 && len(body) > 2 && !slices.ContainsFunc(body, differs) {
			l.noteAt(header.at, "the column %s is read as choices, though it is unlike them; --ignore-column leaves it out", excerpt(header.cells[k]))
		}
	}
}
