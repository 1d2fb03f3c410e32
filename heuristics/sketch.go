package heuristics

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A sketch has one word for each column, whose bits are the ORs of 64 separate
// groups of its entries. Identical columns have the same word, and no word has
// more ones than its column. Unless the matrix is very sparse, that shows at a
// fraction of the cost of a transpose that the columns give tests 3 and 5 nothing.
type sketch struct {
	twoEach  bool // every column is sure to have two ones or more
	fewTwins bool // it is sure that no identical columns outnumber their ones

	folded, words []uint64
	counts        []int32
}

// sketchMinDegree is the least degree of a row at which a sketch is tried. Where
// there are rows with fewer ones, there are likely such columns too.
const sketchMinDegree = 3

func (w *wide) sketched() *sketch {
	s := &w.sketch
	if !w.known.sketch {
		w.known.sketch = true
		s.twoEach, s.fewTwins = false, false
		if degree := int(slices.Min(w.rowDegrees())); degree >= sketchMinDegree {
			s.draw(w, degree)
			s.read()
		}
	}
	return s
}

// draw takes groups of just enough rows for about half of the bits to be set.
func (s *sketch) draw(w *wide, minDegree int) {
	rows := w.rows.lines
	used := min(w.n, 64*max(1, w.n/minDegree/2))
	s.folded, s.words = zeroed(s.folded, 64*rows.Stride), bitvec.Resize(s.words, w.n)
	for k := range 64 {
		w.backend.OrRows(s.folded[k*rows.Stride:][:rows.Stride], rows, w.numbers[k*used/64:(k+1)*used/64])
	}
	w.backend.Transpose(
		kernels.Rows{Words: s.words, Len: w.n, Cols: 64, Stride: 1},
		kernels.Rows{Words: s.folded, Len: 64, Cols: w.n, Stride: rows.Stride})
}

func (s *sketch) read() {
	width := bits.Len(uint(len(s.words))) + 1
	s.counts = zeroed(s.counts, 1<<width)
	counts, fewest, spare := s.counts, int32(64), int32(0)
	for _, word := range s.words {
		ones, count := int32(bits.OnesCount64(word)), &counts[word*golden>>((64-width)&63)]
		*count++
		fewest, spare = min(fewest, ones), min(spare, ones-*count)
	}
	s.twoEach, s.fewTwins = fewest >= 2, spare >= 0
}
