package sheet

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file holds the notes on sheets that can be read, but may mean something else.

func (r *reader) noteNoRows() {
	if r.Rows.Len == 0 && !r.sheet.Ours {
		r.NoteAt(r.Sample[0].At, "there are no rows below the header; if that line is data, use --no-header")
	}
}

// checkWidth looks for the signs of a label that its delimiter has cut in two.
func (r *reader) checkWidth(line *text.Record) {
	width := r.Sample[0].Width
	if (r.spaced() && line.Width != width && line.Width > 1 || len(line.Cells) > max(width, 2)) && !opensDictionary(line.Cell(2)) {
		r.NoteOnce("this line has %d cells and the first has %d; only two count. Put a label with a %s in quotes, or use --format lists for several choices",
			len(line.Cells), width, r.delimiterName())
	}
}

// watchNoes looks for cells of an edge that would say that it is none.
func (e *edgesReader) watchNoes(line *text.Record, value string, spare []string) {
	if len(spare) == 1 && e.MaySay == nil && value != "" && '1' <= value[0] && value[0] <= '9' {
		return // a lone weight
	}
	for _, k := range e.MaySay {
		if isEdge, kind := text.Mark(line.Cell(k)); !isEdge && kind != text.Word && !e.Picky() {
			e.NoteOnce("every line is an edge, even with %s in the column %s; use --value-column %[2]s if that means no", label.Excerpt(line.Cell(k)), e.NameOf(k))
			return
		}
	}
	if e.sheet.ValueColumn == "" && !e.Picky() && (text.IsBarred(value) || e.DropZeros && value != "" && text.Value(value) == 0) {
		e.keepNo(value)
	}
	for _, cell := range spare {
		if (text.SaysNo(cell) || e.Respell(cell) == "0" && cell != "0" && !e.Priced()) && (cell != value || e.sheet.ValueColumn == "" && !e.Priced()) {
			e.keepNo(cell)
		}
	}
}

func (e *edgesReader) keepNo(cell string) {
	const most = 5
	if len(e.noes) == 0 {
		e.firstNoAt = e.Line
	}
	if len(e.noes) < most && !slices.ContainsFunc(e.noes, func(other string) bool { return strings.EqualFold(cell, other) }) {
		e.noes = append(e.noes, strings.Clone(cell))
	}
}

// endValues says what was doubtful about the cells after the labels.
func (e *edgesReader) endValues() {
	if e.marks.End(); e.noes != nil {
		flags := ""
		for _, cell := range e.noes {
			flags += " --no-edge " + label.Argument(cell)
		}
		e.NoteAt(e.firstNoAt, "a line is an edge even with %s beside its labels; use%s if that means no", label.List(e.noes), flags)
	}
}

// noteJoinedChoices points at a column's label such as "early, late", as a form with tick
// boxes saves it: at any, or only at one with a part that another label has too.
func (r *reader) noteJoinedChoices(always bool) {
	const signs = ";|,"
	parts := map[string]bool{}
	for _, name := range r.Cols.Labels {
		if !strings.ContainsAny(name, signs) || r.sheet.Split != "" || r.sheet.NetworkX || !always && r.sheet.Hints.Delimiter != 0 {
			continue
		}
		for _, part := range text.Words(name, signs) {
			if part = strings.TrimSpace(part); always || parts[part] || r.Cols.Find(part) >= 0 {
				line, sign := 0, strings.IndexFunc(signs, func(sign rune) bool { return strings.ContainsRune(name, sign) })
				if k := slices.IndexFunc(r.Sample, func(line text.Record) bool { return slices.Contains(line.Cells, name) }); k >= 0 {
					line = r.Sample[k].At
				}
				r.NoteAt(line, "%s counts as one choice; if it is several, use --split '%c'", label.Excerpt(name), signs[sign])
				return
			}
			parts[part] = true
		}
	}
}

// A tail is the last lines of a sheet that an empty row sets off. If they are few and
// share no label with those above, they may be a remark.
type tail struct {
	first      text.Record
	lines      int  // since that one, or since the start
	rows, cols int  // the labels above it
	apart      bool // there is such a line, and it is still like a remark
}

// enter looks at a line before b has it.
func (t *tail) enter(b *build.Builder, line *text.Record) {
	if line.AfterGap && t.lines > 0 {
		*t = tail{first: line.Clone(), rows: b.Rows.Len, cols: b.Cols.Len, apart: true}
	}
	if t.lines++; t.apart {
		isAbove := func(side *build.Side, cell string, count int) bool {
			return uint(side.Find(text.Label(cell))) < uint(count)
		}
		t.apart = t.lines <= text.MaxTitleLines && !isAbove(&b.Rows, line.Cells[0], t.rows) &&
			!slices.ContainsFunc(line.Cells[1:], func(cell string) bool { return isAbove(&b.Cols, cell, t.cols) })
	}
}

func (t *tail) note(b *build.Builder) {
	if t.apart {
		b.NoteAt(t.first.At, "%s is read as data, though it stands apart; if it is a remark, take it out or put \"# \" before it", label.Excerpt(strings.Join(t.first.Cells, " ")))
	}
}

// noteOddRows points at row labels that are bits, and at a last row that adds up the others.
func (t *tableReader) noteOddRows() {
	header, body := t.Sample[0], t.Sample[1:]
	if t.sheet.Ours || len(body) == 0 {
		return
	}
	if header.Cells[0] != "" && text.TallyColumns(body, 0, 1)[text.Bit] == len(body) {
		t.NoteAt(body[0].At, "the first column holds only 0 and 1, and is read as the rows' labels; if it is marks, use --format matrix")
	}
	last := body[len(body)-1]
	if len(body) < 3 || len(body) != t.Rows.Len || text.TallyOf(last.Cells[1:])[text.Numeric] == 0 || build.IsTotal(last.Cells[0]) {
		return
	}
	for k := 1; k < len(last.Cells); k++ {
		if !text.AddsUp(last.Cells[k], text.Column(body[:len(body)-1], k)) {
			return
		}
	}
	t.NoteAt(last.At, "%s is read as a row like any other, though it adds up those above; take it out if it holds totals", label.Excerpt(last.Cells[0]))
}
