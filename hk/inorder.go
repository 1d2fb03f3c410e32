package hk

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// InOrder returns a maximum matching of m that serves the rows first come, first
// served: a row is left out only if it cannot join the matched rows that come before
// it in order. Those may have to change their columns for it, but never lose out. So
// which rows are matched depends on m and order alone.
//
// The order must list each row once, or InOrder panics. Nil means 0, 1, 2, ...
//
// Beyond a call of Maximum, the worst case is one search for each row, and a search
// reads each row at most once. If all rows can be matched there is none.
func (s *Matcher) InOrder(m *bitmatrix.Matrix, order []int32) *Matching {
	s.order = bitvec.Resize(s.order, m.Rows())
	if order == nil {
		simd.For(s.Backend).Count(s.order)
	} else {
		s.checkOrder(order)
		copy(s.order, order) // which may be a part of the last result
	}
	s.engine.InOrder(s.Backend, m, s.order)
	return s.found()
}

// InOrderSparse is [Matcher.InOrder] for a graph held as lists. Beyond the searches,
// the worst case has O(log n) maximum matchings. It panics if g is not valid.
func (s *Matcher) InOrderSparse(g *sparse.Graph, order []int32) *Matching {
	if csr.MustBeValid("hk", g); order != nil {
		s.order = bitvec.Resize(s.order, g.Rows)
		s.checkOrder(order)
		copy(s.order, order)
		order = s.order
	}
	s.engine.InOrderSparse(s.Backend, g, order)
	return s.found()
}

// checkOrder uses s.order, which has an entry for each row, as its marks.
func (s *Matcher) checkOrder(order []int32) {
	listed := s.order
	if len(order) != len(listed) {
		panic(fmt.Sprintf("hk: InOrder: the order has %d entries for %d rows", len(order), len(listed)))
	}
	clear(listed)
	for _, i := range order {
		if uint(i) >= uint(len(listed)) {
			panic(fmt.Sprintf("hk: InOrder: the order lists row %d, but there are %d rows", i, len(listed)))
		}
		if listed[i]++; listed[i] > 1 {
			panic(fmt.Sprintf("hk: InOrder: the order lists row %d twice", i))
		}
	}
}
