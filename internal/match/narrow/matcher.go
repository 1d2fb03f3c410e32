package narrow

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// Takes reports whether a Matcher can take a matrix of that shape.
func Takes(k simd.Kernels, rows, cols int) bool {
	return !k.Plain() && uint(rows-1) < simd.MaxNarrow && uint(cols-1) < simd.MaxNarrow
}

// A Matcher matches the matrices that Takes allows. Its zero value is ready.
type Matcher struct {
	// Ahead is how many words past the rows of a matrix lie those that will be needed next.
	Ahead int

	used [4]uint64 // the matched columns
}

// Size returns the size of a maximum matching or, if that is less than need, some
// number that is. It uses found as scratch memory.
func (s *Matcher) Size(k simd.Kernels, m *simd.View, found *simd.Matching, need int) int {
	found.Resize(m.Len, m.Cols)
	if need == m.Cols && m.Cols > 64 && step.EmptyLines.On() {
		var unseen [4]uint64
		bitvec.Fill(unseen[:], m.Cols)
		if emptyRow, emptyColumn := k.Screen(unseen[:], m, need == m.Len); emptyRow || emptyColumn {
			s.used = [4]uint64{}
			return 0
		}
	}
	return k.MatchNarrow(found.RowOf, &s.used, m, need, s.Ahead)
}

// Find is Size, and makes found the matching.
func (s *Matcher) Find(k simd.Kernels, m *simd.View, found *simd.Matching, need int) {
	found.Size = s.Size(k, m, found, need)
	colOf, rowOf := found.ColOf, found.RowOf
	if found.Size < len(rowOf) {
		for w := range bitvec.Width(len(rowOf)) {
			for free := ^s.used[w] & bitvec.Low(min(64, len(rowOf)-64*w)); free != 0; free &= free - 1 {
				rowOf[64*w+bits.TrailingZeros64(free)] = -1
			}
		}
	}
	if found.Size < len(colOf) {
		simd.Unmatch(colOf)
	}
	for j, i := range rowOf {
		if uint(i) < uint(len(colOf)) {
			colOf[i] = int32(j)
		}
	}
}
