package simd

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// ListsToBits writes the edges of l into m, which has its shape and is all zeros.
func (k Kernels) ListsToBits(m *kernels.Rows, l *Lists) {
	start := l.Start[:m.Len+1]
	for i := 0; i < m.Len; i++ {
		if k.asm != nil && len(l.Index) > 0 && m.Cols > 0 {
			if i = k.asm.listsToBits(&m.Words[0], m.Stride, m.Cols, &start[0], &l.Index[0], len(l.Index), i, min(m.Len, i+listsPerCall)); i == m.Len {
				return
			}
		}
		row := m.Words[i*m.Stride:][:m.Stride]
		for _, j := range l.Of(int32(i)) {
			if uint(j) >= uint(m.Cols) {
				row = nil // so that the next line panics, as the other kernels do
			}
			row[j>>6] |= 1 << (j & 63)
		}
	}
}

// An Extractor takes the lists out of thin matrices, and keeps its memory.
type Extractor struct {
	Lists
	parts []int32 // where one row has 32 bits that are not all zero
}

// Extract makes x.Lists the rows of m, each in ascending order, in one read of the
// matrix. It gives up, and returns false, once they have more than most entries.
func (k Kernels) Extract(x *Extractor, m *kernels.Rows, most int) bool {
	x.Start, x.parts = bitvec.Resize(x.Start, m.Len+1), bitvec.Resize(x.parts, 2*m.Stride+Slack)
	start, index := x.Start, x.Index[:0]
	start[0] = 0
	for i := 0; i < m.Len && len(index) <= most; i++ {
		if k.inVectors(m.Stride) && cap(index) > 0 {
			end := min(m.Len, i+bitvec.RowsPerPortion(m.Stride))
			i = k.asm.bitsToLists(&start[0], &index[:1][0], min(cap(index), most), &m.Words[0], m.Stride, i, end, &x.parts[0])
			if index = index[:start[i]]; i == m.Len {
				break
			}
		}
		index = bitvec.AppendMembers(index, m.Row(i)) // this is where the storage grows
		start[i+1] = int32(len(index))
	}
	x.Index = index
	return len(index) <= most
}
