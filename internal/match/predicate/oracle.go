package predicate

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// An oracle remembers the answers of fits, without a table of all pairs. Those of
// the greedy sweep follow from the matching that it found. Later ones go into
// notes, which exist only for the words of a row that a search has looked at.
type oracle struct {
	colOf []int32 // the matching after the sweep
	start []int32 // the column at which the sweep began for each row

	// For each word of columns: the rows that took one, in order, and which were gone
	// after each. Those of word k begin at 64k.
	counts []uint8
	takers []int32
	gone   []uint64

	// Note i heads the list of row i, which ascends by word.
	notes []note

	steps int64 // what the searches have done besides asking
}

// A note holds the answers for 64 columns of one row.
type note struct {
	known, fits uint64
	word        int32
	next        uint32 // 0 at the end of the list
}

// reset starts from what a sweep with this outcome has asked.
func (o *oracle) reset(colOf []int32, cols int) {
	o.colOf, o.steps = append(o.colOf[:0], colOf...), 0
	o.start, o.notes = bitvec.Resize(o.start, len(colOf)), slices.Grow(o.notes[:0], len(colOf))
	o.counts, o.takers, o.gone = bitvec.Resize(o.counts, bitvec.Width(cols)), bitvec.Resize(o.takers, cols), bitvec.Resize(o.gone, cols)
	clear(o.counts)
	start := int32(0)
	for i, j := range colOf {
		o.start[i], o.notes = start, append(o.notes, note{word: -1})
		if j < 0 {
			continue
		}
		at, gone := j&^63+int32(o.counts[j>>6]), uint64(1)<<(j&63)
		if at&63 > 0 {
			gone |= o.gone[at-1]
		}
		o.takers[at], o.gone[at], start = int32(i), gone, j+1
		o.counts[j>>6]++
	}
}

// swept returns what the sweep learned about word k of row i. It asked about the
// columns that were still free, on the row's way round to the one that it took.
func (o *oracle) swept(i int32, k int) (known, fits uint64) {
	known = below(len(o.takers), k)
	if start, taken := int(o.start[i]), int(o.colOf[i]); taken >= 0 {
		way := below(start, k) ^ below(taken+1, k)
		if taken < start {
			way = ^way
		}
		if known &= way; taken>>6 == k {
			fits = 1 << (taken & 63)
		}
	}
	if known != 0 {
		if earlier, _ := slices.BinarySearch(o.takers[k<<6:][:o.counts[k]], i); earlier > 0 {
			known &^= o.gone[k<<6+earlier-1]
		}
	}
	return known, fits
}

// complete sets row to the columns of among that fit row i. It keeps no notes.
func (o *oracle) complete(row []uint64, i int32, among []uint64, q Question) {
	at := o.notes[i].next
	for k, cols := range among {
		var known, fits uint64
		if n := &o.notes[at]; at != 0 && int(n.word) == k {
			known, fits, at = n.known, n.fits, n.next
		} else if cols != 0 {
			known, fits = o.swept(i, k)
		}
		row[k] = fits&cols | q.allFits(int(i), k, cols&^known)
	}
}

// A scan goes through the columns of one row in ascending order.
type scan struct {
	*oracle
	row  int32
	from int    // the next column to look at
	at   uint32 // a note of the row that is not past that column
}

func (o *oracle) scan(i int32) scan { return scan{oracle: o, row: i, at: uint32(i)} }

// next returns the next column of among that fits the row, or -1.
func (s *scan) next(among *set, q Question) int32 {
	for k, w := among.wordFrom(s.from); w != 0; k, w = among.wordFrom((k + 1) << 6) {
		n := s.noteFor(int32(k))
		found := w & n.fits
		if open := w &^ n.known & (found&-found - 1); open != 0 {
			rest := q.firstFit(int(s.row), k, open)
			first := rest & -rest
			n.known, n.fits, found = n.known|open&^rest|first, n.fits|first, found|first
		}
		if s.steps++; found != 0 {
			s.from = k<<6 + bits.TrailingZeros64(found) + 1
			return int32(s.from - 1)
		}
	}
	return -1
}

// noteFor moves on to the row's note for a word, which it adds if there is none.
func (s *scan) noteFor(word int32) *note {
	for s.notes[s.at].word < word {
		next := s.notes[s.at].next
		if next == 0 || s.notes[next].word > word {
			known, fits := s.swept(s.row, int(word))
			s.notes = append(s.notes, note{known, fits, word, next})
			next = uint32(len(s.notes) - 1)
			s.notes[s.at].next = next
		}
		s.at = next
		s.steps++
	}
	return &s.notes[s.at]
}
