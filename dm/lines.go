package dm

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// lines holds copies of some rows as their words that are not zero. That suits
// graphs of every density: a row has no more pieces than edges, and a search still
// takes up to 32 edges in a step.
type lines struct {
	spans  []span // of each row that was copied
	pieces []piece

	gathered set // for copy; empty between calls
}

type span struct{ from, to int32 }

// A piece is one word of a set.
type piece struct {
	word int32
	bits uint32
}

// first returns the least column of some of the piece's.
func (p piece) first(some uint32) int32 { return p.word<<5 + int32(bits.TrailingZeros32(some)) }

// A source is the rows or the columns of a graph: lists if there are any, or else bits.
type source struct {
	lists *sparse.Graph
	bits  kernels.Rows
}

func (l *lines) reset(rows, cols int) {
	l.spans, l.pieces = slices.Grow(l.spans[:0], rows)[:rows], l.pieces[:0]
	l.gathered.reset(cols)
}

func (l *lines) of(i int32) []piece { return l.pieces[l.spans[i].from:l.spans[i].to] }

// copy adds row i, without its repeats.
func (l *lines) copy(from *source, i int32) {
	start := len(l.pieces)
	if g := from.lists; g != nil {
		list := g.Index[g.Start[i]:g.Start[i+1]]
		for _, j := range list {
			l.gathered.add(j)
		}
		for _, j := range list {
			l.keep(j>>5, l.gathered[j>>5])
			l.gathered[j>>5] = 0
		}
	} else {
		for k, w := range from.bits.Row(int(i)) {
			if w != 0 {
				l.keep(int32(2*k), uint32(w))
				l.keep(int32(2*k+1), uint32(w>>32))
			}
		}
	}
	l.spans[i] = span{int32(start), int32(len(l.pieces))}
}

func (l *lines) keep(word int32, bits uint32) {
	if bits != 0 {
		l.pieces = append(l.pieces, piece{word, bits})
	}
}

// A set is a set of columns in words of the size of a piece.
type set []uint32

func bit(j int32) uint32 { return 1 << (j & 31) }

// reset makes s the empty set, with room for n columns.
func (s *set) reset(n int) {
	*s = bitvec.Resize(*s, (n+31)>>5)
	clear(*s)
}

func (s set) has(j int32) bool { return s[j>>5]&bit(j) != 0 }
func (s set) add(j int32)      { s[j>>5] |= bit(j) }
func (s set) remove(j int32)   { s[j>>5] &^= bit(j) }
