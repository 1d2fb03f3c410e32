package heuristics

import "slices"

// Test 3 on lists, on the three facts of forced_moves.go: the columns move first,
// then the rows, and the first empty line ends the test.
//
// A move takes lines away, and each line that crosses those updates its tally.
// That is one step for each edge in all. A row whose tally changes leaves the twin
// table, and is filed anew once no single row is left to move.

func (l *lists) failsAfterForcedMoves() bool {
	l.needTallies()
	l.left = l.n
	ok := l.moveColumns() && l.moveRows()
	if ok && l.left == l.n {
		l.known.noRowTwins = true
		return false
	}
	l.known.tallies = false // they are those of what is left
	l.known.perfect = ok && l.left == 0
	return !ok || l.left > 0 && l.restFails()
}

// Each of the next methods returns false if it finds that a move leaves a line empty.

func (l *lists) moveColumns() bool {
	l.twins.clear(0)
	l.listSingles(&l.cols)
	return l.moveSingles(&l.cols, &l.rows)
}

func (l *lists) moveRows() bool {
	if l.listSingles(&l.rows); len(l.singles) > 0 {
		l.needCols()
	}
	if ok := l.moveSingles(&l.rows, &l.cols); !ok || l.left == 0 {
		return ok
	}
	l.twins.clear(l.n)
	l.fresh = slices.Grow(l.fresh[:0], l.n)
	for i := range int32(l.n) {
		l.fresh = append(l.fresh, int32(l.n)-1-i)
	}
	for len(l.fresh) > 0 {
		i := l.fresh[len(l.fresh)-1]
		l.fresh = l.fresh[:len(l.fresh)-1]
		if degree := l.rows.tallies[i].degree; degree > 1 && l.twins.file(l.rows.tallies, i, degree) {
			if rows, cols := l.twins.confirm(&l.rows, &l.cols, i); len(rows) >= len(cols) && !l.moveTwins(rows, cols) {
				return false
			}
		}
	}
	return true
}

func (l *lists) listSingles(moving *listSide) {
	l.singles = slices.Grow(l.singles[:0], l.n)
	for i, t := range moving.tallies {
		if t.degree == 1 {
			l.singles = append(l.singles, int32(i))
		}
	}
}

// moveSingles moves the listed singles, and the lines that become single by that.
// It goes breadth first, so that the reads of one move need not wait for those of the last.
func (l *lists) moveSingles(moving, other *listSide) bool {
	for k := 0; k < len(l.singles); k++ {
		single := &moving.tallies[l.singles[k]]
		single.degree = gone
		if !l.take(moving, other, single.xor) {
			return false
		}
	}
	l.singles = l.singles[:0]
	return true
}

// moveTwins moves identical rows with their columns, and the singles that follow.
func (l *lists) moveTwins(rows, cols []int32) bool {
	l.needCols()
	for _, i := range rows[:len(cols)] {
		l.twins.unfile(l.rows.tallies, i)
		l.rows.tallies[i].degree = gone
	}
	for _, j := range cols {
		if !l.take(&l.rows, &l.cols, j) {
			return false
		}
	}
	return l.moveSingles(&l.rows, &l.cols)
}

// take takes away line j of the other side, whose partner has gone.
func (l *lists) take(moving, other *listSide, j int32) bool {
	other.tallies[j].degree = gone
	l.left--
	hash := l.hash(j)
	for _, i := range other.line(j) {
		t := &moving.tallies[i]
		if t.degree == gone {
			continue
		}
		if l.twins.has(i) {
			l.twins.unfile(moving.tallies, i)
			l.fresh = append(l.fresh, i)
		}
		t.hash, t.xor, t.degree = t.hash-hash, t.xor^j, t.degree-1
		if t.degree == 0 {
			return false
		}
		if t.degree == 1 {
			l.singles = append(l.singles, i)
		}
	}
	return true
}

// restFails runs tests 1 and 2 on what is left.
func (l *lists) restFails() bool {
	l.starting = zeroed(l.starting, l.n+1)
	cols := l.cols.tallies
	for i, t := range l.rows.tallies {
		if t.degree > 0 {
			row := l.rows.line(int32(i))
			for int(t.degree) < len(row) && cols[row[0]].degree == gone {
				row = row[1:]
			}
			l.starting[row[0]]++
		}
	}
	rest := l.starting[:0]
	for j, t := range cols {
		if t.degree == 0 {
			return true
		}
		if t.degree != gone {
			rest = append(rest, l.starting[j])
		}
	}
	return startTooLate(rest)
}
