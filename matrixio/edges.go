package matrixio

import (
	"slices"
	"strconv"
	"strings"
)

func (h *sheet) readEdges() (*Graph, error) {
	first := h.first[0]
	if h.hasSizeLine() {
		h.scan()
		return h.readNumberedEdges(sizeLine(first))
	}
	if first.width < 2 {
		return nil, h.oneLabelOnly(first)
	}
	h.noteNoes()
	if h.Format == "" && !h.ours && h.repeatedRows() == 0 {
		for _, r := range h.first[1:] {
			h.noteJoinedChoices(r.at, r.cell(1))
		}
	}
	// Whether the first line is a header may show only at the end of the file.
	header := h.Header
	if header == HeaderAuto && h.ours {
		header = HeaderPresent
	} else if header == HeaderAuto && !hasUsualWords(first.cells) && (sharesLabel(first, h.first[1:]) || h.headerIsComment(first)) {
		header = HeaderAbsent
	}
	if header != HeaderAbsent {
		h.scan()
	}
	b, lines := newBuilder(h.source), int64(0)
	for ; h.scan(); lines++ {
		if header != HeaderAbsent && h.repeatsHeader(first) {
			continue
		}
		h.checkWidth(first)
		if err := h.addEdge(b, h.record); err != nil {
			return nil, err
		}
	}
	if h.fault != nil {
		return nil, h.fault
	}
	if header == HeaderAbsent {
		lines--
	}
	sizes := sizeLine(first)
	mayBeSizes := h.Header == HeaderAuto && lines > 0 && sizes.holds(b)
	if mayBeSizes && sizes.edges == lines {
		return nil, h.errorAt(first.at, `the first line could be an edge or "rows cols edges"; use --no-header for an edge, or --header for the sizes`)
	}
	if header == HeaderAuto && h.isDataAfterAll(b, first, first.cells[:min(2, len(first.cells))], hasUsualWords(first.cells)) {
		if err := h.addEdge(b, first); err != nil {
			return nil, err
		}
		header = HeaderAbsent
	}
	if mayBeSizes && header == HeaderAbsent && lines > 1 {
		h.noteAt(first.at, "the first line is read as an edge, though it could give the sizes; --header or --no-header settles it")
	}
	return inNumberOrder(h.finish(b, Edges)), nil
}

// isDataAfterAll decides on a first line that was held back: it is a header if its
// labels appear nowhere else.
func (h *sheet) isDataAfterAll(b *builder, first record, labels []string, usual bool) bool {
	recurs := slices.ContainsFunc(labels, func(cell string) bool { return cell != "" && (b.rows.has(cell) || b.cols.has(cell)) })
	switch {
	case recurs && usual:
		h.noteAt(first.at, "the first line looks like a header, but is read as data since its words recur below; --header or --no-header settles it")
	case !recurs && !usual:
		h.noteAt(first.at, "the first line (%s, %s) is taken as the header, since its labels appear nowhere else; use --no-header if it is data, or --header",
			excerpt(first.cell(0)), excerpt(first.cell(1)))
	}
	return recurs
}

// headerIsComment reports whether the line above the first is a comment such as "# source target".
func (h *sheet) headerIsComment(first record) bool {
	for p := h.preview(); p.line < first.at-1; {
		line, ok := p.next()
		if !ok {
			break
		}
		if p.line == first.at-1 {
			words := strings.FieldsFunc(string(line), func(r rune) bool { return strings.ContainsRune("#% \t,;", r) })
			return len(words) == len(first.cells) && hasUsualWords(words)
		}
	}
	return false
}

// repeatsHeader knows the header of a second file that was appended to the first.
func (h *sheet) repeatsHeader(header record) bool {
	if h.cells[0] != header.cells[0] || h.quoted != header.quoted || !slices.Equal(h.cells, header.cells) || !hasUsualWords(header.cells) {
		return false
	}
	h.noteAt(h.at, "the header comes again, and is skipped")
	return true
}

// addEdge enters a line. With one of its two cells blank, it names a vertex and no edge.
func (h *sheet) addEdge(b *builder, r record) (err error) {
	row, col := r.cell(0), r.cell(1)
	switch {
	case r.width < 2:
		return h.oneLabelOnly(r)
	case row == "" && col == "":
		return h.errorAt(r.at, "the first two cells, which name an edge, are blank")
	case col == "" && !h.ours:
		h.noteOnce(r.at, "the second cell is blank, so this line and any like it name a row (%s) and no edge", excerpt(row))
	case row == "" && !h.ours:
		h.noteOnce(r.at, "the first cell is blank, so this line and any like it name a column (%s) and no edge", excerpt(col))
	}
	var i, j int
	if row != "" {
		i, _, err = b.vertex(&b.rows, r.at, row)
	}
	if col != "" && err == nil {
		j, _, err = b.vertex(&b.cols, r.at, col)
	}
	if row != "" && col != "" && err == nil {
		b.edge(i, j)
	}
	return err
}

func (h *sheet) oneLabelOnly(r record) error {
	return h.errorAt(r.at, "an edge needs two labels separated by a %s, and the line has only %s; see --delimiter and --format",
		delimiterNames[h.delimiter], excerpt(r.cells[0]))
}

// finish returns the graph of a sheet.
func (h *sheet) finish(b *builder, format Format) *Graph {
	if len(b.rows.labels) == 0 && !h.ours {
		h.noteAt(h.first[0].at, "there are no rows below the header")
	}
	return b.graph(format)
}

// inNumberOrder sorts each side whose labels are a run of whole numbers.
// A matrix that was written as edges thus comes back as it was.
func inNumberOrder(g *Graph) *Graph {
	rowTo, rowsMove := sortIfNumbered(g.RowLabels)
	colTo, colsMove := sortIfNumbered(g.ColLabels)
	if rowsMove || colsMove {
		g.Matrix = moved(g.Matrix, rowTo, colTo)
	}
	return g
}

// sortIfNumbered sorts such labels, and says where each has gone and whether any has moved.
func sortIfNumbered(labels []string) (to func(int) int, changed bool) {
	stay := func(k int) int { return k }
	var numbers []int
	for _, text := range labels {
		n, err := strconv.Atoi(text)
		if err != nil || n < 0 || strconv.Itoa(n) != text {
			return stay, false
		}
		numbers = append(numbers, n)
	}
	if slices.IsSorted(numbers) {
		return stay, false
	}
	least := slices.Min(numbers)
	if slices.Max(numbers)-least != len(labels)-1 {
		return stay, false
	}
	for k, text := range slices.Clone(labels) {
		labels[numbers[k]-least] = text
	}
	return func(k int) int { return numbers[k] - least }, true
}
