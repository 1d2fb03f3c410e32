package matrixio

import (
	"slices"
	"strings"
)

// guessFormat tells a table from an edge list by the sample. Where the signs are
// weak it makes a note, and where they are even it refuses to choose.
func (h *sheet) guessFormat() (Format, error) {
	switch header := h.first[0]; {
	case header.cells[0] == ourTableCorner:
		return Table, nil
	case h.ours || h.hasSizeLine():
		return Edges, nil
	case header.cells[0] == "":
		return Table, nil
	}
	format, err := h.guessByCells()
	if body := h.first[1:]; format == Edges && len(body) > 0 && tallyColumns(body, 1, 2).onlyYesOrNo() && tallyColumns(body, 0, 1)[bitCell] < len(body) {
		h.noteAt(body[0].at, "the second column looks like marks, but is read as the labels of an edge list; --format table or --format edges settles it")
	}
	return format, err
}

func (h *sheet) guessByCells() (Format, error) {
	header, body := h.first[0], h.first[1:]
	width := 0
	for _, r := range h.first {
		width = max(width, len(r.cells))
	}
	usual, weighted := hasUsualWords(header.cells), slices.Contains(weightWords, headerWord(header.cell(2)))
	switch {
	case h.delimiter != ' ' && h.labelsEndWithColon() && !strings.HasSuffix(header.cells[0], ":"),
		choiceHeading.MatchString(header.cell(1)) && choiceHeading.MatchString(header.cell(2)):
		return "", h.errorAt(header.at, "each line seems to be a row and its choices; if so use --format lists, and else --format edges or --format table")
	case width <= 2:
		return Edges, nil
	case h.hasKeyFirst():
		return "", h.errorAt(header.at, "the column %s seems only to number the lines; if so use --ignore-column %[1]s, and else --format edges", excerpt(header.cells[0]))
	case len(body) == 0 && !usual && tallyOf(header.cells).marks() == 0:
		return "", h.ambiguous("the file has a single line")
	case len(body) == 0 || usual && weighted:
		return Edges, nil
	case h.looksLikeLists():
		return "", h.errorAt(header.at, "the same words stand in several columns; use --format lists if each line is a row and its choices "+
			"(with --ignore-column for other columns), or --format edges to read two columns only; a table's marks are numbers, x, yes or no")
	case h.hasLabelsSecond():
		return h.guessWithLabelsSecond(width, usual || weighted)
	case h.Header == HeaderAbsent || tallyOf(header.cells[1:]).numbers() > 0 && h.Header != HeaderPresent && !isSideWord(header.cells[0]):
		return h.guessWithNumbersFirst(width)
	}
	return h.guessWithHeader(width, usual, weighted)
}

// hasKeyFirst knows a database's key before the two ends of an edge, as in "id,worker,task".
func (h *sheet) hasKeyFirst() bool {
	header := h.first[0]
	return slices.Contains([]string{"id", "no", "nr", "index", "key", "#"}, fold(header.cells[0])) && hasUsualWords(header.cells[1:]) &&
		h.repeatedRows() == 0 && !tallyColumns(h.first[1:], 1, 3).onlyYesOrNo()
}

// hasLabelsSecond reports whether the second column is mostly words, or is letters such
// as x and y beside columns of numbers.
func (h *sheet) hasLabelsSecond() bool {
	body := h.first[1:]
	second, further := tallyColumns(body, 1, 2), tallyColumns(body, 2, maxCells)
	return second[wordCell] > len(body)/2 || second[wordCell] > 0 && second.marks()+further.marks() == 0 ||
		second[wordCell]+second.signs() == len(body) && second[signCell] < len(body) && further.numbers() > 0 && further.signs() == 0
}

func (h *sheet) ambiguous(cause string) error {
	return h.errorAt(h.first[0].at, "%s, so it could be a table or an edge list; use --format table or --format edges, with --no-header if the first line is data", cause)
}

