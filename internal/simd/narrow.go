package simd

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// MaxNarrow is the most rows, and the most columns, that MatchNarrow takes.
const MaxNarrow = 256

// Nested tells rows that are much like the steps of a stair, which the waves of MatchNarrow
// are slow on. Among those that a greedy start misses, one has fewer than Low ones, although
// they have more than Mean on average. The zero value fits none.
type Nested struct{ Low, Mean int }

// MatchNarrow finds a maximum matching of n rows, unless it finds that there is none
// of need pairs: then it may stop short. It sets used to the matched columns, enters
// their rows in rowOf, which has MateRoom, and returns their number. There is at least
// one row and one column, and the rows lie in words at the usual stride. For nested
// rows of more than two words it returns -1.
//
// It needs assembly. Without that, other matchers are faster than its steps would be.
func (k Kernels) MatchNarrow(rowOf []int32, used *[4]uint64, words []uint64, n, cols, need int, nested Nested) int {
	match := k.asm.matchNarrow1
	if cols > 64 {
		if words = words[:4*n]; need == cols && k.asm.countColumns(onStack(&words[0]), n, cols) < cols {
			*used = [4]uint64{}
			return 0
		}
		switch match = k.asm.matchNarrow2; {
		case cols > 192:
			match = k.asm.matchNarrow4
		case cols > 128:
			match = k.asm.matchNarrow3
		}
	}
	return match(onStack(&rowOf[:64*bitvec.Width(cols)+1][0]), onStack(&used[0]), onStack(&words[:n][0]), n, cols, need, nested.Low, nested.Mean)
}
