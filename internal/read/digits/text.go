// Package digits reads graphs that are spelled in 0 and 1: row below row, which is the
// format text, or one graph a line, which is the format lines.
package digits

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// ReadText reads the last graph of a file into b. After each earlier one it calls next,
// which takes that graph and empties b, and whose error ends the work.
func ReadText(src *text.Source, b *build.Builder, next func() error) error {
	for range layout.DigitsTitle(src) {
		title, _ := src.NextDigits()
		src.NoteTitle(string(title))
	}
	var row text.BitRow
	var words []uint64 // of the rows so far
	rows, cols := 0, 0
	for line, afterGap := src.NextDigits(); line != nil; line, afterGap = src.NextDigits() {
		endsEarly := afterGap && rows > 0 && rows < cols
		if afterGap && rows > 0 {
			if err := b.BitRows(rows, cols, words); err != nil {
				return err
			} else if err := next(); err != nil {
				return err
			}
			words, rows = words[:0], 0
		}
		if stray, ok := row.Parse(line); !ok {
			advice := "; if this is not 0/1 text, use --format"
			if row.Separated && layout.IsNumbers(line) {
				advice += " matrix"
			}
			return src.Errorf("column %d: %s is not 0 or 1%s", row.Width+1, label.Excerpt(stray), src.IfGuessed(advice))
		}
		if endsEarly && row.Width == cols && src.Guessed {
			src.NoteOnce("a new graph starts here, after a blank line or a comment; take that out if the matrix goes on, or use --format text")
		}
		if rows > 0 && row.Width != cols {
			return src.Errorf("the row has %d digits, and those above it have %d", row.Width, cols)
		} else if row.Separated && row.Width == 2 && src.Guessed {
			src.NoteOnce("read as a 0/1 matrix with two columns; if these are edges, use --format edges")
		}
		if len(words)+len(row.Words) > cap(words) {
			words = slices.Grow(words, len(words)) // append would copy a large matrix five times over
		}
		words, rows, cols = append(words, row.Words...), rows+1, row.Width
		if err := b.CheckSize(int64(rows), int64(cols)); err != nil {
			return err
		}
	}
	if rows == 0 {
		return src.Errorf("%w", text.ErrNoGraph)
	} else if squareSide(cols) > 2 && !row.Separated && rows != cols && src.Guessed {
		src.Notef("read as one %d x %d matrix; if each line is a graph, use --format lines", rows, cols)
	}
	return b.BitRows(rows, cols, words)
}

// squareSide returns the square root of cells, or 0 if that is not whole.
func squareSide(cells int) int {
	if n := int(math.Sqrt(float64(cells))); n*n == cells {
		return n
	}
	return 0
}
