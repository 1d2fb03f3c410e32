package fused

import "github.com/bitmatch-go/bitmatch/kernels"

// Keep enters the pairs of colOf in rowOf, from row i on. It stops at the first
// that is no edge of m or whose column is taken, and returns that row, or m.Len.
// The entries of colOf may be any numbers.
func (k Kernels) Keep(colOf, rowOf []int32, m *kernels.Rows, i int) int {
	colOf, rowOf = colOf[:m.Len], rowOf[:m.Cols]
	if k.asm != nil && i < m.Len && m.Cols > 0 {
		return k.asm.keep(&colOf[0], &rowOf[0], m.Cols, &m.Words[i*m.Stride], m.Stride, i, m.Len)
	}
	words, stride := m.Words, uint(m.Stride)
	for at := uint(i) * stride; uint(i) < uint(len(colOf)); i, at = i+1, at+stride {
		j := uint(colOf[i])
		if j >= uint(len(rowOf)) || words[at+j>>6]&(1<<(j&63)) == 0 || rowOf[j] >= 0 {
			break
		}
		rowOf[j] = int32(i)
	}
	return i
}
