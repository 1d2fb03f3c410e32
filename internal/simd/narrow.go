package simd

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// MaxNarrow is the most rows, and the most columns, that MatchNarrow takes.
const MaxNarrow = 256

// MatchNarrow finds a maximum matching, unless it finds that there is none of need
// pairs: then it may stop short. It sets used to the matched columns, enters their rows
// in rowOf, which has MateRoom, and returns their number. There is at least one row and
// one column, and rows of one word follow each other. Meanwhile it fetches the words that
// lie so many ahead of its rows, which need not exist. Package narrow says how it works.
func (k Kernels) MatchNarrow(rowOf []int32, used *[4]uint64, m *View, need, ahead int) int {
	if k.asm == nil {
		return matchNarrow(rowOf, used, m, need)
	}
	match := k.asm.matchNarrow1
	switch {
	case m.Cols > 192:
		match = k.asm.matchNarrow4
	case m.Cols > 128:
		match = k.asm.matchNarrow3
	case m.Cols > 64:
		match = k.asm.matchNarrow2
	}
	return match(onStack(&rowOf[:64*bitvec.Width(m.Cols)+1][0]), onStack(&used[0]), onStack(&m.Words[0]), m.Stride, m.Len, m.Cols, need, ahead)
}

// What follows is the twin of that kernel, with the same steps under the same names
// as in asm/narrow.go and asm/narrow_wave.go. It finds the very same matching.

// A columnSet has a bit for each column.
type columnSet [MaxNarrow / 64]uint64

type narrowMatcher struct {
	width   int // the words of a row
	rows    []columnSet
	rowOf   [MaxNarrow]int32 // the kernel keeps a copy of each of these rows with its column
	waiting []int32          // the rows without a column
	spare   int              // how many more rows may go without

	columns columnSet   // those that may be used
	free    columnSet   // those without a row
	layers  []columnSet // layer k+1 has the columns whose rows can move to layer k; layer 0 is free
	reached columnSet   // those in some layer
}

func matchNarrow(rowOf []int32, used *[4]uint64, m *View, need int) int {
	s := narrowMatcher{width: bitvec.Width(m.Cols), rows: make([]columnSet, m.Len), spare: m.Len - need}
	for i := range s.rows {
		copy(s.rows[i][:], m.Row(i))
	}
	bitvec.Fill(s.columns[:], m.Cols)
	if s.width > 1 {
		if s.sweepWords(); !s.stopsAtEmptyRow() {
			s.sendWaves()
		}
	} else if s.screenOneWord(need) {
		s.sweepOneWord()
		s.sendWaves()
	}
	copy(rowOf, s.rowOf[:m.Cols])
	for w := range s.width {
		used[w] = s.columns[w] ^ s.free[w]
	}
	return bitvec.Count(used[:s.width])
}

// screenOneWord narrows the columns to those that have an edge, and reports whether
// they, and the rows that have one, may be enough.
func (s *narrowMatcher) screenOneWord(need int) bool {
	if s.free = s.columns; len(s.rows) < 4 {
		return true
	}
	var union uint64
	most := len(s.rows)
	for _, row := range s.rows {
		if union |= row[0]; row[0]&s.columns[0] == 0 {
			most = len(s.rows) - 1
		}
	}
	s.columns[0] &= union
	s.free = s.columns
	return min(most, bits.OnesCount64(s.columns[0])) >= need
}

// sweepOneWord gives each row its first free column. Of each 64, the last that it misses waits first.
func (s *narrowMatcher) sweepOneWord() {
	for first := 0; first < len(s.rows); first += 64 {
		before := len(s.waiting)
		for i := first; i < min(first+64, len(s.rows)); i++ {
			s.takeOrWait(int32(i), 0)
		}
		slices.Reverse(s.waiting[before:])
	}
}

// sweepWords offers each word in turn to the rows that still wait, until its columns are gone.
func (s *narrowMatcher) sweepWords() {
	s.free = s.columns
	for i := range s.rows {
		s.waiting = append(s.waiting, int32(i))
	}
	for w := range s.width {
		for turns := len(s.waiting); turns > 0 && s.free[w] != 0; turns-- {
			i := s.waiting[0]
			s.waiting = s.waiting[1:]
			s.takeOrWait(i, w)
		}
	}
}

// takeOrWait gives row i its first free column in word w, or else puts it at the end of the queue.
func (s *narrowMatcher) takeOrWait(i int32, w int) {
	options := s.rows[i][w] & s.free[w]
	if options == 0 {
		s.waiting = append(s.waiting, i)
		return
	}
	s.free[w] ^= options & -options
	s.rowOf[64*w+bits.TrailingZeros64(options)] = i
}

func (s *narrowMatcher) stopsAtEmptyRow() bool {
	return s.spare == 0 && slices.ContainsFunc(s.waiting, func(i int32) bool { return !s.meets(i, &s.columns) })
}

func (s *narrowMatcher) meets(i int32, set *columnSet) bool {
	return bitvec.FirstCommon(s.rows[i][:], set[:]) >= 0
}

func (s *narrowMatcher) sendWaves() {
	unmet := func(i int32) bool { return !s.meets(i, &s.reached) }
	for len(s.waiting) > 0 {
		s.layers, s.reached = append(s.layers[:0], s.free), s.free
		// With one word, layers are so cheap to grow anew that the first row is enough.
		served := s.waiting
		if s.width == 1 {
			served = served[:1]
		}
		for slices.ContainsFunc(served, unmet) {
			if s.growLayer() {
				continue
			}
			// No layer will ever serve the unmet.
			s.spare -= len(s.waiting)
			s.waiting = slices.DeleteFunc(s.waiting, unmet)
			if s.spare += len(s.waiting); s.spare < 0 {
				return
			}
			break
		}
		s.waiting = s.descend()
		s.free = s.layers[0]
	}
}

// growLayer adds the columns, in no layer so far, whose rows have a column in the last
// one. It reports whether there are any.
func (s *narrowMatcher) growLayer() bool {
	var layer columnSet
	for j := range 64 * s.width {
		if bitvec.Has(s.columns[:], j) && !bitvec.Has(s.reached[:], j) && s.meets(s.rowOf[j], &s.layers[len(s.layers)-1]) {
			bitvec.Add(layer[:], j)
			bitvec.Add(s.reached[:], j)
		}
	}
	if layer == (columnSet{}) {
		return false
	}
	s.layers = append(s.layers, layer)
	return true
}

// descend lets each waiting row take a column of the lowest layer that it can, and takes
// that out of the layer. The row that loses it does the same, until one takes a free
// column or finds none. It returns the ones that found none.
func (s *narrowMatcher) descend() (stuck []int32) {
	for _, i := range s.waiting {
		for layer := 0; layer >= 0; {
			if layer == len(s.layers) {
				stuck = append(stuck, i)
				break
			}
			j := bitvec.FirstCommon(s.rows[i][:], s.layers[layer][:])
			if j < 0 {
				layer++
				continue
			}
			bitvec.Remove(s.layers[layer][:], j)
			s.rowOf[j], i = i, s.rowOf[j]
			layer-- // the evicted row has no column further down
		}
	}
	return stuck
}
