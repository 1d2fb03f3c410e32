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
	Priced                      bool   // the values are costs
	Split                       string // separates several choices in one cell

	// Words returns the number that a flag gives a word, and any other cell as it is. NoEdge
	// reports whether a flag takes a value for no. Both are nil if there is no such flag.
	Words  func(cell string) string
	NoEdge func(cell string) bool
}

// A Sheet scans the records of a spreadsheet: those below any title, without the
// blank columns on their left. A header is a record like the others.
type Sheet struct {
	text.Scanner
	Hints
	Sample []text.Record // of what Scan will return; empty only if it will return nothing

	Ours, NetworkX, KONECT bool   // who wrote it
	Sizes                  *Sizes // as KONECT's comment gives them

	HasWideTitle bool // the last line of its title has several cells, and may be part of the header

	titleNeedsHeader bool // without one, the title would not be found
	margin           int
	above            string // the line above the first record
}

// Open finds the delimiter and skips the title, with a note for each of its lines.
func Open(src *text.Source, hints Hints) (*Sheet, error) {
	s := &Sheet{Scanner: text.Scanner{Source: src}, Hints: hints}
	if !src.NoFlags {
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

// respelled returns records as the rules are to see them: with numbers for the words that flags
// have given one, and NA for those that mean no, if they stand among the values of a table or a matrix.
func (s *Sheet) respelled(records []text.Record) []text.Record {
	if s.Words == nil && s.NoEdge == nil {
		return records
	}
	meansNo := func(cell string) bool { return s.NoEdge != nil && text.KindOf(cell) == text.Word && s.NoEdge(cell) }
	columns := map[int]bool{}
	for _, r := range records {
		for k, cell := range r.Cells {
			if k > 0 && meansNo(cell) {
				columns[k] = true
			}
		}
	}
	amongValues := s.Format == Table || s.Format == Matrix || s.Format == "" && len(columns) > 1
	records = slices.Clone(records)
	for at := range records {
		records[at] = records[at].Clone()
		for k, cell := range records[at].Cells {
			if amongValues && meansNo(cell) {
				records[at].Cells[k] = "NA"
			} else if s.Words != nil {
				records[at].Cells[k] = s.Words(cell)
			}
		}
	}
	return records
}

func (s *Sheet) skipTitle() {
	written := s.Sample
	s.Sample = s.respelled(written)
	title := s.titleRows()
	header := s.Header
	s.Header = HeaderAbsent
	s.titleNeedsHeader = title > 0 && s.titleRows() != title
	s.Sample, s.Header = written, header
	for _, r := range s.Sample[:title] {
		s.Scanner.Scan()
		s.NoteTitle(strings.Join(r.Cells, " "))
		s.HasWideTitle = len(r.Cells) > 1 && s.Scanner.Delimiter != ' '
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
