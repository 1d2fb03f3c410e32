package census

import "math/bits"

// This file rules out matrices that are sure to fall to test 1, 2 or 3. All its
// reasons rest on two facts about test 3: forced moves may be made in any order,
// and a row or column that a move leaves empty stays so.

// alwaysCaught reports whether one of tests 1 to 3 rejects every n x n matrix
// that has k+1 rows within k columns.
//
// Among three rows within two columns, one has at most a single one or all are
// the same; either way forced moves leave one of them empty. At the other end,
// k = n-1 is an empty column, and k = n-2 is two columns with ones in a single
// row: the move on one of them empties the other.
func alwaysCaught(n, k int) bool { return k <= 2 || k >= n-2 }

// forceRows makes the forced moves that identical rows among the first rows
// offer, whatever rows follow. It returns the columns that go with them, and
// whether a row is left empty.
func forceRows(rows []uint8) (gone uint8, emptied bool) {
	var left [8]uint8
	count := copy(left[:], rows)
	for i := 0; i < count; i++ {
		row, same := left[i], 0
		for _, other := range left[i:count] {
			if other == row {
				same++
			}
		}
		switch ones := bits.OnesCount8(row); {
		case same > ones:
			return gone, true
		case same == ones:
			kept := 0
			for _, other := range left[:count] {
				if other != row {
					left[kept] = other &^ row
					kept++
				}
			}
			gone, count, i = gone|row, kept, -1
		}
	}
	return gone, false
}

// columns tells which columns have at least one, and at least two ones.
type columns struct{ once, twice uint8 }

func (c columns) with(row uint8) columns { return columns{c.once | row, c.twice | c.once&row} }

// shareARow reports whether one row has the only ones of two columns.
func (c columns) shareARow(rows []uint8) bool {
	single := c.once &^ c.twice
	for _, row := range rows {
		if own := row & single; own&(own-1) != 0 {
			return true
		}
	}
	return false
}

// tryLastRows gives the filter each matrix that has w's first n-2 rows, then the
// suspect, no perfect matching, and a chance to get past test 3.
func (w *walker) tryLastRows(s suspect) {
	rows := w.rows[:w.n]
	first := rows[:w.n-1]
	first[w.n-2] = s.row
	var cols columns
	for _, row := range first {
		cols = cols.with(row)
	}
	empty := uint8(1<<w.n-1) &^ cols.once
	if empty&(empty-1) != 0 {
		return
	}
	gone, emptied := forceRows(first)
	if emptied || s.stuck&^gone == 0 {
		return
	}
	least := max(s.row, 1<<(w.n-1))
	for last := s.stuck; last >= least; last = (last - 1) & s.stuck {
		rows[w.n-1] = last
		if empty&^last == 0 && last&^gone != 0 && !cols.with(last).shareARow(rows) {
			w.judge.count(&w.judged, rows)
		}
	}
}
