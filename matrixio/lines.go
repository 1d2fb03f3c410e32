package matrixio

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

func readLines(s *source, yield func(*Graph) bool) error {
	d := digitScanner{Source: s.Source}
	found := false
	for line, ok := d.nextData(); ok; line, ok = d.nextData() {
		m, err := parseLine(line)
		if err != nil {
			return s.Errorf("%w", err)
		}
		for i := 0; i < m.Rows() && (s.isPicky() || s.KeepZeros); i++ {
			row := slices.Clone(m.Row(i))
			s.applyToBits(row, m.Cols())
			m.SetRow(i, row)
		}
		found = true
		if g, err := s.fromMatrix(m, Lines); err != nil || !yield(g) {
			return err
		}
	}
	if !found {
		return s.noGraph()
	}
	return nil
}

// parseLine reads n*n digits, or rows joined by slashes.
func parseLine(line []byte) (*bitmatrix.Matrix, error) {
	if slashes := bytes.Count(line, []byte{'/'}); slashes >= scan.MaxCells {
		return nil, fmt.Errorf("the line is past the limit of %d rows", scan.MaxCells)
	} else if slashes > 0 {
		m, err := bitmatrix.Parse(string(line))
		if err != nil {
			return nil, errors.New(strings.TrimPrefix(err.Error(), "bitmatrix: "))
		}
		return m, nil
	}
	n := squareSide(len(line))
	if n == 0 {
		return nil, fmt.Errorf("the line has %d characters, and a graph needs a square number of digits", len(line))
	}
	m := bitmatrix.New(n, n)
	var row bitRow
	for i := range n {
		row.words, row.width = row.words[:0], 0
		if stray := row.parseDigits(line[i*n:][:n]); stray != nil {
			return nil, fmt.Errorf("%s is not 0 or 1", label.Excerpt(stray))
		}
		m.SetRow(i, row.words)
	}
	return m, nil
}
