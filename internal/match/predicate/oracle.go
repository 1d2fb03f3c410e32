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
	colOf, rowOf []int32 // the matching after the sweep
	start        []int32 // the column at which the sweep began for each row

	// Note i heads the list of row i, which ascends by word.
	notes []note
}

// A note holds the answers for 64 columns of one row.
type note struct {
	known, fits uint64
	word        int32
	next        uint32 // 0 at the end of the list
}

// reset starts from what a sweep with this outcome has asked.
func (o *oracle) reset(colOf, rowOf []int32) {
	o.colOf, o.rowOf = append(o.colOf[:0], colOf...), append(o.rowOf[:0], rowOf...)
	o.start, o.notes = bitvec.Resize(o.start, len(colOf)), slices.Grow(o.notes[:0], len(colOf))
	start := int32(0)
	for i, j := range colOf {
		o.start[i], o.notes = start, append(o.notes, note{word: -1})
		if j >= 0 {
			start = j + 1
		}
	}
}

// swept reports whether the sweep asked about the pair: the column was still
// free, and lay on the row's way round to the column that it took.
func (o *oracle) swept(i, j int32) bool {
	if owner := o.rowOf[j]; owner >= 0 && owner < i {
		return false
	}
	// As unsigned numbers, the differences are in the order of that way round.
	return o.colOf[i] < 0 || uint32(j-o.start[i]) <= uint32(o.colOf[i]-o.start[i])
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
func (s *scan) next(among *set, fits func(i, j int) bool) int32 {
	for k, w := among.wordFrom(s.from); w != 0; k, w = among.wordFrom((k + 1) << 6) {
		n := s.noteFor(int32(k))
		for w &= n.fits | ^n.known; w != 0; w &= w - 1 {
			bit, j := w&-w, int32(k<<6+bits.TrailingZeros64(w))
			if n.known&bit == 0 && s.ask(j, fits) {
				n.fits |= bit
			}
			if n.known |= bit; n.fits&bit != 0 {
				s.from = int(j) + 1
				return j
			}
		}
	}
	return -1
}

func (s *scan) ask(j int32, fits func(i, j int) bool) bool {
	if s.swept(s.row, j) {
		return j == s.colOf[s.row]
	}
	return fits(int(s.row), int(j))
}

// noteFor moves on to the row's note for a word, which it adds if there is none.
func (s *scan) noteFor(word int32) *note {
	for s.notes[s.at].word < word {
		next := s.notes[s.at].next
		if next == 0 || s.notes[next].word > word {
			s.notes = append(s.notes, note{word: word, next: next})
			next = uint32(len(s.notes) - 1)
			s.notes[s.at].next = next
		}
		s.at = next
	}
	return &s.notes[s.at]
}