// guessWithLabelsSecond decides on a file whose second column holds words.
func (h *sheet) guessWithLabelsSecond(width int, usual bool) (Format, error) {
	header := h.first[0]
	if further := tallyColumns(h.first[1:], 2, maxCells); width > 3 && further.onlyYesOrNo() && h.repeatedRows() == 0 {
		return "", h.errorAt(header.at, "the column %s holds words and those after it marks; use --ignore-column if this is a table, or --format edges", excerpt(header.cell(1)))
	}
	// Without a row that repeats, usual words may as well head a table or lists.
	if (!usual || h.repeatedRows() == 0) && (width > 3 || tallyColumns(h.first[1:], 2, 3)[wordCell] > 0) {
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
	isHeader := h.Header != HeaderAbsent && !numbered &&
		(cells[numberCell] == 0 && names[numberCell]+names[wordCell] > 0 || width > 3 && countsUp(first.cells[1:]))
	switch {
	case isHeader:
		if width == 3 && cells.signs() == 0 {
			h.noteAt(first.at, "read as a table with numbers for column labels; if it is an edge list, use --format edges")
		}
		return Table, nil
	case numbered && cells[wordCell] == 0 && (width > 4 || slices.ContainsFunc(h.first, hasFraction)):
		return "", h.errorAt(first.at, "this looks like a matrix without labels, which can hold only 0 and 1; "+
			"if the numbers in front are labels, use --format edges or --format table, with --no-header if the first line is data")
	case width > 4 || slices.ContainsFunc(h.first, func(r record) bool { return r.cell(1) == "" && len(r.cells) > 2 }), width == 4 && !numbered && h.repeatedRows() == 0 || cells[numberCell]+names[numberCell] == 0 && (!numbered || width > 3):
		return "", h.ambiguous("every line, the first too, has numbers or marks after its first cell")
	case h.repeatedRows() == 0 && !numbered || len(h.first) == width && numbered:
		h.noteAt(first.at, "read as an edge list with numbers for labels; if it is a table, use --format table")
	}
	return Edges, nil
}

// hasFraction reports whether one of r's first two cells is a number such as 2.5, and so hardly a label.
func hasFraction(r record) bool {
	return slices.ContainsFunc([]string{r.cell(0), r.cell(1)}, func(cell string) bool {
		_, isNumber := parseNumber([]byte(cell))
		return isNumber && strings.ContainsAny(cell, ".,")
	})
}

// countsUp reports whether cells are consecutive whole numbers.
func countsUp(cells []string) bool {
	first, _ := parseCount(cells[0])
	for k, cell := range cells {
		if n, ok := parseCount(cell); !ok || n != first+int64(k) {
			return false
		}
	}
	return true
}

// guessWithHeader decides on a file with names above numbers or marks. The names
// may be the usual ones for an edge's ends, or for its weight.
func (h *sheet) guessWithHeader(width int, usual, weighted bool) (Format, error) {
	header, body, repeats := h.first[0], h.first[1:], h.repeatedRows()
	cells := tallyColumns(body, 1, maxCells)
	notAnID := func(r record) bool { _, whole := parseCount(r.cell(1)); return !whole }
	switch {
	case usual && repeats > 0 && !tallyColumns(body, 1, 2).onlyYesOrNo():
		return Edges, nil
	case cells[numberCell] == 0 || slices.ContainsFunc(body, notAnID):
		return Table, nil
	case weighted:
		return Edges, nil
	case usual && (repeats > 0 || !isSideWord(header.cell(2))), width <= 4 && repeats > 1 && 4*repeats >= len(body), width == 3 && cells[wordCell] == len(body):
		h.noteAt(header.at, "read as an edge list with numbers for labels; --format edges or --format table settles it")
		return Edges, nil
	case width <= 4:
		h.noteAt(header.at, "read as a table; if the column %s holds labels, use --format edges", excerpt(header.cell(1)))
	}
	return Table, nil
}

// looksLikeLists reports whether words recur in other rows and columns, and rows do not.
func (h *sheet) looksLikeLists() bool {
	type place struct{ row, column int }
	first := map[string]place{}
	words, shared := 0, false
	for i, r := range h.first {
		for k, cell := range r.cells {
			if _, kind := readMark(cell); k == 0 || kind != wordCell {
				continue
			}
			words++
			if other, seen := first[cell]; !seen {
				first[cell] = place{i, k}
			} else if other.row != i && other.column != k {
				shared = true
			}
		}
	}
	// Stray words among a table's marks are the table reader's to report.
	return shared && words > tallyColumns(h.first, 1, maxCells).marks() && h.repeatedRows() == 0
}

// repeatedRows counts the records of the sample whose first cell has come before.
func (h *sheet) repeatedRows() int {
	seen := map[string]bool{}
	for _, r := range h.first {
		seen[r.cells[0]] = true
	}
	return len(h.first) - len(seen)
}
