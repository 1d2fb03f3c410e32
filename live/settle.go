package live

import "context"

// A Move says that a row sits elsewhere than the caller knew.
type Move[R, C comparable] struct {
	Row      R
	From, To C
	Had, Has bool // whether From and To mean anything
}

// Settle seats as many rows as can be, and says what differs from the last time, once for each
// row. A row whose seat survived the edits keeps a seat, though perhaps another. Rows that lost
// theirs go before rows that had none. The moves are the caller's to keep.
//
// If ctx ends, it returns ctx's error and no moves, and ColOf says what it said before. The next
// call goes on from there, and tells all. It starts over if an edit in between changed the
// columns of a row that was there, took seats away, or placed a row. Otherwise its moves
// stand, even those that made way for a row that has been deleted since.
func (b *Board[R, C]) Settle(ctx context.Context) ([]Move[R, C], error) {
	if b.mustExist(); ctx == nil {
		panic("live: the Context is nil")
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if b.rescued == 0 {
		b.sendHome()
	}
	for b.review = b.tick(); b.step(); {
		if err := ctx.Err(); err != nil {
			if b.midway = true; 2*b.next > len(b.queue) {
				b.queue, b.next = append(b.queue[:0], b.queue[b.next:]...), 0
			}
			return nil, err
		}
	}
	b.queue, b.next, b.rescued, b.work, b.midway = b.queue[:0], 0, 0, 0, false
	moves := b.report()
	b.trim()
	return moves, nil
}

// sendHome gives back the seats that later edits have made good again.
func (b *Board[R, C]) sendHome() {
	for _, i := range b.changed {
		if r := &b.rows[i]; r.lost && r.col == none {
			if j := b.colKeys.find(b.colKeys.keys[r.told]); j != none && b.cols[j].hasRoom() && b.isLinked(i, j) {
				b.seat(i, j)
			}
		}
	}
}

// step makes one search, and reports whether there was any to make. The rows that lost their seats
// come first, then those that were stuck, then the new ones. Seating a row unseats no other,
// and one that finds no seat finds none later, so that is the order of priority.
func (b *Board[R, C]) step() bool {
	if b.work > passesBeforeBulk*b.held {
		b.seatInBulk()
		return true
	}
	for b.rescued < len(b.changed) {
		i := b.changed[b.rescued]
		if b.rescued++; b.rows[i].lost && b.rows[i].col == none {
			b.findSeat(i)
			return true
		}
	}
	if b.hasDoubts() {
		b.clearLastDoubt()
		return true
	}
	for b.next < len(b.queue) {
		i := b.queue[b.next]
		r := &b.rows[i]
		if b.next, r.inQueue = b.next+1, false; r.used && r.col == none && !r.stuck {
			b.findSeat(i)
			return true
		}
	}
	return false
}

// report tells the caller of all changes.
func (b *Board[R, C]) report() []Move[R, C] {
	const movesAtOnce = 32 // so that a Settle of one row seldom allocates
	if len(b.changed) > cap(b.moves) {
		b.moves = make([]Move[R, C], 0, max(len(b.changed), movesAtOnce))
	}
	moves := b.moves
	for _, i := range b.changed {
		r := &b.rows[i]
		move := Move[R, C]{Row: b.rowKeys.keys[i], Had: r.told != none, Has: r.col != none}
		if move.Had {
			move.From = b.colKeys.keys[r.told]
		}
		if move.Has {
			move.To = b.colKeys.keys[r.col]
		}
		if r.col != r.told && (move.Had != move.Has || move.From != move.To) {
			moves = append(moves, move)
		}
		r.inChanged = false
		b.tell(r)
	}
	if b.changed, b.moves = b.changed[:0], moves[len(moves):]; cap(moves) > movesAtOnce {
		b.moves = nil // or the rest would keep all those keys alive
	}
	if len(moves) == 0 {
		return nil
	}
	return moves[:len(moves):len(moves)]
}

// undoUntold takes back the moves of a Settle that was cut short. It goes before an edit after
// which they might cost a row the seat that the caller knows of, or put a new row before one that lost its own.
func (b *Board[R, C]) undoUntold() {
	b.rescued = 0
	if !b.midway {
		return
	}
	b.midway = false
	for _, i := range b.changed {
		if r := &b.rows[i]; r.col != none && r.col != r.seatAsTold() {
			b.leave(i)
		}
	}
	for _, i := range b.changed {
		if r := &b.rows[i]; r.used && r.col == none && r.seatAsTold() == none {
			b.enqueue(i)
		} else if r.used && r.col == none {
			b.seat(i, r.told)
		}
	}
}
