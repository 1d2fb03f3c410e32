package layout

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file tells 0/1 text from a sheet.

// DigitsTitle returns how many lines of data are a title above a matrix of 0 and 1.
func DigitsTitle(src *text.Source) int {
	var row text.BitRow
	lines, above := src.Preview(), ""
	for count := 0; count <= text.MaxTitleLines; count++ {
		line, afterGap := lines.NextDigits()
		if line == nil {
			break
		}
		if _, ok := row.Parse(line); ok {
			// A line with a word for each cell is a header, and its file is not 0/1 text.
			if !row.Separated || row.Width > 2 && (afterGap || len(text.Words(above, " ")) != row.Width) && !strings.ContainsAny(above, "\t,;") {
				return count
			}
			break
		}
		if above = string(line); !isProse(above) {
			break
		}
	}
	return 0
}

// isProse tells a title from a row with a slip in it.
func isProse(line string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(line, `"`))
	return unicode.IsLetter(first) && !isMostlyBits(line)
}

func isMostlyBits(line string) bool {
	bits := strings.Count(line, "0") + strings.Count(line, "1")
	return 2*bits >= len(line)-strings.Count(line, " ")-strings.Count(line, ",")
}

// IsNumbers reports whether a line is numbers and forbidden pairs, not all of them 0 or 1.
func IsNumbers(line []byte) bool {
	t := text.TallyOf(text.Words(string(line), " \t,;\""))
	return onlyNumbers(t) && t[text.Numeric]+t[text.Barred] > 0
}

// adjmatComment finds the lines by which adjmat's output is known when all its matrices are commented out.
var adjmatComment = regexp.MustCompile(`(?m)^#(Dim:|Total matrices:|[01]+$|-*[0-9]+$)`)

// oneEdge matches the only edge list with "rows cols edges" that is all zeros and ones.
var oneEdge = regexp.MustCompile(`^\s*1 1 1\s*\n(0 0|1 1)\s*$`)

// IsDigits reports whether a file is 0/1 text. A matrix with a slip in it still is, so
// that the slip is reported, and so is adjmat's output without a matrix.
func IsDigits(src *text.Source) bool {
	head, preview := src.Head(), src.Preview()
	if bytes.HasPrefix(head, []byte("#,")) || bytes.HasPrefix(head, []byte("#;")) {
		return false // the heading of a column of numbers
	}
	for range DigitsTitle(src) {
		preview.NextDigits()
	}
	var row text.BitRow
	lines, prose, rows, wideRows := 0, 0, 0, 0 // prose counts the lines of a title
	for ; lines < SampleSize; lines++ {
		line, _ := preview.NextDigits()
		if line == nil {
			break
		}
		switch _, ok := row.Parse(line); {
		case ok && (row.Width > 2 || !row.Separated):
			rows, wideRows = rows+1, wideRows+1
		case ok:
			rows++
		case row.Separated && IsNumbers(line):
			return false
		case lines > prose:
		case row.Separated && (!text.IsDigit(line[0]) || bytes.ContainsFunc(line, unicode.IsLetter) && !isMostlyBits(string(line))):
			return false // a header
		case isProse(string(line)):
			prose++
		}
	}
	if lines == 0 {
		return adjmatComment.Match(head)
	}
	return (rows == lines || 2*wideRows >= lines) && !oneEdge.Match(head)
}
