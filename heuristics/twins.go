package heuristics

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Test 5. Identical rows share their columns, so k of them with fewer than k
// ones cannot each have one of their own. The same goes for identical columns.
//
// Twins are found by hashing and then comparing, and not by sorting.

func (m oneWord) hasTooManyTwins() bool {
	if m.hasSurplusRows() {
		return true
	}
	if len(m) <= 8 {
		// A byte for each row. The bits of a column need not be adjacent to be compared and counted.
		var packed uint64
		for _, row := range m {
			packed = packed<<8 | row
		}
		var cols [8]uint64
		for j := range cols {
			cols[j] = packed >> j & 0x0101010101010101
		}
		return oneWord(cols[:len(m)]).hasSurplusRows()
	}
	var cols [64]uint64
	copy(cols[:], m)
	bitvec.Transpose64(&cols)
	return oneWord(cols[:len(m)]).hasSurplusRows()
}

func (m oneWord) hasSurplusRows() bool {
	twins, _ := m.findTwins(m.all(), ^uint64(0), 1)
	return twins != 0 || hasTwoZeros(m)
}

// findTwins looks in the given rows and columns for a row that is not empty, and
// comes at least extra times more often than it has ones. It returns the set of
// its copies, or the empty set, and the row.
func (m oneWord) findTwins(rows, cols uint64, extra int) (twins, row uint64) {
	var hashed [256]uint8 // how many rows so far had each hash
	for rest := rows; rest != 0; rest &= rest - 1 {
		row = m[bits.TrailingZeros64(rest)] & cols
		count := &hashed[row*golden>>56]
		*count++
		if need := bits.OnesCount64(row) + extra; int(*count) >= need && row != 0 {
			if twins = m.copies(row, cols) & rows; bits.OnesCount64(twins) >= need {
				return twins, row
			}
		}
	}
	return 0, 0
}

// copies returns the rows that equal row in the given columns.
func (m oneWord) copies(row, cols uint64) (rows uint64) {
	for i, other := range m {
		if other&cols == row {
			rows |= 1 << (i & 63)
		}
	}
	return rows
}

func (w *wide) hasTooManyTwins() bool {
	if w.rowTwins().surplus || w.starting[w.n] > 1 {
		return true
	}
	if w.sketched().fewTwins {
		return false
	}
	cols := w.columns()
	w.scan(cols)
	w.groups.group(w.k, cols)
	return cols.twins.surplus || cols.twins.minDegree == 0 && hasTwoZeros(cols.degrees)
}

func hasTwoZeros[T int32 | uint64](s []T) bool {
	first := slices.Index(s, 0)
	return first >= 0 && slices.Contains(s[first+1:], 0)
}

// rowTwins returns what tests 3 and 5 both need to know of identical rows.
func (w *wide) rowTwins() *twinSets {
	if !w.known.rowTwins {
		w.known.rowTwins = true
		w.scanRows()
		w.rowDegrees()
		w.groups.group(w.k, &w.rows)
	}
	return &w.rows.twins
}
