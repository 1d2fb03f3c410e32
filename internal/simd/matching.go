package simd

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A Matching is what all matchers work on, so that one can go on where another stopped.
type Matching struct {
	Size         int
	ColOf, RowOf []int32 // the mates of the rows and of the columns, or -1
}

// Resize gives m that shape, with the room that kernels need past the mates. It
// keeps the pairs only if that is the shape that it has.
func (m *Matching) Resize(rows, cols int) {
	if len(m.ColOf) != rows || len(m.RowOf) != cols || m.ColOf == nil {
		m.ColOf, m.RowOf = bitvec.Resize(m.ColOf, MateRoom(rows))[:rows], bitvec.Resize(m.RowOf, MateRoom(cols))[:cols]
	}
}

// Complete reports whether the shorter side is covered.
func (m *Matching) Complete() bool { return m.Size == min(len(m.ColOf), len(m.RowOf)) }

// noMates is copied from, which is quicker than a loop.
var noMates = func() (none [1024]int32) {
	for v := range none {
		none[v] = -1
	}
	return none
}()

// Unmatch sets all of mate to -1.
func Unmatch(mate []int32) {
	for len(mate) > 0 {
		mate = unmatchSome(mate)
	}
}

//go:noinline
func unmatchSome(mate []int32) (rest []int32) { return mate[copy(mate, noMates[:]):] }

// AdoptPairs enters the pairs of colOf in rowOf, from row i on. It stops at the
// first that is no edge of m or whose column is taken, and returns that row, or
// len(colOf). The entries of colOf may be any numbers.
func (k Kernels) AdoptPairs(colOf, rowOf []int32, m *View, i int) int {
	for end := i + bitvec.RowsPerPortion(0); end < len(colOf); end += bitvec.RowsPerPortion(0) {
		if i = k.AdoptPairs(colOf[:end], rowOf, m, i); i < end {
			return i
		}
	}
	colOf, rowOf = colOf[:min(len(colOf), m.Len)], rowOf[:m.Cols]
	if k.asm != nil && i < len(colOf) && m.Cols > 0 {
		return k.asm.adoptPairs(&colOf[0], &rowOf[0], m.Cols, &m.Words[i*m.Stride], m.Stride, i, len(colOf))
	}
	words, stride := m.Words, uint(m.Stride)
	for at := uint(i) * stride; uint(i) < uint(len(colOf)); i, at = i+1, at+stride {
		j := uint(colOf[i])
		if j >= uint(len(rowOf)) || words[at+j>>6]&(1<<(j&63)) == 0 || rowOf[j] >= 0 {
			break
		}
		rowOf[j] = int32(i)
	}
	return i
}
