package text

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// A Record is one row of a sheet.
type Record struct {
	At       int      // its first line
	Cells    []string // without quotes and padding, up to the last that is not blank
	Width    int      // the number of cells, with the blank ones at the end
	Quoted   bool     // the first cell was in quotes
	AfterGap bool     // an empty row came before it
	Strayed  bool     // a quote stood inside a cell
	spanned  int      // bytes in its lines after the first
}

// Clone returns a copy of r with cells of its own.
func (r Record) Clone() Record {
	r.Cells = slices.Clone(r.Cells)
	return r
}

// Cell returns cell k, which is blank past the end.
func (r *Record) Cell(k int) string {
	if k < len(r.Cells) {
		return r.Cells[k]
	}
	return ""
}

// Column returns cell k of each record.
func Column(records []Record, k int) []string {
	cells := make([]string, len(records))
	for at := range records {
		cells[at] = records[at].Cell(k)
	}
	return cells
}

// DelimiterNames holds what messages call the delimiters.
var DelimiterNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", ' ': "space"}

// A Scanner splits lines into cells, as spreadsheets write them and people
// type them. encoding/csv would not do: it knows no runs of spaces, no padding after
// a quote and no limits, and does not tell a quoted # from a comment.
type Scanner struct {
	*Source
	Delimiter byte // ' ' stands for any run of spaces and tabs
	Record         // good until the next scan
	Backslash bool // a backslash may escape a quote
	Fault     error
}

// Scan reads the next record that is neither empty nor a comment. When there is
// none, Fault tells whether that is an error.
func (r *Scanner) Scan() bool {
	r.AfterGap = false
	for r.Fault == nil {
		line, ok := r.NextText()
		if !ok {
			break
		}
		if r.isComment(line) {
			continue
		}
		if r.Fault = r.split(line); r.Fault != nil {
			break
		}
		if len(r.Cells) == 0 {
			r.AfterGap = true
		} else if !r.isDecoration() {
			r.Line = r.At
			return true
		}
	}
	return false
}

// isComment takes # and % to open a comment only where they cannot open a label
// such as #12: before a space or another such sign, or in a line of one cell.
func (r *Scanner) isComment(line string) bool {
	for line != "" && line[0] == ' ' {
		line = line[1:]
	}
	if line == "" || line[0] != '#' && line[0] != '%' {
		return false
	}
	if opensComment(line) {
		if r.At > 0 && r.Delimiter != ' ' && strings.IndexByte(strings.TrimRight(line, ",;\t "), r.Delimiter) >= 0 {
			r.NoteOnce("%s is skipped as a comment; put a label that starts so in quotes", label.Excerpt(line))
		}
		return true
	}
	if r.Delimiter == ' ' {
		return line[1] == '\t' || len(strings.Fields(line[:min(len(line), 2*MaxLabel)])) == 1
	}
	return strings.IndexByte(line, r.Delimiter) < 0
}

func opensComment(line string) bool {
	return (line[0] == '#' || line[0] == '%') && (len(line) == 1 || line[1] == ' ' || line[1] == line[0])
}

var opensDecoration = [256]bool{'`': true, 0x1a: true, '-': true, ':': true, '+': true}

// isDecoration knows Markdown's code fence and the rule below a table's header.
func (r *Scanner) isDecoration() bool {
	if first := r.Cells[0]; r.Quoted || first != "" && !opensDecoration[first[0]] {
		return false
	}
	if r.Width == 1 && (strings.HasPrefix(r.Cells[0], "```") || r.Cells[0] == "\x1a") {
		return true
	}
	rule := "--"
	if r.Delimiter == '|' {
		rule = "-"
	}
	for _, cell := range r.Cells {
		if cell != "" && (!strings.Contains(cell, rule) || strings.Trim(cell, "-:+") != "") {
			return false
		}
	}
	return true
}

// ErrTooWide is the fault of a line with too many cells.
var ErrTooWide = fmt.Errorf("the line is past the limit of %d cells", MaxCells)

