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

// An ISA is the instruction set of the kernels that are not part of a Backend.
// A CPU that runs one runs those before it.
type ISA uint8

// The instruction sets.
const (
	Plain ISA = iota // Go alone
	AVX2
	AVX512
)

// ISAOf returns the instruction set that goes with b: that of the built-in
// backend of the same name if it runs here, or else the default's.
func ISAOf(b *kernels.Backend) ISA {
	if b != nil {
		if isa, known := named(b.Name); known && isa <= bestISA {
			return isa
		}
	}
	return defaultISA
}

func named(name string) (isa ISA, known bool) {
	switch name {
	case "avx2":
		return AVX2, true
	case "avx512":
		return AVX512, true
	}
	return Plain, name == "generic"
}

var (
	defaultISA, _ = named(kernels.Default().Name)
	bestISA, _    = named(kernels.Available()[len(kernels.Available())-1].Name)
)
