package narrow

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Rows of one word, in any number, are matched here in plain Go. After a greedy pass
// it looks for an augmenting path from one row at a time. At most 64 searches succeed,
// and each visits at most 64 rows, so there is nothing for phases to gain.

// A Matching gives some columns a row each. The zero value is empty.
type Matching struct {
	Used  uint64    // the matched columns
	RowOf [65]int32 // for those in Used; the last entry is scratch
}

// Size returns the number of pairs.
func (m *Matching) Size() int { return bits.OnesCount64(m.Used) }

// Covers reports whether each row can have a column of its own. A nil b stands for the default backend.
func Covers(b *kernels.Backend, rows []uint64) bool {
	var used uint64
	for _, row := range rows {
		options := row &^ used
		if options == 0 {
			return row != 0 && len(rows) <= 64 && coversBySearch(b, rows)
		}
		used |= options & -options
	}
	return true
}

// coversBySearch keeps its scratch memory out of the frame of Covers.
//
//go:noinline
func coversBySearch(b *kernels.Backend, rows []uint64) bool {
	var m Matching
	m.Find(simd.For(b), rows, 64, len(rows))
	return m.Size() == len(rows)
}

// Find makes m a maximum matching of rows in their first cols columns, unless it finds that
// there is none of need pairs: then it may stop short.
func (m *Matching) Find(k simd.Kernels, rows []uint64, cols, need int) {
	if Takes(k, len(rows), cols) {
		var used [4]uint64
		k.MatchNarrow(m.RowOf[:], &used, &simd.View{Words: rows, Len: len(rows), Cols: cols, Stride: 1}, need, 0)
		m.Used = used[0]
		return
	}
	stray := ^bitvec.Low(min(cols, 64))
	m.Used = stray // so the other bits count as columns that are taken, and lead nowhere
	m.findPlainly(rows, need)
	m.Used &^= stray
}

func (m *Matching) findPlainly(rows []uint64, need int) {
	union, dead := m.Used, m.Used
	for _, row := range rows {
		union |= row
	}
	if bits.OnesCount64(union&^dead) < need {
		return
	}
	spare := len(rows) - need
	for first := 0; first < len(rows) && m.Used != union; first += 64 {
		for missed := m.greedy(rows, first); missed != 0; missed &= missed - 1 {
			if !m.Place(rows, first+bits.TrailingZeros64(missed), &dead) {
				if spare--; spare < 0 {
					return
				}
			}
		}
	}
}

// greedy gives up to 64 rows their first free columns, and returns a bit for each that got none.
func (m *Matching) greedy(rows []uint64, first int) (missed uint64) {
	free := ^m.Used
	for k, row := range rows[first:min(first+64, len(rows))] {
		options := row & free
		free ^= options & -options
		j := bits.TrailingZeros64(options)
		m.RowOf[j] = int32(first + k)
		missed |= uint64(j>>6) << (k & 63)
	}
	m.Used = ^free
	return missed
}

// Place tries to match row i, which is unmatched, by moving others. The columns
// that a failed search reaches lead to no free one, now or later. They are added
// to dead, which starts empty, and are not searched again.
func (m *Matching) Place(rows []uint64, i int, dead *uint64) bool {
	var visited [64]uint8 // columns, in the order of the search
	n, mover := 0, int32(i)
	seen, todo := *dead, uint64(0)
	for rows[mover]&^m.Used == 0 {
		todo |= rows[mover] &^ seen
		seen |= todo
		if todo == 0 {
			*dead = seen
			return false
		}
		j := bits.TrailingZeros64(todo)
		todo &= todo - 1
		visited[n], mover = uint8(j), m.RowOf[j]
		n++
	}
	hole := bits.TrailingZeros64(rows[mover] &^ m.Used)
	m.Used |= 1 << hole
	// Each visited column was reached from an earlier one's row, or from row i.
	for n--; n >= 0; n-- {
		if j := visited[n]; rows[m.RowOf[j]]>>(hole&63)&1 != 0 {
			m.RowOf[hole], hole = m.RowOf[j], int(j)
		}
	}
	m.RowOf[hole] = int32(i)
	return true
}

// Unpack makes m the pairs of found, which gets that shape.
func (m *Matching) Unpack(found *simd.Matching, rows, cols int) {
	found.Resize(rows, cols)
	colOf, rowOf, used := found.ColOf, found.RowOf, m.Used
	simd.Unmatch(colOf)
	for j := range rowOf {
		rowOf[j] = -1
		if used&1 != 0 {
			i := m.RowOf[j]
			rowOf[j], colOf[i] = i, int32(j)
		}
		used >>= 1
	}
	found.Size = m.Size()
}
