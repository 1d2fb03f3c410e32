package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The kernels in this file let the filter find identical lines without comparing
// them all. They take rows that are padded to whole vectors.

// FingerprintRows sets firsts[i] to the column of the first one of row i, or to
// m.Cols if the row is empty, and hashes[i] to a hash of it. Each implementation
// has a hash function of its own.
func (k Kernels) FingerprintRows(firsts []int32, hashes []uint32, m kernels.Rows) {
	if bitvec.Exceeds(m.Len, m.Stride) {
		for i, step := 0, bitvec.RowsPerPortion(m.Stride); i < m.Len; i += step {
			k.FingerprintRows(firsts[i:], hashes[i:], someRows(m, i, step))
		}
		return
	}
	firsts, hashes = firsts[:m.Len], hashes[:m.Len]
	words := m.Words[:m.Len*m.Stride]
	if k.inVectors(m.Stride) && m.Len > 0 {
		k.asm.fingerprintRows(&firsts[0], &hashes[0], &words[0], m.Stride, m.Len, m.Cols)
		return
	}
	for i := range firsts {
		row := words[i*m.Stride:][:m.Stride]
		firsts[i], hashes[i] = int32(firstOne(row, m.Cols)), hash(row)
	}
}

func firstOne(row []uint64, none int) int {
	for at, word := range row {
		if word != 0 {
			return at<<6 + bits.TrailingZeros64(word)
		}
	}
	return none
}

func hash(row []uint64) uint32 {
	const golden = 0x9e3779b97f4a7c15
	var h uint64
	for ; len(row) >= 4; row = row[4:] {
		a, b := bits.Mul64(row[0]^golden, row[1]^0xa0761d6478bd642f)
		c, d := bits.Mul64(row[2]^0xe7037ed1a0b428db, row[3]^0x8ebc6af09c88c6e3)
		h = (bits.RotateLeft64(h, 29) + (a ^ b) + (c ^ d)) * golden
	}
	return uint32(h >> 32)
}

// SketchColumns folds each column into one word, whose bit b is the parity of its ones
// in rows b, b+64, b+128 and so on. It fills 64*m.Stride words: the columns of
// the padding have theirs too, and that of column 256s+64l+c is at 256s+4c+l.
func (k Kernels) SketchColumns(sketch []uint64, m kernels.Rows) {
	sketch = sketch[:64*m.Stride]
	words := m.Words[:m.Len*m.Stride]
	if k.inVectors(m.Stride) && m.Len > 0 && !bitvec.Exceeds(m.Len, m.Stride) {
		clear(sketch)
		k.asm.sketchColumns(&sketch[0], &words[0], m.Stride, m.Len)
		return
	}
	var blocks [4][64]uint64
	for at := 0; at < m.Stride; at += 4 {
		for b := range 64 {
			var w0, w1, w2, w3 uint64
			for from := b*m.Stride + at; from < len(words); from += 64 * m.Stride {
				v := words[from : from+4 : from+4]
				w0, w1, w2, w3 = w0^v[0], w1^v[1], w2^v[2], w3^v[3]
			}
			blocks[0][b], blocks[1][b], blocks[2][b], blocks[3][b] = w0, w1, w2, w3
		}
		strip := (*[256]uint64)(sketch[64*at:])
		for lane := range blocks {
			bitvec.Transpose64(&blocks[lane])
			for c, word := range &blocks[lane] {
				strip[4*c+lane] = word
			}
		}
	}
}

// someRows returns up to n rows of m, from row i on.
func someRows(m kernels.Rows, i, n int) kernels.Rows {
	m.Words, m.Len = m.Words[i*m.Stride:], min(n, m.Len-i)
	return m
}
