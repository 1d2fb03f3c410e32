package live

import (
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// passesBeforeBulk is how many times the searches of one Settle may read all that the Board holds. Seating in
// bulk costs about as much, and the searches that then fail read it once.
const passesBeforeBulk = 2

// seatInBulk leaves the waiting rows to the matcher of package assign, whose searches share what
// they learn. Its paths are shortest ones too, and unseat nobody. The rows that lost
// their seats get a pass of their own. Those that still wait are queued, to be found stuck.
func (b *Board[R, C]) seatInBulk() {
	g := &sparse.Graph{Rows: len(b.rows), Cols: len(b.cols), Start: make([]int32, len(b.rows)+1), Index: make([]int32, 0, b.links)}
	colOf, first, all, room := make([]int32, g.Rows), make([]int32, g.Rows), make([]int32, g.Rows), make([]int32, g.Cols)
	for i := range b.rows {
		r := &b.rows[i]
		g.Index = append(g.Index, r.links...)
		if g.Start[i+1], colOf[i], all[i] = int32(len(g.Index)), r.col, 1; r.lost || r.col != none {
			first[i] = 1
		}
	}
	for j := range b.cols {
		room[j] = b.cols[j].seats
	}
	var matcher seats.ListMatcher
	matcher.Start(simd.For(nil), g, seats.Limits{Pairs: int64(g.Rows), RowsRise: true})
	matcher.Adopt(colOf, first, room)
	matcher.Fill(first, room)
	matcher.Fill(all, room)

	b.openAll()
	b.work = 0
	pairs := matcher.Pairs(nil)
	for _, pair := range pairs {
		if i := pair[0]; colOf[i] != pair[1] && colOf[i] != none {
			b.leave(i)
		}
	}
	for _, pair := range pairs {
		if i := pair[0]; colOf[i] != pair[1] {
			b.seat(i, pair[1])
			b.noteChange(i)
		}
	}
	for i := range b.rows {
		if b.rows[i].stuck {
			b.enqueue(int32(i))
		}
	}
}
