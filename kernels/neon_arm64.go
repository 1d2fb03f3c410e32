//go:build !purego

package kernels

import "golang.org/x/sys/cpu"

// Every arm64 CPU that Go runs on has NEON, but GODEBUG may forbid it. The kernels
// that stream through rows are in assembly, and the transpose is the generic one.
func accelerated() []*Backend {
	if !cpu.ARM64.HasASIMD {
		return nil
	}
	return []*Backend{{
		Name:        "neon",
		CountOnes:   countOnesNEON,
		CompareRows: compareRowsNEON,
		OrRows:      orRowsNEON,
		Transpose:   transposeGeneric,
	}}
}

// inPairs reports whether each row of m is made of whole pairs of 128-bit
// vectors. The assembly takes nothing else.
func inPairs(m Rows) bool { return m.Stride > 0 && m.Stride%4 == 0 }

func countOnesNEON(counts []int32, m Rows) {
	if !inPairs(m) {
		countOnesGeneric(counts, m)
		return
	}
	checkCountOnes(counts, m)
	if !countInPortions(countOnesNEON, counts, m) {
		countOnesAsm(counts[:m.Len], m.Words, m.Stride)
	}
}

func compareRowsNEON(signs []int8, m Rows, a, b []int32) {
	if !inPairs(m) {
		compareRowsGeneric(signs, m, a, b)
		return
	}
	checkCompareRows(signs, m, a, b)
	if !compareInPortions(compareRowsNEON, signs, m, a, b) {
		compareRowsAsm(signs[:len(a)], m.Words, m.Stride, a, b)
	}
}

func orRowsNEON(dst []uint64, m Rows, rows []int32) {
	if !inPairs(m) {
		orRowsGeneric(dst, m, rows)
		return
	}
	checkOrRows(dst, m, rows)
	if !orInPortions(orRowsNEON, dst, m, rows) {
		orRowsAsm(dst[:m.Stride], m.Words, rows)
	}
}

//go:noescape
func countOnesAsm(counts []int32, words []uint64, stride int)

//go:noescape
func compareRowsAsm(signs []int8, words []uint64, stride int, a, b []int32)

//go:noescape
func orRowsAsm(dst, words []uint64, rows []int32)
