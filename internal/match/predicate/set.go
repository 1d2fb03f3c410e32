package predicate

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A set is a set of columns that skips its empty words 64 at a time, so that a
// scan of a few columns among a million stays cheap.
type set struct {
	words []uint64
	used  []uint64 // which words are not zero
}

// fill makes s the set of 0 to n-1.
func (s *set) fill(n int) {
	width := bitvec.Width(n)
	s.words, s.used = bitvec.Resize(s.words, width), bitvec.Resize(s.used, bitvec.Width(width))
	bitvec.Fill(s.words, n)
	bitvec.Fill(s.used, width)
}

func (s *set) add(j int) {
	bitvec.Add(s.words, j)
	bitvec.Add(s.used, j>>6)
}

func (s *set) remove(j int) {
	if bitvec.Remove(s.words, j); s.words[j>>6] == 0 {
		bitvec.Remove(s.used, j>>6)
	}
}

// wordFrom returns the first word k that has members from column j on, and those
// members. They are zero if there is no such word.
func (s *set) wordFrom(j int) (k int, members uint64) {
	if k = j >> 6; k >= len(s.words) {
		return 0, 0
	}
	if members = s.words[k] &^ bitvec.Low(j&63); members != 0 {
		return k, members
	}
	skip := bitvec.Low(k&63 + 1)
	for u := k >> 6; u < len(s.used); u, skip = u+1, 0 {
		if w := s.used[u] &^ skip; w != 0 {
			k = u<<6 + bits.TrailingZeros64(w)
			return k, s.words[k]
		}
	}
	return 0, 0
}

// find returns the first member in [from, to) that fits row i, or -1.
func (s *set) find(from, to, i int, q Question) int {
	for k, w := s.wordFrom(from); w != 0 && k<<6 < to; k, w = s.wordFrom((k + 1) << 6) {
		if w = q.firstFit(i, k, w&below(to, k)); w != 0 {
			return k<<6 + bits.TrailingZeros64(w)
		}
	}
	return -1
}

// below returns word k of the set of 0 to n-1.
func below(n, k int) uint64 { return bitvec.Low(min(64, max(0, n-k<<6))) }
