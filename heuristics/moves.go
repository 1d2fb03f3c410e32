package heuristics

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// moves makes the forced moves of a wide matrix, on masks of what is left.
type moves struct {
	rows, cols remainder
	singles    []int32  // lines of degree one that have yet to move
	changed    []uint64 // rows that may have gained a twin
	twins      []uint64
	starting   []int32
}

// A remainder is what is left of one side.
type remainder struct {
	live    []uint64
	degrees []int32
}

func (r *remainder) reset(s *side) {
	r.live = bitvec.Resize(r.live, bitvec.Width(len(s.degrees)))
	bitvec.Fill(r.live, len(s.degrees))
	r.degrees = append(r.degrees[:0], s.degrees...)
}

// makeAll makes every forced move, given one row of each set of twins that can
// move at the start. It stops and returns false if a move empties a line.
func (s *moves) makeAll(rows, cols *side, twins []int32) bool {
	s.rows.reset(rows)
	s.cols.reset(cols)
	s.changed = zeroed(s.changed, len(s.rows.live))
	s.twins = bitvec.Resize(s.twins, len(s.rows.live))

	s.findSingles(&s.cols)
	if !s.moveSingles(&s.cols, &s.rows, cols.lines, rows.lines) {
		return false
	}
	clear(s.changed) // those were columns
	for _, i := range twins {
		bitvec.Add(s.changed, int(i))
	}
	s.findSingles(&s.rows)
	for {
		if !s.moveSingles(&s.rows, &s.cols, rows.lines, cols.lines) {
			return false
		}
		if result := s.moveTwins(rows.lines, cols.lines); result != moved {
			return result == stuck
		}
	}
}

func (s *moves) findSingles(r *remainder) {
	s.singles = bitvec.Resize(s.singles, len(r.degrees))[:0]
	for i, degree := range r.degrees {
		if degree == 1 {
			s.singles = append(s.singles, int32(i))
		}
	}
}

// moveSingles moves the single lines of one side, and those that this leaves single.
func (s *moves) moveSingles(own, other *remainder, lines, cross kernels.Rows) bool {
	for len(s.singles) > 0 {
		i := int(s.singles[len(s.singles)-1])
		s.singles = s.singles[:len(s.singles)-1]
		if !bitvec.Has(own.live, i) {
			continue
		}
		j := bitvec.FirstCommon(other.live, lines.Row(i))
		bitvec.Remove(own.live, i)
		bitvec.Remove(other.live, j)
		if !s.lower(own, cross.Row(j)) {
			return false
		}
	}
	return true
}

// lower takes one from the degree of each live line in a set, and returns false if one is left empty.
func (s *moves) lower(r *remainder, lines []uint64) bool {
	degrees := r.degrees
	for k, word := range lines {
		word &= r.live[k]
		s.changed[k] |= word
		for ; word != 0; word &= word - 1 {
			i := k<<6 + bits.TrailingZeros64(word)
			if degrees[i]--; degrees[i] <= 1 {
				if degrees[i] == 0 {
					return false
				}
				s.singles = append(s.singles, int32(i))
			}
		}
	}
	return true
}

type progress uint8

const (
	stuck progress = iota
	moved
	emptied
)

// moveTwins looks among the changed rows for twins that can move. It tries rows
// of low degree first, since a chain of small moves changes the dense rows again
// and again.
func (s *moves) moveTwins(rows, cols kernels.Rows) progress {
	result := stuck
	for limit, more := int32(4), true; more && result == stuck; limit *= 16 {
		more = false
		for k := range s.changed {
			for word := s.changed[k] & s.rows.live[k]; word != 0; word &= word - 1 {
				i := k<<6 + bits.TrailingZeros64(word)
				if s.rows.degrees[i] > limit {
					more = true
					continue
				}
				bitvec.Remove(s.changed, i)
				if !bitvec.Has(s.rows.live, i) || !s.gatherTwins(i, rows, cols) {
					continue
				}
				if !s.removeTwins(i, rows, cols) {
					return emptied
				}
				result = moved
			}
		}
	}
	return result
}

// gatherTwins reports whether row i has at least as many twins, itself included,
// as ones, and if so leaves them in s.twins. They are the rows of its degree
// that are in all of its columns.
func (s *moves) gatherTwins(i int, rows, cols kernels.Rows) bool {
	degree := s.rows.degrees[i]
	copy(s.twins, s.rows.live)
	count := 0
	for k, word := range rows.Row(i) {
		for word &= s.cols.live[k]; word != 0; word &= word - 1 {
			count = 0
			for at, col := range cols.Row(k<<6 + bits.TrailingZeros64(word)) {
				s.twins[at] &= col
				count += bits.OnesCount64(s.twins[at])
			}
			if count < int(degree) {
				return false
			}
		}
	}
	for k, word := range s.twins {
		for ; word != 0; word &= word - 1 {
			if s.rows.degrees[k<<6+bits.TrailingZeros64(word)] != degree {
				s.twins[k] &^= word & -word
				count--
			}
		}
	}
	return count >= int(degree)
}

// removeTwins takes away the gathered twins of row i with their columns, and
// returns false if that leaves a row empty.
func (s *moves) removeTwins(i int, rows, cols kernels.Rows) bool {
	if bitvec.Count(s.twins) > int(s.rows.degrees[i]) {
		return false
	}
	for k, word := range s.twins {
		s.rows.live[k] &^= word
	}
	for k, word := range rows.Row(i) {
		word &= s.cols.live[k]
		s.cols.live[k] &^= word
		for ; word != 0; word &= word - 1 {
			if !s.lower(&s.rows, cols.Row(k<<6+bits.TrailingZeros64(word))) {
				return false
			}
		}
	}
	return true
}
