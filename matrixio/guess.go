package matrixio

import (
	"slices"
	"strings"
)

// guessFormat tells a table from an edge list by the sample. Where the signs are
// weak it makes a note, and where they are even it refuses to choose.
func (h *sheet) guessFormat() (Format, error) {
	header, body := h.first[0], h.first[1:]
	width := 0
	for _, r := range h.first {
		width = max(width, len(r.cells))
	}
	second, further := tallyColumns(body, 1, 2), tallyColumns(body, 2, maxCells)
	secondIsLabels := second[wordCell] > len(body)/2 ||
		second[wordCell]+second[signCell] == len(body) && further.numbers() > 0 && further[signCell] == 0

	switch {
	case header.cells[0] == ourTableCorner:
		return Table, nil
	case h.ours:
		return Edges, nil
	case header.cells[0] == "":
		return Table, nil
	case width <= 2, h.hasSizeLine():
		return Edges, nil
	case h.looksLikeLists():
		return "", h.errorAt(header.at, "the same labels stand in several columns; use --format lists if each line is a row and its choices (with --ignore-column for other columns), or --format edges to read two columns only")
	case len(body) == 0 && !hasUsualWords(header.cells) && tallyOf(header.cells).marks() == 0:
		return "", h.ambiguous("the file has a single line")
	case hasUsualWords(header.cells) && !h.looksLikeMarks(2, width), slices.Contains(weightWords, headerWord(header.cell(2))), len(body) == 0:
		return Edges, nil
	case secondIsLabels:
		return h.guessWithLabelsSecond(width)
	case h.Header == HeaderAbsent || tallyOf(header.cells[1:]).numbers() > 0 && h.Header != HeaderPresent && !isSideWord(header.cells[0]):
		return h.guessWithNumbersFirst(width)
	}
	return h.guessWithHeader(width)
}

func (h *sheet) ambiguous(cause string) error {
	return h.errorAt(h.first[0].at, "%s, so it could be a table or an edge list; use --format table or --format edges, with --no-header if the first line is data", cause)
}

// guessWithLabelsSecond decides on a file whose second column holds words.
func (h *sheet) guessWithLabelsSecond(width int) (Format, error) {
	header := h.first[0]
	if h.looksLikeMarks(2, width) {
		return "", h.errorAt(header.at, "the column %s holds words and those after it marks; use --ignore-column if this is a table, or --format edges", excerpt(header.cell(1)))
	}
	if width > 3 || tallyColumns(h.first[1:], 2, 3)[wordCell] > 0 {
		h.noteAt(header.at, "read as an edge list, so all columns after the second are ignored; --format edges, table or lists settles it")
	}
	return Edges, nil
}

// guessWithNumbersFirst decides on a file whose first line, like the others, has
// numbers after its first cell.
func (h *sheet) guessWithNumbersFirst(width int) (Format, error) {
	first := h.first[0]
	names, cells := tallyOf(first.cells[1:]), tallyColumns(h.first[1:], 1, maxCells)
	numbered := tallyOf(first.cells[:1]).numbers() > 0
	switch {
	case h.Header != HeaderAbsent && !numbered && width > 3 && cells[numberCell] == 0 && names[numberCell]+names[wordCell] > 1:
		return Table, nil // its columns are numbered
	case width > 4 || cells[numberCell]+names[numberCell] == 0 && (!numbered || width > 3):
		return "", h.ambiguous("every line, the first too, has numbers or marks after its first cell")
	case h.repeatedRows() == 0 && !numbered || len(h.first) == width && numbered:
		h.noteAt(first.at, "read as an edge list with numbers for labels; if it is a table, use --format table")
	}
	return Edges, nil
}

// guessWithHeader decides on a file with names above numbers or marks.
func (h *sheet) guessWithHeader(width int) (Format, error) {
	header, body := h.first[0], h.first[1:]
	notAnID := func(r record) bool { _, whole := parseCount(r.cell(1)); return !whole }
	if width > 4 || tallyColumns(body, 1, maxCells)[numberCell] == 0 || slices.ContainsFunc(body, notAnID) {
		return Table, nil
	}
	if repeats := h.repeatedRows(); repeats > 1 && 4*repeats >= len(body) {
		h.noteAt(header.at, "read as an edge list, since the labels in the first column repeat; --format edges or --format table settles it")
		return Edges, nil
	}
	h.noteAt(header.at, "read as a table; if the column %s holds labels, use --format edges", excerpt(header.cell(1)))
	return Table, nil
}

// looksLikeMarks reports whether the columns from from on are a table's: at least
// two, with yes and no in them, and no row named twice.
func (h *sheet) looksLikeMarks(from, width int) bool {
	t := tallyColumns(h.first[1:], from, maxCells)
	return width-from >= 2 && t.marks() > 0 && t[numberCell]+t[wordCell] == 0 && h.repeatedRows() == 0
}

// looksLikeLists reports whether words recur in different columns after the first, and rows do not.
func (h *sheet) looksLikeLists() bool {
	column := map[string]int{}
	words, shared := 0, 0
	for _, r := range h.first {
		for k, cell := range r.cells {
			if _, kind := readMark(cell); k == 0 || kind != wordCell {
				continue
			}
			words++
			if other, seen := column[strings.ToLower(cell)]; !seen {
				column[strings.ToLower(cell)] = k
			} else if other != k {
				shared++
			}
		}
	}
	// Stray words among a table's marks are the table reader's to report.
	return shared > 0 && words > tallyColumns(h.first, 1, maxCells).marks() && h.repeatedRows() == 0
}

// repeatedRows counts the records of the sample whose first cell has come before.
func (h *sheet) repeatedRows() int {
	seen := map[string]bool{}
	for _, r := range h.first {
		seen[r.cells[0]] = true
	}
	return len(h.first) - len(seen)
}
