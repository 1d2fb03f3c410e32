package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A line with one free neighbor left may as well take it: some maximum matching
// has that pair. Taking it costs other lines a neighbor, which may force them in
// turn. The counts of neighbors are bit-sliced, so a move is the subtraction of
// one line of the other side, and all forced lines show at once.

// ForcedMoves makes those moves for the lines of one side, rows or columns.
type ForcedMoves struct {
	// Taken lists the lines of the other side that are gone. A caller that
	// takes some by other means appends them.
	Taken []int32

	live    []uint64
	degrees simd.Degrees
	counted int     // how many of Taken the degrees allow for
	batch   []int32 // the storage of Due
}

// Start begins with these degrees. The set live holds the lines that have yet to move.
func (f *ForcedMoves) Start(degrees []int32, live []uint64) {
	f.degrees.Reset(degrees)
	f.Taken, f.batch = bitvec.Resize(f.Taken, len(degrees))[:0], bitvec.Resize(f.batch, len(degrees)+simd.Slack)
	f.live, f.counted = live, 0
}

// Due returns the live lines that have at most one neighbor left.
func (f *ForcedMoves) Due(k simd.Kernels, otherSide *kernels.Rows) []int32 {
	k.Subtract(&f.degrees, f.live, otherSide, f.Taken[f.counted:])
	f.counted = len(f.Taken)
	return k.Members(f.batch, f.degrees.Low)
}

// Move sweeps some live lines into g. Those that find no neighbor join g.Left.
func (f *ForcedMoves) Move(k simd.Kernels, g *simd.Greedy, lines *kernels.Rows, some []int32) {
	k.Sweep(g, lines, some)
	for _, i := range some {
		bitvec.Remove(f.live, int(i))
		if j := g.ColOf[i]; j >= 0 {
			f.Taken = append(f.Taken, j)
		}
	}
}
