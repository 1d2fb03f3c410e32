package heuristics

// Test 2. Sorted row k of the identity, counted from 0, is the least row with a
// one before the last k columns. If sorted row k of the matrix is less, then it
// and the rows before it, k+1 in all, have only those k columns to share.
//
// So the test asks whether, for some k, more than k rows start in the last k
// columns. That takes each row's first one, and no sort.

// isBelowIdentity seats each row in the first free column at or after its first
// one. Some row finds no seat exactly if too many start in the last columns.
func (m oneWord) isBelowIdentity() bool {
	taken := ^m.all()
	for _, row := range m {
		taken = seat(taken, row)
	}
	return ^taken != 0
}

// seat lets the carry of an addition run to the row's seat. An empty row, and a
// carry out of the word, take none.
func seat(taken, row uint64) uint64 { return taken | (taken + row&-row) }

// isBelowIdentity counts from the other end, where the rows start: the first j
// columns must be the start of at least j rows.
func (w *wide) isBelowIdentity() bool {
	w.scanRows()
	for j, rows := 0, 0; rows < w.n; j++ {
		if rows += int(w.starting[j]); rows <= j {
			return true
		}
	}
	return false
}
