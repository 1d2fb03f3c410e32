package linefilter

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// digits is the format of n*n digits, or of rows of digits joined by slashes.
type digits struct{}

func (*digits) strip(line []byte) []byte {
	if line = withoutCR(line); len(line) > 0 && scan.IsDigit(line[0]) && scan.IsDigit(line[len(line)-1]) {
		return line
	}
	if len(line) == 0 || line[0] == '#' {
		return nil
	}
	if line = scan.TrimDigits(line); scan.HoldsNoDigits(line, 0) {
		return nil
	}
	return slices.Grow(line, slack) // it may be a copy
}

func (*digits) faultInStart(start []byte) error {
	for at, c := range start {
		if c >= utf8.RuneSelf {
			break // it may be padding, or a piece of some
		}
		if c != '0' && c != '1' && c != '/' && strings.IndexByte(" \t\v\f,;\x1a{", c) < 0 {
			return strayInDigits(start, at)
		}
	}
	return nil
}

func (*digits) open(line []byte) (rows, cols int, body []byte, err error) {
	if cols = bytes.IndexByte(line, '/'); cols < 0 {
		rows = int(math.Sqrt(float64(len(line))))
		if rows*rows != len(line) {
			return 0, 0, nil, faultInDigits(line)
		}
		return rows, rows, line, nil
	}
	rows = (len(line) + 1) / (cols + 1)
	if cols == 0 || rows*(cols+1) != len(line)+1 {
		return 0, 0, nil, faultInDigits(line)
	}
	for at := cols; at < len(line); at += cols + 1 {
		if line[at] != '/' {
			return 0, 0, nil, faultInDigits(line)
		}
	}
	return rows, cols, line, nil
}

// rowStep returns the distance from one row to the next.
func rowStep(line []byte, rows, cols int) int {
	if len(line) == rows*cols {
		return cols
	}
	return cols + 1
}

// octet reads count <= 8 digits at line[at], the first into the lowest bit.
// If they are all 0 or 1, stray is zero.
func octet(line []byte, at, count int) (cells, stray uint64) {
	const ones, gather = 0x0101010101010101, 0x0102040810204080
	w := (binary.LittleEndian.Uint64(line[at:at+8]) ^ '0'*ones) & (^uint64(0) >> ((64 - 8*count) & 63))
	return w * gather >> 56, w &^ ones
}

func (*digits) small(line []byte, rows, cols int) (cells uint64, ok bool) {
	step := rowStep(line, rows, cols)
	var strays uint64
	for i := rows - 1; i >= 0; i-- {
		row, stray := octet(line, i*step, cols)
		cells, strays = cells<<8|row, strays|stray
	}
	return cells, strays == 0
}

func (*digits) fill(line []byte, m *bitmatrix.Matrix) error {
	cols, step := m.Cols(), rowStep(line, m.Rows(), m.Cols())
	var short [16]uint64 // most rows need no allocation
	row := bitvec.Resize(short[:], bitvec.Width(cols))
	for i := range m.Rows() {
		for k := range row {
			cells, stray := word(line, i*step+64*k, min(64, cols-64*k))
			if stray != 0 {
				return faultInDigits(line)
			}
			row[k] = cells
		}
		m.SetRow(i, row)
	}
	return nil
}

// word is octet for count <= 64 digits.
func word(line []byte, at, count int) (cells, stray uint64) {
	whole := (count - 1) &^ 7
	cells, stray = octet(line, at+whole, count-whole)
	for j := whole - 8; j >= 0; j -= 8 {
		c, s := octet(line, at+j, 8)
		cells, stray = cells<<8|c, stray|s
	}
	return cells, stray
}

// faultInDigits says what is wrong with a line that is known to be faulty.
func faultInDigits(line []byte) error {
	for at, c := range line {
		if c != '0' && c != '1' && c != '/' {
			return strayInDigits(line, at)
		}
	}
	cols := bytes.IndexByte(line, '/')
	if cols < 0 {
		return fmt.Errorf("%d digits do not make a square; join the rows of any other shape with /", len(line))
	}
	i := 0
	for row := range bytes.SplitSeq(line, []byte("/")) {
		if i++; len(row) != cols {
			return fmt.Errorf("row %d has %d digits, but row 1 has %d", i, len(row), cols)
		}
	}
	return errors.New("the rows have no digits")
}

func strayInDigits(line []byte, at int) error {
	hint := ""
	if other := otherNautyFormat(line); other != nil && line[0] == '>' {
		return fmt.Errorf("%w; of nauty's formats, --format takes graph6", other)
	} else if _, _, _, err := new(graph6).open(line); err == nil || line[at] == '>' {
		hint = " (for nauty's output, use --format graph6)"
	}
	_, size := utf8.DecodeRune(line[at:])
	return fmt.Errorf("character %d is %q, not 0, 1 or /%s", at+1, line[at:at+size], hint)
}
