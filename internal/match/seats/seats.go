// Package seats matches under quotas: a row or column may have several partners, and an
// edge is used at most once. A [Matcher] takes rows of bits, and a [ListMatcher] lists.
//
// A greedy sweep makes most pairs, and searches the rest. A pass never undoes a minimum
// that an earlier one has met, so the quotas may be raised between two. A large quota costs
// no more than a small one.
package seats

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Matcher holds the pairs, as bits too, and the scratch memory to find more. Its zero value is ready.
type Matcher struct {
	size       int
	k          simd.Kernels
	edges      kernels.Rows
	rows, cols side
	room       int64 // what all columns lack of their quotas

	// If no row may have several partners, colOf stands for rows.used, and the unused
	// edges are all edges: a search comes to such a row by its one pair, or leaves by it.
	several bool
	colOf   []int32
	seated  []uint64 // the rows that have a column in colOf

	mirrored bool // the matrices that only searches need agree with the pairs

	seating simd.Seating
	path    []int32
	scratch []uint64
}

// A side is the rows or the columns.
type side struct {
	quota, load  []int32
	short        []uint64 // the vertices below their quota, but for rows that can get no more
	used, unused matrix   // the edges of each vertex that are in a pair, and the others

	// For searches.
	unseen, layers []uint64
	listed, cursor []int32
}

// A matrix is a view, and storage that it may show.
type matrix struct {
	kernels.Rows
	storage []uint64
}

func (m *matrix) resize(rows, cols int) {
	stride := bitvec.Stride(cols)
	m.storage = bitvec.ResizeAligned(m.storage, rows*stride)
	m.Rows = kernels.Rows{Words: m.storage, Len: rows, Cols: cols, Stride: stride}
}

// of returns row v with its padding.
func (m *matrix) of(v int32) []uint64 { return m.Words[int(v)*m.Stride:][:m.Stride] }

func (m *matrix) flip(v, w int32) { m.Words[int(v)*m.Stride+int(w>>6)] ^= 1 << (w & 63) }

func (s *side) start(n int) {
	s.load, s.cursor, s.listed = bitvec.Resize(s.load, n), bitvec.Resize(s.cursor, n), bitvec.Resize(s.listed, n+simd.Slack)
	s.short, s.unseen = bitvec.Resize(s.short, bitvec.Stride(n)), bitvec.Resize(s.unseen, bitvec.Stride(n))
	clear(s.load)
}

func (m *Matcher) sides(first bitmatrix.Side) (own, other *side) {
	if first == bitmatrix.RowSide {
		return &m.rows, &m.cols
	}
	return &m.cols, &m.rows
}

// Start drops all pairs, and takes up a graph. Unless several is set, no quota of a row may be above one.
func (m *Matcher) Start(k simd.Kernels, edges kernels.Rows, several bool) {
	m.k, m.edges, m.several, m.size, m.mirrored = k, edges, several, 0, false
	m.rows.start(edges.Len)
	m.cols.start(edges.Cols)
	m.seating.Room = bitvec.Resize(m.seating.Room, edges.Cols)
	m.colOf = bitvec.Resize(m.colOf, simd.MateRoom(edges.Len))[:edges.Len]
	if several {
		m.rows.used.resize(edges.Len, edges.Cols)
		bitvec.Clear(m.rows.used.Words)
	}
}

// Size returns the number of pairs.
func (m *Matcher) Size() int { return m.size }

// Fill adds as many pairs as the quotas allow. A vertex that is above its quota stays so.
func (m *Matcher) Fill(rowQuota, colQuota []int32) {
	m.rows.quota, m.cols.quota, m.room = rowQuota, colQuota, 0
	clear(m.rows.short)
	clear(m.cols.short)
	for j, load := range m.cols.load {
		if m.seating.Room[j] = colQuota[j] - load; m.seating.Room[j] > 0 {
			bitvec.Add(m.cols.short, j)
			m.room += int64(m.seating.Room[j])
		}
	}
	if m.room > 0 {
		added := m.sweep()
		for j, room := range m.seating.Room {
			m.cols.load[j] = colQuota[j] - room
		}
		m.size, m.room, m.mirrored = m.size+added, m.room-int64(added), m.mirrored && added == 0
		m.runPhases()
	}
}

// mirror builds the matrices that the sweep does without.
func (m *Matcher) mirror() {
	if m.mirrored {
		return
	}
	m.mirrored = true
	rows, cols := &m.rows, &m.cols
	cols.used.resize(m.edges.Cols, m.edges.Len)
	cols.unused.resize(m.edges.Cols, m.edges.Len)
	if m.several {
		rows.unused.resize(m.edges.Len, m.edges.Cols)
		edges, unused := m.edges.Words[:len(rows.used.Words)], rows.unused.Words[:len(rows.used.Words)]
		for at, w := range rows.used.Words {
			unused[at] = edges[at] &^ w
		}
		m.k.Transpose(cols.used.Rows, rows.used.Rows)
	} else {
		rows.unused.Rows, m.seated = m.edges, bitvec.Resize(m.seated, len(rows.short))
		bitvec.Clear(cols.used.Words)
		bitvec.Fill(m.seated, m.edges.Len)
		colOf, used, stride := m.colOf[:len(rows.load)], cols.used.Words, cols.used.Stride
		for i, load := range rows.load {
			if load > 0 {
				used[int(colOf[i])*stride+i>>6] |= 1 << (i & 63)
			} else {
				bitvec.Remove(m.seated, i)
			}
		}
	}
	m.k.Transpose(cols.unused.Rows, rows.unused.Rows)
}

// flip makes a pair of an unused edge, or the reverse. It leaves the loads alone.
func (m *Matcher) flip(i, j int32) {
	if m.cols.used.flip(j, i); m.several {
		m.cols.unused.flip(j, i)
		m.rows.used.flip(i, j)
		m.rows.unused.flip(i, j)
	}
}

// Pairs returns the pairs by row and then by column, in the storage given.
func (m *Matcher) Pairs(pairs [][2]int32) [][2]int32 {
	if room := max(m.size, m.edges.Len); cap(pairs) < room {
		pairs = make([][2]int32, room)
	}
	pairs = pairs[:cap(pairs)]
	n, colOf := 0, m.colOf[:len(m.rows.load)]
	if !m.several && m.size == len(colOf) {
		m.k.NumberPairs(pairs, colOf)
		return pairs[:m.size]
	} else if !m.several {
		for i, load := range m.rows.load {
			if load > 0 {
				pairs[n] = [2]int32{int32(i), colOf[i]}
				n++
			}
		}
		return pairs[:n]
	}
	used, rowBits := &m.rows.used, int32(64*m.edges.Stride)
	step := max(4, 512/max(1, used.Stride)&^3) // so many rows are listed as one set, of whole vectors
	m.path = bitvec.Resize(m.path, m.size+simd.Slack)
	for first := 0; first < used.Len; first += step {
		end := min(used.Len, first+step)
		cells := m.k.Members(m.path, used.Words[first*used.Stride:end*used.Stride])
		for r, load := range m.rows.load[first:end] {
			for _, cell := range cells[:load] {
				pairs[n] = [2]int32{int32(first + r), cell - int32(r)*rowBits}
				n++
			}
			cells = cells[load:]
		}
	}
	return pairs[:n]
}
