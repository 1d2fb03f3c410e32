//go:build (amd64 || arm64) && !purego

package kernels

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// The garbage collector cannot stop a goroutine in assembly. Each function here
// reports whether a pass is too long for one call, and if so has run the kernel on
// each portion of it.

func countInPortions(kernel func([]int32, Rows), counts []int32, m Rows) bool {
	return inPortions(m.Len, m.Stride, func(from, to int) {
		kernel(counts[from:], Rows{Words: m.Words[from*m.Stride:], Len: to - from, Cols: m.Cols, Stride: m.Stride})
	})
}

func compareInPortions(kernel func([]int8, Rows, []int32, []int32), signs []int8, m Rows, a, b []int32) bool {
	return inPortions(len(a), m.Stride, func(from, to int) { kernel(signs[from:], m, a[from:to], b[from:]) })
}

func orInPortions(kernel func([]uint64, Rows, []int32), dst []uint64, m Rows, rows []int32) bool {
	return inPortions(len(rows), m.Stride, func(from, to int) { kernel(dst, m, rows[from:to]) })
}

func inPortions(rows, stride int, pass func(from, to int)) bool {
	if !bitvec.Exceeds(rows, stride) {
		return false
	}
	for from, step := 0, bitvec.RowsPerPortion(stride); from < rows; from += step {
		pass(from, min(from+step, rows))
	}
	return true
}
