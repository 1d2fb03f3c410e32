package bitmatch

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
)

// Match is [SolveFor] without a matrix: row i and column j have an edge if
// fits(i, j). The violator, if there is one, is minimal: no proper subset of it
// is a violator.
//
// Match calls fits on the caller's goroutine, and at most once for a pair. It asks
// only when it needs the answer, so two equal lists of n in the same order cost n
// calls. If the graph turns out to be hard, it asks about the other pairs too and
// solves the matrix. So even with a cheap predicate, it takes at most about twice as
// long as filling a matrix and calling [Solve].
//
// The lists may be longer than a matrix allows. Match takes a few words for each
// row and column, and a few bits for each pair that it looks at once a first greedy
// pass has left someone out.
//
// Match panics if a count is negative or above 2^30.
func Match(rows, cols int, side Side, fits func(i, j int) bool) *Result {
	if rows == 1 && cols == 1 {
		return matchPair(side, fits(0, 0))
	}
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.Match(rows, cols, side, fits).clone()
}

// matchPair answers for two lists of one. There no question can be spared, so it
// spares all else: it borrows no Solver, and allocates once.
func matchPair(side Side, fits bool) *Result {
	checkSide(side)
	if fits {
		yes := new(struct {
			Result
			col, row [1]int32
		})
		yes.Size, yes.ColOf, yes.RowOf, yes.Perfect = 1, yes.col[:], yes.row[:], true
		return &yes.Result
	}
	no := new(struct {
		Result
		violator         Violator
		col, row, member [1]int32
	})
	no.col[0], no.row[0], no.violator.Side, no.violator.Members = -1, -1, side, no.member[:]
	no.ColOf, no.RowOf, no.Violator = no.col[:], no.row[:], &no.violator
	return &no.Result
}

// Match is like the function [Match]. The predicate must not use s.
func (s *Solver) Match(rows, cols int, side Side, fits func(i, j int) bool) *Result {
	checkSide(side)
	if min(rows, cols) < 0 || max(rows, cols) > maxList {
		panic(fmt.Sprintf("bitmatch: Match: the counts %d and %d must be between 0 and 2^30", rows, cols))
	}
	l, r := &s.asked, &s.result
	q, members, others := predicate.Question{Fits: fits}, rows, cols
	if side == ColSide {
		q.Swapped, members, others = true, cols, rows
	}
	s.engine.Ask(s.Backend, l, members, others, q)
	if r.Matching = (hk.Matching{Size: l.Size, ColOf: l.ColOf, RowOf: l.RowOf}); side == ColSide {
		r.ColOf, r.RowOf = l.RowOf, l.ColOf
	}
	r.Perfect, r.Violator = l.Size == rows && l.Size == cols, nil
	if len(l.Members) > 0 {
		v := &s.violator
		v.Side, v.Members, v.Neighbors = side, append(v.Members[:0], l.Members...), append(v.Neighbors[:0], l.Neighbors...)
		r.Violator = v
	}
	return r
}

// maxList keeps every index, rounded up to a whole word, within an int32.
const maxList = 1 << 30
