//go:build !purego

package kernels

import "github.com/klauspost/cpuid/v2"

func accelerated() []*Backend {
	if !cpuid.CPU.Supports(cpuid.AVX2, cpuid.BMI1, cpuid.BMI2, cpuid.POPCNT) {
		return nil
	}
	return []*Backend{{
		Name:        "avx2",
		CountOnes:   countOnesAVX2,
		CompareRows: compareRowsAVX2,
		OrRows:      orRowsAVX2,
		Transpose:   transposeAVX2,
	}}
}

// inVectors reports whether m has rows, and each is made of whole vectors.
// The assembly takes nothing else.
func inVectors(m Rows) bool { return m.Len > 0 && m.Stride > 0 && m.Stride%4 == 0 }

func countOnesAVX2(counts []int32, m Rows) {
	if !inVectors(m) {
		countOnesGeneric(counts, m)
		return
	}
	checkCountOnes(counts, m)
	countOnesAsm(&counts[0], &m.Words[0], m.Stride, m.Len)
}

func compareRowsAVX2(signs []int8, m Rows, a, b []int32) {
	if !inVectors(m) || len(a) == 0 {
		compareRowsGeneric(signs, m, a, b)
		return
	}
	checkCompareRows(signs, m, a, b)
	compareRowsAsm(&signs[0], &m.Words[0], m.Stride, &a[0], &b[0], len(a))
}

func orRowsAVX2(dst []uint64, m Rows, rows []int32) {
	if !inVectors(m) || len(rows) == 0 {
		orRowsGeneric(dst, m, rows)
		return
	}
	checkOrRows(dst, m, rows)
	orRowsAsm(&dst[0], &m.Words[0], m.Stride, &rows[0], len(rows))
}

func transposeAVX2(dst, src Rows) {
	const tileRows, tileCols = 256, 512
	if !inVectors(dst) || !inVectors(src) {
		transposeGeneric(dst, src)
		return
	}
	checkTranspose(dst, src)
	if dst.Stride >= dst.width()+4 { // more padding than the tiles write
		clear(dst.Words[:dst.Len*dst.Stride])
	}
	for i := 0; i < src.Len; i += tileRows {
		for j := 0; j < src.Cols; j += tileCols {
			transposeTileAsm(&dst.Words[j*dst.Stride+i/64], dst.Stride, min(tileCols, src.Cols-j),
				&src.Words[i*src.Stride+j/64], src.Stride, min(tileRows, src.Len-i))
		}
	}
}
