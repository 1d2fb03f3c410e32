package heuristics

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// Test 5 on lists, and the search for twins that test 3 shares with it.
//
// The hash of a line is the sum of the hashes of its ones, so it takes one step to
// update, and the columns have theirs without a transpose. Lines are compared only
// when enough of them have one hash. Then, but for a rare accident, they are twins,
// and either move or end the test, so no line is compared twice.

// A tally sums up the ones that a line has left.
type tally struct {
	hash   uint64
	degree int32 // or gone
	xor    int32 // of their places: the place itself, if there is just one
}

// gone is the degree of a line that a forced move has taken.
const gone = -1

func (l *lists) hash(place int32) uint64 {
	high, low := bits.Mul64(uint64(place+1)*l.seed, uint64(place)^l.seed)
	return (high ^ low) * golden
}

// needTallies tallies the rows and columns of the whole graph.
func (l *lists) needTallies() {
	if l.known.tallies {
		return
	}
	l.known.tallies = true
	l.needRows()
	rows, cols := slices.Grow(l.rows.tallies[:0], l.n)[:l.n], slices.Grow(l.cols.tallies[:0], l.n)[:l.n]
	clear(cols)
	for i := range int32(l.n) {
		line, hash := l.rows.line(i), l.hash(i)
		row := tally{degree: int32(len(line))}
		for _, j := range line {
			row.hash, row.xor = row.hash+l.hash(j), row.xor^j
			col := &cols[j]
			col.hash, col.xor, col.degree = col.hash+hash, col.xor^i, col.degree+1
		}
		rows[i] = row
	}
	l.rows.tallies, l.cols.tallies = rows, cols
}

func (l *lists) hasTooManyTwins() bool {
	l.needTallies()
	return hasTwoEmpty(l.rows.tallies) || hasTwoEmpty(l.cols.tallies) ||
		!l.known.noRowTwins && l.hasSurplus(&l.rows, &l.cols) || l.hasSurplus(&l.cols, &l.rows)
}

func hasTwoEmpty(lines []tally) bool {
	first := slices.Index(lines, tally{})
	return first >= 0 && slices.Contains(lines[first+1:], tally{})
}

// hasSurplus reports whether some line that is not empty comes more often than it has ones.
func (l *lists) hasSurplus(side, other *listSide) bool {
	l.twins.clear(l.n)
	for i, t := range side.tallies {
		if t.degree > 0 && l.twins.file(side.tallies, int32(i), t.degree+1) {
			l.needCols()
			if twins, ones := l.twins.confirm(side, other, int32(i)); len(twins) > len(ones) {
				return true
			}
		}
	}
	return false
}

// A twinTable files the lines of one side by their hash, in chains that are linked
// both ways. A link is a line's number plus one, so that zero is none.
type twinTable struct {
	slots []slot
	links []link // of each line
	shift uint

	alike, ones []int32
}

type slot struct{ first, count int32 }

// The first line of a chain has the previous link -1, and a line that is not filed has 0.
type link struct{ previous, next int32 }

// clear empties the table, and makes room for n lines.
func (t *twinTable) clear(n int) {
	width := bits.Len(uint(n))
	t.shift = uint(64 - width)
	t.slots, t.links = slices.Grow(t.slots[:0], 1<<width)[:1<<width], slices.Grow(t.links[:0], n)[:n]
	clear(t.slots)
	clear(t.links)
	t.alike, t.ones = bitvec.Resize(t.alike, n), bitvec.Resize(t.ones, n)
}

func (t *twinTable) has(i int32) bool { return int(i) < len(t.links) && t.links[i].previous != 0 }

// file adds line i, and reports whether at least need lines have its tally.
func (t *twinTable) file(lines []tally, i, need int32) bool {
	s := &t.slots[lines[i].hash>>t.shift]
	if s.first != 0 {
		t.links[s.first-1].previous = i + 1
	}
	t.links[i] = link{-1, s.first}
	if s.first, s.count = i+1, s.count+1; s.count < need {
		return false
	}
	t.alike = t.alike[:0]
	for at := s.first; at != 0; at = t.links[at-1].next {
		if lines[at-1] == lines[i] {
			t.alike = append(t.alike, at-1)
		}
	}
	return len(t.alike) >= int(need)
}

// unfile takes out line i, which must have the hash that it was filed with.
func (t *twinTable) unfile(lines []tally, i int32) {
	s, own := &t.slots[lines[i].hash>>t.shift], t.links[i]
	if own.previous < 0 {
		s.first = own.next
	} else {
		t.links[own.previous-1].next = own.next
	}
	if own.next != 0 {
		t.links[own.next-1].previous = own.previous
	}
	s.count--
	t.links[i] = link{}
}

// confirm follows a call of file that returned true. It returns the lines that
// equal line i, itself included, and the ones that they have left.
func (t *twinTable) confirm(side, other *listSide, i int32) (twins, ones []int32) {
	twins, ones = t.alike[:0], t.ones[:0]
	for _, j := range side.line(i) {
		if other.tallies[j].degree != gone {
			ones = append(ones, j)
		}
	}
	for _, candidate := range t.alike {
		// It has as many ones, so it is enough that it has all of these.
		missing := ones
		for _, j := range side.line(candidate) {
			if len(missing) > 0 && j == missing[0] {
				missing = missing[1:]
			}
		}
		if len(missing) == 0 {
			twins = append(twins, candidate)
		}
	}
	return twins, ones
}
