// Package bitmatrix stores a bipartite graph as a matrix of bits: one row for
// each vertex of one side, one column for each vertex of the other, and a one
// for each edge.
//
// Rows are packed into words. Column j of a row is bit j%64 of word j/64, as in
// github.com/bits-and-blooms/bitset. The columns are kept in the same form in a
// shadow, which is built when first needed and is never stale after a write.
//
// A matrix owns its words, or shows the caller's where they lie: see [Matrix.Wrap].
//
// Many goroutines may read one matrix at once, the first use of its shadow included.
// A write (Reset, Wrap, CopyFrom, Clear, any Set) must not run beside any other use.
// Never write through a view: the shadow would go stale, and the kernels rely on
// the bits past the last column being zero.
//
// A row or column number outside the matrix panics. Check a size that comes
// from outside the program with [Fits].
package bitmatrix

import (
	"fmt"
	"sync"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Matrix is a matrix of bits. The zero Matrix is 0x0. It must not be copied.
type Matrix struct {
	rows     simd.View // over storage, or over the caller's words. It must come first: see package inplace
	writable int       // the rows that may be written: none while wrapped
	wrapped  bool
	storage  []uint64

	shadow   kernels.Rows
	building sync.Mutex // held while the shadow, or a copy of the caller's words, is built

	// shadowed is 1 if shadow holds the present columns, and copied if storage holds the caller's
	// words. Readers use them atomically. A write runs alone and need not, which keeps Set small enough to inline.
	shadowed, copied uint32
}

// New returns a matrix of zeros. It panics on a size that [Fits] refuses.
func New(rows, cols int) *Matrix {
	m := new(Matrix)
	m.Reset(rows, cols)
	return m
}

// Fits reports why there can be no matrix of that size, or nil if there can.
// With each side rounded up to a multiple of 512, and to at least 512, a matrix
// has at most 2^32 cells: 65,536 x 65,536, which takes 512 MiB.
func Fits(rows, cols int) error {
	const side, maxBlocks = 512, 1 << 32 / (512 * 512)
	if rows < 0 || cols < 0 {
		return fmt.Errorf("a matrix cannot have the negative size %d x %d", rows, cols)
	}
	down, across := max(0, rows-1)/side+1, max(0, cols-1)/side+1
	if down > maxBlocks || across > maxBlocks || down*across > maxBlocks {
		return fmt.Errorf("a %d x %d matrix is past the limit of 2^32 cells (65536 x 65536), with each side rounded up to a multiple of 512", rows, cols)
	}
	return nil
}

func mustFit(rows, cols int) {
	if err := Fits(rows, cols); err != nil {
		panic("bitmatrix: " + err.Error())
	}
}

// Reset makes m a matrix of zeros of the given size, and keeps its storage.
// It panics on a size that [Fits] refuses.
func (m *Matrix) Reset(rows, cols int) {
	mustFit(rows, cols)
	reused := cap(m.storage) >= rows*bitvec.Stride(cols)
	if m.own(rows, cols); reused {
		bitvec.Clear(m.storage)
	}
}

// own gives m that size in its own storage, whose contents are then unspecified.
func (m *Matrix) own(rows, cols int) {
	m.rows = layOut(m.storage, rows, cols)
	m.storage, m.writable, m.wrapped, m.shadowed = m.rows.Words, rows, false, 0
}

// layOut returns padded rows, in the given storage if that is large enough.
func layOut(storage []uint64, rows, cols int) kernels.Rows {
	stride := bitvec.Stride(cols)
	return kernels.Rows{Words: bitvec.ResizeAligned(storage, rows*stride), Len: rows, Cols: cols, Stride: stride}
}

// Rows returns the number of rows.
func (m *Matrix) Rows() int {
	if m == nil { // each call that takes a Matrix asks this first
		panic("bitmatrix: the Matrix is nil")
	}
	return m.rows.Len
}

// Cols returns the number of columns.
func (m *Matrix) Cols() int { return m.rows.Cols }

// Set adds the edge between row i and column j. A shadow is updated, not rebuilt.
func (m *Matrix) Set(i, j int) {
	m.checkWrite(i, j)
	m.rows.Words[i*m.rows.Stride+j>>6] |= 1 << (j & 63)
	if m.shadowed != 0 {
		m.shadow.Words[j*m.shadow.Stride+i>>6] |= 1 << (i & 63)
	}
}

// Clear removes the edge between row i and column j. A shadow is updated, not rebuilt.
func (m *Matrix) Clear(i, j int) {
	m.checkWrite(i, j)
	m.rows.Words[i*m.rows.Stride+j>>6] &^= 1 << (j & 63)
	if m.shadowed != 0 {
		m.shadow.Words[j*m.shadow.Stride+i>>6] &^= 1 << (i & 63)
	}
}

// Test reports whether there is an edge between row i and column j.
func (m *Matrix) Test(i, j int) bool {
	m.checkCell(i, j)
	return m.rows.Words[i*m.rows.Stride+j>>6]>>(j&63)&1 != 0
}

// SetRow replaces row i with a copy of words. Missing words count as zero, and
// bits past the last column are dropped.
func (m *Matrix) SetRow(i int, words []uint64) {
	m.checkRowWrite(i)
	m.shadowed = 0
	last := (m.rows.Cols - 1) >> 6
	if uint(last) >= uint(len(words)) {
		row := m.rows.Row(i)
		clear(row[copy(row, words):])
		return
	}
	start := i * m.rows.Stride
	row, end := m.rows.Words[start:start+last+1], words[last]&bitvec.LastWord(m.rows.Cols)
	switch last { // for short rows the call of copy would cost more than the copying
	case 0:
	case 1:
		row[0] = words[0]
	case 2, 3:
		row[0], row[1], row[2] = words[0], words[1], words[2]
	default:
		copy(row, words)
	}
	row[last] = end
}

// Row returns row i as a read-only view, good until the next write to m.
// Its length and capacity are ceil(Cols/64).
func (m *Matrix) Row(i int) []uint64 {
	if uint(i) >= uint(m.writable) {
		return m.wrappedRow(i)
	}
	return m.rows.Row(i)
}

// Words returns all rows as a read-only view, good until the next write to m.
func (m *Matrix) Words() kernels.Rows {
	if m.wrapped {
		return m.copyOfWords()
	}
	return m.rows
}
