package matrixio

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

const maxCells = 1 << 20 // in one line

// A record is one row of a sheet.
type record struct {
	at       int      // its first line
	cells    []string // without quotes and padding, up to the last that is not blank
	width    int      // the number of cells, with the blank ones at the end
	quoted   bool     // the first cell was in quotes
	strayed  bool     // a quote stood inside a cell
	afterGap bool     // an empty row came before it
	spanned  int      // bytes in its lines after the first
}

// cell returns cell k, which is blank past the end.
func (r *record) cell(k int) string {
	if k < len(r.cells) {
		return r.cells[k]
	}
	return ""
}

// A recordScanner splits lines into cells, as spreadsheets write them and people
// type them. encoding/csv would not do: it knows no runs of spaces, no padding after
// a quote and no limits, and does not tell a quoted # from a comment.
type recordScanner struct {
	*source
	delimiter byte // ' ' stands for any run of spaces and tabs
	record         // good until the next scan
	fault     error
}

// scan reads the next record that is neither empty nor a comment. When there is
// none, fault tells whether that is an error.
func (r *recordScanner) scan() bool {
	r.afterGap = false
	for r.fault == nil {
		raw, ok := r.next()
		if !ok {
			break
		}
		line := string(toUTF8(raw))
		if r.isComment(line) {
			continue
		}
		if r.fault = r.split(line); r.fault != nil {
			break
		}
		if len(r.cells) == 0 {
			r.afterGap = true
		} else if !r.isDecoration() {
			return true
		}
	}
	return false
}

// isComment takes # and % to open a comment only where they cannot open a label
// such as #12: before a space or another such sign, or in a line of one cell.
func (r *recordScanner) isComment(line string) bool {
	line = strings.TrimLeft(line, " ")
	if line == "" || line[0] != '#' && line[0] != '%' {
		return false
	}
	if opensComment(line) {
		if r.at > 0 && r.delimiter != ' ' && strings.IndexByte(strings.TrimRight(line, ",;\t "), r.delimiter) >= 0 {
			r.noteOnce(r.line, "%s is skipped as a comment; put a label that starts so in quotes", excerpt(line))
		}
		return true
	}
	if r.delimiter == ' ' {
		return line[1] == '\t' || len(strings.Fields(line[:min(len(line), 2*maxLabel)])) == 1
	}
	return strings.IndexByte(line, r.delimiter) < 0
}

func opensComment(line string) bool {
	return (line[0] == '#' || line[0] == '%') && (len(line) == 1 || line[1] == ' ' || line[1] == line[0])
}

// isDecoration knows Markdown's code fence and the rule below a table's header.
func (r *recordScanner) isDecoration() bool {
	if r.quoted {
		return false
	}
	if r.width == 1 && (strings.HasPrefix(r.cells[0], "```") || r.cells[0] == "\x1a") {
		return true
	}
	rule := "--"
	if r.delimiter == '|' {
		rule = "-"
	}
	for _, cell := range r.cells {
		if cell != "" && (!strings.Contains(cell, rule) || strings.Trim(cell, "-:+") != "") {
			return false
		}
	}
	return true
}

func (r *recordScanner) split(line string) error {
	r.record = record{at: r.line, cells: r.cells[:0], afterGap: r.afterGap}
	for more := true; more; {
		if line = r.skipPadding(line); line == "" && r.delimiter == ' ' {
			break
		}
		var cell string
		if strings.HasPrefix(line, `"`) {
			r.quoted = r.quoted || r.width == 0
			var err error
			if cell, line, more, err = r.cutQuoted(line); err != nil {
				return err
			}
		} else {
			cell, line, more = r.cut(line)
		}
		if r.width++; r.width > maxCells {
			return r.errorf("the line is past the limit of %d cells", maxCells)
		}
		if cell = trimPadding(cell); cell != "" {
			for len(r.cells) < r.width-1 {
				r.cells = append(r.cells, "")
			}
			r.cells = append(r.cells, cell)
		}
	}
	return nil
}

func trimPadding(cell string) string {
	plain := func(c byte) bool { return c > ' ' && c < 0x80 }
	if cell == "" || plain(cell[0]) && plain(cell[len(cell)-1]) {
		return cell
	}
	return strings.TrimFunc(cell, label.IsPadding)
}

func (r *recordScanner) skipPadding(line string) string {
	if line == "" || line[0] > ' ' && line[0] < 0x80 {
		return line
	}
	return strings.TrimLeftFunc(line, func(c rune) bool { return label.IsPadding(c) && (c != '\t' || r.delimiter != '\t') })
}

// cut takes a cell without quotes off the line.
func (r *recordScanner) cut(line string) (cell, rest string, more bool) {
	for k := range len(line) {
		if r.isDelimiter(line[k]) {
			return line[:k], line[k+1:], true
		}
		r.strayed = r.strayed || line[k] == '"'
	}
	return line, "", false
}

func (r *recordScanner) isDelimiter(c byte) bool {
	return c == r.delimiter || c == '\t' && r.delimiter == ' '
}

// cutQuoted takes a cell in quotes off the line, and reads more lines if it goes on.
func (r *recordScanner) cutQuoted(line string) (cell, rest string, more bool, err error) {
	var text []byte
	start := r.line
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
		raw, ok := r.next()
		if !ok {
			return "", "", false, r.errorAt(start, "a quote opens here and is never closed")
		}
		if r.spanned += len(raw) + 1; r.spanned > maxLine {
			return "", "", false, r.errorAt(start, "a quote opens here and runs past the limit of %d MiB for a line", maxLine>>20)
		}
		text, rest = append(text, '\n'), string(toUTF8(raw))
	}
	switch after := r.skipPadding(rest); {
	case after == "":
		return string(text), "", false, nil
	case r.delimiter == ' ' && after != rest:
		return string(text), after, true, nil
	case after[0] == r.delimiter:
		return string(text), after[1:], true, nil
	case r.line == start && !slices.ContainsFunc(text, r.isDelimiter):
		cell, rest, more = r.cut(line) // the quotes are part of the text, as in "Big" Joe
		return cell, rest, more, nil
	}
	return "", "", false, r.errorAt(start, "a quote opens here, and text follows where it closes: %s", excerpt(rest))
}
