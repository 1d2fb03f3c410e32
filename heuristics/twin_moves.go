package heuristics

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Rows become twins only when one of them loses a column, so after the hashing
// at the start, only the changed rows are looked at.

func (s *moves) startTwins() {
	s.changed, s.twins = zeroed(s.changed, len(s.liveRows)), bitvec.Resize(s.twins, len(s.liveRows))
	for _, i := range s.rows.twins.full {
		bitvec.Add(s.changed, int(i))
	}
	s.due = append(s.due[:0], s.rows.degrees...)
}

// moveTwins moves some twins, if any can. It tries rows of low degree first,
// since a chain of small moves changes the dense rows again and again.
func (s *moves) moveTwins() bool {
	before := len(s.forced.Taken)
	for limit, more := 4, true; more && len(s.forced.Taken) == before; limit *= 16 {
		more = false
		for k := range s.changed {
			for word := s.changed[k] & s.liveRows[k]; word != 0; word &= word - 1 {
				i := k<<6 + bits.TrailingZeros64(word)
				if !s.mayBeAtMost(i, limit) {
					more = true
					continue
				}
				degree := s.degree(i)
				if degree > limit {
					more = true
					continue
				}
				bitvec.Remove(s.changed, i)
				if degree > 1 && bitvec.Has(s.liveRows, i) && !s.moveWithTwins(i, degree) {
					return false
				}
			}
		}
	}
	return true
}

// degree counts the live columns of row i, and notes how many columns must have
// been taken before the row can be empty.
func (s *moves) degree(i int) int {
	degree := 0
	for k, word := range s.rows.lines.Row(i) {
		degree += bits.OnesCount64(word & s.liveCols[k])
	}
	s.due[i] = int32(len(s.forced.Taken) + degree)
	return degree
}

// mayBeAtMost spares most calls of degree: a row loses at most one for each column taken.
func (s *moves) mayBeAtMost(i, degree int) bool { return int(s.due[i])-len(s.forced.Taken) <= degree }

// moveWithTwins moves row i and its twins if they are enough.
func (s *moves) moveWithTwins(i, degree int) bool {
	if !s.gatherSupersets(i, degree) {
		return true
	}
	for k, word := range s.twins {
		for ; word != 0; word &= word - 1 {
			if other := k<<6 + bits.TrailingZeros64(word); !s.mayBeAtMost(other, degree) || s.degree(other) != degree {
				s.twins[k] &^= word & -word
			}
		}
	}
	if count := bitvec.Count(s.twins); count != degree {
		return count < degree
	}
	for k, word := range s.rows.lines.Row(i) {
		s.liveRows[k] &^= s.twins[k]
		for word &= s.liveCols[k]; word != 0; word &= word - 1 {
			s.liveCols[k] &^= word & -word
			s.forced.Taken = append(s.forced.Taken, int32(k<<6+bits.TrailingZeros64(word)))
		}
	}
	s.left -= degree
	return true
}

// gatherSupersets sets twins to the live rows that have all live columns of row
// i. It gives up as soon as those are fewer than need.
func (s *moves) gatherSupersets(i, need int) bool {
	twins := s.twins
	copy(twins, s.liveRows)
	for k, word := range s.rows.lines.Row(i) {
		for word &= s.liveCols[k]; word != 0; word &= word - 1 {
			count := 0
			for at, col := range s.cols.lines.Row(k<<6 + bits.TrailingZeros64(word)) {
				twins[at] &= col
				count += bits.OnesCount64(twins[at])
			}
			if count < need {
				return false
			}
		}
	}
	return true
}
