package priced

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A long line of a table has a shortlist of its best entries, by cost - price, and a bound on the
// rest. The prices of the other side only fall, so the bound stays true, and the line is read again
// only when the shortlist has nothing as good left.

const shortlist = 16 // entries, of which those not in use are forbidden

type shortlists struct {
	rest   []float64 // the bound for each line, or nothing if there are no shortlists
	runOut int       // how often a search found that one had

	value  []float64 // a line less its prices
	below  []uint64
	chosen []int32
}

// startShortlists reports whether they pay. If so, each is empty, and its bound is -Inf.
func (m *Matcher) startShortlists() bool {
	n, width := len(m.own.load), len(m.other.load)
	if width < minWidthForShortlists || m.own.Room > largeQuota*int64(n) || n > math.MaxInt32/shortlist {
		return false
	}
	l := &m.copied
	l.Start, l.Index, l.Cost = bitvec.Resize(l.Start, n+1), bitvec.Resize(l.Index, n*shortlist), bitvec.Resize(l.Cost, n*shortlist)
	bitvec.Clear(l.Index)
	l.Start[0], l.Sign, m.rest = 0, 1, bitvec.Resize(m.rest, n)
	for i := range n {
		l.Start[i+1], m.rest[i] = int32(i+1)*shortlist, -inf
	}
	m.lists, m.runOut = *l, 0
	return true
}

// onShortlists reports whether bids go by them.
func (m *Matcher) onShortlists() bool { return m.listed && len(m.rest) > 0 }

// renew puts the best entries of line i on its shortlist.
func (m *Matcher) renew(i int32) {
	line := m.lineOf(i)
	chosen, cut := m.choose(line, m.other.Price, int(i))
	index, costs := m.lists.List(i)
	for at := range costs {
		costs[at] = inf
	}
	for at, j := range chosen {
		index[at], costs[at] = j, line.At(int(j))
	}
	m.rest[i] = cut
}

// choose returns at most a shortlist of the best entries of a line, with their values in m.value, and a bound
// on the rest. If the best tie, the salt picks among them, lest all lines want the same few.
func (m *Matcher) choose(line simd.CostLine, price []float64, salt int) (chosen []int32, cut float64) {
	width := len(m.other.load)
	m.work += width / cellsPerVisit
	m.value, m.chosen = bitvec.Resize(m.value, len(price)), bitvec.Resize(m.chosen, width+simd.Slack)
	m.below = bitvec.Resize(m.below, bitvec.VectorStride(width))
	clear(m.below[bitvec.Width(width):])
	value := m.value
	cut = m.k.Reduce(value, line, price)
	chosen = m.atMost(math.Nextafter(cut, -inf))
	for len(chosen) > shortlist { // drop about a fifth
		cut = max(value[chosen[0]], value[chosen[5]], value[chosen[10]], value[chosen[15]])
		kept := 0
		for _, j := range chosen {
			chosen[kept] = j
			kept += bit(value[j] < cut)
		}
		chosen = chosen[:kept]
	}
	if len(chosen) == 0 {
		chosen = m.atMost(cut)
		spare := max(0, len(chosen)-shortlist)
		chosen = chosen[salt%(spare+1):][:len(chosen)-spare]
	}
	return chosen, cut
}

// queueRest reports whether the shortlist of a visit will do for now. If it has run out, the search may be
// where all soon do, and then to renew them would only add to the scans. So that is done ever less often.
func (m *Matcher) queueRest(place int32) bool {
	i, base := m.visits[place].v, m.visits[place].base
	if m.rest[i] == -inf || base+m.rest[i] <= m.now {
		if m.runOut++; m.rest[i] != -inf && m.runOut%(renewOneIn+m.runOut/len(m.rest)) != 0 {
			return false
		}
		m.renew(i)
	}
	if d := base + m.rest[i]; d < m.limit {
		m.heap.push(label{d, place, restOfLine})
	}
	return true
}

// atMost lists the entries whose value is at most limit.
func (m *Matcher) atMost(limit float64) []int32 {
	m.k.PackAtMost(m.below, m.value[:len(m.other.load)], limit)
	return m.k.Members(m.chosen, m.below)
}
