package lists

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// FollowDiagonal drops the matching, and gives row i column i for as long as it has that.
// Many real matrices have a full diagonal. Greedy must follow.
func (l *Matcher) FollowDiagonal() {
	l.Size = l.k.DiagonalRun(&l.rows, min(len(l.ColOf), len(l.RowOf)))
}

// Greedy gives each of the other rows a free column if it has one. It reads
// a list of more than long entries from a place that depends on the row.
func (l *Matcher) Greedy(long int) {
	l.k.Count(l.ColOf[:l.Size])
	l.k.Count(l.RowOf[:l.Size])
	simd.Unmatch(l.RowOf[l.Size:])
	var swept int
	swept, l.free = l.k.SweepLists(l.Matching, &l.rows, l.Size, long, l.free[:0])
	simd.Unmatch(l.ColOf[swept:])
}

// TakeOver goes on from the matching that another matcher has reached.
func (l *Matcher) TakeOver() { l.free = l.unmatched(l.free, l.ColOf) }

// Adopt makes from, a column for each row, the matching. It drops the pairs that are
// not edges and those that repeat a column. The slice may be l.ColOf.
func (l *Matcher) Adopt(from []int32) {
	colOf, rowOf := l.ColOf, l.RowOf
	simd.Unmatch(rowOf)
	l.free = l.free[:0]
	for i, j := range from[:len(colOf)] {
		if j >= 0 && slices.Contains(l.rows.Of(int32(i)), j) && rowOf[j] < 0 {
			colOf[i], rowOf[j] = j, int32(i)
		} else {
			colOf[i], l.free = -1, append(l.free, int32(i))
		}
	}
	l.Size = len(colOf) - len(l.free)
}

// DropEmptyRows stops counting the rows without edges as free.
func (l *Matcher) DropEmptyRows() {
	n, free, start := 0, l.free, l.rows.Start
	for _, i := range free {
		free[n] = i
		n += isNegative(start[i] - start[i+1])
	}
	l.free = free[:n]
}

// HasEmptyColumn is the paper's test 1.
func (l *Matcher) HasEmptyColumn() bool {
	l.forest.Marks = zeroed(l.forest.Marks, len(l.RowOf))
	seen := l.forest.Marks
	for _, j := range l.entries() {
		seen[j] = 1
	}
	return slices.Contains(seen, 0)
}

// ShiftAside follows Greedy. It places free rows, each by moving one other row to a free column,
// until it has read that many entries. Unlike a search, it needs no mark or label for every column.
func (l *Matcher) ShiftAside(budget int) {
	isFree := func(j int32) bool { return l.RowOf[j] < 0 }
	for _, i := range l.free {
		for _, j := range l.rows.Of(i) {
			holder := l.RowOf[j] // or the sweep would have given it to i
			theirs := l.rows.Of(holder)
			theirs = theirs[:max(0, min(len(theirs), budget))]
			if at := slices.IndexFunc(theirs, isFree); at >= 0 {
				l.ColOf[holder], l.RowOf[theirs[at]], l.ColOf[i], l.RowOf[j] = theirs[at], holder, j, i
				l.Size++
				budget -= at
				break
			}
			if budget -= len(theirs) + 1; budget <= 0 {
				break
			}
		}
	}
	l.dropMatched()
}
