package heuristics

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
)

// A oneWord is a square matrix of 1 to 64 rows, one word each. Its tests need no
// kernel, and no memory but the stack.
type oneWord []uint64

// checkOneWord returns the first test that rejects m, or Sort if none does.
func (f *Filter) checkOneWord(m oneWord) Test {
	for at, s := range f.steps {
		if at == f.shortcut && match.CoversWords(f.kernels.Backend(), m) {
			break
		}
		var fails bool
		switch s.test {
		case EmptyColumn:
			fails = m.hasEmptyColumn()
		case BelowIdentity:
			fails = m.isBelowIdentity()
		case ForcedMoves:
			fails = m.failsAfterForcedMoves()
		case SparseRows:
			fails = m.sparseRowsOutnumber(f.sparseLimit(len(m)), s.sorted)
		case Twins:
			fails = m.hasTooManyTwins()
		case EmptyRow:
			fails = m.hasEmptyRow()
		}
		if fails {
			return s.test
		}
	}
	return Sort
}

// all returns the set of all rows, which is also that of all columns.
func (m oneWord) all() uint64 { return bitvec.Low(len(m)) }
