// Package predicate finds a maximum matching in a graph whose edges are known only by
// asking, and asks as little as it can.
//
// A greedy sweep comes first. Each row that it leaves out then gets one
// breadth-first search, which asks only about columns that it has not reached.
// On a hard graph those searches go over the same answers again and again. So they
// have a budget, after which the rest is asked at once, for a matcher on bits.
package predicate

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A Matcher holds a matching and the scratch memory to find it.
type Matcher struct {
	Size         int
	ColOf, RowOf []int32

	// Members and Neighbors are a minimal violator among the rows, in ascending
	// order. They are empty if all rows are matched.
	Members, Neighbors []int32

	oracle  oracle
	free    set     // the unmatched columns
	unseen  set     // the matched columns that a search may still reach
	stuck   []bool  // the row fits no free column, and never will: they only get fewer
	reached []int32 // the columns of this search, in order
	via     []int32 // the row from which the search reached each column

	searched int // the rows before this one are matched, or their search has failed
	matrix   bitmatrix.Matrix
	row      []uint64
}

// Unlimited is the budget with which Match never gives up.
const Unlimited = math.MaxInt64

// Match finds a maximum matching, and asks at most once about a pair. It gives up
// and returns false if its searches, apart from asking, take more steps than the
// budget. Then go on with [Matcher.Matrix].
func (s *Matcher) Match(rows, cols int, q Question, budget int64) bool {
	s.reset(rows, cols)
	s.sweep(q)
	if s.Size == rows {
		return true
	}
	s.prepareSearch()
	for i, j := range s.ColOf {
		if s.Size == cols && len(s.Members) > 0 {
			break // the matching cannot grow, and one violator is enough
		}
		if j >= 0 {
			continue
		}
		if s.oracle.steps > budget {
			s.searched = i
			return false
		}
		s.search(int32(i), q)
	}
	return true
}

func (s *Matcher) reset(rows, cols int) {
	s.Size, s.Members, s.Neighbors = 0, s.Members[:0], s.Neighbors[:0]
	s.ColOf, s.RowOf = bitvec.Resize(s.ColOf, rows), bitvec.Resize(s.RowOf, cols)
	for j := range s.RowOf {
		s.RowOf[j] = -1
	}
	s.free.fill(cols)
}

// sweep gives each row the first free column that fits. It goes round the columns
// from just past the last one taken, so lists in much the same order cost about
// one call for each row.
func (s *Matcher) sweep(q Question) {
	start := 0
	for i := range s.ColOf {
		j := s.free.find(start, len(s.RowOf), i, q)
		if j < 0 {
			j = s.free.find(0, start, i, q)
		}
		if s.ColOf[i] = int32(j); j >= 0 {
			s.RowOf[j], start = int32(i), j+1
			s.free.remove(j)
			s.Size++
		}
	}
}

func (s *Matcher) prepareSearch() {
	rows, cols := len(s.ColOf), len(s.RowOf)
	s.oracle.reset(s.ColOf, cols)
	s.stuck, s.via = bitvec.Resize(s.stuck, rows), bitvec.Resize(s.via, cols)
	for i, j := range s.ColOf {
		s.stuck[i] = j < 0
	}
	s.unseen.fill(cols)
	for j, i := range s.RowOf {
		if i < 0 {
			s.unseen.remove(j)
		}
	}
}

// search matches the root row if an augmenting path starts there. If none does,
// no later path can pass through what it reached. So those columns stay seen for
// good, and the answers for those rows are forgotten.
func (s *Matcher) search(root int32, q Question) {
	s.reached = s.reached[:0]
	known := len(s.oracle.notes)
	for k, i := 0, root; ; k++ {
		if end := s.expand(i, q); end >= 0 {
			s.augment(end)
			return
		}
		if k == len(s.reached) {
			break
		}
		i = s.RowOf[s.reached[k]]
	}
	s.oracle.notes = s.oracle.notes[:known]
	if len(s.Members) == 0 { // a later search skips columns, so it proves nothing alone
		s.keepViolator(root)
	}
}

// expand reaches the unseen columns that fit row i. It stops at the first whose
// own row fits a free column, and returns that free column, or else -1.
func (s *Matcher) expand(i int32, q Question) int32 {
	scan := s.oracle.scan(i)
	for j := scan.next(&s.unseen, q); j >= 0; j = scan.next(&s.unseen, q) {
		s.unseen.remove(int(j))
		s.reached, s.via[j] = append(s.reached, j), i
		s.oracle.steps += 2
		owner := s.RowOf[j]
		if s.stuck[owner] {
			continue
		}
		ahead := s.oracle.scan(owner)
		if end := ahead.next(&s.free, q); end >= 0 {
			s.via[end] = owner
			return end
		}
		s.stuck[owner] = true
	}
	return -1
}

// augment shifts the rows along the path that ends in a free column.
func (s *Matcher) augment(end int32) {
	s.free.remove(int(end))
	s.unseen.add(int(end))
	for _, j := range s.reached {
		s.unseen.add(int(j))
	}
	for j := end; j >= 0; {
		i := s.via[j]
		s.RowOf[j] = i
		j, s.ColOf[i] = s.ColOf[i], j
	}
	s.Size++
}

// keepViolator records what a failed search reached. That is minimal, since the
// path from the root to any one member lets all the others be matched.
func (s *Matcher) keepViolator(root int32) {
	s.Members, s.Neighbors = append(s.Members, root), append(s.Neighbors, s.reached...)
	for _, j := range s.reached {
		s.Members = append(s.Members, s.RowOf[j])
	}
	slices.Sort(s.Members)
	slices.Sort(s.Neighbors)
}
