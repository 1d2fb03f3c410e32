package text

import (
	"bytes"
	"encoding/binary"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// TrimDigits strips a line of 0/1 text of the padding around it, and of what a
// spreadsheet or DOS leaves at its end.
func TrimDigits(line []byte) []byte {
	if len(line) > 0 && IsDigit(line[0]) && IsDigit(line[len(line)-1]) {
		return line
	}
	return bytes.TrimRight(bytes.TrimFunc(line, label.IsPadding), ",; \t\x1a")
}

// HoldsNoDigits reports whether a trimmed line of 0/1 text, of the given number, is
// to be skipped: it is blank, a comment, Excel's "sep=", a code fence, or the heading
// of adjmat's statistics as the paper prints it.
func HoldsNoDigits(line []byte, number int) bool {
	return len(line) == 0 || !IsDigit(line[0]) && (line[0] == '#' ||
		bytes.HasPrefix(line, []byte("```")) || bytes.HasPrefix(line, []byte("***STAT")) ||
		number == 1 && EqualFold(bytes.Trim(line, `"|,; `), "sep="))
}

// NextDigits returns the next line of 0/1 text that is not skipped, or nil, and whether any
// was skipped before it. So are the blocks in braces that adjmat prints among its comments.
func (s *Source) NextDigits() (line []byte, afterGap bool) {
	for opened := 0; ; afterGap = true {
		line, ok := s.Next()
		switch line = TrimDigits(line); {
		case !ok && opened > 0:
			s.Line = opened
			return append(make([]byte, 0, 1+slack), '{'), true // for the caller to refuse
		case !ok:
			return nil, afterGap
		case opened > 0:
			if string(line) == "}" {
				opened = 0
			}
		case string(line) == "{":
			opened = s.Line
		case !HoldsNoDigits(line, s.Line):
			return line, afterGap
		}
	}
}

// Octet reads count <= 8 digits at line[at], the first into the lowest bit. If they are
// all 0 or 1, stray is zero. It loads a whole word, so the line must be a Source's.
func Octet(line []byte, at, count int) (bits, stray uint64) {
	const ones, gather = 0x0101010101010101, 0x0102040810204080
	w := (binary.LittleEndian.Uint64(line[at:at+8]) ^ '0'*ones) & (^uint64(0) >> ((64 - 8*count) & 63))
	return w * gather >> 56, w &^ ones
}

// AppendBits is Octet for any number of digits, which it appends to a row.
func AppendBits(row []uint64, digits []byte) (_ []uint64, ok bool) {
	for at := 0; at < len(digits); at += 64 {
		count := min(64, len(digits)-at)
		last := (count - 1) &^ 7
		word, strays := Octet(digits, at+last, count-last)
		for k := last - 8; k >= 0; k -= 8 {
			bits, stray := Octet(digits, at+k, 8)
			word, strays = word<<8|bits, strays|stray
		}
		if row = append(row, word); strays != 0 {
			return row, false
		}
	}
	return row, true
}

// A BitRow is a row of 0/1 text, packed.
type BitRow struct {
	Words     []uint64
	Width     int
	Separated bool // there were delimiters between the digits
}

// Parse reads a line from NextDigits. If a piece of it is no 0 or 1, it returns that
// and false, and Width counts the digits before it.
func (r *BitRow) Parse(line []byte) (stray []byte, ok bool) {
	if line[0] == '"' && bytes.Count(line, []byte{'"'}) == 2 {
		line = bytes.Trim(line, `"`)
	}
	r.Words, ok = AppendBits(r.Words[:0], line)
	if r.Separated = !ok && bytes.ContainsAny(line, " \t,;\u00a0"); !r.Separated {
		if r.Width = len(line); !ok {
			stray = bytes.TrimLeft(line, "01")
			r.Width -= len(stray)
		}
		_, size := utf8.DecodeRune(stray)
		return stray[:size], ok && len(line) > 0
	}
	r.Words, r.Width = r.Words[:0], 0
	line = bytes.ReplaceAll(line, []byte("\u00a0"), []byte(" "))
	cells := bytes.FieldsSeq(line)
	if k := bytes.IndexAny(line, ",;"); k >= 0 {
		cells = bytes.SplitSeq(line, line[k:k+1])
	} else if bytes.Contains(line, []byte("\t\t")) {
		return []byte("\t\t"), false // a blank cell, which would shift the rest
	}
	for cell := range cells {
		if len(cell) != 1 {
			cell = bytes.Trim(cell, " \t\"")
		}
		bit, ok := parseBit(cell)
		if !ok {
			return cell, false
		} else if r.Width%64 == 0 {
			r.Words = append(r.Words, 0)
		}
		r.Words[r.Width/64] |= bit << (r.Width % 64)
		r.Width++
	}
	return nil, true
}
