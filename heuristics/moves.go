package heuristics

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
)

// moves makes the forced moves of a wide matrix, on masks of what is left.
// A method that returns false has found that a move leaves a line empty.
type moves struct {
	*wide
	liveRows, liveCols []uint64
	left               int // the number of each

	degrees fused.Degrees // of the side that is moving
	taken   []int32       // the lines of the other side that it has taken
	counted int           // how many of those the degrees allow for
	batch   []int32

	// For twin_moves.go.
	changed, twins []uint64
	due            []int32
}

func (s *moves) start(w *wide) {
	s.wide, s.left = w, w.n
	s.liveRows, s.liveCols = bitvec.Resize(s.liveRows, w.rows.lines.Stride), bitvec.Resize(s.liveCols, w.rows.lines.Stride)
	bitvec.Fill(s.liveRows, w.n)
	bitvec.Fill(s.liveCols, w.n)
	s.batch = bitvec.Resize(s.batch, w.n+fused.Slack)
}

func (s *moves) startSide(moving *side) {
	s.degrees.Reset(moving.degrees)
	s.taken, s.counted = bitvec.Resize(s.taken, s.n)[:0], 0
}

func (s *moves) moveColumns() bool {
	s.startSide(&s.cols)
	return s.moveSingles(&s.cols, &s.rows, s.liveCols, s.liveRows)
}

func (s *moves) moveRows() bool {
	s.startSide(&s.rows)
	s.startTwins()
	for seen := 0; s.moveSingles(&s.rows, &s.cols, s.liveRows, s.liveCols); {
		if s.left == 0 {
			return true
		}
		s.backend.OrRows(s.changed, s.cols.lines, s.taken[seen:])
		seen = len(s.taken)
		if !s.moveTwins() {
			return false
		}
		if len(s.taken) == seen {
			return true
		}
	}
	return false
}

// moveSingles moves all single lines of one side at once, until there are none.
func (s *moves) moveSingles(moving, other *side, live, otherLive []uint64) bool {
	g := s.startSweeps(otherLive)
	for {
		s.fused.Subtract(&s.degrees, live, &other.lines, s.taken[s.counted:])
		s.counted = len(s.taken)
		batch := s.fused.Members(s.batch, s.degrees.Low)
		if len(batch) == 0 {
			return true
		}
		if s.fused.Sweep(g, &moving.lines, batch); len(g.Left) > 0 {
			return false
		}
		for _, i := range batch {
			bitvec.Remove(live, int(i))
			s.taken = append(s.taken, g.ColOf[i])
		}
		s.left -= len(batch)
	}
}
