// Package fused holds the inner passes of the matcher: the greedy sweep, a layer
// of a search, and counters of degrees. Each has a plain Go version and generated
// ones for AVX2 and AVX-512, with the same results.
//
// These kernels are internal so that tuning can change them, and they trust
// their callers: row numbers are inside the matrix, and every set has the
// matrix's Stride words.
package fused

import (
	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/kernels"
)

//go:generate go run -C ../../asm . -isa avx2 -pkg fused -out ../internal/fused/avx2_gen_amd64.s -stubs ../internal/fused/avx2_gen_amd64.go
//go:generate go run -C ../../asm . -isa avx512 -pkg fused -out ../internal/fused/avx512_gen_amd64.s -stubs ../internal/fused/avx512_gen_amd64.go

// Kernels is a choice of implementation. The zero value is plain Go.
type Kernels struct{ asm *assembly }

// assembly holds the generated kernels of one instruction set.
type assembly struct {
	firstCommon func(x, y *uint64, stride int) int
	sweep       func(left, colOf, rowOf *int32, free, words *uint64, stride int, rows *int32, n int) int
	evict       func(left, colOf, rowOf *int32, free, words *uint64, stride int, rows *int32, n int, evicted *int32) int
	sweepWord   func(left, colOf, rowOf *int32, free, word *uint64, stride, first, end int) int
	reach       func(fresh, unseen, goal, words *uint64, stride int, rows *int32, n int) bool
	members     func(list *int32, set *uint64, stride int) int
	mates       func(list, mate *int32, set *uint64, stride int, layer *uint64, layerStride int) int
	subtract    func(planes *uint64, depth int, low, live, words *uint64, stride int, rows *int32, n int)
	keep        func(colOf, rowOf *int32, cols int, row *uint64, stride, first, end int) int
}

// byISA is nil where this build has no assembly.
var byISA [backend.AVX512 + 1]*assembly

// For returns the kernels that go with a backend. A nil b stands for the default.
func For(b *kernels.Backend) Kernels { return Kernels{byISA[backend.ISAOf(b)]} }

// inVectors reports whether assembly is chosen and takes sets of that many words.
func (k Kernels) inVectors(stride int) bool { return k.asm != nil && stride >= 4 && stride%4 == 0 }
