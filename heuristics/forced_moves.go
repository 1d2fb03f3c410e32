package heuristics

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Test 3. In every perfect matching, k identical rows with k ones take just
// those columns, and a column with a single one takes that row. So what is left
// without them has a perfect matching too, and passes tests 1 and 2.
//
// Three facts make it cheap. The order of the moves does not matter. A failure
// outlasts every later move, so the first one ends the test. And a move of a
// column changes no other row, as a move of rows changes no other column: the
// columns can all move first, and need no second look.

func (m oneWord) failsAfterForcedMoves() bool {
	all := m.all()
	rows, cols, covered := m.moveColumns()
	if rows != all && (covered != cols || bits.OnesCount64(rows) != bits.OnesCount64(cols)) {
		return true
	}
	rows, cols = m.moveRows(rows, cols)
	if rows == all {
		return false
	}
	taken := ^cols
	for ; rows != 0; rows &= rows - 1 {
		taken = seat(taken, m[bits.TrailingZeros64(rows)]&cols)
	}
	return cols&^covered != 0 || ^taken != 0
}

// moveColumns takes away all single columns with their rows, round by round. It
// returns what is left, and the columns that those rows cover. If two columns
// need the same row, more rows than columns are left.
func (m oneWord) moveColumns() (rows, cols, covered uint64) {
	rows, cols = m.all(), m.all()
	var twice uint64
	for _, row := range m {
		twice |= covered & row
		covered |= row
	}
	for covered != twice {
		single := covered &^ twice
		cols &^= single
		covered, twice = 0, 0
		for rest := rows; rest != 0; rest &= rest - 1 {
			row, gone := m[bits.TrailingZeros64(rest)], uint64(0)
			if row&single != 0 {
				row, gone = 0, rest&-rest
			}
			rows &^= gone
			twice |= covered & row
			covered |= row
		}
	}
	return rows, cols, covered
}

// moveRows takes away single rows and twins with their columns, and returns what is left.
func (m oneWord) moveRows(rows, cols uint64) (_, _ uint64) {
	for rows != 0 {
		before := rows
		for rest := rows; rest != 0; rest &= rest - 1 {
			if row := m[bits.TrailingZeros64(rest)] & cols; row&(row-1) == 0 && row != 0 {
				rows, cols = rows&^(rest&-rest), cols&^row
			}
		}
		if rows != before {
			continue
		}
		twins, row := m.findTwins(rows, cols, 0)
		if twins == 0 {
			break
		}
		for cols &^= row; row != 0; row &= row - 1 { // any twins beyond the columns stay, as empty rows
			rows, twins = rows&^(twins&-twins), twins&(twins-1)
		}
	}
	return rows, cols
}

func (w *wide) failsAfterForcedMoves() bool {
	twins := w.rowTwins()
	if twins.surplus {
		return true // they can move, and that leaves an empty row
	}
	colsMove := !w.sketched().twoEach && slices.Contains(w.columns().degrees, 1)
	rowsMove := len(twins.full) > 0 || twins.minDegree <= 1 && slices.Contains(w.rows.degrees, 1)
	if !colsMove && !rowsMove {
		return false
	}
	s := &w.moves
	s.start(w)
	if twins.minDegree == 0 || slices.Contains(w.columns().degrees, 0) ||
		colsMove && !s.moveColumns() || rowsMove && s.left > 0 && !s.moveRows() {
		return true
	}
	w.known.perfect = s.left == 0
	return s.left > 0 && s.restIsBelowIdentity()
}

// restIsBelowIdentity is test 2 on what is left, in which no row is empty. Only
// the rows that have gone or have lost their first one need a new look.
func (s *moves) restIsBelowIdentity() bool {
	s.restStarting = append(s.restStarting[:0], s.starting...)
	starting := s.restStarting
	for i, first := range s.rows.firsts {
		if !bitvec.Has(s.liveCols, int(first)) || !bitvec.Has(s.liveRows, i) {
			starting[first]--
			if bitvec.Has(s.liveRows, i) {
				starting[bitvec.FirstCommon(s.rows.lines.Row(i), s.liveCols)]++
			}
		}
	}
	spare := 0
	for j, rows := range starting[:s.n] {
		if spare += int(rows) - int(s.liveCols[j>>6]>>(j&63)&1); spare < 0 {
			return true
		}
	}
	return false
}
