package adjmat

import (
	"math/big"

	"github.com/bitmatch-go/bitmatch/heuristics"
)

// Stats counts matrices by their fate. Each count fits 64 bits: all but one grow
// by single steps, and fewer than 2^64 matrices of 8 x 8 are unsorted. Their
// sums may not fit.
type Stats struct {
	// Rejected is indexed by test. Test 0 stands for the unsorted matrices that were ignored.
	Rejected [heuristics.NotSquare]uint64

	Passed      uint64
	BadFailures uint64 // rejected, yet with a perfect matching
	Unfiltered  uint64 // passed, yet without one
	Matchings   uint64 // passed, and with one
	Greedy      uint64 // of those, how many the greedy pass matched by itself
}

func (s *Stats) add(more *Stats) {
	for test, count := range more.Rejected {
		s.Rejected[test] += count
	}
	s.Passed += more.Passed
	s.BadFailures += more.BadFailures
	s.Unfiltered += more.Unfiltered
	s.Matchings += more.Matchings
	s.Greedy += more.Greedy
}

// Caught returns how many matrices the tests rejected.
func (s *Stats) Caught() uint64 {
	var sum uint64
	for _, count := range s.Rejected[heuristics.EmptyColumn:] {
		sum += count
	}
	return sum
}

// Filtered returns how many matrices were rejected or ignored.
func (s *Stats) Filtered() *big.Int {
	return plus(new(big.Int).SetUint64(s.Caught()), s.Rejected[heuristics.Sort])
}

// Total returns the number of matrices.
func (s *Stats) Total() *big.Int { return plus(s.Filtered(), s.Passed) }

func plus(a *big.Int, b uint64) *big.Int { return a.Add(a, new(big.Int).SetUint64(b)) }

// Trust returns the share of passed matrices that have a perfect matching, which
// the paper calls "Filtered With No Match". It is 1 if none passed.
func (s *Stats) Trust() float64 { return shareLeft(s.Unfiltered, s.Passed) }

// CatchRate returns the share of matrices without a perfect matching that the
// tests rejected. It is 1 if there were none.
func (s *Stats) CatchRate() float64 {
	return shareLeft(s.Unfiltered, s.Unfiltered+s.Caught()-s.BadFailures)
}

func shareLeft(part, whole uint64) float64 { return 1 - float64(part)/float64(max(whole, 1)) }
