// Package inplace gives the matchers the rows of a matrix where they lie, which
// package bitmatrix does not export.
package inplace

import (
	"unsafe"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Rows returns the rows of m, good until its next write. They are its first field.
func Rows(m *bitmatrix.Matrix) *simd.View { return (*simd.View)(unsafe.Pointer(m)) }
