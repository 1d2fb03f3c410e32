package seats

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A sweep gives each row the open columns that it has an edge to. If all rows took
// their first, the columns would fill up in order, and the last rows would find few
// open. So each row begins to look at a column of its own.

// startOf returns a column below cols. Those of any run of rows are spread evenly.
func startOf(i, cols int) int {
	const goldenRatio = 0x9e3779b9
	return int(uint64(uint32(i)*goldenRatio) * uint64(cols) >> 32)
}

// firstFrom returns the first one of w at or after start, round the end of the word.
func firstFrom(w uint64, start int) int {
	return (bits.TrailingZeros64(bits.RotateLeft64(w, -start)) + start) & 63
}

// sweep returns the rows that are still below their quota, unless no column has room.
func (m *Matcher) sweep(quota []int32) []int32 {
	if m.room == 0 {
		return nil
	}
	if m.edges.Stride == 1 && !m.several {
		return m.sweepWords(quota)
	}
	waiting, width := m.waiting[:0], bitvec.Width(len(m.cols))
	open := m.open[:width]
	for i, q := range quota {
		r := &m.rows[i]
		want := q - r.load
		if want <= 0 {
			continue
		}
		edges, start := m.unused.Words[i*m.edges.Stride:][:width], startOf(i, len(m.cols))
		for k, left := start>>6, width; left > 0 && want > 0; left-- {
			for w := edges[k] & open[k]; w != 0 && want > 0; want-- {
				j := k<<6 + firstFrom(w, start)
				w &^= 1 << (j & 63)
				m.addSeat(int32(i), j)
				m.flip(int32(i), int32(j))
				r.last = int32(j)
			}
			if k++; k == width {
				k = 0
			}
		}
		if r.load = q - want; want > 0 {
			waiting = append(waiting, int32(i))
		}
	}
	return waiting
}

// sweepWords is sweep for rows of one word that take one column each.
func (m *Matcher) sweepWords(quota []int32) []int32 {
	words, rows, cols := m.edges.Words[:len(quota)], m.rows[:len(quota)], m.cols
	open, seats, n := m.open[0], m.seats[:len(quota)], len(m.seats)
	m.waiting = m.waiting[:0]
	for i, q := range quota {
		if rows[i].load >= q {
			continue
		}
		w := words[i] & open
		if w == 0 {
			m.waiting = append(m.waiting, int32(i))
			continue
		}
		j := firstFrom(w, startOf(i, len(cols)))
		c := &cols[j]
		rows[i], seats[n] = row{1, int32(j)}, seat{int32(i), int32(j), c.first}
		c.first = int32(n)
		n++
		if c.room--; c.room == 0 {
			open &^= 1 << j
		}
	}
	m.room -= int64(n - len(m.seats))
	m.open[0], m.seats = open, seats[:n]
	return m.waiting
}
