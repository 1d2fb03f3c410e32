// Package lists matches graphs that are held as adjacency lists.
//
// It offers steps, each in a file of its own, and package match decides which to
// take. Every step leaves a valid matching, and none frees a column. Only the phases
// have Hopcroft and Karp's bound, so the others count their work, to be kept on a budget.
//
// On short lists the time goes to branches that cannot be predicted, and in a large
// graph to cache misses. So the steps work on many rows at once, and read a few
// entries of each whatever its length.
//
// A bad number in the lists makes a step panic, as an index out of range does.
package lists

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Matcher holds the scratch memory of the steps. Its zero value is ready for Start.
type Matcher struct {
	*simd.Matching

	// Work counts the entries and vertices that the steps after the first have read since Start.
	Work int64

	// Upcoming is fetched a little at a time, between the steps of a search.
	Upcoming simd.Upcoming

	k          simd.Kernels
	rows, cols simd.Lists
	transposed bool    // cols holds the columns of this graph
	free       []int32 // the unmatched rows, but for some that are sure to stay so

	queue      []int32     // the roots of a search
	forest     simd.Forest // of any search
	stalled    bool        // the last trees reached no free column, and their columns are still marked
	marks      simd.Forest // has only marks, for unmatched
	lone, seen []uint64    // the sets of the unmatched vertices of a side, and of those that a search has seen
	labels     simd.Labels
	path       []step // for a phase
}

// Start makes rows the graph, and found the matching that the steps work on. Its
// pairs mean nothing until Greedy, Adopt or TakeOver has run.
func (l *Matcher) Start(k simd.Kernels, rows simd.Lists, cols int, found *simd.Matching) {
	found.Resize(len(rows.Start)-1, cols)
	l.k, l.Matching, l.rows, l.Work = k, found, rows, 0
	l.transposed, l.stalled = false, false
	l.free = bitvec.Resize(l.free, len(l.ColOf)+simd.Slack)[:0]
	l.queue = bitvec.Resize(l.queue, max(len(l.ColOf), cols)+simd.Slack)
}

// Forget drops the graph, so that the Matcher does not keep it alive.
func (l *Matcher) Forget() { l.rows = simd.Lists{} }

// transpose builds the lists of the columns. That costs more than the whole of an
// easy graph, so it waits until a step needs them.
func (l *Matcher) transpose() {
	if !l.transposed {
		cols := sparse.Graph{Start: l.cols.Start, Index: l.cols.Index}
		csr.Transpose(&cols, &sparse.Graph{Rows: len(l.ColOf), Cols: len(l.RowOf), Start: l.rows.Start, Index: l.rows.Index})
		l.cols, l.transposed = simd.Lists{Start: cols.Start, Index: cols.Index}, true
		l.Work += 2 * l.Pass()
	}
}

// Free returns the number of unmatched rows that may yet be matched.
func (l *Matcher) Free() int { return len(l.free) }

// Done reports whether the matching is known to be maximum.
func (l *Matcher) Done() bool { return len(l.free) == 0 || l.Complete() || l.stalled }

// Pass returns the work of reading the whole graph once.
func (l *Matcher) Pass() int64 {
	return int64(len(l.entries())) + simd.LineWork*int64(len(l.ColOf)) + int64(len(l.RowOf))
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

// unmatched lists the vertices without a mate in room, which must have simd.Slack to spare,
// and leaves their set in l.lone.
func (l *Matcher) unmatched(room, mate []int32) []int32 {
	l.k.Mark(&l.marks, mate, simd.Seen)
	l.lone = l.seenSet(l.lone, &l.marks)
	return l.k.Members(room[:cap(room)], l.lone)
}

// seenSet returns the vertices of a forest that are not marked Unseen, in the storage of set.
func (l *Matcher) seenSet(set []uint64, f *simd.Forest) []uint64 {
	n := len(f.Marks)
	set = bitvec.Resize(set, bitvec.Stride(n))
	bitvec.Clear(set)
	l.k.UnseenSet(set, f)
	for w := range bitvec.Width(n) {
		set[w] = ^set[w]
	}
	if n > 0 {
		set[(n-1)>>6] &= bitvec.LastWord(n)
	}
	return set
}
