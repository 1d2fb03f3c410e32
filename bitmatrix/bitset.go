package bitmatrix

import (
	"fmt"
	"slices"

	"github.com/bits-and-blooms/bitset"
)

// FromBitSets returns a matrix whose rows are copies of the given sets. A nil
// set is an empty row. A member that is not below cols is an error.
func FromBitSets(rows []*bitset.BitSet, cols int) (*Matrix, error) {
	m := new(Matrix)
	if err := m.SetBitSets(rows, cols); err != nil {
		return nil, err
	}
	return m, nil
}

// SetBitSets is [FromBitSets] into the storage of m, so it allocates nothing if that
// is large enough. After an error, m is as it was.
func (m *Matrix) SetBitSets(rows []*bitset.BitSet, cols int) error {
	if err := Fits(len(rows), cols); err != nil {
		return fmt.Errorf("bitmatrix: %w", err)
	}
	for i, set := range rows {
		if set == nil || set.Len() <= uint(cols) {
			continue
		}
		if j, found := set.NextSet(uint(cols)); found && j < set.Len() {
			return fmt.Errorf("bitmatrix: row %d holds column %d, but there are only %d columns", i, j, cols)
		}
	}
	m.own(len(rows), cols)
	words, stride := m.storage, m.rows.Stride
	for i, set := range rows {
		if row := words[i*stride:][:stride]; set == nil {
			clear(row)
		} else { // a set made over a caller's words may have stray bits past its length
			setPadded(row, set.Words(), int(min(set.Len(), uint(cols), 64*uint(len(set.Words())))))
		}
	}
	return nil
}

// RowSet returns a copy of row i, as a set of length Cols.
func (m *Matrix) RowSet(i int) *bitset.BitSet {
	return bitset.FromWithLength(uint(m.Cols()), slices.Clone(m.Row(i)))
}

// ColSet returns a copy of column j, as a set of length Rows.
func (m *Matrix) ColSet(j int) *bitset.BitSet {
	return bitset.FromWithLength(uint(m.Rows()), slices.Clone(m.Col(j)))
}
