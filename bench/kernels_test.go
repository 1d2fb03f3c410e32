package bench

import (
	"bytes"
	"slices"
	"testing"
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// benchmarkKernel times a kernel that writes into out, on the mix of families.
// The slow twin gives the right output cell by cell. Comparing outputs can take
// as long as the kernel, so that is done before the clock starts.
func benchmarkKernel[T comparable](b *testing.B, out []T, slow func(s sample, want []T), kernel func(*kernels.Backend, kernels.Rows)) {
	samples := draw(b, families.Standard...)
	wants := make([][]T, len(samples))
	for g, s := range samples {
		wants[g] = make([]T, len(out))
		slow(s, wants[g])
	}
	eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
		for g, s := range samples {
			if kernel(backend, s.Words()); !slices.Equal(out, wants[g]) {
				b.Fatalf("wrong output on graph %d", g)
			}
		}
		measure(b, samples, func(g int, s sample) bool {
			kernel(backend, s.Words())
			return out[0] == wants[g][0]
		})
	})
}

func (s sample) eachEdge(visit func(i, j int)) {
	for i := range s.Rows() {
		for j := range s.Cols() {
			if s.Test(i, j) {
				visit(i, j)
			}
		}
	}
}

// rowsFrom lists all rows, from first and round to the one before it.
func rowsFrom(first int) []int32 {
	rows := make([]int32, *size)
	for k := range rows {
		rows[k] = int32((first + k) % *size)
	}
	return rows
}

func BenchmarkCountOnes(b *testing.B) {
	counts := make([]int32, *size)
	benchmarkKernel(b, counts,
		func(s sample, want []int32) { s.eachEdge(func(i, _ int) { want[i]++ }) },
		func(backend *kernels.Backend, m kernels.Rows) { backend.CountOnes(counts, m) })
}

// Each row is compared with the next.
func BenchmarkCompareRows(b *testing.B) {
	signs, these, next := make([]int8, *size), rowsFrom(0), rowsFrom(1)
	slow := func(s sample, want []int8) {
		for i := range want {
			for j := 0; j < s.Cols() && want[i] == 0; j++ {
				switch this, other := s.Test(i, j), s.Test(int(next[i]), j); {
				case this && !other:
					want[i] = 1
				case other && !this:
					want[i] = -1
				}
			}
		}
	}
	benchmarkKernel(b, signs, slow,
		func(backend *kernels.Backend, m kernels.Rows) { backend.CompareRows(signs, m, these, next) })
}

func BenchmarkOrRows(b *testing.B) {
	union, all := make([]uint64, bitvec.Stride(*size)), rowsFrom(0)
	benchmarkKernel(b, union,
		func(s sample, want []uint64) { s.eachEdge(func(_, j int) { want[j/64] |= 1 << (j % 64) }) },
		func(backend *kernels.Backend, m kernels.Rows) {
			clear(union)
			backend.OrRows(union, m, all)
		})
}

func BenchmarkTranspose(b *testing.B) {
	stride := bitvec.Stride(*size)
	columns := kernels.Rows{Words: bitvec.ResizeAligned(nil, *size*stride), Len: *size, Cols: *size, Stride: stride}
	benchmarkKernel(b, columns.Words,
		func(s sample, want []uint64) { s.eachEdge(func(i, j int) { want[j*stride+i/64] |= 1 << (i % 64) }) },
		func(backend *kernels.Backend, m kernels.Rows) { backend.Transpose(columns, m) })
}

// BenchmarkRead gives the limit for any call that must see every cell: one pass
// over the words that does next to nothing with them, by none of our kernels.
// Beside "generic" it is a Go loop, and beside a vector backend the runtime's
// own vector loop, which counts the bytes that are zero.
func BenchmarkRead(b *testing.B) {
	samples := draw(b, families.Standard...)
	sums, zeros := make([]uint64, len(samples)), make([]int, len(samples))
	for g, s := range samples {
		for _, word := range s.Words().Words {
			sums[g] += word
			for shift := 0; shift < 64; shift += 8 {
				if byte(word>>shift) == 0 {
					zeros[g]++
				}
			}
		}
	}
	eachBackend(b, func(b *testing.B, backend *kernels.Backend) {
		if backend.Name == "generic" {
			measure(b, samples, func(g int, s sample) bool { return sum(s.Words().Words) == sums[g] })
			return
		}
		measure(b, samples, func(g int, s sample) bool {
			words := s.Words().Words
			return bytes.Count(unsafe.Slice((*byte)(unsafe.Pointer(&words[0])), 8*len(words)), []byte{0}) == zeros[g]
		})
	})
}

func sum(words []uint64) uint64 {
	var a, b, c, d uint64 // independent, so that the loads set the pace
	for len(words) >= 8 {
		a, b, c, d = a+words[0]+words[4], b+words[1]+words[5], c+words[2]+words[6], d+words[3]+words[7]
		words = words[8:]
	}
	for _, word := range words {
		a += word
	}
	return a + b + c + d
}
