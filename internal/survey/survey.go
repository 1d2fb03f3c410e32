// Package survey holds the filter's own passes over a whole matrix, each in
// plain Go and for AVX2, which serves the avx512 backend too. They take the rows of
// a matrix of more than 64 columns, which are padded to whole vectors of four words.
package survey

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

//go:generate go run -C ../../asm . -isa avx2 -pkg survey -out ../internal/survey/avx2_gen_amd64.s -stubs ../internal/survey/avx2_gen_amd64.go

// Kernels is a choice of implementation. The zero value is plain Go.
type Kernels struct{ avx2 bool }

// For returns the kernels that go with a backend. A nil b stands for the default.
func For(b *kernels.Backend) Kernels { return Kernels{backend.ISAOf(b) >= backend.AVX2} }

// Rows sets firsts[i] to the column of the first one of row i, or to m.Cols if
// the row is empty, and hashes[i] to a hash of it. Each implementation has a
// hash function of its own.
func (k Kernels) Rows(firsts []int32, hashes []uint32, m kernels.Rows) {
	firsts, hashes = firsts[:m.Len], hashes[:m.Len]
	words := inVectors(m)
	if k.avx2 && len(words) > 0 {
		rowsAVX2(&firsts[0], &hashes[0], &words[0], m.Stride, m.Len, m.Cols)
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

// Sketch folds each column into one word, whose bit b is the parity of its ones
// in rows b, b+64, b+128 and so on. It fills 64*m.Stride words: the columns of
// the padding have theirs too, and that of column 256s+64l+c is at 256s+4c+l.
func (k Kernels) Sketch(sketch []uint64, m kernels.Rows) {
	sketch = sketch[:64*m.Stride]
	words := inVectors(m)
	if k.avx2 && len(words) > 0 {
		clear(sketch)
		sketchAVX2(&sketch[0], &words[0], m.Stride, m.Len)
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

// inVectors returns the words of m, once it is sure that the assembly stays inside them.
func inVectors(m kernels.Rows) []uint64 {
	if m.Stride%4 != 0 {
		panic("survey: the rows are not padded to whole vectors")
	}
	return m.Words[:m.Len*m.Stride]
}
