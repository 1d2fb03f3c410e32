package simd

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// MaxNarrow is the most rows, and the most columns, that MatchNarrow takes.
const MaxNarrow = 256

// MatchNarrow finds a maximum matching of n rows, unless it finds that there is none
// of need pairs: then it may stop short. It sets used to the matched columns, enters
// their rows in rowOf, which has MateRoom, and returns their number. There is at least
// one row and one column, and the rows lie in words at the usual stride.
//
// It needs assembly. Without that, other matchers are faster than its steps would be.
func (k Kernels) MatchNarrow(rowOf []int32, used *[4]uint64, words []uint64, n, cols, need int) int {
	match := k.asm.matchNarrow1
	if cols > 64 {
		match = [...]func(rowOf *int32, used, rows *uint64, n, cols, need int) int{k.asm.matchNarrow2, k.asm.matchNarrow3, k.asm.matchNarrow4}[(cols-65)/64]
		if words = words[:4*n]; need == cols && k.asm.countColumns(onStack(&words[0]), n, cols) < cols {
			*used = [4]uint64{}
			return 0
		}
	}
	return match(onStack(&rowOf[:64*bitvec.Width(cols)+1][0]), onStack(&used[0]), onStack(&words[:n][0]), n, cols, need)
}
