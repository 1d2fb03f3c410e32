package text

import (
	"bytes"
	"regexp"
	"strings"
)

// This file has the steps that the formats of programs share, whose lines need no [Scanner].

// SeparatesFields has white space, and what a spreadsheet or DOS may have left in a line.
var SeparatesFields = [256]bool{' ': true, '\t': true, '\v': true, '\f': true, ';': true, '"': true, 0x1a: true}

// AppendFields appends the words of line, until there are limit fields.
func AppendFields(fields [][]byte, line []byte, limit int) [][]byte {
	for k := 0; k < len(line) && len(fields) < limit; k++ {
		start := k
		for k < len(line) && !SeparatesFields[line[k]] {
			k++
		}
		if k > start {
			fields = append(fields, line[start:k])
		}
	}
	return fields
}

// AppendNumbers appends the words of a line of numbers, unless it is a comment or Excel's "sep=".
// Commas separate them where nothing else does, and are otherwise decimal.
func AppendNumbers(words []string, line string) []string {
	if line = TrimPadding(line); line == "" || line[0] == '#' || strings.HasPrefix(line, "sep=") {
		return words
	}
	line = strings.TrimRight(line, ",")
	commas := !strings.ContainsAny(line, " \t;\"")
	for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return r < 0x80 && SeparatesFields[r] || r == ',' && commas || r == 0xa0 }) {
		if word = strings.Trim(word, ","); word != "" {
			words = append(words, word)
		}
	}
	return words
}

// Words cuts a line at any of the signs.
func Words(line, signs string) []string {
	return strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(signs, r) })
}

var programComment = regexp.MustCompile(`(?i)^($|%|c(\s|$))`)

// OpeningLines returns the lines, trimmed, in which a format may announce itself: the
// comments at the top of a file, and as many others as a title may have, and one more.
func OpeningLines(head []byte) (lines [][]byte) {
	others := 0
	for line := range bytes.Lines(head) {
		line = bytes.TrimSpace(line)
		if lines = append(lines, line); !programComment.Match(line) {
			if others++; others > MaxTitleLines {
				break
			}
		}
	}
	return lines
}

// SkipLongComments moves on while comments and blank lines fill half of the
// head, so that a sample has records to go by.
func (s *Source) SkipLongComments() {
	for {
		size, lines := 0, 0
		for line := range bytes.Lines(s.Head()) {
			if text := strings.Trim(string(line), " \t,;\n"); text != "" && !opensComment(text) {
				break
			}
			size, lines = size+len(line), lines+1
		}
		if size < BufferSize/2 {
			return
		}
		s.Skip(size, lines)
	}
}
