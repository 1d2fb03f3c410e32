package scan

import (
	"slices"
	"strings"
)

// titleRows returns how many records of the sample stand above the header or,
// if there is none, above the data.
func (h *Sheet) titleRows() int {
	top := h.First[:min(len(h.First), MaxTitleLines+1)]
	if k := h.proseAboveNumbers(top); k > 0 {
		return k
	}
	if !h.hints.NoHeader {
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
	mayBeRow := h.hints.Lists && !h.hints.Header || h.hints.Table && h.hints.NoHeader
	if isCaption(top[k]) || mayBeRow && (!top[k].AfterGap || h.hasGapsBelow(k)) {
		return 0
	}
	return k
}

// proseAboveNumbers returns how many lines of words stand above a block of numbers,
// with too many cells or too few to be its header. Spaces cut a title into cells.
func (h *Sheet) proseAboveNumbers(top []Record) int {
	k := slices.IndexFunc(top, func(r Record) bool { return TallyOf(r.Cells)[Word] == 0 })
	if k <= 0 || h.Delimiter != ' ' || h.hints.Lists || TallyColumns(h.First[k:], 0, MaxCells)[Word] > 0 {
		return 0
	}
	width := len(h.First[len(h.First)-1].Cells)
	above := top[k-1]
	mayBeHeader := (len(above.Cells) == width || len(above.Cells) == width-1) && len(top[k].Cells) == width
	if width < 3 || mayBeHeader || HasUsualWords(above.Cells) || slices.ContainsFunc(top[:k], func(r Record) bool { return TallyOf(r.Cells)[Word] < TallyOf(r.Cells).Numbers() }) {
		return 0
	}
	return k
}

// isCaption reports whether r is one piece of text, or a detail such as "Exported:,May 1".
func isCaption(r Record) bool {
	return len(r.Cells) == 1 || strings.HasSuffix(r.Cells[0], ":")
}

// isPlainlyHeader reports whether record k of the sample is a header, and nothing
// above it is data.
func (h *Sheet) isPlainlyHeader(k int) bool {
	r, above, below := h.First[k], h.First[:k], h.First[k+1:]
	// A small number may be a column's place, and is then as likely in a row as in the header.
	if place, isNumber := Count(h.hints.Column); h.hints.Column != "" && (!isNumber || place > int64(h.First[len(h.First)-1].Width)) {
		return len(r.Cells) > 1 && ColumnsNamed(r, h.hints.Column) != nil
	}
	if HasUsualWords(r.Cells) || h.hints.Lists && len(r.Cells) > 1 && IsSideWord(r.Cells[0]) {
		isData := func(a Record) bool { return len(a.Cells) > 1 && SharesLabel(a, below) }
		return k == 0 || !SharesLabel(r, below) && !SharesLabel(r, above) && !slices.ContainsFunc(above, isData) && (k < 3 || r.AfterGap)
	}
	if h.hints.Edges || h.hints.Lists || len(r.Cells) < 3 || len(below) == 0 {
		return false
	}
	// A table's header: words above marks, and below lines that have fewer of them.
	names, body := TallyOf(r.Cells[1:]), TallyColumns(below, 1, MaxCells)
	if names.Marks() >= names[Word] && r.Cells[0] != "" || body[Word] > 0 || body.Marks() == 0 {
		return false
	}
	return !slices.ContainsFunc(above, func(a Record) bool {
		t := TallyOf(a.Cells[1:])
		if names.Marks() >= names[Word] && t.Marks() > 0 {
			return true
		}
		if h.Delimiter == ' ' {
			isLikeRow := len(r.Cells) == len(below[0].Cells)
			return isLikeRow && (len(a.Cells) == len(r.Cells) || len(a.Cells) == len(r.Cells)-1 && names.Marks() > 0)
		}
		return len(a.Cells)-t[Blank] >= len(r.Cells)-names[Blank]
	})
}

// SharesLabel reports whether either of r's first two cells recurs among the others' first two.
func SharesLabel(r Record, others []Record) bool {
	return slices.ContainsFunc(others, func(o Record) bool {
		return slices.ContainsFunc(r.Cells[:min(2, len(r.Cells))], func(cell string) bool {
			return cell != "" && (cell == o.Cell(0) || cell == o.Cell(1))
		})
	})
}

// blockAboveGap returns how many records stand above the first empty row, if a
// line of words follows it and they are unlike that, or it looks like a header. Else 0.
func (h *Sheet) blockAboveGap(top []Record) int {
	k := 1 + slices.IndexFunc(top[1:], func(r Record) bool { return r.AfterGap })
	if k == 0 || h.hints.Lists || h.hasGapsBelow(k) {
		return 0
	}
	next := top[k]
	if len(next.Cells) < 2 || TallyOf(next.Cells[1:]).Marks() > 0 {
		return 0
	}
	for _, r := range top[:k] {
		if len(r.Cells) == len(next.Cells) && !h.standsAlone(k) || len(r.Cells) > 1 && SharesLabel(r, h.First[k:]) {
			return 0
		}
	}
	return k
}

// standsAlone reports whether record k shares no label with those below it, while
// they mostly do with each other.
func (h *Sheet) standsAlone(k int) bool {
	below, sharing := h.First[k+1:], 0
	for at, r := range below {
		if SharesLabel(r, below[:at]) || SharesLabel(r, below[at+1:]) {
			sharing++
		}
	}
	return !h.hints.Header && !SharesLabel(h.First[k], below) && 2*sharing > len(below)
}

// hasGapsBelow reports whether empty rows are this file's habit, and so mark no title.
func (h *Sheet) hasGapsBelow(k int) bool {
	return k+1 < len(h.First) && h.First[k+1].AfterGap
}
