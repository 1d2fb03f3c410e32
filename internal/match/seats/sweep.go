package seats

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// sweep makes pairs greedily, marks the rows that stay short, and returns the number of new pairs.
func (m *Matcher) sweep() (added int) {
	s := &m.seating
	s.Quota, s.Load, s.Short, s.Open, s.ColOf, s.Used = m.rows.quota, m.rows.load, m.rows.short, m.cols.short, m.colOf, nil
	if m.several {
		s.Used = m.rows.used.Words
	}
	added = m.k.Seat(s, &m.edges)
	if !m.several && m.edges.Stride == 1 {
		added += m.moveAside()
	}
	return added
}

// moveAside is for rows of one word that take one column each. In one pass, each row that can move to a column
// with room leaves its seat to a short row, if one can take it. That mostly spares the phases their matrices.
func (m *Matcher) moveAside() (added int) {
	rows, words, room, open := &m.rows, m.edges.Words[:m.edges.Len], m.seating.Room, m.cols.short[0]
	short := m.k.Members(rows.listed, rows.short)
	var passed [64]int // for each column, how many of the short rows are served or have no edge to it
	var wanted uint64  // the columns that a short row may still take
	for _, taker := range short {
		wanted |= words[taker]
	}
	for i, left := 0, len(short); left > 0 && open != 0 && wanted != 0; i++ {
		if i += firstMovable(words[i:], m.colOf[i:], open, wanted); i == len(words) {
			break
		} else if rows.load[i] == 0 {
			continue
		}
		from := m.colOf[i] & 63
		at := slices.IndexFunc(short[passed[from]:], func(taker int32) bool { return words[taker]>>from&1 > uint64(rows.load[taker]) })
		if at < 0 {
			wanted &^= 1 << from
			continue
		}
		passed[from] += at
		taker, to := short[passed[from]], bits.TrailingZeros64(words[i]&open)
		m.colOf[i], m.colOf[taker], rows.load[taker] = int32(to), from, 1
		bitvec.Remove(rows.short, int(taker))
		added, left = added+1, left-1
		if room[to]--; room[to] == 0 {
			open &^= 1 << to
		}
	}
	m.cols.short[0] = open
	return added
}

// firstMovable returns the first row that sits in a wanted column and has an open one, or else len(words).
func firstMovable(words []uint64, colOf []int32, open, wanted uint64) int {
	colOf = colOf[:len(words)]
	for i, w := range words {
		if w&open&-(wanted>>(colOf[i]&63)&1) != 0 {
			return i
		}
	}
	return len(words)
}
