package matrixio

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// edgesReader reads lines that each name a row and a column.
type edgesReader struct {
	*sheet
	b        *builder
	values   *edgeValues
	ruledOut *edgeSet // the pairs whose value makes them no edge
	zeros    *edgeSet // those whose value is a zero that may be a cost
	tail     tail
}

func (h *sheet) readEdges() (*Graph, error) {
	first := h.first[0]
	if h.hasSizeLine() {
		h.next()
		return h.readNumberedEdges(sizeLine(first), h.first[1:])
	}
	if first.Width < 2 {
		return nil, h.oneLabelOnly(first)
	}
	r := &edgesReader{sheet: h, b: newBuilder(h.source), values: newEdgeValues(h, h.first), ruledOut: &edgeSet{source: h.source}, zeros: &edgeSet{source: h.source}}
	// Whether the first line is a header, or gives the sizes, may show only at the end of the file.
	header, sizes := h.Header, sizeLine(first)
	if header == HeaderAuto && h.ours {
		header = HeaderPresent
	} else if header == HeaderAuto && !scan.HasUsualWords(first.Cells) && (scan.SharesLabel(first, h.first[1:]) || h.headerIsComment(first)) {
		header = HeaderAbsent
	}
	mayBeSizes := h.Header == HeaderAuto && sizes.rows >= 0
	if h.next(); header == HeaderAbsent {
		if _, _, err := r.addVertices(first); err != nil { // they keep their place in the order
			return nil, err
		}
	}
	lines, ids := int64(0), idRange{}
	for ; h.next(); lines++ {
		if header != HeaderAbsent && h.repeatsHeader(first) {
			continue
		}
		if h.checkWidth(first); mayBeSizes {
			ids.include(h.Record)
		}
		r.tail.enter(h.Record, r.b, lines)
		if err := r.addEdge(h.Record); err != nil {
			return nil, err
		}
	}
	if err := h.fault(); err != nil {
		return nil, err
	}
	r.tail.note(r.b)
	mayBeSizes = mayBeSizes && lines > 0 && ids.within(sizes)
	if mayBeSizes && sizes.edges == lines {
		r.values.addZeros(r.zeros, r.b.edges)
		return h.renumber(r.b, sizes, ids)
	}
	if header == HeaderAbsent || header == HeaderAuto && h.isDataAfterAll(r.b, first, first.Cells[:min(2, len(first.Cells))], scan.HasUsualWords(first.Cells)) {
		if err := r.addEdge(first); err != nil {
			return nil, err
		}
		if mayBeSizes && lines > 1 {
			h.NoteAt(first.At, "the first line is read as an edge, though it could give the sizes; --header or --no-header settles it")
		}
	}
	return r.finish()
}

func (r *edgesReader) finish() (*Graph, error) {
	r.values.addZeros(r.zeros, r.b.edges)
	if !r.ours {
		r.noteJoinedChoices(r.b, r.Format == "" && repeatsIn(r.first, 0) == 0)
	}
	if !r.ours && !r.konect || r.Sides == SidesByColor {
		if err := r.b.findSides(r.networkX, r.ruledOut); err != nil {
			return nil, err
		}
	}
	if err := r.b.sortNumbers(); err != nil {
		return nil, err
	}
	return r.sheet.finish(r.b, Edges)
}

// isDataAfterAll decides on a first line that was held back: it is a header if its
// labels appear nowhere else.
func (h *sheet) isDataAfterAll(b *builder, first scan.Record, labels []string, usual bool) bool {
	recurs := slices.ContainsFunc(labels, func(cell string) bool { return cell != "" && (b.rows.has(cell) || b.cols.has(cell)) })
	switch {
	case recurs && usual:
		h.NoteAt(first.At, "the first line looks like a header, but is read as data since its words recur below; --header or --no-header settles it")
	case !recurs && !usual:
		h.NoteAt(first.At, "the first line (%s, %s) is taken as the header, since its labels appear nowhere else; use --no-header if it is data, or --header",
			label.Excerpt(first.Cell(0)), label.Excerpt(first.Cell(1)))
	}
	return recurs
}

// headerIsComment reports whether the line above the first is a comment such as "# source target".
func (h *sheet) headerIsComment(first scan.Record) bool {
	words := strings.FieldsFunc(h.above, func(r rune) bool { return strings.ContainsRune("#% \t,;", r) })
	return len(words) == len(first.Cells) && scan.HasUsualWords(words)
}

// repeatsHeader knows the header of a second file that was appended to the first.
func (h *sheet) repeatsHeader(header scan.Record) bool {
	if h.Cells[0] != header.Cells[0] || h.Quoted != header.Quoted || !slices.Equal(h.Cells, header.Cells) || !scan.HasUsualWords(header.Cells) {
		return false
	}
	h.NoteAt(h.At, "the header comes again, and is skipped")
	return true
}

// addVertices enters the labels of a line. A blank cell gives -1.
func (r *edgesReader) addVertices(line scan.Record) (i, j int, err error) {
	i, j = -1, -1
	if row := line.Cell(0); row != "" {
		i, _, err = r.b.vertex(&r.b.rows, line.At, row)
	}
	if col := line.Cell(1); col != "" && err == nil {
		j, _, err = r.b.vertex(&r.b.cols, line.At, col)
	}
	if r.networkX && err == nil {
		err = r.checkNetworkX(line)
	}
	return i, j, err
}

// addEdge enters a line. With one of its two cells blank, it names a vertex and no edge.
func (r *edgesReader) addEdge(line scan.Record) error {
	switch row, col := line.Cell(0), line.Cell(1); {
	case line.Width < 2:
		return r.oneLabelOnly(line)
	case row == "" && col == "":
		return r.ErrorAt(line.At, "the first two cells, which name an edge, are blank")
	case col == "" && !r.ours:
		r.NoteOnce(line.At, "the second cell is blank, so this line and any like it name a row (%s) and no edge", label.Excerpt(row))
	case row == "" && !r.ours:
		r.NoteOnce(line.At, "the first cell is blank, so this line and any like it name a column (%s) and no edge", label.Excerpt(col))
	}
	i, j, err := r.addVertices(line)
	if i < 0 || j < 0 || err != nil {
		return err
	}
	what, err := r.values.of(line)
	if what == anEdge {
		r.b.edges.add(i, j)
		return err
	}
	r.b.addTo(r.ruledOut, i, j)
	if what == aZero {
		r.b.addTo(r.zeros, i, j)
	}
	return err
}

func (h *sheet) oneLabelOnly(r scan.Record) error {
	return h.ErrorAt(r.At, "an edge needs two labels separated by a %s, and the line has only %s; see --delimiter, or use --format lists for a row and any number of choices",
		scan.DelimiterNames[h.Delimiter], label.Excerpt(r.Cells[0]))
}
