package layout

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// SampleSize is how many rows a guess looks at.
const SampleSize = 500

// Hints are what is known of a sheet before it is read, mostly from the flags. The zero value knows nothing.
type Hints struct {
	Format                      Format
	Header                      Header
	Delimiter                   byte // ' ' stands for any run of spaces and tabs
	IgnoreColumns, LabelColumns []string
	ValueColumn                 string
	Priced                      bool // the values are costs
	NoFlags                     bool // no flag applies to the file, so a note must name none
}

// A Sheet scans the records of a spreadsheet: those below any title, without the
// blank columns on their left. A header is a record like the others.
type Sheet struct {
	text.Scanner
	Hints
	Sample []text.Record // of what Scan will return; empty only if it will return nothing

	Ours, NetworkX, KONECT bool   // who wrote it
	Sizes                  *Sizes // as KONECT's comment gives them

	margin int
	above  string // the line above the first record
}

// Open finds the delimiter and skips the title, with a note for each of its lines.
func Open(src *text.Source, hints Hints) (*Sheet, error) {
	s := &Sheet{Scanner: text.Scanner{Source: src}, Hints: hints}
	if !hints.NoFlags {
		s.findWriter()
	}
	s.SkipLongComments()
	s.Scanner.Delimiter = s.findDelimiter()
	var fault error
	if s.Sample, fault = s.sample(s.Scanner.Delimiter); errors.Is(fault, text.ErrTooWide) {
		return nil, fault
	}
	if len(s.Sample) == 0 {
		if s.Scanner.Scan() { // a cell in quotes is longer than the sample
			s.Fault = s.Errorf("a quote opens here and runs on for too long; is it out of place?")
		}
		return s, s.Fault
	}
	if !s.Ours && s.Sizes == nil { // a program leaves no title and no margin
		s.skipTitle()
		s.findMargin()
	}
	if s.NetworkX {
		s.Header = cmp.Or(s.Header, HeaderAbsent)
	}
	for lines := s.Preview(); lines.Lines < s.Sample[0].At-1; {
		line, _ := lines.Next()
		s.above = string(line)
	}
	return s, nil
}

// sample returns the first records as they are with that delimiter, up to any fault.
func (s *Sheet) sample(delimiter byte) (records []text.Record, fault error) {
	scanner := text.Scanner{Source: s.Preview(), Delimiter: delimiter}
	for cells := 0; len(records) < SampleSize && (cells < text.MaxCells || len(records) < 3) && scanner.Scan(); {
		records, cells = append(records, scanner.Clone()), cells+len(scanner.Cells)
	}
	return records, scanner.Fault
}

func (s *Sheet) skipTitle() {
	title := s.titleRows()
	for _, r := range s.Sample[:title] {
		s.Scanner.Scan()
		s.NoteTitle(strings.Join(r.Cells, " "))
	}
	s.Sample = s.Sample[title:]
}

func (s *Sheet) findMargin() {
	if len(s.Sample) == 1 { // a blank may be a table's corner
		return
	}
	s.margin = text.MaxCells
	for _, r := range s.Sample {
		s.margin = min(s.margin, indent(r))
	}
	for k := range s.Sample {
		s.dropMargin(&s.Sample[k])
	}
}

func indent(r text.Record) int {
	return slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "" })
}

func (s *Sheet) dropMargin(r *text.Record) {
	r.Cells, r.Width = slices.Delete(r.Cells, 0, s.margin), r.Width-s.margin
}

// Scan reads the next record. When there is none, Fault tells whether that is an error.
func (s *Sheet) Scan() bool {
	if !s.Scanner.Scan() {
		return false
	}
	if s.margin > 0 {
		if indent(s.Record) < s.margin {
			s.Fault = s.Errorf("this line has text in a first column that is blank above it")
			return false
		}
		s.dropMargin(&s.Record)
	}
	if first := s.Cells[0]; first != "" && (first[0] == '#' || first[0] == '%') && !s.Quoted && s.At > s.Sample[0].At && !text.IsBarred(first) {
		s.NoteOnce("%s is read as a label; a comment needs a space after its sign", label.Excerpt(first))
	}
	return true
}
