// Package simd holds every private kernel, each in plain Go and in generated
// assembly, and [For], the one place that chooses between them.
//
// A kernel does a whole pass, since Go cannot inline assembly. The algorithms
// around the kernels are in internal/match and heuristics.
//
// # Safety
//
// The kernels on bit rows trust their callers: row numbers are inside the matrix,
// and a set of n vertices has bitvec.Stride(n) words and no member past those. The
// kernels on lists do not trust the graph, which a user may have filled in by hand,
// and check each number that they read from it.
//
// # Views
//
// The kernels that the plain matchers call take a [View]: rows as a user holds them.
// They read no padding, and AND each row with a set, which drops its stray bits.
//
// # Long passes
//
// The garbage collector cannot stop a goroutine that is in assembly, and all other
// goroutines wait while it tries. So a method that is given more than
// [bitvec.Portion] words calls itself once for each portion.
package simd

//go:generate go run -C ../../asm . -isa avx2 -pkg simd -out ../internal/simd/avx2_gen_amd64.s -stubs ../internal/simd/avx2_gen_amd64.go
//go:generate go run -C ../../asm . -isa avx512 -pkg simd -out ../internal/simd/avx512_gen_amd64.s -stubs ../internal/simd/avx512_gen_amd64.go
