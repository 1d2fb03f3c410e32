package simd

import "github.com/bitmatch-go/bitmatch/kernels"

// The methods in this file are those of kernels.Backend, with the default's in
// place of any that a user has left nil.

// CountOnes sets counts[i] to the number of ones in row i.
func (k Kernels) CountOnes(counts []int32, m kernels.Rows) {
	if k.public.CountOnes == nil {
		k = byDefault
	}
	k.public.CountOnes(counts, m)
}

// CompareRows sets signs[n] to the order of rows a[n] and b[n].
func (k Kernels) CompareRows(signs []int8, m kernels.Rows, a, b []int32) {
	if k.public.CompareRows == nil {
		k = byDefault
	}
	k.public.CompareRows(signs, m, a, b)
}

// OrRows adds the ones of the listed rows to dst.
func (k Kernels) OrRows(dst []uint64, m kernels.Rows, rows []int32) {
	if k.public.OrRows == nil {
		k = byDefault
	}
	k.public.OrRows(dst, m, rows)
}

// Transpose overwrites dst with the columns of src.
func (k Kernels) Transpose(dst, src kernels.Rows) {
	if k.public.Transpose == nil {
		k = byDefault
	}
	k.public.Transpose(dst, src)
}
