package live

import (
	"fmt"
	"math"
	"slices"
)

// SetRow adds the row, or replaces its columns. It keeps its seat if that column is among them.
// Of those that have room, a row takes the first.
func (b *Board[R, C]) SetRow(row R, cols ...C) {
	b.mustExist()
	for _, col := range cols {
		mustBeKey(col)
	}
	i := b.rowToEdit(row)
	r := &b.rows[i]
	old := append(b.reached[:0], r.links...)
	links := r.links[:0]
	if len(cols) > cap(links) {
		links = make([]int32, 0, len(cols))
		b.held += len(cols) - cap(r.links)
	}
	for _, col := range cols {
		links = append(links, b.colSlot(col))
	}
	for _, j := range links { // apart, so that the waits for memory overlap
		b.cols[j].links++
	}
	r.links, b.links, b.reached = links, b.links+len(cols), old
	if r.col != none && !b.isLinked(i, r.col) {
		b.evict(i)
	}
	b.dropLinks(old)
	b.relinked(i)
	b.trim()
}

// DeleteRow takes the row away, if it is there. No Move tells of it.
func (b *Board[R, C]) DeleteRow(row R) {
	b.mustExist()
	i := b.rowKeys.remove(row)
	if i == none {
		return
	}
	r := &b.rows[i]
	if r.col != none {
		b.leave(i)
	}
	b.unstick(r)
	b.tell(r)
	b.dropLinks(r.links)
	r.unlist()
	r.links, r.used, b.rescued = r.links[:0], false, 0
	b.rowKeys.release(i)
	b.trim()
}

// SetSeats says how many rows may sit at a column, which has no seats until this is called.
// If more rows sit there, some lose their seats. It panics on a negative number.
func (b *Board[R, C]) SetSeats(col C, seats int) {
	b.mustExist()
	if mustBeKey(col); seats < 0 {
		panic(fmt.Sprintf("live: column %v cannot have %d seats", col, seats))
	}
	j := b.colSlot(col)
	b.setSeats(j, int32(min(seats, math.MaxInt32)))
	b.dropIfIdle(j)
	b.trim()
}

func (b *Board[R, C]) setSeats(j, seats int32) {
	c := &b.cols[j]
	if seats < c.seats {
		b.undoUntold()
	} else if seats > c.seats {
		b.doubt(j)
		b.rescued = 0
	}
	for c.seats = seats; len(c.holders) > int(seats); {
		b.evict(c.holders[len(c.holders)-1])
	}
}

// DeleteCol takes the column away, if it is there, with its seats and all links to it. To keep the
// links for a column that may come back, give it no seats instead.
func (b *Board[R, C]) DeleteCol(col C) {
	b.mustExist()
	j := b.colKeys.remove(col)
	if j == none {
		return
	}
	b.setSeats(j, 0)
	b.cols[j].gone, b.links = true, b.links-int(b.cols[j].links)
	b.dropIfIdle(j)
	b.trim()
}

// Link lets the row sit at that column too. It adds the row if that is new.
func (b *Board[R, C]) Link(row R, col C) {
	b.mustExist()
	mustBeKey(col)
	i := b.rowToEdit(row)
	r := &b.rows[i]
	if len(r.links) == cap(r.links) {
		b.makeRoomForLinks(i)
	}
	j := b.colSlot(col)
	b.cols[j].links++
	r.links, b.links = append(r.links, j), b.links+1
	if r.listed {
		b.listAt(i, j)
	}
	if r.col == none {
		b.enqueue(i)
	} else {
		b.checkLeak(r.col, j)
	}
	b.trim()
}

// makeRoomForLinks drops the links that are repeated or lead nowhere, and leaves room for
// as many more as stay. So Link need not look through them each time.
func (b *Board[R, C]) makeRoomForLinks(i int32) {
	r, mark := &b.rows[i], b.tick()
	b.dropLinksIf(i, func(j int32) bool {
		c := &b.cols[j]
		needless := c.gone || c.seen == mark
		c.seen = mark
		return needless
	})
	b.held -= cap(r.links)
	r.links = slices.Grow(r.links, max(len(r.links), 2))
	b.held += cap(r.links)
}

