package matrixio

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// This file holds the notes on sheets that can be read, but may mean something else.

// checkWidth looks for the signs of a label that its delimiter has cut in two.
func (h *sheet) checkWidth(first scan.Record) {
	if (h.Delimiter == ' ' && h.Width != first.Width && h.Width > 1 || len(h.Cells) > max(first.Width, 2)) && !opensDictionary(h.Cell(2)) {
		h.NoteOnce(h.At, "this line has %d cells and the first has %d; only two count. Put a label with a %s in quotes, or use --format lists for several choices",
			len(h.Cells), first.Width, scan.DelimiterNames[h.Delimiter])
	}
}

// noteJoinedChoices points at a column's label such as "early, late", as a form with tick
// boxes saves it: at any, or only at one with a part that another label has too.
func (h *sheet) noteJoinedChoices(b *builder, always bool) {
	parts := map[string]bool{}
	for j, text := range b.cols.labels {
		if !strings.ContainsAny(text, ",;|") || !always && h.source.Delimiter != 0 {
			continue
		}
		for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;|", r) }) {
			if part = strings.TrimSpace(part); always || parts[part] || b.cols.find(part) >= 0 {
				line := 0
				if k := slices.IndexFunc(h.first, func(r scan.Record) bool { return slices.Contains(r.Cells, b.cols.labels[j]) }); k >= 0 {
					line = h.first[k].At
				}
				h.NoteAt(line, "%s counts as one choice; several need a cell each, and --format lists", label.Excerpt(text))
				return
			}
			parts[part] = true
		}
	}
}

// A tail is the last lines of a sheet that an empty row sets off. If they are few and
// share no label with those above, they may be a remark.
type tail struct {
	first       scan.Record
	lines, gaps int
	rows, cols  int // the labels above it
	joined      bool
}

// enter looks at a line before b has it. It is line number k of the data.
func (t *tail) enter(r scan.Record, b *builder, k int64) {
	if r.AfterGap && k > 0 {
		*t = tail{first: r.Clone(), gaps: t.gaps + 1, rows: len(b.rows.labels), cols: len(b.cols.labels)}
	}
	if t.lines++; t.gaps > 0 && t.lines <= scan.MaxTitleLines {
		above := func(side *labelSet, cell string, count int) bool {
			return uint(side.find(scan.Label(cell))) < uint(count)
		}
		t.joined = t.joined || above(&b.rows, r.Cells[0], t.rows) ||
			slices.ContainsFunc(r.Cells[1:], func(cell string) bool { return above(&b.cols, cell, t.cols) })
	}
}

func (t *tail) note(b *builder) {
	if t.gaps > 0 && t.lines <= scan.MaxTitleLines && !t.joined {
		b.NoteAt(t.first.At, "%s is read as data, though it stands apart; if it is a remark, take it out or put \"# \" before it", label.Excerpt(strings.Join(t.first.Cells, " ")))
	}
}

// placeholders are how people and programs write that there is nothing.
var placeholders = []string{"-", "–", "—", "?", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none", `\N`}

func isTotal(text string) bool {
	text = strings.TrimSuffix(text, ":")
	return slices.ContainsFunc([]string{"total", "totals", "sum", "grand total"}, func(word string) bool { return len(text) == len(word) && strings.EqualFold(text, word) })
}

// noteSpecialLabel points at a new label that may name no vertex.
func (s *source) noteSpecialLabel(line int, noun, text string) {
	if isTotal(text) {
		s.NoteAt(line, "%s is read as a %s like any other; take it out if it holds totals", label.Excerpt(text), noun)
	} else if slices.Contains(placeholders, text) {
		s.NoteAt(line, "%s is read as a %s like any other; leave the cell blank if it stands for nothing", label.Excerpt(text), noun)
	}
}

// noteOddColumns points at columns that may not be choices: a rank among words, or
// a last column that says the same of every row.
func (l *listsReader) noteOddColumns() {
	header, body := l.first[0], l.first[1:]
	if scan.TallyColumns(body, 1, scan.MaxCells)[scan.Word] == 0 {
		return
	}
	for k := 1; k < min(len(header.Cells), len(body[0].Cells)); k++ {
		differs := func(r scan.Record) bool { return r.Cell(k) == "" || r.Cell(k) != body[0].Cell(k) }
		if allNumbers(body, k) || k == len(header.Cells)-1 && len(body) > 2 && !slices.ContainsFunc(body, differs) {
			l.NoteAt(header.At, "the column %s is read as choices, though it is unlike them; --ignore-column leaves it out", label.Excerpt(header.Cells[k]))
		}
	}
}

// noteOddRows points at row labels that are bits, and at a last row that adds up the others.
func (t *tableReader) noteOddRows() {
	header, body := t.first[0], t.first[1:]
	if t.ours || len(body) == 0 {
		return
	}
	if header.Cells[0] != "" && scan.TallyColumns(body, 0, 1)[scan.Bit] == len(body) {
		t.NoteAt(body[0].At, "the first column holds only 0 and 1, and is read as the rows' labels; if it is marks, use --format matrix")
	}
	last := body[len(body)-1]
	if len(body) < 3 || len(body) != len(t.rowAt) || scan.TallyOf(last.Cells[1:])[scan.Numeric] == 0 || isTotal(last.Cells[0]) {
		return
	}
	for k := 1; k < len(last.Cells); k++ {
		if !addsUp(last.Cell(k), len(body)-1, func(i int) string { return body[i].Cell(k) }) {
			return
		}
	}
	t.NoteAt(last.At, "%s is read as a row like any other, though it adds up those above; take it out if it holds totals", label.Excerpt(last.Cells[0]))
}

// addsUp reports whether total is the sum of n cells, but for rounding, or the number of their edges.
func addsUp(total string, n int, cell func(k int) string) bool {
	sum, count := 0.0, 0.0
	for k := range n {
		if yes, _ := scan.Mark(cell(k)); yes {
			sum, count = sum+scan.Value(cell(k)), count+1
		}
	}
	own := scan.Value(cmp.Or(total, "0"))
	return own == count || math.Abs(own-sum) <= 1e-4*math.Abs(sum)
}

// allNumbers reports whether cell k of every record is a number.
func allNumbers(records []scan.Record, k int) bool {
	return !slices.ContainsFunc(records, func(r scan.Record) bool {
		_, kind := scan.Mark(r.Cell(k))
		return kind != scan.Bit && kind != scan.Numeric
	})
}
