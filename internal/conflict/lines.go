package conflict

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// lines is what the searches need of a graph, in either form.
type lines interface {
	// take moves the columns of row i that are in unseen from there to the end of
	// list. It also returns how many steps that took.
	take(list []int32, i int32, unseen []uint64) (_ []int32, steps int)

	// isLong reports whether it is plain, without a step for each, that row i has at
	// least longDegree columns.
	isLong(i int32) bool
}

type bitRows struct{ kernels.Rows }

func (r *bitRows) take(list []int32, i int32, unseen []uint64) ([]int32, int) {
	return bitvec.TakeCommon(list, r.Row(int(i)), unseen), len(unseen)
}

func (r *bitRows) isLong(i int32) bool { return bitvec.Count(r.Row(int(i))) >= longDegree }

type listRows struct{ *sparse.Graph }

func (r listRows) take(list []int32, i int32, unseen []uint64) ([]int32, int) {
	row := r.Index[r.Start[i]:r.Start[i+1]]
	for _, j := range row {
		if bitvec.Has(unseen, int(j)) {
			bitvec.Remove(unseen, int(j))
			list = append(list, j)
		}
	}
	return list, len(row)
}

// A long list may be all repeats, but columns differ if their last six bits do.
func (r listRows) isLong(i int32) bool {
	row, endings := r.Index[r.Start[i]:r.Start[i+1]], uint64(0)
	if len(row) < longDegree {
		return false
	}
	for _, j := range row[:min(len(row), 2*longDegree)] {
		endings |= 1 << (j & 63)
	}
	return bits.OnesCount64(endings) >= longDegree
}
