// Package lists matches graphs that are held as adjacency lists.
//
// It offers steps, each in a file of its own, and package match decides which to
// take. Every step leaves a valid matching, and none frees a column. Only the phases
// have Hopcroft and Karp's bound, so the others count their work, to be kept on a budget.
//
// On short lists the time goes to branches that cannot be predicted, and in a large
// graph to cache misses. So no step follows one path at a time. Each works on many
// rows at once, whose edges it lays flat (see simd.Edges).
//
// A bad number in the lists makes a step panic, as an index out of range does.
package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A Matcher holds the scratch memory of the steps. Its zero value is ready for Start.
type Matcher struct {
	*simd.Matching

	// Work counts the entries and vertices that the steps after the first have read since Start.
	Work int64

	k          simd.Kernels
	rows, cols simd.Lists
	transposed bool    // cols holds the columns of this graph
	free       []int32 // the unmatched rows, but for some that are sure to stay so

	// For any search.
	edges            simd.Edges
	queue            []int32
	rowSeen, colSeen []uint8

	knots       []knot // for Peel
	leaves      []int32
	trees       trees
	labels      []int32 // of the columns: at most the number of moves that it takes to set each free
	path        []step  // for a phase
	adopted     []int32 // the column of each row after Adopt
	adoptedSize int
}

// Start makes rows the graph, and found the matching that the steps work on. Its
// pairs mean nothing until Greedy, Peel, Adopt or TakeOver has run.
func (l *Matcher) Start(k simd.Kernels, rows simd.Lists, cols int, found *simd.Matching) {
	found.Resize(len(rows.Start)-1, cols)
	l.k, l.Matching, l.rows, l.Work = k, found, rows, 0
	l.transposed, l.trees.stalled = false, false
	l.free = bitvec.Resize(l.free, len(l.ColOf)+1)[:0]
	l.queue = bitvec.Resize(l.queue, max(len(l.ColOf), cols)+1)
	l.edges.Abandon()
}

// Forget drops the graph, so that the Matcher does not keep it alive.
func (l *Matcher) Forget() { l.rows = simd.Lists{} }

// Free returns the number of unmatched rows that may yet be matched.
func (l *Matcher) Free() int { return len(l.free) }

// Done reports whether the matching is known to be maximum.
func (l *Matcher) Done() bool { return len(l.free) == 0 || l.Complete() || l.trees.stalled }

// Pass returns the work of reading the whole graph once.
func (l *Matcher) Pass() int64 {
	return int64(len(l.entries())) + int64(len(l.ColOf)) + int64(len(l.RowOf))
}

// Entries returns the number of entries in all lists.
func (l *Matcher) Entries() int { return len(l.entries()) }

// entries returns the lists of all rows, end to end.
func (l *Matcher) entries() []int32 {
	return l.rows.Index[l.rows.Start[0]:l.rows.Start[len(l.ColOf)]:len(l.rows.Index)]
}

func zeroed[T bitvec.Element](s []T, n int) []T {
	s = bitvec.Resize(s, n)
	bitvec.Clear(s)
	return s
}

// isNegative returns 1 or 0. Adding that to a count keeps an entry, or not, without a branch.
func isNegative(v int32) int { return int(uint32(v) >> 31) }

// dropMatched takes the rows that have been matched out of l.free.
func (l *Matcher) dropMatched() {
	n, free, colOf := 0, l.free, l.ColOf
	for _, i := range free {
		free[n] = i
		n += isNegative(colOf[i])
	}
	l.free = free[:n]
}

// unmatched lists the vertices without a mate in room, which must have one entry to spare.
func unmatched(room, mate []int32) []int32 {
	n, room := 0, room[:len(mate)+1]
	for v, w := range mate {
		room[n] = int32(v)
		n += isNegative(w)
	}
	return room[:n]
}
