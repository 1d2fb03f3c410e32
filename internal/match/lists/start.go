package lists

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// FollowDiagonal drops the matching, and gives row i column i for as long as it has that.
// Many real matrices have a full diagonal. Greedy or Peel must follow.
func (l *Matcher) FollowDiagonal() {
	l.Size = l.k.DiagonalRun(&l.rows, min(len(l.ColOf), len(l.RowOf)))
}

// Greedy gives each of the other rows a free column if it has one.
func (l *Matcher) Greedy() {
	l.k.Count(l.ColOf[:l.Size])
	l.k.Count(l.RowOf[:l.Size])
	simd.Unmatch(l.RowOf[l.Size:])
	var swept int
	swept, l.free = l.k.SweepLists(l.Matching, &l.rows, l.Size, l.free[:0])
	simd.Unmatch(l.ColOf[swept:])
}

// TakeOver goes on from the matching that another matcher has reached.
func (l *Matcher) TakeOver() { l.free = unmatched(l.free, l.ColOf) }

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

// RememberRows notes the matching for RestoreRows.
func (l *Matcher) RememberRows() {
	l.adopted = bitvec.Resize(l.adopted, len(l.ColOf))
	bitvec.Copy(l.adopted, l.ColOf)
	l.adoptedSize = l.Size
}

// RestoreRows matches again every row that has lost its column since RememberRows.
// It takes that column back, and the row that it evicts does the same, until one
// had none. No column has become free in between, so the size stays (Mendelsohn and
// Dulmage, 1958). A matching that has not grown comes back whole.
func (l *Matcher) RestoreRows() {
	colOf, rowOf := l.ColOf, l.RowOf
	if l.Size == l.adoptedSize { // then the same columns are matched
		bitvec.Copy(colOf, l.adopted)
		for i, j := range colOf {
			if j >= 0 {
				rowOf[j] = int32(i)
			}
		}
		return
	}
	for first := range l.adopted {
		for i := int32(first); colOf[i] < 0 && l.adopted[i] >= 0; {
			j := l.adopted[i]
			evicted := rowOf[j]
			colOf[i], rowOf[j], colOf[evicted], i = j, i, -1, evicted
		}
	}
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
	l.colSeen = zeroed(l.colSeen, len(l.RowOf))
	seen := l.colSeen
	for _, j := range l.entries() {
		seen[j] = 1
	}
	return slices.Contains(seen, 0)
}
