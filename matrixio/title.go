package matrixio

import (
	"slices"
	"strings"
)

// titleRows returns how many records of the sample stand above the header or,
// if there is none, above the data.
func (h *sheet) titleRows() int {
	top := h.first[:min(len(h.first), maxTitleLines+1)]
	if h.Header != HeaderAbsent {
		for k := range top {
			if h.isPlainlyHeader(k) {
				return k
			}
		}
		if k := h.blockAboveGap(top); k > 0 {
			return k
		}
	}
	k := 0
	for k < len(top)-1 && isCaption(top[k]) {
		k++
	}
	// In lists and in a table without a header, a lone cell is a row without edges.
	mayBeRow := h.Format == Lists && h.Header != HeaderPresent || h.Format == Table && h.Header == HeaderAbsent
	if isCaption(top[k]) || mayBeRow && (!top[k].afterGap || h.hasGapsBelow(k)) {
		return 0
	}
	return k
}

// isCaption reports whether r is one piece of text, or a detail such as "Exported:,May 1".
func isCaption(r record) bool {
	return len(r.cells) == 1 || strings.HasSuffix(r.cells[0], ":")
}

// isPlainlyHeader reports whether record k of the sample is a header, and nothing
// above it is data.
func (h *sheet) isPlainlyHeader(k int) bool {
	r, above, below := h.first[k], h.first[:k], h.first[k+1:]
	if len(h.IgnoreColumns) > 0 {
		return len(r.cells) > 1 && columnsNamed(r, h.IgnoreColumns[0]) != nil
	}
	if hasUsualWords(r.cells) || h.Format == Lists && len(r.cells) > 1 && isSideWord(r.cells[0]) {
		isData := func(a record) bool { return len(a.cells) > 1 && sharesLabel(a, below) }
		return k == 0 || !sharesLabel(r, below) && !sharesLabel(r, above) && !slices.ContainsFunc(above, isData) && (k < 3 || r.afterGap)
	}
	if h.Format == Edges || h.Format == Lists || len(r.cells) < 3 || len(below) == 0 {
		return false
	}
	// A table's header: words above marks, and below lines that have fewer of them.
	names, body := tallyOf(r.cells[1:]), tallyColumns(below, 1, maxCells)
	if names.marks() >= names[wordCell] && r.cells[0] != "" || body[wordCell] > 0 || body.marks() == 0 {
		return false
	}
	return !slices.ContainsFunc(above, func(a record) bool {
		t := tallyOf(a.cells[1:])
		if names.marks() >= names[wordCell] && t.marks() > 0 {
			return true
		}
		if h.delimiter == ' ' {
			isLikeRow := len(r.cells) == len(below[0].cells)
			return isLikeRow && (len(a.cells) == len(r.cells) || len(a.cells) == len(r.cells)-1 && names.marks() > 0)
		}
		return len(a.cells)-t[blankCell] >= len(r.cells)-names[blankCell]
	})
}

// sharesLabel reports whether either of r's first two cells recurs among the others' first two.
func sharesLabel(r record, others []record) bool {
	return slices.ContainsFunc(others, func(o record) bool {
		return slices.ContainsFunc(r.cells[:min(2, len(r.cells))], func(cell string) bool {
			return cell != "" && (cell == o.cell(0) || cell == o.cell(1))
		})
	})
}

// blockAboveGap returns how many records stand above the first empty row, if a
// line of words follows it and they are unlike that, or it looks like a header. Else 0.
func (h *sheet) blockAboveGap(top []record) int {
	k := 1 + slices.IndexFunc(top[1:], func(r record) bool { return r.afterGap })
	if k == 0 || h.Format == Lists || h.hasGapsBelow(k) {
		return 0
	}
	next := top[k]
	if len(next.cells) < 2 || tallyOf(next.cells[1:]).marks() > 0 {
		return 0
	}
	for _, r := range top[:k] {
		if len(r.cells) == len(next.cells) && !h.standsAlone(k) || len(r.cells) > 1 && sharesLabel(r, h.first[k:]) {
			return 0
		}
	}
	return k
}

// standsAlone reports whether record k shares no label with those below it, while
// they mostly do with each other.
func (h *sheet) standsAlone(k int) bool {
	below, sharing := h.first[k+1:], 0
	for at, r := range below {
		if sharesLabel(r, below[:at]) || sharesLabel(r, below[at+1:]) {
			sharing++
		}
	}
	return h.Header == HeaderAuto && !sharesLabel(h.first[k], below) && 2*sharing > len(below)
}

// hasGapsBelow reports whether empty rows are this file's habit, and so mark no title.
func (h *sheet) hasGapsBelow(k int) bool {
	return k+1 < len(h.first) && h.first[k+1].afterGap
}
