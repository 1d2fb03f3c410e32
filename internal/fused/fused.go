// Package fused holds the inner passes of the matcher: the greedy sweep, a layer
// of a search, and counters of degrees. Each has a plain Go version and an AVX2
// one, with the same results.
//
// These kernels are internal so that tuning can change them, and they trust
// their callers: row numbers are inside the matrix, and every set has the
// matrix's Stride words.
package fused

import (
	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/kernels"
)

//go:generate go run -C ../../asm . -set fused -pkg fused -out ../internal/fused/avx2_gen_amd64.s -stubs ../internal/fused/avx2_gen_amd64.go

// Kernels is a choice of implementation. The zero value is plain Go.
type Kernels struct{ avx2 bool }

// For returns the kernels that go with a backend. A nil b stands for the default.
func For(b *kernels.Backend) Kernels { return Kernels{backend.AVX2(b)} }

// inVectors reports whether the assembly is chosen and takes sets of that many words.
func (k Kernels) inVectors(stride int) bool { return k.avx2 && stride >= 4 && stride%4 == 0 }
