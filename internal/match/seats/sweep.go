package seats

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A sweep gives each row the columns with room that it has an edge to. If all rows took
// their first, the columns would fill up in order, and the last rows would find few
// with room. So each row begins to look at a column of its own.

// startOf returns a column below cols. Those of any run of rows are spread evenly.
func startOf(i, cols int) int {
	const goldenRatio = 0x9e3779b9
	return int(uint64(uint32(i)*goldenRatio) * uint64(cols) >> 32)
}

// firstFrom returns the first one of w at or after start, round the end of the word.
func firstFrom(w uint64, start int) int {
	return (bits.TrailingZeros64(bits.RotateLeft64(w, -start)) + start) & 63
}

// sweep marks the rows that stay short, and returns the number of pairs that it has made.
func (m *Matcher) sweep() (added int) {
	if m.edges.Stride == 1 && !m.several {
		return m.sweepWords()
	}
	rows, cols, width := &m.rows, &m.cols, bitvec.Width(m.edges.Cols)
	open := cols.short[:width]
	for i, quota := range rows.quota {
		want := quota - rows.load[i]
		if want <= 0 {
			continue
		}
		at, start := i*m.edges.Stride, startOf(i, m.edges.Cols)
		for k, left := start>>6, width; left > 0 && want > 0; left-- {
			w := m.edges.Words[at+k] & open[k]
			if m.several {
				w &^= rows.used.Words[at+k]
			}
			for ; w != 0 && want > 0; want-- {
				j := k<<6 + firstFrom(w, start)
				w &^= 1 << (j & 63)
				cols.load[j]++
				open[k] &^= uint64(uint32(cols.quota[j]-cols.load[j]-1)>>31) << (j & 63)
				if m.colOf[i] = int32(j); m.several {
					rows.used.Words[at+k] |= 1 << (j & 63)
				}
				added++
			}
			if k++; k == width {
				k = 0
			}
		}
		if rows.load[i] = quota - want; want > 0 {
			bitvec.Add(rows.short, i)
		}
	}
	return added
}

// sweepWords is sweep for rows of one word that take one column each.
func (m *Matcher) sweepWords() (added int) {
	quota, colLoad, open := m.rows.quota, m.cols.load, m.cols.short[0]
	words, load, colOf, colQuota := m.edges.Words[:len(quota)], m.rows.load[:len(quota)], m.colOf[:len(quota)], m.cols.quota[:len(colLoad)]
	for i := range quota {
		if load[i] >= quota[i] {
			continue
		}
		w := words[i] & open
		if w == 0 {
			bitvec.Add(m.rows.short, i)
			continue
		}
		j := firstFrom(w, startOf(i, len(colLoad)))
		load[i], colOf[i] = 1, int32(j)
		added++
		if colLoad[j]++; colLoad[j] == colQuota[j] {
			open &^= 1 << j
		}
	}
	m.cols.short[0] = open
	return added
}
