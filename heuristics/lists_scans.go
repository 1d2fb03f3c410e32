package heuristics

import (
	"cmp"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Tests 1, 2, 4 and 6 on lists. Each goes the way that its own file describes.

func (l *lists) hasEmptyColumn() bool {
	l.covered = zeroed(l.covered, bitvec.Width(l.n))
	// In a dense graph the first few rows cover everything.
	for rest := l.given.Index[:l.given.Start[l.n]]; len(rest) > 0; {
		batch := rest[:min(len(rest), l.n)]
		for _, j := range batch {
			bitvec.Add(l.covered, int(j))
		}
		if rest = rest[len(batch):]; bitvec.Count(l.covered) == l.n {
			return false
		}
	}
	return true
}

func (l *lists) hasEmptyRow() bool {
	for i := range l.n {
		if len(l.givenRow(i)) == 0 {
			return true
		}
	}
	return false
}

func (l *lists) isBelowIdentity() bool {
	l.starting = zeroed(l.starting, l.n+1)
	for i := range l.n {
		first := int32(l.n)
		for _, j := range l.givenRow(i) {
			first = min(first, j)
		}
		l.starting[first]++
	}
	return startTooLate(l.starting[:l.n])
}

// startTooLate takes the number of rows that start in each column of a square
// matrix, and reports whether for some j the first j columns have fewer than j.
func startTooLate(starting []int32) bool {
	rows := 0
	for j, count := range starting {
		if rows += int(count); rows <= j {
			return true
		}
	}
	return false
}

func (l *lists) sparseRowsOutnumber(limit int, sorted bool) bool {
	l.needRows()
	l.covered = zeroed(l.covered, bitvec.Width(l.n))
	if !sorted {
		l.order = slices.Grow(l.order[:0], l.n)
		for i := range int32(l.n) {
			if len(l.rows.line(i)) <= limit {
				l.order = append(l.order, i)
			}
		}
		return l.leadAfter(l.order, 0) < 0
	}
	if l.hasEmptyRow() {
		return true // it comes first, and covers nothing
	}
	lead, from := 0, int32(0)
	for _, to := range l.groupByFirst(limit) {
		if lead >= len(l.order)-int(from) {
			break
		}
		group := l.order[from:to]
		if from = to; len(group) > lead+1 { // the group's first column is new, whichever row brings it
			slices.SortFunc(group, func(a, b int32) int { return compareRows(l.rows.line(a), l.rows.line(b)) })
		}
		if lead = l.leadAfter(group, lead); lead < 0 {
			return true
		}
	}
	return false
}

// groupByFirst puts the rows of at most limit ones into l.order, those that start
// in the last column first, and returns where the group of each column ends.
func (l *lists) groupByFirst(limit int) []int32 {
	l.starting = zeroed(l.starting, l.n+1)
	ends := l.starting
	for i := range int32(l.n) {
		if row := l.rows.line(i); len(row) <= limit {
			ends[l.n-int(row[0])]++
		}
	}
	for k := range l.n {
		ends[k+1] += ends[k]
	}
	l.order = bitvec.Resize(l.order, l.n)[:ends[l.n]]
	for i := range int32(l.n) {
		if row := l.rows.line(i); len(row) <= limit {
			end := &ends[l.n-1-int(row[0])]
			l.order[*end] = i
			*end++
		}
	}
	return ends[:l.n]
}

// leadAfter covers the columns of some rows. It returns by how much the covered
// columns are then ahead of the rows, or -1 as soon as they are behind.
func (l *lists) leadAfter(rows []int32, lead int) int {
	covered := l.covered
	for _, i := range rows {
		for _, j := range l.rows.line(i) {
			word := covered[j>>6]
			lead += int(^word >> (j & 63) & 1)
			covered[j>>6] = word | 1<<(j&63)
		}
		if lead--; lead < 0 {
			break
		}
	}
	return lead
}

// compareRows compares ascending lists as the binary numbers that they stand for.
func compareRows(a, b []int32) int {
	for k := range min(len(a), len(b)) {
		if a[k] != b[k] {
			return cmp.Compare(b[k], a[k]) // the earlier one is the higher digit
		}
	}
	return len(a) - len(b)
}
