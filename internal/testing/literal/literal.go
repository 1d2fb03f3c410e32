// Package literal runs the tests of Verma and Wiedrick (2008) step by step as
// they are defined, on rows spelled out as text. It sorts, copies and sorts
// again, takes no shortcut, and shares nothing with package heuristics, which is
// checked against it.
package literal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// NotSquare is what Check gives for a matrix that is not square.
const NotSquare = 7

// A Square is a matrix as rows of the digits 0 and 1. As text of equal length,
// rows compare as the binary numbers that they spell.
type Square []string

// Check returns the number of the first test in order that rejects m, or 0 if
// none does. It panics if order has anything but the digits 0 to 6.
func Check(m *bitmatrix.Matrix, order string, cutoff int) int {
	if m.Rows() != m.Cols() {
		return NotSquare
	}
	return Reading{}.Check(Spell(m), order, cutoff)
}

// A Reading departs from the definitions where the paper's prose would allow
// it. Neither departure gives the paper's figures.
type Reading struct {
	ExactlyK bool // in test 3, more than k identical rows with k ones are no move
	AtTheEnd bool // test 4 counts just once, after the last sparse row
}

// Check is the package's Check under this reading. It leaves s as it is.
func (r Reading) Check(s Square, order string, cutoff int) int {
	s = slices.Clone(s)
	for _, digit := range order {
		if strings.ContainsRune("0235", digit) {
			slices.Sort(s)
		}
		if s.fails(digit, cutoff, r) {
			return int(digit - '0')
		}
	}
	return 0
}

func (s Square) fails(digit rune, cutoff int, r Reading) bool {
	switch digit {
	case '0':
		return false
	case '1':
		return s.hasEmptyColumn()
	case '2':
		return s.isBelowIdentity()
	case '3':
		return s.failsAfterForcedMoves(r)
	case '4':
		return s.sparseRowsOutnumberColumns(cutoff, r)
	case '5':
		return s.hasTooManyTwins() || s.sortedColumns().hasTooManyTwins()
	case '6':
		return slices.ContainsFunc(s, func(row string) bool { return ones(row) == 0 })
	}
	panic(fmt.Sprintf("literal: there is no test %q", digit))
}

// Spell returns the square matrix m as text.
func Spell(m *bitmatrix.Matrix) Square { return spell(m.Rows(), m.Test) }

func spell(n int, edge func(i, j int) bool) Square {
	s, row := make(Square, n), make([]byte, n)
	for i := range s {
		for j := range row {
			row[j] = '0'
			if edge(i, j) {
				row[j] = '1'
			}
		}
		s[i] = string(row)
	}
	return s
}

func ones(row string) int { return strings.Count(row, "1") }

// rowWithOne returns the first row from the given one on with a one in column j, or -1.
func (s Square) rowWithOne(j, from int) int {
	for i := from; i < len(s); i++ {
		if s[i][j] == '1' {
			return i
		}
	}
	return -1
}

// run returns how many rows in a row, from row i on, are the same.
func (s Square) run(i int) int {
	k := 1
	for i+k < len(s) && s[i+k] == s[i] {
		k++
	}
	return k
}

func (s Square) hasEmptyColumn() bool {
	for j := range s {
		if s.rowWithOne(j, 0) < 0 {
			return true
		}
	}
	return false
}

func (s Square) isBelowIdentity() bool {
	for i, row := range s {
		if row < strings.Repeat("0", len(s)-1-i)+"1"+strings.Repeat("0", i) {
			return true
		}
	}
	return false
}

func (s Square) failsAfterForcedMoves(r Reading) bool {
	left, moved := s.afterOneMove(r)
	if !moved {
		return false
	}
	for moved {
		slices.Sort(left)
		left, moved = left.afterOneMove(r)
	}
	return left.hasEmptyColumn() || left.isBelowIdentity()
}

// afterOneMove returns what the first forced move leaves, or s if there is none.
func (s Square) afterOneMove(r Reading) (left Square, moved bool) {
	for i, row := range s {
		if k := ones(row); k >= 1 && s.run(i) >= k {
			if r.ExactlyK && (s.run(i) > k || i > 0 && s[i-1] == row) {
				continue
			}
			var cols []int
			for j := range row {
				if row[j] == '1' {
					cols = append(cols, j)
				}
			}
			return s.without(i, cols), true
		}
	}
	for j := range s {
		if i := s.rowWithOne(j, 0); i >= 0 && s.rowWithOne(j, i+1) < 0 {
			return s.without(i, []int{j}), true
		}
	}
	return s, false
}

// without returns a copy that lacks the columns, and as many rows from row i on.
func (s Square) without(i int, cols []int) Square {
	left := slices.Concat(s[:i], s[i+len(cols):])
	for at, row := range left {
		for _, j := range slices.Backward(cols) {
			row = row[:j] + row[j+1:]
		}
		left[at] = row
	}
	return left
}

func (s Square) sparseRowsOutnumberColumns(cutoff int, r Reading) bool {
	seen, covered := 0, []byte(strings.Repeat("0", len(s)))
	for _, row := range s {
		if 100*ones(row) > cutoff*len(s) {
			continue
		}
		seen++
		for j := range covered {
			covered[j] = max(covered[j], row[j])
		}
		if !r.AtTheEnd && seen > ones(string(covered)) {
			return true
		}
	}
	return seen > ones(string(covered))
}

func (s Square) hasTooManyTwins() bool {
	for i, row := range s {
		if k := s.run(i); k > 1 && ones(row) < k {
			return true
		}
	}
	return false
}

func (s Square) sortedColumns() Square {
	columns := spell(len(s), func(j, i int) bool { return s[i][j] == '1' })
	slices.Sort(columns)
	return columns
}