func (r *Scanner) split(line string) error {
	r.Record = Record{At: r.Line, Cells: r.Cells[:0], AfterGap: r.AfterGap}
	for more := true; more; {
		if line = r.skipPadding(line); line == "" && r.Delimiter == ' ' {
			break
		}
		var cell string
		if strings.HasPrefix(line, `"`) {
			r.Quoted = r.Quoted || r.Width == 0
			var err error
			if cell, line, more, err = r.cutQuoted(line); err != nil {
				return err
			}
		} else {
			cell, line, more = r.cut(line)
		}
		if r.Width++; r.Width > MaxCells {
			return r.Errorf("%w", ErrTooWide)
		}
		if cell = TrimPadding(cell); cell != "" {
			for len(r.Cells) < r.Width-1 {
				r.Cells = append(r.Cells, "")
			}
			r.Cells = append(r.Cells, cell)
		}
	}
	return nil
}

// TrimPadding takes the blanks off the ends of a cell.
func TrimPadding(cell string) string {
	plain := func(c byte) bool { return c > ' ' && c < 0x80 }
	if cell == "" || plain(cell[0]) && plain(cell[len(cell)-1]) {
		return cell
	}
	return strings.TrimFunc(cell, label.IsPadding)
}

func (r *Scanner) skipPadding(line string) string {
	if line == "" || line[0] > ' ' && line[0] < 0x80 {
		return line
	}
	return strings.TrimLeftFunc(line, func(c rune) bool { return label.IsPadding(c) && (c != '\t' || r.Delimiter != '\t') })
}

// cut takes a cell without quotes off the line.
func (r *Scanner) cut(line string) (cell, rest string, more bool) {
	delimiter, other := r.Delimiter, r.Delimiter
	if delimiter == ' ' {
		other = '\t'
	}
	for k := range len(line) {
		switch line[k] {
		case delimiter, other:
			return line[:k], line[k+1:], true
		case '"':
			r.Strayed = true
		}
	}
	return line, "", false
}

func (r *Scanner) isDelimiter(c byte) bool {
	return c == r.Delimiter || c == '\t' && r.Delimiter == ' '
}

// backslashed matches a cell such as "2\" pipe". One such as "C:\" ends at its second quote.
var backslashed = regexp.MustCompile(`^"((?:[^"]*\\")+[^"]*)"(?:[ \t]|$)`)

// cutQuoted takes a cell in quotes off the line, and reads more lines if it goes on.
func (r *Scanner) cutQuoted(line string) (cell, rest string, more bool, err error) {
	if r.Backslash {
		if found := backslashed.FindStringSubmatch(line); found != nil {
			return strings.ReplaceAll(found[1], `\"`, `"`), line[len(found[0]):], true, nil
		}
	}
	var text []byte
	start := r.Line
	for rest = line[1:]; ; {
		before, after, closed := strings.Cut(rest, `"`)
		text = append(text, before...)
		if closed && strings.HasPrefix(after, `"`) {
			text, rest = append(text, '"'), after[1:]
			continue
		}
		if closed {
			rest = after
			break
		}
		raw, ok := r.Next()
		if !ok {
			return "", "", false, r.ErrorAt(start, "a quote opens here and is never closed")
		}
		if r.spanned += len(raw) + 1; r.spanned > MaxLine {
			return "", "", false, r.ErrorAt(start, "a quote opens here and runs past the limit of %d MiB for a line", MaxLine>>20)
		}
		text, rest = append(text, '\n'), string(raw)
	}
	switch after := r.skipPadding(rest); {
	case after == "":
		return string(text), "", false, nil
	case r.Delimiter == ' ' && after != rest:
		return string(text), after, true, nil
	case after[0] == r.Delimiter:
		return string(text), after[1:], true, nil
	case r.Line == start && !slices.ContainsFunc(text, r.isDelimiter):
		cell, rest, more = r.cut(line) // the quotes are part of the text, as in "Big" Joe
		return cell, rest, more, nil
	}
	return "", "", false, r.ErrorAt(start, "a quote opens here, and text follows where it closes: %s", label.Excerpt(rest))
}
