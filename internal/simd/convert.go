package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// ListsToBits writes the edges of l into m, which has its shape and is all zeros.
func (k Kernels) ListsToBits(m *kernels.Rows, l *Lists) {
	start := l.Start[:m.Len+1]
	for i := 0; i < m.Len; i++ {
		if k.asm != nil && len(l.Index) > 0 && m.Cols > 0 {
			size := int(min(int64(len(l.Index)), int64(max(0, start[i]))+4*bitvec.Portion))
			if i = k.asm.listsToBits(&m.Words[0], m.Stride, m.Cols, &start[0], &l.Index[0], size, i, min(m.Len, i+listsPerCall)); i == m.Len {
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
	parts []int32 // where some rows have 32 bits that are not all zero
}

// Extract makes x.Lists the rows of m, each in ascending order, in one read of the
// matrix. It gives up, and returns false, once they have more than most entries.
func (k Kernels) Extract(x *Extractor, m *View, most int) bool {
	const wordsPerBatch = 2048 // which stay in the first cache between the two kernels
	// The kernels read the padding too, and take a multiple of 32 words.
	padded, together := bitvec.Stride(m.Cols), 32>>min(5, bits.TrailingZeros(uint(m.Stride)))
	batch, rows := max(1, wordsPerBatch/together/max(1, m.Stride))*together, 0
	if k.inVectors(padded) && m.Stride <= padded {
		rows = min(m.Len, len(m.Words)/m.Stride) &^ (together - 1)
	}
	x.Start, x.parts = bitvec.Resize(x.Start, m.Len+1), bitvec.Resize(x.parts, 2*min(batch, rows)*m.Stride+Slack)
	start, index, i := x.Start, x.Index[:0], 0
	for start[0] = 0; i < rows && len(index) <= most; {
		ends := start[i+1:][:min(batch, rows-i)]
		words := m.Words[i*m.Stride:][:len(ends)*m.Stride]
		parts := k.asm.nonzeroParts(&x.parts[0], &words[0], len(words))
		index = bitvec.Grow(index, 32*parts+1)
		clear(ends)
		k.asm.listOnes(&ends[0], &index[:1][0], len(index), &words[0], m.Stride, m.Cols, &x.parts[0], parts, len(words))
		last := start[i]
		for r, end := range ends { // an empty row ends where the last one does
			last = max(last, end)
			ends[r] = last
		}
		index, i = index[:last], i+len(ends)
	}
	for ; i < m.Len && len(index) <= most; i++ {
		index = bitvec.AppendMembers(bitvec.Grow(index, m.Cols+63), m.Row(i))
		for len(index) > int(start[i]) && int(index[len(index)-1]) >= m.Cols {
			index = index[:len(index)-1] // a stray bit
		}
		start[i+1] = int32(len(index))
	}
	x.Index = index
	return len(index) <= most
}
