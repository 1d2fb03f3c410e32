package matrixio

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// listsReader reads lines that each name a row and then its columns.
type listsReader struct {
	*sheet
	b     *builder
	colon bool // the rows' labels end with a colon, as in "Ana: early, late"
}

func (h *sheet) readLists() (*Graph, error) {
	if err := h.needValues("lists have none"); err != nil {
		return nil, err
	}
	l := &listsReader{sheet: h, b: newBuilder(h.source)}
	l.colon = h.labelsEndWithColon()
	first, header := h.first[0], l.findHeader()
	if header != HeaderAbsent {
		h.next()
	}
	var last tail
	for k := int64(0); h.next(); k++ {
		last.enter(h.Record, l.b, k)
		if err := l.addList(h.Record); err != nil {
			return nil, err
		}
	}
	if err := h.fault(); err != nil {
		return nil, err
	}
	last.note(l.b)
	if header == HeaderAuto && h.isDataAfterAll(l.b, first, first.Cells, scan.IsSideWord(first.Cells[0])) {
		if err := l.addList(first); err != nil {
			return nil, err
		}
	}
	if header != HeaderAbsent {
		l.noteOddColumns()
	}
	h.noteJoinedChoices(l.b, true)
	if err := l.b.findSides(false, &edgeSet{}); err != nil {
		return nil, err
	}
	return h.finish(l.b, Lists)
}

// labelsEndWithColon knows lines such as "Ana: early, late".
func (h *sheet) labelsEndWithColon() bool {
	return !slices.ContainsFunc(h.first, func(r scan.Record) bool { return r.Quoted || !strings.Contains(r.Cells[0]+" ", ": ") })
}

// findHeader says what the first line is, or HeaderAuto if only the whole file can tell.
func (l *listsReader) findHeader() Header {
	first := l.first[0]
	usual, numbered := scan.IsSideWord(first.Cells[0]), len(first.Cells) > 2 && countsUp(first.Cells[1:])
	switch {
	case l.Header != HeaderAuto:
		return l.Header
	case l.colon || len(first.Cells) == 1 && !usual:
		return HeaderAbsent
	case usual && len(first.Cells) > 1 && (numbered || !l.sharesChoice(first)):
		return HeaderPresent // its cells may count the choices, which may be numbers too
	case usual || !l.sharesChoice(first):
		return HeaderAuto
	case numbered && !slices.ContainsFunc(l.first, func(r scan.Record) bool { return len(r.Cells) > len(first.Cells) }):
		l.NoteAt(first.At, "the first line is read as data, though it could number the columns; --header or --no-header settles it")
	}
	return HeaderAbsent
}

// sharesChoice reports whether one of r's choices recurs in the sample.
func (l *listsReader) sharesChoice(r scan.Record) bool {
	choices := map[string]bool{}
	for _, cell := range r.Cells[1:] {
		choices[cell] = cell != ""
	}
	return slices.ContainsFunc(l.first[1:], func(other scan.Record) bool {
		return slices.ContainsFunc(other.Cells[1:], func(cell string) bool { return choices[cell] })
	})
}

func (l *listsReader) addList(r scan.Record) error {
	name, choices := r.Cells[0], r.Cells[1:]
	if l.colon {
		before, after, _ := strings.Cut(name+" ", ": ")
		name, choices = scan.TrimPadding(before), append([]string{scan.TrimPadding(after)}, choices...)
	}
	if name == "" {
		return l.ErrorAt(r.At, "the row has no label in its first cell; if another column holds the labels, name it with --label-column")
	}
	i, isNew, err := l.b.vertex(&l.b.rows, r.At, name)
	if err != nil {
		return err
	}
	if !isNew {
		l.NoteAt(r.At, "the row label %s is repeated; its lines count as one row", label.Excerpt(name))
	}
	for _, choice := range choices {
		if choice == "" || l.isNoEdge(choice) {
			continue
		}
		j, _, err := l.b.vertex(&l.b.cols, r.At, choice)
		if err != nil {
			return err
		}
		l.b.edges.add(i, j)
	}
	return nil
}
