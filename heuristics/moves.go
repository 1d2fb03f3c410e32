package heuristics

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// moves makes the forced moves of a wide matrix, on masks of what is left.
// A method that returns false has found that a move leaves a line empty.
type moves struct {
	*wide
	liveRows, liveCols []uint64
	left               int // the number of each

	forced simd.Forced // of the side that is moving
	pairs  simd.Greedy // what those have matched

	restStarting []int32 // for restIsBelowIdentity

	// For twin_moves.go.
	changed, twins []uint64
	due            []int32
}

func (s *moves) start(w *wide) {
	s.wide, s.left = w, w.n
	s.liveRows, s.liveCols = bitvec.Resize(s.liveRows, w.rows.lines.Stride), bitvec.Resize(s.liveCols, w.rows.lines.Stride)
	bitvec.Fill(s.liveRows, w.n)
	bitvec.Fill(s.liveCols, w.n)
}

func (s *moves) moveColumns() bool {
	s.forced.Start(s.cols.degrees, s.liveCols)
	return s.moveSingles(&s.cols, &s.rows, s.liveRows)
}

func (s *moves) moveRows() bool {
	s.forced.Start(s.rows.degrees, s.liveRows)
	s.startTwins()
	for seen := 0; s.moveSingles(&s.rows, &s.cols, s.liveCols); {
		if s.left == 0 {
			return true
		}
		s.k.OrRows(s.changed, s.cols.lines, s.forced.Taken[seen:])
		seen = len(s.forced.Taken)
		if !s.moveTwins() {
			return false
		}
		if len(s.forced.Taken) == seen {
			return true
		}
	}
	return false
}

// moveSingles moves all single lines of one side at once, until there are none.
func (s *moves) moveSingles(moving, other *side, otherLive []uint64) bool {
	g := &s.pairs
	g.ColOf, g.RowOf = bitvec.Resize(g.ColOf, s.n), bitvec.Resize(g.RowOf, s.n)
	g.Free, g.Left = otherLive, bitvec.Resize(g.Left, s.n)[:0]
	before := len(s.forced.Taken)
	ok := s.k.Force(&s.forced, g, &moving.lines, &other.lines)
	s.left -= len(s.forced.Taken) - before
	return ok
}
