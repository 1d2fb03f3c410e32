package matrixio

import (
	"bytes"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A digitScanner finds the lines of digits in 0/1 text.
type digitScanner struct {
	*scan.Source
	gap bool // a blank line or a comment came before the line last returned
}

// nextData returns the next line that is not blank, a comment, or part of a block
// in braces, which adjmat prints among its comments.
func (d *digitScanner) nextData() (line []byte, ok bool) {
	d.gap = false
	for opened := 0; ; d.gap = true {
		line, ok := d.Next()
		if !ok {
			if opened > 0 {
				d.Line = opened
				return []byte("{"), true // for the caller to refuse
			}
			return nil, false
		}
		switch line = scan.TrimDigits(line); {
		case opened > 0:
			if string(line) == "}" {
				opened = 0
			}
		case string(line) == "{":
			opened = d.Line
		case !scan.HoldsNoDigits(line, d.Line):
			return line, true
		}
	}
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
		bit, ok := scan.ParseBit(cell)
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
