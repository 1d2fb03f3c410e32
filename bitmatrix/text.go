package bitmatrix

import (
	"fmt"
	"strings"
)

// Parse reads a matrix of the digits 0 and 1, with its rows joined by slashes
// ("011/101/110") or on lines of their own. Space around a row and blank lines
// are ignored. A matrix without cells is written as its size, such as "3x0";
// the empty string is 0x0.
func Parse(s string) (*Matrix, error) {
	var rows []string
	for line := range strings.FieldsFuncSeq(s, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if strings.TrimSpace(line) == "" {
			continue
		}
		for row := range strings.SplitSeq(line, "/") {
			rows = append(rows, strings.TrimSpace(row))
		}
	}
	if len(rows) == 0 {
		return new(Matrix), nil
	}
	if height, width, ok := parseCellless(rows[0]); ok && len(rows) == 1 {
		return newChecked(height, width)
	}
	for i, row := range rows {
		for j, digit := range row {
			if digit != '0' && digit != '1' {
				return nil, fmt.Errorf("bitmatrix: row %d, column %d: %q is not 0 or 1", i+1, j+1, digit)
			}
		}
		if len(row) != len(rows[0]) {
			return nil, fmt.Errorf("bitmatrix: row %d has %d digits, but row 1 has %d", i+1, len(row), len(rows[0]))
		}
	}
	m, err := newChecked(len(rows), len(rows[0]))
	if err != nil {
		return nil, err
	}
	for i, row := range rows {
		words := m.Row(i)
		for j := range len(row) {
			words[j>>6] |= uint64(row[j]-'0') << (j & 63)
		}
	}
	return m, nil
}

const celllessFormat = "%dx%d"

// parseCellless reads the size of a matrix that has no rows or no columns.
func parseCellless(s string) (rows, cols int, ok bool) {
	if !strings.Contains(s, "x") {
		return 0, 0, false
	}
	_, err := fmt.Sscanf(s, celllessFormat, &rows, &cols)
	return rows, cols, err == nil && (rows == 0 || cols == 0) && s == fmt.Sprintf(celllessFormat, rows, cols)
}

func newChecked(rows, cols int) (*Matrix, error) {
	if err := Fits(rows, cols); err != nil {
		return nil, fmt.Errorf("bitmatrix: %w", err)
	}
	return New(rows, cols), nil
}

// String returns the rows joined by slashes, in the form that [Parse] reads.
func (m *Matrix) String() string {
	rows, cols := m.Rows(), m.Cols()
	if (rows == 0) != (cols == 0) {
		return fmt.Sprintf(celllessFormat, rows, cols)
	}
	var s strings.Builder
	s.Grow(rows * (cols + 1))
	for i := range rows {
		if i > 0 {
			s.WriteByte('/')
		}
		words := m.Row(i)
		for j := range cols {
			s.WriteByte('0' + byte(words[j>>6]>>(j&63)&1))
		}
	}
	return s.String()
}
