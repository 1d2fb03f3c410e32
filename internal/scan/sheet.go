// Package scan turns a file, however it was saved, into lines and cells. It knows
// compression, encodings, line ends, delimiters, quotes, comments and titles, and
// what kind of thing a cell holds. It knows nothing of graphs.
//
// A parser of lines takes a [Source], and one of a spreadsheet a [Sheet].
package scan

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// Hints are what is known of a sheet before it is read. The zero value knows nothing.
type Hints struct {
	Delimiter           byte   // ' ' stands for any run of spaces and tabs
	Header, NoHeader    bool   // there is a line that names the columns, or none
	Column              string // a name in that line
	Edges, Table, Lists bool   // what the records are, which tells them from a title
	Exact               bool   // a program wrote the file, without a title or a margin
	NoFlags             bool   // no flag applies to the file, so a note must name none
}

// A Sheet scans the records of a spreadsheet: those below any title, without the
// blank columns on their left. A header is a record like the others.
type Sheet struct {
	Scanner
	First []Record // a sample of what Scan will return; empty only if it will return nothing

	hints  Hints
	margin int
}

// NewSheet finds the delimiter and skips the title, with a note for each of its lines.
func NewSheet(s *Source, hints Hints) (*Sheet, error) {
	s.SkipLongComments()
	h := &Sheet{Scanner: Scanner{Source: s, Delimiter: s.findDelimiter(hints)}, hints: hints}
	var fault error
	if h.First, fault = s.sample(h.Delimiter); errors.Is(fault, errTooWide) {
		return nil, fault
	}
	if len(h.First) == 0 && h.Scanner.Scan() { // a cell in quotes is longer than the sample
		h.Fault = s.ErrorAt(h.At, "a quote opens here and runs on for too long; is it out of place?")
	}
	if len(h.First) == 0 || hints.Exact {
		return h, h.Fault
	}
	title := h.titleRows()
	for _, r := range h.First[:title] {
		h.Scanner.Scan()
		h.NoteTitle(r.At, strings.Join(r.Cells, " "))
	}
	if h.First = h.First[title:]; len(h.First) > 1 { // else a blank may be a table's corner
		h.margin = MaxCells
		for _, r := range h.First {
			h.margin = min(h.margin, slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "" }))
		}
		for k := range h.First {
			h.dropMargin(&h.First[k])
		}
	}
	return h, nil
}

// Scan reads the next record. When there is none, Fault tells whether that is an error.
func (h *Sheet) Scan() bool {
	if !h.Scanner.Scan() {
		return false
	}
	if h.margin > 0 {
		if TallyOf(h.Cells[:min(h.margin, len(h.Cells))])[Blank] < h.margin {
			h.Fault = h.ErrorAt(h.At, "this line has text in a first column that is blank above it")
			return false
		}
		h.dropMargin(&h.Record)
	}
	if first := h.Cells[0]; first != "" && (first[0] == '#' || first[0] == '%') && !h.Quoted && h.At > h.First[0].At && !IsBarred(first) {
		h.NoteOnce(h.At, "%s is read as a label; a comment needs a space after its sign", label.Excerpt(first))
	}
	return true
}

func (h *Sheet) dropMargin(r *Record) {
	r.Cells, r.Width = slices.Delete(r.Cells, 0, h.margin), r.Width-h.margin
}

// ReadAll returns the records of a small spreadsheet, its header included, to which no
// flag applies. [Label] gives the label that a cell stands for.
func ReadAll(r io.Reader, report Reporter) (records []Record, err error) {
	s, err := Open(r, report)
	if err != nil {
		return nil, err
	}
	h, err := NewSheet(s, Hints{NoFlags: true})
	if err != nil {
		return nil, s.FirstFault(err)
	}
	for h.Scan() {
		records = append(records, h.Clone())
	}
	return records, s.FirstFault(h.Fault)
}
