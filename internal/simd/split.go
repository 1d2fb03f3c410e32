package simd

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// SplitRows appends to meeting each listed row i that has a member of set other than
// colOf[i], and to others the rest. Both must have room for all. The list may lie in
// the storage of either, from its end on.
func (k Kernels) SplitRows(meeting, others, rows []int32, m *kernels.Rows, set []uint64, colOf []int32) ([]int32, []int32) {
	for bitvec.Exceeds(len(rows), m.Stride) {
		some := bitvec.RowsPerPortion(m.Stride)
		meeting, others = k.SplitRows(meeting, others, rows[:some], m, set, colOf)
		rows = rows[some:]
	}
	set, colOf = set[:m.Stride], colOf[:m.Len]
	yes, no := meeting[len(meeting):][:len(rows)], others[len(others):][:len(rows)]
	met := 0
	if k.inVectors(m.Stride) && len(rows) > 0 {
		met = k.asm.splitRows(&yes[0], &no[0], &rows[0], len(rows), &m.Words[0], m.Stride, &set[0], &colOf[0])
	} else {
		for at, i := range rows {
			row, own := m.Words[int(i)*len(set):][:len(set)], colOf[i]
			word, mask := own>>6, uint64(1)<<(own&63)
			saved := set[word]
			set[word] = saved &^ mask
			var common uint64
			for w := range set {
				common |= row[w] & set[w]
			}
			set[word] = saved
			yes[met], no[at-met] = i, i
			met += int(bit(common != 0))
		}
	}
	return meeting[:len(meeting)+met], others[:len(others)+len(rows)-met]
}
