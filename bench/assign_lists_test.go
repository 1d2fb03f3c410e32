package bench

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A listSeater is the rival of assign.Solver: a greedy pass, and then Pothen and Fan's
// depth-first phases, with capacities. Before it goes deeper it looks ahead at all rows
// that sit in a column, and no row looks twice at a column that was full. It keeps its
// memory, checks no bounds, leaves its pairs unsorted, and gives no reason for a no.
type listSeater struct {
	*sparse.Graph
	rows  []listRow
	cols  []listColumn
	seats []listSeat
	used  []bool // for each entry of the lists
	short []int32
	pairs [][2]int32
	phase int32
	room  int // in all columns
}

type listRow struct{ load, ahead, seenIn int32 }

type listColumn struct{ load, quota, first, seenIn int32 }

type listSeat struct{ row, entry, next int32 }

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

func (s *listSeater) solve(lists *sparse.Graph, rows, cols []assign.Bounds) (pairs [][2]int32, feasible bool) {
	s.Graph, s.seats, s.phase = lists, s.seats[:0], 0
	s.rows, s.cols, s.used = zeroed(s.rows, len(rows)), zeroed(s.cols, len(cols)), zeroed(s.used, len(lists.Index))
	var rowNeed, rowRoom, colNeed int
	for _, b := range rows {
		rowNeed, rowRoom = rowNeed+b.Min, rowRoom+b.Max
	}
	for j, b := range cols {
		colNeed, s.cols[j].first = colNeed+b.Min, -1
	}
	if colNeed > 0 {
		s.fill(rows, cols, false, false)
	}
	s.fill(rows, cols, false, true)
	feasible = len(s.seats) == rowNeed
	if rowRoom > rowNeed {
		if colNeed > 0 {
			s.fill(rows, cols, true, false)
		}
		s.fill(rows, cols, true, true)
	}
	for j, b := range cols {
		feasible = feasible && int(s.cols[j].load) >= b.Min
	}
	pairs = slices.Grow(s.pairs[:0], len(s.seats))[:len(s.seats)]
	for k, seat := range s.seats {
		pairs[k] = [2]int32{seat.row, lists.Index[seat.entry]}
	}
	s.pairs = pairs
	return pairs, feasible
}

func quotaOf(b assign.Bounds, toMax bool) int32 {
	if toMax {
		return int32(b.Max)
	}
	return int32(b.Min)
}

func (s *listSeater) fill(rows, cols []assign.Bounds, rowsToMax, colsToMax bool) {
	s.room, s.short = 0, s.short[:0]
	for j, b := range cols {
		c := &s.cols[j]
		c.quota = quotaOf(b, colsToMax)
		s.room += int(max(0, c.quota-c.load))
	}
	s.takeGreedily(rows, rowsToMax)
	for before := -1; before < len(s.seats) && s.room > 0 && len(s.short) > 0; {
		before = len(s.seats)
		s.phase++
		s.short = slices.DeleteFunc(s.short, func(i int32) bool {
			r, quota := &s.rows[i], quotaOf(rows[i], rowsToMax)
			for r.load < quota && s.room > 0 && s.descend(i) {
				r.load++
			}
			return r.load == quota
		})
	}
}

func (s *listSeater) takeGreedily(bounds []assign.Bounds, toMax bool) {
	rows, start, choices, cols, used, seats := s.rows[:len(bounds)], s.Start, s.Index, s.cols, s.used, s.seats
	for i, b := range bounds {
		quota := quotaOf(b, toMax)
		load, e := rows[i].load, start[i]
		for end := start[i+1]; load < quota && e < end; e++ {
			if c := &cols[choices[e]]; c.load < c.quota && !used[e] {
				seats = append(seats, listSeat{int32(i), e, c.first})
				c.first, used[e] = int32(len(seats)-1), true
				c.load++
				load++
			}
		}
		if rows[i].load, rows[i].ahead = load, e; load < quota {
			s.short = append(s.short, int32(i))
		}
	}
	s.room -= len(seats) - len(s.seats)
	s.seats = seats
}

// lookAhead gives row i a new seat in a column that has room.
func (s *listSeater) lookAhead(i int32) bool {
	r, choices := &s.rows[i], s.Index
	for e, end := r.ahead, s.Start[i+1]; e < end; e++ {
		if c := &s.cols[choices[e]]; c.load < c.quota && !s.used[e] {
			s.seats = append(s.seats, listSeat{i, e, c.first})
			c.first, s.used[e], r.ahead = int32(len(s.seats)-1), true, e+1
			c.load++
			s.room--
			return true
		}
	}
	r.ahead = s.Start[i+1]
	return false
}

// descend gives row i the seat of a row that can move.
func (s *listSeater) descend(i int32) bool {
	s.rows[i].seenIn = s.phase
	e, end, step := s.Start[i], s.Start[i+1], int32(1)
	if s.phase&1 == 0 { // every other phase reads the lists backwards
		e, end, step = end-1, e-1, -1
	}
	for ; e != end; e += step {
		c := &s.cols[s.Index[e]]
		if c.seenIn == s.phase || s.used[e] {
			continue
		}
		c.seenIn = s.phase
		at := c.first
		for at >= 0 && !s.lookAhead(s.seats[at].row) {
			at = s.seats[at].next
		}
		if at >= 0 {
			c.seenIn = 0 // more of its rows may be able to move
		} else {
			for at = c.first; at >= 0; at = s.seats[at].next {
				if other := s.seats[at].row; s.rows[other].seenIn != s.phase && s.descend(other) {
					break
				}
			}
		}
		if at >= 0 {
			seat := &s.seats[at]
			s.used[seat.entry], s.used[e] = false, true
			seat.row, seat.entry = i, e
			return true
		}
	}
	return false
}
