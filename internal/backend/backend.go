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
