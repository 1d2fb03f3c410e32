package bitvec

import "math/bits"

// TakeCommon moves the members of row that are in set from there to the end of list.
func TakeCommon(list []int32, row, set []uint64) []int32 {
	set = set[:len(row)]
	for k, w := range row {
		if w &= set[k]; w != 0 {
			for set[k] &^= w; w != 0; w &= w - 1 {
				list = append(list, int32(k<<6+bits.TrailingZeros64(w)))
			}
		}
	}
	return list
}
