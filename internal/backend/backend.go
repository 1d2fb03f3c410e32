// Package backend completes a backend that a user may have left nil or filled in part.
package backend

import "github.com/bitmatch-go/bitmatch/kernels"

// Complete returns b with the default's kernels in place of those that it lacks.
// A nil b stands for the default.
func Complete(b *kernels.Backend) kernels.Backend {
	full := *kernels.Default()
	if b == nil {
		return full
	}
	full.Name = b.Name
	if b.CountOnes != nil {
		full.CountOnes = b.CountOnes
	}
	if b.CompareRows != nil {
		full.CompareRows = b.CompareRows
	}
	if b.OrRows != nil {
		full.OrRows = b.OrRows
	}
	if b.Transpose != nil {
		full.Transpose = b.Transpose
	}
	return full
}

// AVX2 reports whether the fused kernels that go with b are the AVX2 ones. They
// follow the built-in backend of the same name, or else the default.
func AVX2(b *kernels.Backend) bool {
	if b == nil || b.Name != "generic" && b.Name != "avx2" {
		b = kernels.Default()
	}
	return hasAVX2 && b.Name == "avx2"
}

var hasAVX2 = func() bool {
	_, err := kernels.Lookup("avx2")
	return err == nil
}()
