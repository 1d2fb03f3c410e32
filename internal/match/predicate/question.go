package predicate

import "math/bits"

// A Question asks the caller about pairs. Its loops hold next to nothing but the
// call, since on a cheap predicate they are most of the time.
type Question struct {
	Fits    func(i, j int) bool
	Swapped bool // ask Fits(j, i) about row i and column j
}

// firstFit asks about the columns in word k of a set, in ascending order, until one
// fits row i. It returns that one and those after it.
func (q Question) firstFit(i, k int, cols uint64) uint64 {
	if q.Swapped {
		for cols != 0 && !q.Fits(k<<6+bits.TrailingZeros64(cols), i) {
			cols &= cols - 1
		}
		return cols
	}
	for cols != 0 && !q.Fits(i, k<<6+bits.TrailingZeros64(cols)) {
		cols &= cols - 1
	}
	return cols
}

// allFits asks about all the columns in word k of a set, and returns those that fit row i.
func (q Question) allFits(i, k int, cols uint64) (fit uint64) {
	if q.Swapped {
		for ; cols != 0; cols &= cols - 1 {
			if q.Fits(k<<6+bits.TrailingZeros64(cols), i) {
				fit |= cols & -cols
			}
		}
		return fit
	}
	for ; cols != 0; cols &= cols - 1 {
		if q.Fits(i, k<<6+bits.TrailingZeros64(cols)) {
			fit |= cols & -cols
		}
	}
	return fit
}
