package conflict

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// few is the size up to which the smallest violator is always found: in a minimal
// violator of at most three rows, one row has all the columns.
const few = 3

// smallestOfFew returns a smallest violator among the candidate rows, or nil if
// that has more than few members. It files the rows under their columns, so a
// column that thousands of them share costs nothing more.
func smallestOfFew(rows kernels.Rows, candidates, degree []int32) []int32 {
	const none = -1
	filed := map[[few - 1]int32][]int32{}
	var cols []int32
	for d := range int32(few) {
		for _, i := range candidates {
			if degree[i] != d {
				continue
			}
			key := [few - 1]int32{none, none}
			cols = bitvec.AppendMembers(cols[:0], rows.Row(int(i)))
			copy(key[:], cols)
			filed[key] = append(filed[key], i)
			within := filed[key]
			if d == 2 {
				within = slices.Concat(within, filed[[2]int32{key[0], none}], filed[[2]int32{key[1], none}])
			}
			if len(within) > int(d) {
				return within[:d+1]
			}
		}
	}
	return nil
}
