package seats

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A search goes from a row by its unused edges to columns, and from a column to the
// rows that sit in it, until it comes to a column that it wants. It takes the rows in
// batches: the columns of a batch are the OR of its rows, with no branch for an edge.
//
// The columns take turns to add a few rows to a batch, and each goes on where the last
// search left it. So a column with a million seats neither holds up a search nor has
// the same useless seats tried first every time.
//
// What a failed search has reached leads nowhere else, and no later path changes that.
// So it is left out from then on, and all failures together read the graph once.

type search struct {
	alive, unseen, fresh []uint64 // sets of columns

	rows    []int32 // those reached, in order
	via     []int32 // for each of them, the seat that led there
	batchOf []int32 // for each column reached, where in rows its batch begins
	turns   []turn  // a ring of the columns that have seats still to be looked at
	listed  []int32

	seenIn []uint32 // for each row, the last search that reached it; kept only for rows with several seats
	number uint32
}

type turn struct{ col, left int32 }

// These were set by BenchmarkAssign.
const (
	seatsPerTurn = 4
	maxBatch     = 32
)

func (s *search) resize(g kernels.Rows) {
	s.alive, s.unseen, s.fresh = bitvec.Resize(s.alive, g.Stride), bitvec.Resize(s.unseen, g.Stride), bitvec.Resize(s.fresh, g.Stride)
	s.rows, s.via, s.seenIn = bitvec.Resize(s.rows, g.Len+1), bitvec.Resize(s.via, g.Len+1), bitvec.Resize(s.seenIn, g.Len)
	s.batchOf, s.turns, s.listed = bitvec.Resize(s.batchOf, g.Cols), resize(s.turns, g.Cols+1), bitvec.Resize(s.listed, g.Cols+simd.Slack)
}

// begin starts a search that has reached nothing.
func (s *search) begin() {
	copy(s.unseen, s.alive)
	s.rows = s.rows[:0]
	if s.number++; s.number == 0 {
		clear(s.seenIn[:cap(s.seenIn)])
		s.number++
	}
}

// addRoot adds a row to start from.
func (s *search) addRoot(i int32) {
	s.rows, s.seenIn[i] = append(s.rows, i), s.number
}

// fillRow brings row i up to its quota, and reports whether that can be done.
func (m *Matcher) fillRow(i, quota int32) bool {
	s := &m.search
	for m.rows[i].load < quota {
		if m.room == 0 {
			return false
		}
		j := m.findFrom(i, m.open)
		if j < 0 {
			copy(s.alive, s.unseen)
			return false
		}
		m.addSeat(m.shift(j), int(j))
	}
	return true
}

func (m *Matcher) findFrom(i int32, goal []uint64) int32 {
	m.search.begin()
	m.search.addRoot(i)
	return m.find(goal)
}

// find goes on from the roots to a column in goal, and returns it, or -1.
func (m *Matcher) find(goal []uint64) int32 {
	s := &m.search
	rows, via, turns, seats := s.rows[:cap(s.rows)], s.via, s.turns, m.seats
	head, tail := 0, 0
	for batch, n := 0, len(s.rows); batch < n || head != tail; {
		if m.reach(goal, rows[batch:n]) {
			j := m.k.FirstCommon(s.fresh, goal)
			s.batchOf[j], s.rows = int32(batch), rows[:n]
			return int32(j)
		}
		for _, j := range m.k.Members(s.listed, s.fresh) {
			s.batchOf[j], turns[tail] = int32(batch), turn{j, m.cols[j].load()}
			if tail++; tail == len(turns) {
				tail = 0
			}
		}
		batch = n
		for end := n + min(maxBatch, 8*n); n < end && head != tail; {
			t := turns[head]
			if head++; head == len(turns) {
				head = 0
			}
			c := &m.cols[t.col]
			at, first := c.resume, c.first
			for range min(t.left, seatsPerTurn) {
				if at < 0 {
					at = first
				}
				i := seats[at].row
				rows[n], via[n] = i, at
				at = seats[at].next
				if m.several {
					if s.seenIn[i] == s.number {
						n--
					}
					s.seenIn[i] = s.number
				}
				n++
			}
			if c.resume = at; t.left > seatsPerTurn {
				turns[tail] = turn{t.col, t.left - seatsPerTurn}
				if tail++; tail == len(turns) {
					tail = 0
				}
			}
		}
		s.rows = rows[:n]
	}
	return -1
}

// reach moves the columns of the rows from unseen to fresh, and reports whether one is in goal.
func (m *Matcher) reach(goal []uint64, rows []int32) bool {
	s := &m.search
	if len(goal) != 1 || m.k.Plugged() {
		return m.k.Reach(s.fresh, s.unseen, goal, &m.unused, rows)
	}
	var w uint64
	for _, i := range rows {
		w |= m.unused.Words[i]
	}
	w &= s.unseen[0]
	s.fresh[0], s.unseen[0] = w, s.unseen[0]^w
	return w&goal[0] != 0
}

// shift moves each row on the path to column j, which a search from one root has just
// found, to the next column. It returns the row that now needs a seat in j.
func (m *Matcher) shift(j int32) (last int32) {
	s := &m.search
	words, stride := m.unused.Words, m.unused.Stride
	for vacated := (*seat)(nil); ; j = vacated.col {
		at := s.batchOf[j]
		for words[int(s.rows[at])*stride+int(j>>6)]>>(j&63)&1 == 0 {
			at++
		}
		i := s.rows[at]
		m.flip(i, j)
		if m.rows[i].last = j; vacated == nil {
			last = i
		} else {
			vacated.row = i
		}
		if at == 0 {
			m.rows[i].load++
			return last
		}
		vacated = &m.seats[s.via[at]]
		m.flip(i, vacated.col)
	}
}
