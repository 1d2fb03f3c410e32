package heuristics

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A narrow is a square matrix of 1 to 64 rows, one word each. Its tests need no
// kernel, and no memory but the stack.
type narrow []uint64

// checkNarrow returns the first test that rejects m, or Sort if none does.
func (f *Filter) checkNarrow(m narrow) Test {
	for _, s := range f.steps {
		var result outcome
		switch s.test {
		case EmptyColumn:
			result = rejectedIf(m.hasEmptyColumn())
		case BelowIdentity:
			result = rejectedIf(m.isBelowIdentity())
		case ForcedMoves:
			if f.shortcut && m.matchesGreedily() {
				return Sort
			}
			result = m.makeForcedMoves()
		case SparseRows:
			result = rejectedIf(m.sparseRowsOutnumber(f.sparseLimit(len(m)), s.sorted))
		case Twins:
			result = rejectedIf(m.hasTooManyTwins())
		case EmptyRow:
			result = rejectedIf(m.hasEmptyRow())
		}
		if result == rejected {
			return s.test
		}
		if result == matched && f.shortcut {
			break
		}
	}
	return Sort
}

// all returns the set of all rows, which is also that of all columns.
func (m narrow) all() uint64 { return bitvec.Low(len(m)) }

// matchesGreedily reports whether every row finds a free column, if each takes
// its first. The last row goes first: among sorted rows it starts furthest left.
func (m narrow) matchesGreedily() bool {
	free := m.all()
	for i := len(m) - 1; i >= 0; i-- {
		choice := m[i] & free
		free ^= choice & -choice
	}
	return free == 0
}
