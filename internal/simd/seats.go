package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Seating is what a greedy sweep under quotas works on.
//
// If all rows took their first open column, the columns would fill up in order, and
// the last rows would find few open. So each row begins to look at a column of its own.
type Seating struct {
	Quota, Load []int32  // the pairs that each row may have, and has
	Room        []int32  // the pairs that each column may still get
	Open        []uint64 // the columns for which that is more than none
	Short       []uint64 // empty before a sweep, and then the rows that stay below their quota

	// Used has the pairs, laid out as the matrix is. If it is nil, no quota is above one,
	// and ColOf has the column of each row whose load is.
	Used  []uint64
	ColOf []int32

	common [seatBlock]uint64 // for each row of a block, the words in which it had an open column
}

const (
	seatBlock = 64 // rows
	seatStrip = 64 // words of a row
)

// startOf returns a column below cols. Those of any run of rows are spread evenly.
func startOf(i, cols int) int {
	const goldenRatio = 0x9e3779b9
	return int(uint64(uint32(i)*goldenRatio) * uint64(cols) >> 32)
}

// oneFrom returns the first one of w at or after from%64, round the end of the word.
func oneFrom(w uint64, from int) int {
	return (bits.TrailingZeros64(bits.RotateLeft64(w, -from)) + from) & 63
}

// Seat gives each row open columns by its unused edges, until it has its quota or there
// are none. It returns the number of pairs that it has made.
func (k Kernels) Seat(s *Seating, m *kernels.Rows) (added int) {
	if m.Stride == 1 && s.Used == nil {
		for first := 0; first < m.Len; first += bitvec.Portion {
			added += k.seatWords(s, m, first, min(m.Len, first+bitvec.Portion))
		}
		return added
	}
	strips := (m.Stride + seatStrip - 1) / seatStrip
	for first := 0; first < m.Len; first += seatBlock {
		for turn := range strips {
			from := (first/seatBlock + turn) % strips * seatStrip
			added += k.seatBlock(s, m, first, min(m.Len, first+seatBlock), from)
		}
	}
	quota := s.Quota[:len(s.Load)]
	for i, load := range s.Load {
		if load < quota[i] {
			s.Short[i>>6] |= 1 << (i & 63)
		}
	}
	return added
}

// seatWords is Seat for the rows from first to before end, if they are one word and take one column.
func (k Kernels) seatWords(s *Seating, m *kernels.Rows, first, end int) (added int) {
	words, room, open := m.Words[first:end], s.Room[:m.Cols], s.Open[0]
	quota, load, colOf, short := s.Quota[first:end], s.Load[first:end], s.ColOf[first:end], s.Short[first/64:bitvec.Width(end)]
	if k.asm != nil && len(room) > 0 {
		return k.asm.seatWords(&words[0], len(words), len(room), &s.Open[0], &short[0], &room[0], &quota[0], &load[0], &colOf[0])
	}
	for i, w := range words {
		if load[i] >= quota[i] {
			continue
		}
		if w &= open; w == 0 {
			short[i>>6] |= 1 << (i & 63)
			continue
		}
		j := oneFrom(w, startOf(i, len(room)))
		load[i], colOf[i] = 1, int32(j)
		added++
		if room[j]--; room[j] == 0 {
			open &^= 1 << j
		}
	}
	s.Open[0] = open
	return added
}

// seatBlock is Seat for the rows from first to before end, and one strip of their words.
func (k Kernels) seatBlock(s *Seating, m *kernels.Rows, first, end, from int) (added int) {
	open, room := s.Open[from:min(m.Stride, from+seatStrip)], s.Room[64*from:m.Cols]
	quota, load, colOf := s.Quota[:end], s.Load[:end], s.ColOf[:end]
	at, cols := first*m.Stride+from, min(len(room), 64*seatStrip)
	if k.inVectors(len(open)) {
		k.asm.commonWords(&s.common[0], &m.Words[at], m.Stride, end-first, &open[0], len(open))
	} else {
		for r := range end - first {
			var all uint64
			for word, w := range m.Words[at+r*m.Stride:][:len(open)] {
				all |= bit(w&open[word] != 0) << (word & 63)
			}
			s.common[r] = all
		}
	}
	if k.asm != nil {
		take, used := k.asm.takeSeat, (*uint64)(nil)
		if s.Used != nil {
			take, used = k.asm.takeSeats, &s.Used[at]
		}
		return take(&s.common[0], &m.Words[at], used, m.Stride, &open[0], &room[0], &quota[0], &load[0], &colOf[0], first, end, cols, 64*from)
	}
	for i := first; i < end; i, at = i+1, at+m.Stride {
		for words, start := s.common[i-first], startOf(i, cols); load[i] < quota[i] && words != 0; {
			word := oneFrom(words, start>>6)
			w := m.Words[at+word] & open[word]
			if s.Used != nil {
				w &^= s.Used[at+word]
			}
			if words &^= bit(w&(w-1) == 0) << word; w == 0 {
				continue
			}
			one := oneFrom(w, start)
			if room[64*word+one]--; room[64*word+one] == 0 {
				open[word] &^= 1 << one
			}
			if s.Used != nil {
				s.Used[at+word] |= 1 << one
			} else {
				colOf[i] = int32(64*(from+word) + one)
			}
			load[i]++
			added++
		}
	}
	return added
}
