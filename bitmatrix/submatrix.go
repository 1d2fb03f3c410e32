package bitmatrix

import (
	"sync"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Submatrix returns a copy of the listed rows and columns, in the order given.
// A number may be listed more than once.
func (m *Matrix) Submatrix(rows, cols []int32) *Matrix {
	for _, j := range cols {
		m.checkCol(int(j))
	}
	for _, i := range rows {
		m.checkRow(int(i))
	}
	sub := New(len(rows), len(cols))
	// A band costs about as much for each column of either matrix as picking so many cells does.
	const cellsPerColumnOfBand = 8
	if min(len(rows), bandRows)*len(cols) > cellsPerColumnOfBand*(m.Cols()+len(cols)+bandRows) && len(cols) > 64 {
		m.pickByBands(sub.rows, rows, cols)
		return sub
	}
	for at, i := range rows {
		from, to := m.rows.Row(int(i)), sub.rows.Row(at)
		for k, j := range cols {
			to[k>>6] |= from[j>>6] >> (j & 63) & 1 << (k & 63)
		}
	}
	return sub
}

// A column of a band is one vector.
const bandRows, bandWords = 256, 4

// A band is the scratch memory of pickByBands.
type band struct{ rows, cols, picked []uint64 }

var bands = sync.Pool{New: func() any { return new(band) }}

// pickByBands transposes a band of the rows, picks its columns whole, and transposes those back.
func (m *Matrix) pickByBands(dst kernels.Rows, rows, cols []int32) {
	s, transpose := bands.Get().(*band), kernels.Default().Transpose
	defer bands.Put(s)
	s.cols, s.picked = bitvec.ResizeAligned(s.cols, bandWords*m.Cols()), bitvec.ResizeAligned(s.picked, bandWords*len(cols))
	for first := 0; first < len(rows); first += bandRows {
		some := rows[first:min(first+bandRows, len(rows))]
		from := layOut(s.rows, len(some), m.Cols())
		s.rows = from.Words
		if from.Stride == m.rows.Stride {
			gather(from.Words, m.rows.Words, from.Stride, some)
		} else {
			for at, i := range some {
				copy(from.Row(at), m.rows.Row(int(i)))
			}
		}
		transpose(kernels.Rows{Words: s.cols, Len: m.Cols(), Cols: len(some), Stride: bandWords}, from)
		gather(s.picked, s.cols, bandWords, cols)
		transpose(kernels.Rows{Words: dst.Words[first*dst.Stride:], Len: len(some), Cols: len(cols), Stride: dst.Stride},
			kernels.Rows{Words: s.picked, Len: len(cols), Cols: len(some), Stride: bandWords})
	}
}

// gather copies the listed lines of src, of stride words each, to dst. Lines that follow each other go at once.
func gather(dst, src []uint64, stride int, lines []int32) {
	for k, run := 0, 0; k < len(lines); k += run {
		for run = 1; k+run < len(lines) && lines[k+run] == lines[k]+int32(run); {
			run++
		}
		copy(dst[stride*k:][:stride*run], src[stride*int(lines[k]):])
	}
}
