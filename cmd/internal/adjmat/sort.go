package adjmat

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// A sorter finds the order of the sorted rows. The filter gives its verdicts
// without sorting, but the listing and the greedy pass show the order.
type sorter struct {
	asGiven, ascending []int32
	isFresh            bool // ascending belongs to the present matrix
	keys               []uint64
}

func newSorter(n int) sorter {
	s := sorter{asGiven: make([]int32, n), ascending: make([]int32, n), keys: make([]uint64, n)}
	for i := range s.asGiven {
		s.asGiven[i] = int32(i)
	}
	return s
}

func (s *sorter) sort(m *bitmatrix.Matrix) []int32 {
	if s.isFresh {
		return s.ascending
	}
	s.isFresh = true
	if m.Cols() <= 32 { // a row and its number share a word, and words sort fastest
		for i := range s.keys {
			s.keys[i] = bits.Reverse64(m.Row(i)[0]) | uint64(i)
		}
		slices.Sort(s.keys)
		for at, key := range s.keys {
			s.ascending[at] = int32(uint32(key))
		}
		return s.ascending
	}
	copy(s.ascending, s.asGiven)
	slices.SortFunc(s.ascending, func(a, b int32) int { return compareRows(m.Row(int(a)), m.Row(int(b))) })
	return s.ascending
}

func isSorted(m *bitmatrix.Matrix) bool {
	for i := 1; i < m.Rows(); i++ {
		if compareRows(m.Row(i-1), m.Row(i)) > 0 {
			return false
		}
	}
	return true
}

// compareRows compares rows as numbers whose highest digit is the first column.
func compareRows(a, b []uint64) int {
	for k := range a {
		if a[k] != b[k] {
			return cmp.Compare(bits.Reverse64(a[k]), bits.Reverse64(b[k]))
		}
	}
	return 0
}
