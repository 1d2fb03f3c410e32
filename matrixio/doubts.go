package matrixio

import (
	"slices"
	"strings"
)

// This file holds the notes on sheets that can be read, but may mean something else.

// noteNoes points at a third column that may say of a pair that it is no edge: one
// of yes and no, or of weights where zeros are to be dropped or the file may be a matrix.
func (h *sheet) noteNoes() {
	body := h.first[1:]
	if !h.DropZeros && !tallyColumns(body, 2, 3).onlyYesOrNo() && (h.Format != "" || tallyColumns(h.first[:1], 0, 3).numbers() < 3) {
		return
	}
	for _, r := range h.first {
		if yes, kind := readMark(r.cell(2)); !yes && kind != blankCell && kind != wordCell && (r.at > h.first[0].at || kind == bitCell) {
			h.noteAt(r.at, "every line is an edge, even with %s in its third cell; take out the lines that are none", excerpt(r.cell(2)))
			return
		}
	}
}

// checkWidth looks for the signs of a label that its delimiter has cut in two.
func (h *sheet) checkWidth(first record) {
	if (h.delimiter == ' ' && h.width != first.width && h.width > 1 || len(h.cells) > max(first.width, 2)) && !strings.HasPrefix(h.cell(2), "{") {
		h.noteOnce(h.at, "this line has %d cells and the first has %d; only two count. Put a label with a %s in quotes, or use --format lists for several choices",
			len(h.cells), first.width, delimiterNames[h.delimiter])
	}
}

// noteJoinedChoices points at a cell such as "early, late", as a form with tick boxes saves it.
func (h *sheet) noteJoinedChoices(line int, cell string) {
	if strings.ContainsAny(cell, ",;") {
		h.noteOnce(line, "%s counts as one choice; several need a cell each, and --format lists", excerpt(cell))
	}
}

// placeholders are how people and programs write that there is nothing.
var placeholders = []string{"-", "–", "—", "?", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none", `\N`}

// noteSpecialLabel points at a new label that may name no vertex.
func (s *source) noteSpecialLabel(line int, noun, text string) {
	isTotal := func(word string) bool { return strings.EqualFold(strings.TrimSuffix(text, ":"), word) }
	if slices.ContainsFunc([]string{"total", "totals", "sum", "grand total"}, isTotal) {
		s.noteAt(line, "%s is read as a %s like any other; take it out if it holds totals", excerpt(text), noun)
	} else if slices.Contains(placeholders, text) {
		s.noteAt(line, "%s is read as a %s like any other; leave the cell blank if it stands for nothing", excerpt(text), noun)
	}
}

// noteOddColumns points at columns that may not be choices: a rank among words, or
// a last column that says the same of every row.
func (l *listsReader) noteOddColumns() {
	header, body := l.first[0], l.first[1:]
	if tallyColumns(body, 1, maxCells)[wordCell] == 0 {
		return
	}
	for k := 1; k < min(len(header.cells), len(body[0].cells)); k++ {
		differs := func(r record) bool { return r.cell(k) == "" || r.cell(k) != body[0].cell(k) }
		if allNumbers(body, k) || k == len(header.cells)-1 && len(body) > 2 && !slices.ContainsFunc(body, differs) {
			l.noteAt(header.at, "the column %s is read as choices, though it is unlike them; --ignore-column leaves it out", excerpt(header.cells[k]))
		}
	}
}

// noteOddColumns points at columns that may not be marks: row labels that are bits, or
// ages or ranks in a table that otherwise says yes or no.
func (t *tableReader) noteOddColumns() {
	header, body := t.first[0], t.first[1:]
	if t.ours || len(body) == 0 {
		return
	}
	if header.cells[0] != "" && tallyColumns(body, 0, 1)[bitCell] == len(body) {
		t.noteAt(body[0].at, "the first column holds only 0 and 1, and is read as the rows' labels")
	}
	all := tallyColumns(body, 1, maxCells)
	if all[numberCell] == 0 || t.Header == HeaderAbsent || t.lacksCorner() {
		return
	}
	for k := 1; k < min(len(header.cells), len(body[0].cells)); k++ {
		if !allNumbers(body, k) {
			continue
		}
		if own := tallyColumns(body, k, k+1)[numberCell]; own > 1 && (all.signs() > 0 || own == all[numberCell] && len(header.cells) > 2) {
			t.noteAt(header.at, "the column %s is read as marks, though it is unlike them; --ignore-column leaves it out", excerpt(header.cells[k]))
		}
	}
}

// allNumbers reports whether cell k of every record is a number.
func allNumbers(records []record, k int) bool {
	return !slices.ContainsFunc(records, func(r record) bool {
		_, kind := readMark(r.cell(k))
		return kind != bitCell && kind != numberCell
	})
}
