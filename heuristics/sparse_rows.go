package heuristics

import "math/bits"

// Test 4. A perfect matching gives any set of rows as many different columns,
// so no set outnumbers the columns that it covers (Hall's condition). The test
// tries the sets that the sparse rows form as they are taken one by one.
//
// While the covered columns are s ahead of the rows, the next s rows cannot
// fail, in whatever order they come. So the rows are grouped by their first one,
// and only a group that is larger than that lead is sorted any further.

// sparseRowsOutnumber runs the test on the rows with at most limit ones.
func (m oneWord) sparseRowsOutnumber(limit int, sorted bool) bool {
	if sorted {
		return m.sortedSparseRowsOutnumber(limit)
	}
	seen, covered := 0, uint64(0)
	for _, row := range m {
		if bits.OnesCount64(row) <= limit {
			seen, covered = seen+1, covered|row
			if seen > bits.OnesCount64(covered) {
				return true
			}
		}
	}
	return false
}

func (m oneWord) sortedSparseRowsOutnumber(limit int) bool {
	var groups [64]uint64 // the sparse rows by their first one, the last column first
	var filled uint64
	sparse := 0
	for i, row := range m {
		if row == 0 {
			return true // it comes first, and covers nothing
		}
		var in uint64
		if bits.OnesCount64(row) <= limit {
			in = 1
		}
		at := ^bits.TrailingZeros64(row) & 63
		groups[at] |= in << (i & 63)
		filled |= in << at
		sparse += int(in)
	}
	seen, ahead, covered := 0, 0, uint64(0)
	for ; seen+ahead < sparse; filled &= filled - 1 {
		ahead++ // the group's first column is new
		for group := groups[bits.TrailingZeros64(filled)&63]; group != 0; {
			i := bits.TrailingZeros64(group)
			if bits.OnesCount64(group) > ahead {
				i = m.least(group)
			}
			group &^= 1 << (i & 63)
			seen, covered = seen+1, covered|m[i]
			if ahead = bits.OnesCount64(covered) - seen; ahead < 0 {
				return true
			}
		}
	}
	return false
}

// least returns the least of some rows.
func (m oneWord) least(rows uint64) int {
	best := bits.TrailingZeros64(rows)
	for rows &= rows - 1; rows != 0; rows &= rows - 1 {
		i := bits.TrailingZeros64(rows)
		if differ := m[i] ^ m[best]; m[best]&differ&-differ != 0 {
			best = i
		}
	}
	return best
}

func (w *wide) sparseRowsOutnumber(limit int, sorted bool) bool {
	s := &w.sparse
	s.list(w, int32(limit), sorted)
	w.covered = zeroed(w.covered, w.rows.lines.Stride)
	for seen, covered := 0, 0; covered < len(s.rows); {
		// Small batches at first, since a few rows may cover enough for all.
		end := s.cutAfter(w, seen, min(covered, 2*seen+8))
		seen, covered = end, w.cover(s.rows[seen:end])
		if seen > covered {
			return true
		}
	}
	return false
}
