package layout

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file knows files that look like sheets, and are something else.

// IsCountedMatrix reports whether a file is a line with a number n, and then exactly n x n numbers.
// If those are on lines of one, two or three, and so could be something else, it makes a note.
func IsCountedMatrix(src *text.Source) bool {
	const mostAhead = 16 << 20 // past this, the reader finds out
	var words []string
	n, count, widths := int64(0), int64(0), map[int]bool{}
	for size, seen := text.BufferSize, 0; ; size *= 4 {
		ended := len(src.Start(size)) < size
		lines := src.Preview()
		for lines.Skip(seen, 0); len(lines.Buffered()) > 0; {
			line, _ := lines.NextText()
			if seen, words = seen+len(line)+1, text.AppendNumbers(words[:0], line); len(words) == 0 {
				continue
			} else if n == 0 {
				if n, _ = text.Count(words[0]); len(words) > 1 || n < 2 || n > 1<<16 {
					return false
				}
			} else if count, widths[len(words)] = count+int64(len(words)), true; count > n*n || text.TallyOf(words)[text.Word] > 0 {
				return false
			}
		}
		if !ended && size < mostAhead && n > 0 {
			continue
		}
		isColumn, likeEdges := len(widths) == 1 && widths[1], len(widths) == 1 && (widths[2] || widths[3]) && n != 3
		if n == 0 || ended && count != n*n || !ended && likeEdges || isColumn && IsDigits(src) {
			return false
		} else if likeEdges {
			src.Notef("read as n and then n x n costs (--format orlib); it could also be an edge list below a title (--format edges)")
		} else if isColumn {
			src.Notef("read as n and then n x n costs (--format orlib); it could also be a matrix of one column (--format matrix)")
		}
		return true
	}
}

var prefLib = regexp.MustCompile(`(?m)^"?# (DATA TYPE: (soc|soi|toc|toi|cat|wmd)\b|NUMBER ALTERNATIVES: \d)`)

// RefusePrefLib returns an error if a file starts as PrefLib's do. As a sheet, its counts of voters would pass for labels.
func RefusePrefLib(start []byte) error {
	if start = start[:min(len(start), 4<<10)]; slices.Contains(start[:min(len(start), 4)], '#') && prefLib.Match(start) {
		return errors.New("this is a PrefLib file, whose lines count voters and name none, and no --format reads it; write each voter's name and choices on a line of a CSV file")
	}
	return nil
}

// ErrTallHeader is the fault of a table whose columns are named on several lines, as Doodle and pandas write them.
var ErrTallHeader = errors.New("the header takes several lines, and no flag reads that; leave one line that gives each column a name of its own")

// RefuseTallHeader is for a file that could not be read in a format that is no sheet. It returns
// an error if its start, as a sheet, has such a header.
func RefuseTallHeader(start []byte, log *text.Log) error {
	src := text.NewCells(bytes.NewReader(start), log)
	src.Delimiter = 0
	s, err := Open(src, Hints{})
	if err == nil {
		_, err = s.Readings()
	}
	if !errors.Is(err, ErrTallHeader) {
		return nil
	}
	return err
}

// tallHeaderAt returns the first line of such a header, or 0. Its later lines have no label, and all the rows have one,
// or it has the line of ids that Qualtrics puts below the questions.
func (p *profile) tallHeaderAt() int {
	if slices.ContainsFunc(p.lines[1:min(3, len(p.lines))], func(r text.Record) bool { return strings.HasPrefix(r.Cells[0], `{"ImportId":`) }) {
		return p.lines[0].At
	}
	isCaption := func(r text.Record) bool { return len(r.Cells) == 1 }
	lines := p.lines
	for len(lines) > 0 && isCaption(lines[0]) {
		lines = lines[1:]
	}
	if p.header == HeaderAbsent || len(p.LabelColumns) > 1 || len(lines) < 3 || p.width < 3 || lines[1].Cells[0] != "" {
		return 0
	}
	end := 1 + slices.IndexFunc(lines[1:], func(r text.Record) bool { return r.Cells[0] != "" })
	if end == 0 || slices.Contains(text.Column(lines[end:], 0), "") || text.TallyColumns(lines[end:], 1, 2)[text.Word] == len(lines[end:]) {
		return 0 // a second column that is all words is an edge list's
	}
	// A name that spans columns is followed by blanks, or repeated.
	above := lines[0].Cells[1:]
	spans := slices.Contains(above, "") || !areDistinct(above) || len(lines[0].Cells) < min(lines[0].Width, len(lines[1].Cells))
	if !spans || text.TallyOf(above)[text.Word] == 0 || repeatsIn(lines[end:], 0) > 0 {
		return 0
	}
	return lines[0].At
}
