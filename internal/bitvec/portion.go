package bitvec

// The garbage collector cannot stop a goroutine in assembly, nor in the runtime's
// clear and copy, and every other goroutine waits while it tries. So long passes
// are cut into portions, with a call of a Go function between two.

// Portion is the most words that a pass takes at once: half a mebibyte, which is
// well under a millisecond even if its pages have yet to be mapped.
const Portion = 1 << 16

// RowsPerPortion returns how many rows of that many words make a portion. A row
// counts as at least two cache lines, since it may have to be fetched alone.
func RowsPerPortion(stride int) int { return max(1, Portion/max(16, stride)) }

// Exceeds reports whether that many rows are more than [RowsPerPortion].
func Exceeds(rows, stride int) bool { return int64(rows)*int64(max(16, stride)) > Portion && rows > 1 }

// Clear is the built-in clear, in portions.
func Clear[T Element](s []T) {
	for len(s) > Portion {
		clearPortion(s[:Portion])
		s = s[Portion:]
	}
	clear(s)
}

// Copy is the built-in copy, in portions, for slices that are the same or do not overlap.
func Copy[T Element](dst, src []T) {
	for min(len(dst), len(src)) > Portion {
		copyPortion(dst[:Portion], src)
		dst, src = dst[Portion:], src[Portion:]
	}
	copy(dst, src)
}

// SetAll gives all of s that value, mostly by copying, which is quicker than a loop.
func SetAll[T Element](s []T, value T) {
	for v := range min(len(s), 16) {
		s[v] = value
	}
	for done := 16; done < len(s); done *= 2 {
		Copy(s[done:], s[:done])
	}
}

// Grow is slices.Grow, and copies in portions.
func Grow[T Element](s []T, n int) []T {
	if n <= cap(s)-len(s) {
		return s
	}
	grown := make([]T, len(s), len(s)+max(n, len(s)/4))
	Copy(grown, s)
	return grown
}

//go:noinline
func clearPortion[T Element](s []T) { clear(s) }

//go:noinline
func copyPortion[T Element](dst, src []T) { copy(dst, src) }
