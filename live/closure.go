package live

// A search that fails has reached full columns whose rows have no others. Those columns are
// closed: no later search enters them, and a row that has only such is stuck, and is not searched for.
//
// An edit may free a seat in a closed column, or give one of its rows a way out. The column is
// then in doubt, and a search goes back from it, to the nearest stuck row. If there is one it
// takes the seat, and all stays closed. If not, the columns that lead there are open again.

type closure struct {
	// A column is closed if its closedAt is after era. If it is after review too, no doubt touches it.
	era, review int64

	inDoubt   []int32
	stuckRows int
}

func (s *closure) isClosed(c *column) bool { return c.closedAt > s.era }

// stick is for a row whose search has failed.
func (b *Board[R, C]) stick(i int32) {
	r := &b.rows[i]
	if b.list(i); r.stuck {
		return
	}
	r.stuck, b.stuckRows = true, b.stuckRows+1
	for _, j := range r.links {
		c := &b.cols[j]
		c.waiters = b.enlist(c.waiters, wanter{i, r.wait}, b.isNoWaiter, 1)
	}
}

func (s *closure) unstick(r *row) {
	if r.stuck {
		r.stuck, r.wait, s.stuckRows = false, r.wait+1, s.stuckRows-1
	}
}

// trusted returns the time after which a column must have been closed for a search to pass it by.
func (b *Board[R, C]) trusted() int64 {
	if b.hasDoubts() {
		return b.review
	}
	return b.era
}

// closeReached follows a search that failed, and trusted the columns closed after that time.
func (b *Board[R, C]) closeReached(trusted int64) {
	for _, j := range b.reached {
		b.cols[j].closedAt, b.cols[j].leaky = trusted+1, false
		b.fetch(b.cols[j].holders)
		for _, i := range b.cols[j].holders {
			b.list(i)
		}
	}
}

// enclose is for a row that has come to a closed column, or has got other links there.
func (b *Board[R, C]) enclose(i int32) {
	b.list(i)
	for _, j := range b.rows[i].links {
		b.checkLeak(b.rows[i].col, j)
	}
}

// checkLeak is for a row that sits at one column and has a link to another.
func (b *Board[R, C]) checkLeak(from, to int32) {
	if c := &b.cols[from]; b.isClosed(c) && !b.isClosed(&b.cols[to]) {
		c.leaky = true
		b.doubt(from)
	}
}

func (b *Board[R, C]) doubt(j int32) {
	if c := &b.cols[j]; b.isClosed(c) && !c.inDoubt {
		c.inDoubt, b.inDoubt = true, append(b.inDoubt, j)
	}
}

func (b *Board[R, C]) openAll() {
	b.era = b.tick()
	b.review = b.era
}

// hasDoubts drops the last doubts for as long as they are groundless, and reports whether any is left.
func (b *Board[R, C]) hasDoubts() bool {
	for last := len(b.inDoubt) - 1; last >= 0; last-- {
		c := &b.cols[b.inDoubt[last]]
		if b.isClosed(c) && (c.leaky || c.hasRoom()) {
			return true
		}
		c.inDoubt, c.leaky, b.inDoubt = false, false, b.inDoubt[:last]
	}
	return false
}

// clearLastDoubt closes the way out of that column, or seats a stuck row, or opens what leads there.
func (b *Board[R, C]) clearLastDoubt() {
	if b.stuckRows == 0 { // then opening all is quicker than asking which
		b.openAll()
		return
	}
	j := b.inDoubt[len(b.inDoubt)-1]
	if !b.cols[j].hasRoom() {
		b.reached = append(b.reached[:0], j)
		if b.spread(b.tick(), b.era) == none {
			b.closeReached(b.era)
			return
		}
	}
	if i, by := b.searchBack(j); i != none && len(b.inDoubt) == 1 && !b.cols[j].leaky {
		b.moveBack(i, by, j)
		return
	} else if i != none {
		b.findSeat(i) // as its shortest path may lead to another seat
		return
	}
	for _, j := range b.reached {
		b.cols[j].closedAt = 0
	}
}

// searchBack returns the nearest stuck row that reaches column end, and the column at which its
// path begins. If there is none, reached has the closed columns that do.
func (b *Board[R, C]) searchBack(end int32) (i, by int32) {
	mark := b.tick()
	b.reached, b.cols[end].seen = append(b.reached[:0], end), mark
	if i := b.firstWaiter(&b.cols[end]); i != none {
		return i, end
	}
	for head := 0; head < len(b.reached); head++ {
		j := b.reached[head]
		wanters := b.cols[j].wanters
		for k, w := range wanters {
			if k%fetchedAtOnce == 0 {
				for _, w := range wanters[k:min(len(wanters), k+fetchedAtOnce)] {
					b.fetched += b.rows[w.row].col
				}
			}
			b.work++
			if r := &b.rows[w.row]; r.version != w.number || r.col == none {
				continue
			} else if c := &b.cols[r.col]; c.seen != mark && b.isClosed(c) {
				c.seen, c.via, c.onward, b.reached = mark, w.row, j, append(b.reached, r.col)
				if i := b.firstWaiter(c); i != none {
					return i, r.col
				}
			}
		}
	}
	return none, none
}

// moveBack seats row i along the path that searchBack has found.
func (b *Board[R, C]) moveBack(i, by, end int32) {
	for j := by; ; j = b.cols[j].onward {
		b.noteChange(i)
		if j == end {
			b.seat(i, j)
			return
		}
		mover := b.cols[j].via
		b.leave(mover)
		b.seat(i, j)
		i = mover
	}
}
