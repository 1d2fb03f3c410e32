package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Shadows decides where the transpose of a matrix is kept. A small one is built in
// scratch memory, which is still in the cache from the last matrix and spares each
// new matrix an allocation. A large one is worth sharing, and stays with the matrix.
type Shadows struct{ words []uint64 }

// Of returns the columns of m, good until the next call or the next write to m.
func (s *Shadows) Of(k simd.Kernels, m *bitmatrix.Matrix) kernels.Rows {
	stride := bitvec.Stride(m.Rows())
	if stride*m.Cols() > maxPrivateShadow {
		return m.Shadow(k.Backend())
	}
	s.words = bitvec.ResizeAligned(s.words, stride*m.Cols())
	cols := kernels.Rows{Words: s.words, Len: m.Cols(), Cols: m.Rows(), Stride: stride}
	k.Transpose(cols, rowsOf(k, m))
	return cols
}