// Unlink takes that column from the row, and its seat if it sits there. It looks through the row's columns.
func (b *Board[R, C]) Unlink(row R, col C) {
	b.mustExist()
	i, j := b.rowKeys.find(row), b.colKeys.find(col)
	if i == none || j == none || !b.isLinked(i, j) {
		return
	}
	if b.undoUntold(); b.rows[i].col == j {
		b.evict(i)
	}
	b.dropLinksIf(i, func(linked int32) bool { return linked == j })
	b.trim()
}

// Place seats a row with no Move, to restore a plan after a restart. A row that sits elsewhere
// leaves that seat. It returns false, and changes nothing, unless the row has
// that column, and either sits there or finds a seat free.
func (b *Board[R, C]) Place(row R, col C) bool {
	b.mustExist()
	i, j := b.rowKeys.find(row), b.colKeys.find(col)
	if i == none || j == none || !b.isLinked(i, j) {
		return false
	}
	b.undoUntold()
	r := &b.rows[i]
	if r.col == j {
		return true
	} else if !b.cols[j].hasRoom() {
		return false
	} else if r.col != none {
		b.leave(i)
	}
	b.seat(i, j)
	b.tell(r)
	return true
}

// rowToEdit returns the slot of a row whose links are about to change, which is a new one if need be.
func (b *Board[R, C]) rowToEdit(key R) int32 {
	mustBeKey(key)
	i, isNew := b.rowKeys.add(key)
	if !isNew {
		b.undoUntold()
	} else if int(i) == len(b.rows) {
		b.rows, b.held = append(doubled(b.rows), row{col: none, told: none}), b.held+slotSize
	}
	b.rows[i].used = true
	return i
}

// colSlot returns the slot of a column, which is a new one if need be.
func (b *Board[R, C]) colSlot(key C) int32 {
	j, _ := b.colKeys.add(key)
	if int(j) == len(b.cols) {
		b.addColSlot()
	}
	return j
}

func (b *Board[R, C]) addColSlot() {
	b.cols, b.held = append(doubled(b.cols), column{}), b.held+slotSize
}

// dropLinks follows taking those links from a row.
func (b *Board[R, C]) dropLinks(links []int32) {
	for _, j := range links {
		c := &b.cols[j]
		if !c.gone {
			b.links--
		}
		if c.links--; c.links == 0 {
			b.dropIfIdle(j)
		}
	}
}

func (b *Board[R, C]) dropLinksIf(i int32, drops func(j int32) bool) {
	dropped := b.reached[:0]
	b.rows[i].links = slices.DeleteFunc(b.rows[i].links, func(j int32) bool {
		if !drops(j) {
			return false
		}
		dropped = append(dropped, j)
		return true
	})
	b.reached = dropped
	b.dropLinks(dropped)
	b.relinked(i)
}

// relinked follows a change to the links of row i.
func (b *Board[R, C]) relinked(i int32) {
	r := &b.rows[i]
	if r.unlist(); r.col == none {
		b.enqueue(i)
	} else if b.isClosed(&b.cols[r.col]) {
		b.enclose(i)
	}
}

// dropIfIdle frees the slot of a column that nothing tells from one that never was.
func (b *Board[R, C]) dropIfIdle(j int32) {
	c := &b.cols[j]
	if c.seats > 0 || c.links > 0 || c.mourned > 0 {
		return
	} else if !c.gone {
		b.colKeys.remove(b.colKeys.keys[j])
	}
	*c = column{holders: c.holders, wanters: c.wanters[:0], waiters: c.waiters[:0], inDoubt: c.inDoubt}
	b.colKeys.release(j)
}
