package heuristics

import "slices"

// Test 6. A perfect matching gives every row a column, and an empty row can have none.

func (m oneWord) hasEmptyRow() bool { return slices.Contains(m, 0) }

func (w *wide) hasEmptyRow() bool {
	w.scanRows()
	return w.starting[w.n] > 0
}
