package seats

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A ListMatcher is a [Matcher] for a graph that is held as lists, in memory that grows with
// the vertices and entries alone. Its zero value is ready. A bad number in the lists
// makes it panic, as an index out of range does.
type ListMatcher struct {
	simd.ListSeating

	// Work counts the entries and seats that searches have read since Start.
	Work int64

	k                  simd.Kernels
	size, most         int // the pairs, and for pushes the rows that want one
	rowQuota, colQuota []int32
	open               int64   // the room of all columns that have some
	short              []int32 // the rows that lack something, but for some that can get no more

	// If any row is as good as another, and each takes one column, rows push one another off
	// their seats. The pairs are then in ColOf, and the seats are made only for a search.
	pushes, seated bool

	// If both sides may have several partners, a repeated entry could make a pair twice.
	repeats bool
	sifted  []bool // for each row, whether its repeats are marked

	walking
	labeling
	proving
}

// Limits say what the quotas of all passes will be like.
type Limits struct {
	Pairs                    int64 // what the quotas of the rows add up to, in the last pass
	RowsSeveral, ColsSeveral bool  // a quota of that side may be above one
	RowsRise                 bool  // the quotas of the rows may differ between passes
}

var noRows = []int32{0}

// Start drops all pairs, and takes up a graph.
func (m *ListMatcher) Start(k simd.Kernels, g *sparse.Graph, limits Limits) {
	m.Lists = simd.Lists{Start: noRows}
	if g.Rows > 0 {
		m.Lists = simd.Lists{Start: g.Start[: g.Rows+1 : len(g.Start)], Index: g.Index[:g.Start[g.Rows]:len(g.Index)]}
	}
	m.k, m.size, m.Work, m.rowQuota, m.colQuota, m.seated, m.linked = k, 0, 0, nil, nil, false, false
	m.Lack, m.short = bitvec.Resize(m.Lack, g.Rows), bitvec.Resize(m.short, g.Rows+1)
	m.Room = bitvec.Resize(m.Room, g.Cols+1)[:g.Cols]
	m.pushes = !limits.RowsSeveral && !limits.RowsRise && g.Rows <= math.MaxInt32/2
	if m.repeats = limits.RowsSeveral && limits.ColsSeveral; m.repeats {
		m.sifted = zeroed(m.sifted, g.Rows)
	}
	if m.pushes {
		m.ColOf, m.most = bitvec.Resize(m.ColOf, g.Rows), int(limits.Pairs)
	} else {
		m.emptySeats(limits.Pairs)
	}
}

// emptySeats makes all entries unused, and room for so many pairs.
func (m *ListMatcher) emptySeats(pairs int64) {
	m.Uses, m.Seats = zeroed(m.Uses, len(m.Index)), resized(m.Seats, int(min(pairs, int64(len(m.Index)))))[:0]
	m.First, m.Marks, m.seated = bitvec.Resize(m.First, len(m.Room)), bitvec.Resize(m.Marks, len(m.Room)), true
	simd.Unmatch(m.First)
}

// Adopt follows a Start for rows that rise, and makes the first pairs: a column for each row, or -1.
// They must be edges, and within those quotas. Later passes may move these rows, but leave them a column.
func (m *ListMatcher) Adopt(colOf, rowQuota, colQuota []int32) {
	m.setQuotas(rowQuota, colQuota)
	m.enter(colOf)
	for i, j := range colOf {
		m.Lack[i] -= int32(isNotNegative(j))
	}
	m.size = len(m.Seats)
}

// Size returns the number of pairs.
func (m *ListMatcher) Size() int { return m.size }

// Pass returns the work of reading the whole graph once.
func (m *ListMatcher) Pass() int64 {
	return int64(len(m.Index)) + int64(len(m.Lack)) + int64(len(m.Room))
}

// Fill adds as many pairs as the quotas allow. A column that is above its quota stays so, and
// the quota of a row may not fall. The slices must not change until the next Start.
func (m *ListMatcher) Fill(rowQuota, colQuota []int32) {
	first := m.rowQuota == nil
	m.setQuotas(rowQuota, colQuota)
	if m.pushes {
		m.sweepSingle(first)
	} else {
		m.sweepSeveral()
	}
	if open := m.open; open > 0 && len(m.short) > 0 {
		m.search()
		m.size += int(open - m.open)
	}
}

func (m *ListMatcher) setQuotas(rowQuota, colQuota []int32) {
	requote(m.Lack, m.rowQuota, rowQuota)
	requote(m.Room, m.colQuota, colQuota)
	m.rowQuota, m.colQuota = rowQuota, colQuota
}

// requote turns what is left of the old quotas, which are nil at first, into what is left of the new ones.
func requote(left, old, quota []int32) {
	if old == nil {
		bitvec.Copy(left, quota)
	} else if len(left) > 0 && &old[0] != &quota[0] {
		for v := range left {
			left[v] += quota[v] - old[v]
		}
	}
}

func (m *ListMatcher) countRoom() (open int64) {
	for _, room := range m.Room {
		open += int64(max(room, 0))
	}
	return open
}

// Pairs follows a Fill. It returns the pairs by row and then by column, in the storage given.
func (m *ListMatcher) Pairs(pairs [][2]int32) [][2]int32 {
	pairs = resized(pairs, m.size+1)
	switch {
	case m.size == 0:
	case !m.pushes:
		next, quota, at := m.short[:len(m.Lack)], m.rowQuota[:len(m.Lack)], int32(0)
		for i, lack := range m.Lack {
			next[i], at = at, at+quota[i]-lack
		}
		m.k.DealPairs(pairs, next, &m.ListSeating)
	case m.size == len(m.ColOf):
		m.k.NumberPairs(pairs, m.ColOf)
	default:
		n := 0
		for i, j := range m.ColOf {
			pairs[n] = [2]int32{int32(i), j}
			n += isNotNegative(j)
		}
	}
	return pairs[:m.size]
}

func zeroed[T bitvec.Element](s []T, n int) []T {
	s = bitvec.Resize(s, n)
	bitvec.Clear(s)
	return s
}

// resized is bitvec.Resize for structs and arrays.
func resized[T simd.Seat | link | [2]int32](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

// isNotNegative returns 1 or 0. Adding that to a count keeps an entry, or not, without a branch.
func isNotNegative(v int32) int { return int(uint32(^v) >> 31) }
