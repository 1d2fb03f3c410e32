package matrixio

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// A digitScanner finds the lines of digits in 0/1 text.
type digitScanner struct {
	*source
	gap bool // a blank line or a comment came before the line last returned
}

// nextData returns the next line that is not blank, a comment, or part of a block
// in braces, which adjmat prints among its comments.
func (d *digitScanner) nextData() (line []byte, ok bool) {
	d.gap = false
	for opened := 0; ; d.gap = true {
		line, ok := d.next()
		if !ok {
			if opened > 0 {
				d.line = opened
				return []byte("{"), true // for the caller to refuse
			}
			return nil, false
		}
		if len(line) == 0 || !isDigit(line[0]) || !isDigit(line[len(line)-1]) {
			line = bytes.TrimFunc(toUTF8(line), label.IsPadding)
			line = bytes.TrimRight(line, ",; \t\x1a")
		}
		switch {
		case opened > 0:
			if string(line) == "}" {
				opened = 0
			}
		case string(line) == "{":
			opened = d.line
		case len(line) > 0 && line[0] != '#' && !isFurniture(line, d.line):
			return line, true
		}
	}
}

// isFurniture reports whether a line is Excel's "sep=", a code fence, or the
// heading of adjmat's statistics as the paper prints it.
func isFurniture(line []byte, number int) bool {
	return !isDigit(line[0]) && (bytes.HasPrefix(line, []byte("```")) || bytes.HasPrefix(line, []byte("***STAT")) ||
		number == 1 && equalFold(bytes.Trim(line, `"|,; `), "sep="))
}

// A bitRow is a row of digits, packed.
type bitRow struct {
	words     []uint64
	width     int
	separated bool // there were delimiters between the digits
}

// parse reads a row, and returns the first piece of it that is no 0 or 1, or nil.
func (r *bitRow) parse(line []byte) (stray []byte) {
	if line[0] == '"' && bytes.Count(line, []byte{'"'}) == 2 {
		line = bytes.Trim(line, `"`)
	}
	r.words, r.width = r.words[:0], 0
	stray = r.parseDigits(line)
	if r.separated = stray != nil && bytes.ContainsAny(line, " \t,;\u00a0"); !r.separated {
		return stray
	}
	r.words, r.width = r.words[:0], 0
	line = bytes.ReplaceAll(line, []byte("\u00a0"), []byte(" "))
	cells := bytes.FieldsSeq(line)
	if k := bytes.IndexAny(line, ",;"); k >= 0 {
		cells = bytes.SplitSeq(line, line[k:k+1])
	} else if bytes.Contains(line, []byte("\t\t")) {
		return []byte("\t\t") // a blank cell, which would shift the rest
	}
	for cell := range cells {
		if len(cell) != 1 {
			cell = bytes.Trim(cell, " \t\"")
		}
		bit, ok := parseBit(cell)
		if !ok {
			return append([]byte{}, cell...)
		}
		if r.width%64 == 0 {
			r.words = append(r.words, 0)
		}
		r.words[r.width/64] |= bit << (r.width % 64)
		r.width++
	}
	return nil
}

func (r *bitRow) parseDigits(digits []byte) (stray []byte) {
	for r.width < len(digits) {
		var word uint64
		piece := digits[r.width:min(r.width+64, len(digits))]
		for k, c := range piece {
			if c-'0' > 1 {
				r.width += k
				_, size := utf8.DecodeRune(digits[r.width:])
				return digits[r.width:][:size]
			}
			word |= uint64(c-'0') << (k & 63)
		}
		r.words = append(r.words, word)
		r.width += len(piece)
	}
	if r.width == 0 {
		return []byte{}
	}
	return nil
}

// parseBit reads 0 or 1, also as a program prints a float: 1.0, 0.000e+00.
func parseBit(cell []byte) (bit uint64, ok bool) {
	if len(cell) == 1 {
		return uint64(cell[0] - '0'), cell[0]-'0' <= 1
	}
	if len(cell) < 2 || cell[1] != '.' && cell[1]|0x20 != 'e' {
		return 0, false
	}
	value, err := strconv.ParseFloat(string(cell), 64)
	return uint64(value), err == nil && (value == 0 || value == 1)
}
