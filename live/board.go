package live

import (
	"iter"
	"slices"
)

// A Board is rows that each want one seat at one of their columns. The zero Board is empty.
// It serves one goroutine, and must not be copied. Edits are cheap and search nothing.
// The same calls in the same order give the same answers, on every backend.
type Board[R, C comparable] struct {
	// Rows and columns are numbered by their slots, which are used again.
	rowKeys keyring[R]
	colKeys keyring[C]
	rows    []row
	cols    []column

	queue   []int32 // the rows that wait for a search, from next on
	next    int
	changed []int32 // the rows whose seats may differ from what the caller was told
	rescued int     // so many of those have had their search, if they lost a seat
	midway  bool    // the last Settle was cut short, and its moves are untold

	closure
	footprint
	reached []int32      // scratch: the columns of a search
	fetched int32        // the sum of the words that were read only to fetch them
	clock   int64        // the last mark that was given to columns
	work    int          // the links and seats that searches have read for the present Settle
	moves   []Move[R, C] // storage that no caller has got yet
}

const none = -1

type row struct {
	links []int32 // its columns; some may be repeated, or gone
	col   int32   // where it sits, or none
	at    int32   // its place among that column's holders
	told  int32   // where the caller knows it to sit, or none

	version uint32 // of its links, for the wanters that list it
	wait    uint32 // how often it has stopped being stuck, for the waiters
	used    bool   // the slot has a row
	lost    bool   // an edit has taken the seat at told
	stuck   bool   // it waits, and has only closed columns
	listed  bool   // it is among the wanters of its columns

	// These belong to the slot: it is in the Board's list of that name.
	inQueue, inChanged bool
}

// seatAsTold returns the seat that the caller knows of, if the edits have left it.
func (r *row) seatAsTold() int32 {
	if r.lost {
		return none
	}
	return r.told
}

type column struct {
	holders []int32 // the rows that sit here
	seats   int32
	links   int32 // that lead here
	mourned int32 // the rows that have lost a seat here, and need the key for their Move
	via     int32 // the row by which the last search came here
	onward  int32 // where that row would go, if the search went back

	gone    bool // deleted: the slot is only kept for the links that still lead here
	leaky   bool // it is closed, but a holder may have a column that is not
	inDoubt bool // the slot is in the Board's list of that name

	seen     int64    // the mark of the last search that came here
	closedAt int64    // see closure
	wanters  []wanter // the listed rows that have a link here, and some that had
	waiters  []wanter // the same for stuck rows
}

func (c *column) hasRoom() bool { return len(c.holders) < int(c.seats) }

func (b *Board[R, C]) mustExist() {
	if b == nil {
		panic("live: the Board is nil")
	}
}

// ColOf returns the column at which a row sits, as of the last Settle that came to its
// end, or Place. A row whose seat an edit has taken since has none.
func (b *Board[R, C]) ColOf(row R) (col C, seated bool) {
	b.mustExist()
	if i := b.rowKeys.find(row); i != none && b.rows[i].seatAsTold() != none {
		return b.colKeys.keys[b.rows[i].told], true
	}
	return col, false
}

// All yields each row for which ColOf has a column, with that. The loop may edit the Board; as
// with a map, a row that is added meanwhile may come or not.
func (b *Board[R, C]) All() iter.Seq2[R, C] {
	b.mustExist()
	return func(yield func(R, C) bool) {
		b.loops++
		defer func() {
			b.loops--
			b.trim()
		}()
		for i := 0; i < len(b.rows); i++ {
			if j := b.rows[i].seatAsTold(); j != none && !yield(b.rowKeys.keys[i], b.colKeys.keys[j]) {
				return
			}
		}
	}
}

// Shortage says why a settled row waits: these rows, of which it is the first, have only these
// columns, and those have one seat too few. It returns nil if the row is unknown or
// seated, or if Settle could seat it. Its time grows with the links of the rows returned.
// After a Settle that was cut short, a row may count as seated for which ColOf has no column yet.
func (b *Board[R, C]) Shortage(row R) (rows []R, cols []C) {
	b.mustExist()
	i := b.rowKeys.find(row)
	if i == none || b.rows[i].col != none {
		return nil, nil
	}
	work := b.work
	found := b.searchFrom(i, b.tick())
	if b.work = work; found != none {
		return nil, nil
	}
	rows = append(rows, b.rowKeys.keys[i])
	for _, j := range b.reached {
		if c := &b.cols[j]; !c.gone {
			cols = append(cols, b.colKeys.keys[j])
			for _, holder := range c.holders {
				rows = append(rows, b.rowKeys.keys[holder])
			}
		}
	}
	return rows, cols
}

// seat gives a waiting row a seat in a column that has room.
func (b *Board[R, C]) seat(i, j int32) {
	r, c := &b.rows[i], &b.cols[j]
	r.col, r.at = j, int32(len(c.holders))
	c.holders = counted(&b.footprint, c.holders, i)
	if b.unstick(r); b.isClosed(c) {
		b.enclose(i)
	}
}

// leave takes a row from its seat.
func (b *Board[R, C]) leave(i int32) {
	r := &b.rows[i]
	c := &b.cols[r.col]
	last := c.holders[len(c.holders)-1]
	c.holders[r.at], b.rows[last].at = last, r.at
	c.holders = c.holders[:len(c.holders)-1]
	b.doubt(r.col)
	r.col = none
}

// evict is leave for an edit, which the caller must be told of.
func (b *Board[R, C]) evict(i int32) {
	b.cols[b.rows[i].col].mourned++
	b.leave(i)
	b.noteChange(i)
	b.rows[i].lost, b.rescued = true, 0
}

// tell makes the row's present seat the one that the caller knows of.
func (b *Board[R, C]) tell(r *row) {
	if r.lost {
		b.cols[r.told].mourned--
		b.dropIfIdle(r.told)
	}
	r.told, r.lost = r.col, false
}

func (b *Board[R, C]) noteChange(i int32) {
	if r := &b.rows[i]; !r.inChanged {
		r.inChanged, b.changed = true, append(b.changed, i)
	}
}

func (b *Board[R, C]) enqueue(i int32) {
	r := &b.rows[i]
	if b.unstick(r); !r.inQueue {
		r.inQueue, b.queue = true, append(b.queue, i)
	}
}

func (b *Board[R, C]) isLinked(i, j int32) bool { return slices.Contains(b.rows[i].links, j) }
