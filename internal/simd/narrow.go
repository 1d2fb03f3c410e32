package simd

// MatchWords matches 1 to 64 rows of one word, and returns the columns used. It needs assembly.
func (k Kernels) MatchWords(rowOf *[65]int32, rows []uint64, need int) uint64 {
	return k.asm.matchWords(onStack(rowOf), onStack(&rows[0]), len(rows), need)
}
