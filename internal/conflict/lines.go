package conflict

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// lines is what the searches need of a graph, in either form.
type lines interface {
	// take moves the columns of row i that are in unseen from there to the end of
	// list. It also returns how many steps that took.
	take(list []int32, i int32, unseen []uint64) (_ []int32, steps int)

	// short appends the columns of row i to list, once each, unless there are limit
	// of them or more. It leaves unseen, which holds them all, as it was.
	short(list []int32, i int32, limit int, unseen []uint64) (_ []int32, ok bool)
}

type bitRows struct{ kernels.Rows }

func (r *bitRows) take(list []int32, i int32, unseen []uint64) ([]int32, int) {
	return bitvec.TakeCommon(list, r.Row(int(i)), unseen), len(unseen)
}

func (r *bitRows) short(list []int32, i int32, limit int, _ []uint64) ([]int32, bool) {
	row := r.Row(int(i))
	if bitvec.Count(row) >= limit {
		return list, false
	}
	return bitvec.AppendMembers(list, row), true
}

type listRows struct{ *sparse.Graph }

func (r listRows) take(list []int32, i int32, unseen []uint64) ([]int32, int) {
	row := r.Index[r.Start[i]:r.Start[i+1]]
	return takeOf(list, row, unseen), len(row)
}

// takeOf has no branch on whether a column is new, since nothing predicts that.
func takeOf(list, cols []int32, unseen []uint64) []int32 {
	n := len(list)
	list = slices.Grow(list, len(cols))[:n+len(cols)]
	for _, j := range cols {
		word := unseen[j>>6]
		list[n], unseen[j>>6] = j, word&^(1<<(j&63))
		n += int(word >> (j & 63) & 1)
	}
	return list[:n]
}

func (r listRows) short(list []int32, i int32, limit int, unseen []uint64) ([]int32, bool) {
	row := r.Index[r.Start[i]:r.Start[i+1]]
	if ascends(row[:min(len(row), limit)]) {
		if len(row) >= limit {
			return list, false
		}
		return append(list, row...), true
	}
	from := len(list)
	for len(row) > 0 && len(list)-from < limit { // a long list may be all repeats
		part := min(len(row), limit)
		list, row = takeOf(list, row[:part], unseen), row[part:]
	}
	if putBack(unseen, list[from:]); len(list)-from >= limit {
		return list[:from], false
	}
	return list, true
}

func ascends(list []int32) bool {
	for k := 1; k < len(list); k++ {
		if list[k-1] >= list[k] {
			return false
		}
	}
	return true
}
