package digits

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// ReadLines is like [ReadText], but calls next as soon as it has a graph. So it leaves none, and ends with io.EOF.
func ReadLines(src *text.Source, b *build.Builder, next func() error) error {
	var parser Line
	line, _ := src.NextDigits()
	if line == nil {
		return src.Errorf("%w", text.ErrNoGraph)
	}
	for ; line != nil; line, _ = src.NextDigits() {
		rows, cols, err := parser.parse(line)
		if err != nil {
			return src.Errorf("%w", err)
		} else if err := b.BitRows(rows, cols, parser.words); err != nil {
			return err
		}
		if err := next(); err != nil {
			return err
		}
	}
	return io.EOF
}

// A Line parses the lines of a [text.Source] that are n*n digits, or rows of digits joined by slashes.
type Line struct{ words []uint64 }

// Strip takes from a line all that is not a graph, such as padding or a comment.
func (*Line) Strip(line []byte) []byte {
	if len(line) > 0 && text.IsDigit(line[0]) && text.IsDigit(line[len(line)-1]) {
		return line
	} else if line = text.TrimDigits(line); text.HoldsNoDigits(line, 0) {
		return nil
	}
	return line
}

// shape returns the size of a line's graph and the distance from one row to the next, which is 0 if there is no such size.
func shape(line []byte) (rows, cols, step int) {
	if cols = bytes.IndexByte(line, '/'); cols < 0 {
		n := squareSide(len(line))
		return n, n, n
	}
	if rows = (len(line) + 1) / (cols + 1); cols == 0 || rows*(cols+1) != len(line)+1 {
		return 0, 0, 0
	}
	for at := cols; at < len(line); at += cols + 1 {
		if line[at] != '/' {
			return 0, 0, 0
		}
	}
	return rows, cols, cols + 1
}

// Small returns a graph of up to 8x8 with cell (i, j) in bit 8i+j. For any other line it returns false.
func (*Line) Small(line []byte) (cells uint64, rows, cols int, ok bool) {
	if len(line) > 8*9 {
		return 0, 0, 0, false
	}
	rows, cols, step := shape(line)
	if step == 0 || max(rows, cols) > 8 {
		return 0, 0, 0, false
	}
	var strays uint64
	for i := rows - 1; i >= 0; i-- {
		row, stray := text.Octet(line, i*step, cols)
		cells, strays = cells<<8|row, strays|stray
	}
	return cells, rows, cols, strays == 0
}

// Load makes m show the graph of a line, until the next call.
func (l *Line) Load(line []byte, m *bitmatrix.Matrix) error {
	rows, cols, err := l.parse(line)
	if err == nil {
		err = bitmatrix.Fits(rows, cols)
	}
	if err == nil {
		m.Wrap(l.words, rows, cols, bitvec.Width(cols))
	}
	return err
}

// parse puts the rows of a line into l.words.
func (l *Line) parse(line []byte) (rows, cols int, err error) {
	rows, cols, step := shape(line)
	ok := step > 0 && rows <= text.MaxCells
	l.words = l.words[:0]
	for i := 0; i < rows && ok; i++ {
		l.words, ok = text.AppendBits(l.words, line[i*step:][:cols])
	}
	if ok {
		return rows, cols, nil
	}
	m, err := parseLoosely(line)
	if l.words = l.words[:0]; err != nil {
		return 0, 0, err
	}
	for i := range m.Rows() {
		l.words = append(l.words, m.Row(i)...)
	}
	return m.Rows(), m.Cols(), nil
}

// parseLoosely is for a line that is faulty, or has a rare spelling: space around a slash, or rows without digits.
func parseLoosely(line []byte) (*bitmatrix.Matrix, error) {
	slashes := bytes.Count(line, []byte{'/'})
	if slashes >= text.MaxCells {
		return nil, fmt.Errorf("the line is past the limit of %d rows", text.MaxCells)
	}
	if stray := bytes.TrimLeft(line, "01/"); len(stray) > 0 && (slashes == 0 || !bytes.ContainsFunc(line, unicode.IsSpace)) {
		return nil, strayAt(line, len(line)-len(stray))
	} else if slashes == 0 {
		return nil, fmt.Errorf("%d digits do not make a square; join the rows of any other shape with /", len(line))
	}
	m, err := bitmatrix.Parse(string(line))
	if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), "bitmatrix: "))
	}
	return m, nil
}

// CheckStart says why no stripped line can start so, if it can tell.
func (*Line) CheckStart(start []byte) error {
	if rest := bytes.TrimLeft(start, "01/ \t\v\f\r,;\x1a{"); len(rest) > 0 && rest[0] < utf8.RuneSelf { // else it may be padding, or a piece of some
		return strayAt(start, len(start)-len(rest))
	}
	return nil
}

func strayAt(line []byte, at int) error {
	_, size := utf8.DecodeRune(line[at:])
	return fmt.Errorf("character %d is %q, not 0, 1 or /", at+1, line[at:at+size])
}
