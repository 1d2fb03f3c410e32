package bitmatrix

import (
	"fmt"
	"slices"

	"github.com/bits-and-blooms/bitset"
)

// FromBitSets returns a matrix whose rows are copies of the given sets. A nil
// set is an empty row. A member that is not below cols is an error.
func FromBitSets(rows []*bitset.BitSet, cols int) (*Matrix, error) {
	if err := Fits(len(rows), cols); err != nil {
		return nil, fmt.Errorf("bitmatrix: %w", err)
	}
	m := New(len(rows), cols)
	for i, set := range rows {
		if set == nil {
			continue
		}
		if j, found := set.NextSet(uint(cols)); found && j < set.Len() {
			return nil, fmt.Errorf("bitmatrix: row %d holds column %d, but there are only %d columns", i, j, cols)
		}
		m.SetRow(i, set.Words())
		// A set made over a caller's words may have stray bits past its length.
		for j, found := set.NextSet(set.Len()); found && j < uint(cols); j, found = set.NextSet(j + 1) {
			m.Clear(i, int(j))
		}
	}
	return m, nil
}

// RowSet returns a copy of row i, as a set of length Cols.
func (m *Matrix) RowSet(i int) *bitset.BitSet {
	return bitset.FromWithLength(uint(m.Cols()), slices.Clone(m.Row(i)))
}

// ColSet returns a copy of column j, as a set of length Rows.
func (m *Matrix) ColSet(j int) *bitset.BitSet {
	return bitset.FromWithLength(uint(m.Rows()), slices.Clone(m.Col(j)))
}
