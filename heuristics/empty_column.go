package heuristics

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// Test 1. A perfect matching gives every column a row, and an empty column can have none.

func (m oneWord) hasEmptyColumn() bool {
	var covered uint64
	for _, row := range m {
		covered |= row
	}
	return covered != m.all()
}

// hasEmptyColumn takes the rows in growing batches, since in a dense matrix the
// first few cover everything.
func (w *wide) hasEmptyColumn() bool {
	w.covered = zeroed(w.covered, w.rows.lines.Stride)
	for from, to := 0, 32; from < w.n; from, to = to, 2*to {
		if w.cover(w.numbers[from:min(to, w.n)]) == w.n {
			return false
		}
	}
	return true
}

// cover adds the columns of some rows to those covered, and returns their new number.
func (w *wide) cover(rows []int32) int {
	w.k.OrRows(w.covered, w.rows.lines, rows)
	return bitvec.Count(w.covered)
}
