package narrow

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Violator returns the rows that alternating paths reach from the unmatched ones of a
// maximum matching, and their columns, each in ascending order and in the storage
// given. The matrix has 1 to 256 columns, and any number of rows.
func Violator(m *simd.View, found *simd.Matching, members, neighbors []int32) ([]int32, []int32) {
	colOf := found.ColOf
	members = bitvec.Resize(members, len(colOf)+1)
	n := 0
	for i, j := range colOf {
		members[n] = int32(i)
		n += int(uint32(j) >> 31)
	}
	var all, seen [5]uint64
	bitvec.Fill(all[:4], m.Cols)
	for layer := members[:n]; len(layer) > 0; {
		fresh, next := union(m, layer), members[:0]
		for w := range bitvec.Width(m.Cols) {
			fresh[w] &= all[w]
			for rest := fresh[w] &^ seen[w]; rest != 0; rest &= rest - 1 {
				next = append(next, found.RowOf[64*w+bits.TrailingZeros64(rest)])
			}
			seen[w] |= fresh[w]
		}
		layer = next
	}
	neighbors = bitvec.AppendMembers(bitvec.Resize(neighbors, m.Cols)[:0], seen[:4])
	seen[4], n = 1<<63, 0 // where the column -1 is looked up
	for i, j := range colOf {
		members[n] = int32(i)
		n += int(seen[min(uint32(j)>>6, 4)] >> (j & 63) & 1)
	}
	return members[:n], neighbors
}

// union returns the columns of some rows, and their stray bits.
func union(m *simd.View, rows []int32) [4]uint64 {
	var a, b, c, d uint64
	last := bitvec.Width(m.Cols) - 1
	second, third := min(1, last), min(2, last) // a shorter row repeats its last word
	for _, i := range rows {
		row := m.Words[int(i)*m.Stride:][:last+1]
		a, b, c, d = a|row[0], b|row[second], c|row[third], d|row[last]
	}
	return [4]uint64{a, b, c, d}
}
