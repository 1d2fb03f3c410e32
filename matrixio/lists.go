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
	l.colon = h.labelsEndWithColon()
	first, header := h.first[0], l.findHeader()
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
	if header == HeaderAuto && h.isDataAfterAll(l.b, first, first.cells, isSideWord(first.cells[0])) {
		if err := l.addList(first); err != nil {
			return nil, err
		}
	}
	if header != HeaderAbsent {
		l.noteOddColumns()
	}
	return h.finish(l.b, Lists), nil
}

// labelsEndWithColon knows lines such as "Ana: early, late".
func (h *sheet) labelsEndWithColon() bool {
	return !slices.ContainsFunc(h.first, func(r record) bool { return r.quoted || !strings.Contains(r.cells[0]+" ", ": ") })
}

// findHeader says what the first line is, or HeaderAuto if only the whole file can tell.
func (l *listsReader) findHeader() Header {
	first := l.first[0]
	usual, numbered := isSideWord(first.cells[0]), len(first.cells) > 2 && countsUp(first.cells[1:])
	switch {
	case l.Header != HeaderAuto:
		return l.Header
	case l.colon || len(first.cells) == 1 && !usual:
		return HeaderAbsent
	case usual && len(first.cells) > 1 && (numbered || !l.sharesChoice(first)):
		return HeaderPresent // its cells may count the choices, which may be numbers too
	case usual || !l.sharesChoice(first):
		return HeaderAuto
	case numbered && !slices.ContainsFunc(l.first, func(r record) bool { return len(r.cells) > len(first.cells) }):
		l.noteAt(first.at, "the first line is read as data, though it could number the columns; --header or --no-header settles it")
	}
	return HeaderAbsent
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
	if !isNew {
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
		if isNew {
			l.noteJoinedChoices(r.at, choice)
		}
		l.b.edge(i, j)
	}
	return nil
}
