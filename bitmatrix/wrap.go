package bitmatrix

import (
	"fmt"
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Wrap makes m a view of the caller's words, in constant time: row i starts at
// words[i*stride]. The last row needs no padding. Bits past the last column, and words
// between rows, may hold anything. The words are never written, nothing outside the slice
// is read, and they must not change while m shows them: after a change, call Wrap again.
//
// Every call that reads a Matrix takes such a one. The solvers of package bitmatch read
// the words in place. A call that needs clean padding, such as [Matrix.Words] or one with
// a plugged kernel, makes a copy on first use, in storage that m keeps.
//
// Reset, CopyFrom and SetBitSets end the view, and any other write panics. Wrap panics
// on a size that [Fits] refuses, a stride shorter than a row, or too few words.
func (m *Matrix) Wrap(words []uint64, rows, cols, stride int) {
	if uint(rows|cols) >= 1<<16 {
		mustFit(rows, cols)
	}
	width := bitvec.Width(cols)
	if rows <= 1 && stride > width || cols == 0 && stride > 0 {
		stride = width // which spares the kernels an absurd one
	}
	if stride < width || rows > 0 && (stride > len(words) || uint64(rows-1)*uint64(stride)+uint64(width) > uint64(len(words))) {
		panic(fmt.Sprintf("bitmatrix: Wrap: %d words do not hold %d rows of %d columns at a stride of %d", len(words), rows, cols, stride))
	}
	m.rows = simd.View{Words: words[:min(len(words), rows*stride)], Len: rows, Cols: cols, Stride: stride}
	m.writable, m.wrapped, m.shadowed, m.copied = 0, true, 0, 0
}

// wrappedRow is Row for a wrapped matrix. A row without stray bits needs no copy.
func (m *Matrix) wrappedRow(i int) []uint64 {
	m.checkRow(i)
	if row := m.rows.Row(i); len(row) == 0 || row[len(row)-1]&^bitvec.LastWord(m.rows.Cols) == 0 {
		return row
	}
	return m.copyOfWords().Row(i)
}

// copyOfWords returns the rows of a wrapped matrix with clean padding.
func (m *Matrix) copyOfWords() kernels.Rows {
	if atomic.LoadUint32(&m.copied) == 0 {
		m.building.Lock()
		defer m.building.Unlock()
		if m.copied == 0 {
			rows := layOut(m.storage, m.rows.Len, m.rows.Cols)
			pad(rows, &m.rows)
			m.storage = rows.Words
			atomic.StoreUint32(&m.copied, 1)
		}
	}
	return layOut(m.storage, m.rows.Len, m.rows.Cols)
}

// pad copies the rows of src to dst, which has their shape.
func pad(dst kernels.Rows, src *simd.View) {
	for i := range dst.Len {
		setPadded(dst.Words[i*dst.Stride:][:dst.Stride], src.Row(i), dst.Cols)
	}
}

// setPadded makes row the first so many bits of words, and zeros after those.
func setPadded(row, words []uint64, bits int) {
	n := copy(row, words[:bitvec.Width(bits)])
	if n > 0 {
		row[n-1] = words[n-1] & bitvec.LastWord(bits)
	}
	if n < len(row) {
		clear(row[n:])
	}
}
