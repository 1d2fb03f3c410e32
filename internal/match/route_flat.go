package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// HasPerfectFlat sets out[g] to whether graph g has a perfect matching. The graphs are
// n x n, for n > 0, and follow one another in words without padding. They come from memory,
// so each is fetched while the one before it is searched; so are the words after the last.
func (e *Engine) HasPerfectFlat(b *kernels.Backend, n int, words []uint64, out []bool) {
	e.k = simd.For(b)
	rows := simd.View{Len: n, Cols: n, Stride: bitvec.Width(n)}
	size := n * rows.Stride
	defer e.forgetBatch()
	if narrow.Takes(e.k, n, n) && !e.k.Plugged() {
		e.narrow.Ahead = max(size, minWordsAhead)
		for g := range out {
			rows.Words = words[g*size:]
			out[g] = e.narrow.Size(e.k, &rows, &e.Matching, n) == n
		}
		return
	}
	for g := range out {
		e.wrapped.Wrap(words[g*size:], n, n, rows.Stride)
		next := simd.Upcoming(words[(g+1)*size : min(len(words), (g+2)*size)])
		e.k.Fetch(&next) // its first rows, for the case that this one is rejected at once
		e.dense.Upcoming, e.lists.Upcoming = next, next
		out[g] = e.Covers(b, &e.wrapped, bitmatrix.RowSide)
	}
}

// forgetBatch lets go of the caller's words, which may be unmapped once the call has returned.
func (e *Engine) forgetBatch() {
	e.Forget()
	e.wrapped.Reset(0, 0)
	e.narrow.Ahead, e.dense.Upcoming, e.lists.Upcoming = 0, nil, nil
}
