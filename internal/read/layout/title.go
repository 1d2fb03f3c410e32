package layout

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// titleRules each return how many of the top records stand above the header or, if there is
// none, above the data. The first rule that finds anything decides, though it be no title.
var titleRules = []struct {
	name string
	find func(s *Sheet, top []text.Record) (rows int, found bool)
}{
	{"prose stands above a block of numbers", (*Sheet).proseAboveNumbers},
	{"a line is plainly the header", (*Sheet).plainHeader},
	{"an empty row sets off the first lines", (*Sheet).blockAboveGap},
	{"the first lines are captions", (*Sheet).captions},
}

func (s *Sheet) titleRows() (rows int) {
	top := s.Sample[:min(len(s.Sample), text.MaxTitleLines+1)]
	for _, rule := range titleRules {
		if k, found := rule.find(s, top); found {
			rows = k
			break
		}
	}
	// If that leaves no header with the name that --label-column gives, the line that has it is the header.
	hasName := func(r text.Record) bool { return columnsNamed(r, s.LabelColumns[0]) != nil }
	if len(s.LabelColumns) > 0 && !text.IsCount(s.LabelColumns[0]) && !hasName(top[rows]) && slices.ContainsFunc(top, hasName) {
		return slices.IndexFunc(top, hasName)
	}
	return rows
}

// proseAboveNumbers finds lines of words with too many cells or too few to be the
// header of the numbers. Spaces cut a title into cells.
func (s *Sheet) proseAboveNumbers(top []text.Record) (int, bool) {
	k := slices.IndexFunc(top, func(r text.Record) bool { return text.TallyOf(r.Cells)[text.Word] == 0 })
	if k <= 0 || s.Scanner.Delimiter != ' ' || s.Format == Lists || text.TallyColumns(s.Sample[k:], 0, text.MaxCells)[text.Word] > 0 {
		return 0, false
	}
	width, above := len(s.Sample[len(s.Sample)-1].Cells), top[k-1].Cells
	mayBeHeader := (len(above) == width || len(above) == width-1) && len(top[k].Cells) == width
	return k, width > 2 && !mayBeHeader && !HasUsualWords(above) &&
		every(top[:k], func(r text.Record) bool { t := text.TallyOf(r.Cells); return t[text.Word] >= t.Numbers() })
}

func (s *Sheet) plainHeader(top []text.Record) (int, bool) {
	for k := 0; k < len(top) && s.Header != HeaderAbsent; k++ {
		if s.isPlainlyHeader(top[k], top[:k], s.Sample[k+1:]) {
			return k, true
		}
	}
	return 0, false
}

// isPlainlyHeader reports whether r is a header, and nothing above it is data.
func (s *Sheet) isPlainlyHeader(r text.Record, above, below []text.Record) bool {
	if len(s.IgnoreColumns) > 0 && s.IgnoreColumns[0] != "" {
		// A small number may be a column's place, and is then as likely in a row as in the header.
		if place, isNumber := text.Count(s.IgnoreColumns[0]); !isNumber || place > int64(s.Sample[len(s.Sample)-1].Width) {
			return len(r.Cells) > 1 && columnsNamed(r, s.IgnoreColumns[0]) != nil
		}
	}
	if HasUsualWords(r.Cells) || s.Format == Lists && len(r.Cells) > 1 && isSideWord(r.Cells[0]) {
		isData := func(a text.Record) bool { return len(a.Cells) > 1 && sharesLabel(a, below) }
		return len(above) == 0 || !sharesLabel(r, below) && !sharesLabel(r, above) && !slices.ContainsFunc(above, isData) && (len(above) < 3 || r.AfterGap)
	}
	if s.Format == Edges && !s.Guessed || s.Format == Lists || len(r.Cells) < 3 || len(below) == 0 {
		return false
	}
	// A table's header: words above marks, and below lines that have fewer of them.
	names, body := text.TallyOf(r.Cells[1:]), text.TallyColumns(below, 1, text.MaxCells)
	if !isText(names) && r.Cells[0] != "" || body[text.Word] > 0 || body.Marks() == 0 {
		return false
	}
	return !slices.ContainsFunc(above, func(a text.Record) bool {
		t := text.TallyOf(a.Cells[1:])
		if !isText(names) && t.Marks() > 0 {
			return true
		} else if s.Scanner.Delimiter == ' ' {
			isLikeRow := len(r.Cells) == len(below[0].Cells)
			return isLikeRow && (len(a.Cells) == len(r.Cells) || len(a.Cells) == len(r.Cells)-1 && names.Marks() > 0)
		}
		return len(a.Cells)-t[text.Blank] >= len(r.Cells)-names[text.Blank]
	})
}

// blockAboveGap finds the records above the first empty row, if a line of words follows
// it and they are unlike that, or it looks like a header.
func (s *Sheet) blockAboveGap(top []text.Record) (int, bool) {
	k := 1 + slices.IndexFunc(top[1:], func(r text.Record) bool { return r.AfterGap })
	next := top[k].Cells
	if k == 0 || s.Header == HeaderAbsent || s.Format == Lists || s.hasGapsBelow(k) || len(next) < 2 || text.TallyOf(next[1:]).Marks() > 0 {
		return 0, false
	}
	return k, every(top[:k], func(r text.Record) bool {
		return (len(r.Cells) != len(next) || s.standsAlone(k)) && (len(r.Cells) == 1 || !sharesLabel(r, s.Sample[k:]))
	})
}

// standsAlone reports whether record k shares no label with those below it, while
// they mostly do with each other.
func (s *Sheet) standsAlone(k int) bool {
	below, sharing := s.Sample[k+1:], 0
	for at, r := range below {
		if sharesLabel(r, below[:at]) || sharesLabel(r, below[at+1:]) {
			sharing++
		}
	}
	return s.Header != HeaderPresent && !sharesLabel(s.Sample[k], below) && 2*sharing > len(below)
}

// hasGapsBelow reports whether empty rows are this file's habit, and so mark no title.
func (s *Sheet) hasGapsBelow(k int) bool { return k+1 < len(s.Sample) && s.Sample[k+1].AfterGap }

// captions finds lines that are one piece of text, or a detail such as "Exported:,May 1".
func (s *Sheet) captions(top []text.Record) (int, bool) {
	k := slices.IndexFunc(top, func(r text.Record) bool { return len(r.Cells) > 1 && !strings.HasSuffix(r.Cells[0], ":") })
	// In lists and in a table without a header, a lone cell is a row without edges.
	mayBeRow := s.Format == Lists && s.Header != HeaderPresent || s.Format == Table && s.Header == HeaderAbsent
	return k, k >= 0 && (!mayBeRow || top[k].AfterGap && !s.hasGapsBelow(k))
}
