package live

// A search goes breadth first: from a row to its columns, and from a full column to the rows
// that sit there. So the first column with room ends a path that moves the fewest rows.

// A search waits for memory at each row. So it first reads a word of each of so many, in a
// loop that no branch holds up, and those waits overlap.
const fetchedAtOnce = 16

// fetch returns the first few of those seated rows, and has their links in the cache.
func (b *Board[R, C]) fetch(rows []int32) []int32 {
	rows = rows[:min(len(rows), fetchedAtOnce)]
	for _, i := range rows {
		b.fetched += b.rows[i].links[0]
	}
	return rows
}

func (b *Board[R, C]) tick() int64 {
	b.clock++
	return b.clock
}

// findSeat seats a waiting row, or leaves it stuck.
func (b *Board[R, C]) findSeat(i int32) {
	trusted := b.trusted()
	j := b.searchFrom(i, trusted)
	if j == none {
		b.closeReached(trusted)
		b.stick(i)
		return
	}
	for j != none {
		mover := b.cols[j].via
		from := b.rows[mover].col
		if from != none {
			b.leave(mover)
		}
		b.seat(mover, j)
		b.noteChange(mover)
		j = from
	}
}

// searchFrom returns the nearest column with room that row i reaches, or none. It passes by
// the columns that were closed after that time, and lists the full ones in reached.
func (b *Board[R, C]) searchFrom(i int32, trusted int64) int32 {
	b.reached = b.reached[:0]
	mark := b.tick()
	if j := b.look([]int32{i}, mark, trusted); j != none {
		return j
	}
	return b.spread(mark, trusted)
}

// spread goes on from the columns in reached.
func (b *Board[R, C]) spread(mark, trusted int64) int32 {
	for head := 0; head < len(b.reached); head++ {
		for holders := b.cols[b.reached[head]].holders; len(holders) > 0; {
			some := b.fetch(holders)
			if j := b.look(some, mark, trusted); j != none {
				return j
			}
			holders = holders[len(some):]
		}
	}
	return none
}

// look returns the first column of those rows that has room, or none.
func (b *Board[R, C]) look(rows []int32, mark, trusted int64) int32 {
	cols := b.cols
	for _, i := range rows {
		links := b.rows[i].links
		for k, j := range links {
			c := &cols[j]
			if c.seen == mark || c.closedAt > trusted {
				continue
			}
			if c.seen, c.via = mark, i; c.hasRoom() {
				b.work += k
				return j
			}
			b.reached = append(b.reached, j)
		}
		b.work += len(links)
	}
	return none
}
