package matrixio

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// textTitle returns how many lines of data are a title above a matrix.
func textTitle(p *scan.Source) int {
	d := digitScanner{Source: p}
	var row bitRow
	var above string
	for count := 0; count <= scan.MaxTitleLines; count++ {
		line, ok := d.nextData()
		if !ok {
			break
		}
		if row.parse(line) == nil {
			// A line with a word for each cell is a header, and its file is not 0/1 text.
			words := strings.FieldsFunc(above, func(r rune) bool { return strings.ContainsRune(" \t,;", r) })
			if !row.separated || row.width > 2 && (d.gap || len(words) != row.width) && !strings.ContainsAny(above, "\t,;") {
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

// isNumbers reports whether a line is numbers and forbidden pairs, not all of them 0 or 1.
func isNumbers(line []byte) bool {
	t := scan.TallyOf(strings.FieldsFunc(string(line), func(r rune) bool { return strings.ContainsRune(" \t,;\"", r) }))
	return t[scan.Word]+t.Signs() == 0 && t[scan.Numeric]+t[scan.Barred] > 0
}

// adjmatComment finds the lines by which adjmat's output is known when all its matrices are commented out.
var adjmatComment = regexp.MustCompile(`(?m)^#(Dim:|Total matrices:|[01]+$|-*[0-9]+$)`)

// oneEdge matches the only edge list with "rows cols edges" that is all zeros and ones.
var oneEdge = regexp.MustCompile(`^\s*1 1 1\s*\n(0 0|1 1)\s*$`)

// looksLikeText judges a preview. A matrix with a slip in it is still text, so
// that the slip is reported, and so is adjmat's output without a matrix.
func looksLikeText(p *scan.Source) bool {
	head := p.Buffered()
	if bytes.HasPrefix(head, []byte("#,")) || bytes.HasPrefix(head, []byte("#;")) {
		return false // the heading of a column of numbers
	}
	d := digitScanner{Source: p}
	for range textTitle(p.Preview()) {
		d.nextData()
	}
	var row bitRow
	lines, prose, rows, wideRows := 0, 0, 0, 0 // prose counts the lines of a title
	for line, ok := d.nextData(); ok && lines < scan.SampleSize; line, ok = d.nextData() {
		if row.parse(line) == nil {
			rows++
			if row.width > 2 || !row.separated {
				wideRows++
			}
		} else if row.separated && isNumbers(line) {
			return false
		} else if lines == prose && row.separated && (!scan.IsDigit(line[0]) || bytes.ContainsFunc(line, unicode.IsLetter) && !isMostlyBits(string(line))) {
			return false
		} else if lines == prose && isProse(string(line)) {
			prose++
		}
		lines++
	}
	if lines == 0 {
		return adjmatComment.Match(head)
	}
	return (rows == lines || 2*wideRows >= lines) && !oneEdge.Match(head)
}
