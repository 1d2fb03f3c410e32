// Package seats matches rows of bits under quotas: a row or column may have several
// partners, and an edge is used at most once.
//
// A pair is a seat in a column. An augmenting path hands each seat on it to another
// row and adds one seat at its end. So a seat never leaves its column, no vertex ever
// loses a partner without getting another, and the quotas may change between two
// passes. Memory goes with the pairs that there are, not with the quotas.
package seats

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Matcher holds the pairs and the scratch memory to find more. Its zero value is ready.
type Matcher struct {
	k     simd.Kernels
	edges kernels.Rows

	// unused has the edges that are in no pair. If no row may have several partners, it
	// is edges itself: a search comes to such a row by its one pair, and never goes back.
	unused  kernels.Rows
	several bool
	copied  []uint64 // the storage of unused

	rows  []row
	cols  []column
	seats []seat

	open    []uint64 // the columns that have room
	room    int64    // in all of them
	waiting []int32  // the rows that the sweep left below their quota
	search  search
}

type row struct {
	load int32 // its pairs
	last int32 // the column that it took last
}

type column struct {
	quota, room int32 // it has quota-room seats, and room is negative above the quota
	first       int32 // of the list of its seats
	resume      int32 // the seat that a search looks at next, or -1 for the first
}

func (c *column) load() int32 { return c.quota - c.room }

type seat struct{ row, col, next int32 }

// Start drops all pairs, and takes up a graph. Unless several is set, no quota of a row may be above one.
func (m *Matcher) Start(k simd.Kernels, edges kernels.Rows, several bool) {
	m.k, m.edges, m.unused, m.several = k, edges, edges, several
	if several {
		m.copied = bitvec.ResizeAligned(m.copied, edges.Len*edges.Stride)
		bitvec.Copy(m.copied, edges.Words)
		m.unused.Words = m.copied
	}
	m.rows, m.cols, m.seats = resize(m.rows, edges.Len), resize(m.cols, edges.Cols), resize(m.seats, edges.Len)[:0]
	clear(m.rows)
	for j := range m.cols {
		m.cols[j] = column{first: -1, resume: -1}
	}
	m.open, m.waiting = bitvec.Resize(m.open, edges.Stride), bitvec.Resize(m.waiting, edges.Len)
	m.search.resize(edges)
}

func resize[T any](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

// Fill adds as many pairs as the quotas allow. A vertex that is above its quota stays so.
func (m *Matcher) Fill(rowQuota, colQuota []int32) {
	m.openColumns(colQuota)
	for _, i := range m.sweep(rowQuota) {
		m.fillRow(i, rowQuota[i])
	}
}

func (m *Matcher) openColumns(quota []int32) {
	clear(m.open)
	var room int64
	for j, q := range quota {
		c := &m.cols[j]
		c.quota, c.room = q, q-c.load()
		if c.room > 0 {
			bitvec.Add(m.open, j)
			room += int64(c.room)
		}
	}
	m.room = room
	bitvec.Fill(m.search.alive, len(m.cols))
}

// addSeat pairs row i with column j, which has room.
func (m *Matcher) addSeat(i int32, j int) {
	c := &m.cols[j]
	m.seats = append(m.seats, seat{i, int32(j), c.first})
	c.first = int32(len(m.seats) - 1)
	c.room--
	m.room--
	m.open[j>>6] &^= uint64(uint32(c.room-1)>>31) << (j & 63) // if that was the last
}

// flip makes an edge used that was not, or the reverse.
func (m *Matcher) flip(i, j int32) {
	if m.several {
		m.copied[int(i)*m.edges.Stride+int(j>>6)] ^= 1 << (j & 63)
	}
}

// Size returns the number of pairs.
func (m *Matcher) Size() int { return len(m.seats) }

// Pairs returns the pairs by row and then by column, in the storage given.
func (m *Matcher) Pairs(pairs [][2]int32) [][2]int32 {
	pairs = resize(pairs, max(len(m.seats), len(m.rows))+1)
	n := 0
	for i, r := range m.rows {
		if r.load <= 1 {
			pairs[n] = [2]int32{int32(i), r.last}
			n += int(r.load)
			continue
		}
		unused := m.unused.Row(i)
		for k, w := range m.edges.Row(i) {
			for w &^= unused[k]; w != 0; w &= w - 1 {
				pairs[n] = [2]int32{int32(i), int32(k<<6 + bits.TrailingZeros64(w))}
				n++
			}
		}
	}
	return pairs[:n]
}
