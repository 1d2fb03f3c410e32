package heuristics

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A sketch has each column folded into one word. Identical columns have the same
// word, and no word has more ones than its column. Unless the matrix is very
// sparse, that shows at a fraction of the cost of a transpose that the columns
// give tests 3 and 5 nothing to find.
type sketch struct {
	twoEach  bool // every column is sure to have two ones or more
	fewTwins bool // it is sure that no identical columns outnumber their ones

	words  []uint64
	counts []uint8
}

// sketchMinDegree is the least degree of a row at which a sketch is tried. Where
// there are rows with fewer ones, some columns are likely too sparse for it.
const sketchMinDegree = 4

func (w *wide) sketched() *sketch {
	s := &w.sketch
	if w.known.sketch {
		return s
	}
	w.known.sketch = true
	s.twoEach, s.fewTwins = false, false
	if degree := int(w.rowTwins().minDegree); degree >= sketchMinDegree {
		// Any of the rows give a true sketch. These are enough for some 32 ones in a column.
		rows := w.rows.lines
		rows.Len = min(w.n, 64*(w.n/degree/2+1))
		s.words = bitvec.Resize(s.words, 64*rows.Stride)
		w.k.SketchColumns(s.words, rows)
		s.read(w.n)
	}
	return s
}

// read counts the words of n columns by their hash. A count passes a word's ones before it can overflow.
func (s *sketch) read(n int) {
	width := bits.Len(uint(n)) + 2
	s.counts = zeroed(s.counts, 1<<width)
	counts, shift := s.counts, (64-width)&63
	full, crowded := 0, false
	for _, word := range s.words {
		if word&(word-1) == 0 {
			continue
		}
		full++
		count := &counts[word*golden>>shift]
		// Two ones allow two columns, and a third with the same hash is rare.
		if *count++; *count > 2 && int(*count) > bits.OnesCount64(word) {
			crowded = true
		}
	}
	s.twoEach = full == n
	s.fewTwins = s.twoEach && !crowded
}
