package sorted

// Count returns the number of matrices in c.
func (c Chunk) Count() uint64 {
	return Multisets(1<<c.N-int(c.Floor()), c.N-c.Depth)
}

// Orders returns how many n x n matrices have the rows of the sorted one with this id.
func Orders(n int, id uint64) uint64 {
	whole, count, run := Chunk{N: n, Depth: n, Prefix: id}, uint64(1), uint64(1)
	for i := 1; i < n; i++ {
		if run++; whole.Row(i) != whole.Row(i-1) {
			run = 1
		}
		count = count * uint64(i+1) / run
	}
	return count
}

// Unsorted returns the number of n x n matrices whose rows do not ascend.
func Unsorted(n int) uint64 {
	// At n = 8 the shift gives 0, and the difference wraps to the right value.
	return uint64(1)<<(n*n) - All(n).Count()
}

// Multisets returns the number of ascending sequences of k <= MaxN rows, each
// one of the given number of values, which is at most 256.
func Multisets(values, k int) uint64 {
	count := uint64(1)
	for i := range k {
		count = count * uint64(values+i) / uint64(i+1)
	}
	return count
}
