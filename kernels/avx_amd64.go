//go:build !purego

package kernels

import (
	"github.com/klauspost/cpuid/v2"
	"golang.org/x/sys/cpu"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// accelerated asks cpuid what the CPU has, and x/sys/cpu what of that is allowed.
// The second obeys GODEBUG=cpu.NAME=off, and denies AVX-512 on macOS before 12.2,
// whose signal handling corrupts the mask registers.
func accelerated() (backends []*Backend) {
	x86 := &cpu.X86
	allowed := x86.HasAVX && x86.HasAVX2 && x86.HasBMI1 && x86.HasBMI2 && x86.HasPOPCNT
	if !allowed || !cpuid.CPU.Supports(cpuid.AVX2, cpuid.BMI1, cpuid.BMI2, cpuid.POPCNT) {
		return nil
	}
	backends = append(backends, assembly{countOnesAVX2, compareRowsAVX2, orRowsAVX2, transposeTileAVX2}.backend("avx2"))
	// VPOPCNTQ also rules out the first CPUs with AVX-512, whose clock drops when they use it.
	allowed = x86.HasAVX512 && x86.HasAVX512F && x86.HasAVX512BW && x86.HasAVX512VL && x86.HasAVX512VPOPCNTDQ
	if allowed && cpuid.CPU.Supports(cpuid.AVX512F, cpuid.AVX512BW, cpuid.AVX512VL, cpuid.AVX512VPOPCNTDQ) {
		backends = append(backends, assembly{countOnesAVX512, compareRowsAVX512, orRowsAVX512, transposeTileAVX512}.backend("avx512"))
	}
	return backends
}

// assembly holds the generated kernels of one instruction set. Its methods check their arguments.
type assembly struct {
	count   func(counts *int32, words *uint64, stride, n int)
	compare func(signs *int8, words *uint64, stride int, a, b *int32, n int)
	or      func(dst, words *uint64, stride int, rows *int32, n int)
	tile    func(dst *uint64, dstStride, cols int, src *uint64, srcStride, rows int)
}

func (k assembly) backend(name string) *Backend {
	return &Backend{Name: name, CountOnes: k.countOnes, CompareRows: k.compareRows, OrRows: k.orRows, Transpose: k.transpose}
}

// inVectors reports whether m has rows, and each is made of whole vectors.
// The assembly takes nothing else.
func inVectors(m Rows) bool { return m.Len > 0 && m.Stride > 0 && m.Stride%4 == 0 }

func (k *assembly) countOnes(counts []int32, m Rows) {
	if !inVectors(m) {
		countOnesGeneric(counts, m)
		return
	}
	checkCountOnes(counts, m)
	if !countInPortions(k.countOnes, counts, m) {
		k.count(&counts[0], &m.Words[0], m.Stride, m.Len)
	}
}

func (k *assembly) compareRows(signs []int8, m Rows, a, b []int32) {
	if !inVectors(m) || len(a) == 0 {
		compareRowsGeneric(signs, m, a, b)
		return
	}
	checkCompareRows(signs, m, a, b)
	if !compareInPortions(k.compareRows, signs, m, a, b) {
		k.compare(&signs[0], &m.Words[0], m.Stride, &a[0], &b[0], len(a))
	}
}

func (k *assembly) orRows(dst []uint64, m Rows, rows []int32) {
	if !inVectors(m) || len(rows) == 0 {
		orRowsGeneric(dst, m, rows)
		return
	}
	checkOrRows(dst, m, rows)
	if !orInPortions(k.orRows, dst, m, rows) {
		k.or(&dst[0], &m.Words[0], m.Stride, &rows[0], len(rows))
	}
}

// transpose also takes the rows of a wrapped matrix: it drops their stray bits, and needs no padding.
func (k *assembly) transpose(dst, src Rows) {
	const tileRows, tileCols = 256, 512
	vectors := bitvec.VectorStride(src.Cols)
	if !inVectors(dst) || src.Len == 0 || src.Stride+src.width() < vectors {
		transposeGeneric(dst, src)
		return
	}
	checkTranspose(dst, src)
	if dst.Stride >= dst.width()+4 { // more padding than the tiles write
		bitvec.Clear(dst.Words[:dst.Len*dst.Stride])
	}
	last, j := src.Len-1, 0
	short := last*src.Stride+vectors > len(src.Words) // a tile reads whole vectors, so the last must leave that row out
	for i := 0; i < src.Len; i += tileRows {
		for j = 0; j < src.Cols; j += tileCols {
			rows := src.Len - i
			if short && j+tileCols >= src.Cols {
				rows--
			}
			k.tile(&dst.Words[j*dst.Stride+i/64], dst.Stride, min(tileCols, src.Cols-j),
				&src.Words[i*src.Stride+j/64], src.Stride, min(tileRows, rows))
		}
	}
	for j, row := j-tileCols, src.Row(last); short && j < src.Cols; j++ {
		dst.Words[j*dst.Stride+last/64] |= row[j>>6] >> (j & 63) & 1 << (last & 63)
	}
}
