package kernels

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// transposeGeneric works in blocks of 64x64 bits.
func transposeGeneric(dst, src Rows) {
	checkTranspose(dst, src)
	bitvec.Clear(dst.Words[:dst.Len*dst.Stride])
	var block [64]uint64
	for i := 0; i < src.Len; i += 64 {
		height := min(64, src.Len-i)
		for j := 0; j < src.Cols; j += 64 {
			var ones uint64
			for k, at := 0, i*src.Stride+j/64; k < height; k, at = k+1, at+src.Stride {
				block[k] = src.Words[at]
				ones |= src.Words[at]
			}
			if ones == 0 {
				continue
			}
			clear(block[height:])
			bitvec.Transpose64(&block)
			at := j*dst.Stride + i/64
			for _, w := range block[:min(64, src.Cols-j)] {
				dst.Words[at] = w
				at += dst.Stride
			}
		}
	}
}
