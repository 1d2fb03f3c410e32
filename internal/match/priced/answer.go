package priced

import (
	"cmp"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/seats"
)

// An Answer is a plan with its proof, in the units and the sign of the caller's costs.
type Answer struct {
	Pairs     [][2]int32
	Total     float64
	Prices    [2][]float64 // of the rows and the columns, less their levels
	PairPrice float64

	Short     bool // the minima cannot be kept, and the plan is for the maxima alone
	ShortSide bitmatrix.Side
	Shortage  seats.Shortage
}

// noteShortage follows a search that found no end. No vertex that it visited can spare a partner,
// and each neighbor is full of them or uses all its edges to them. So they have all that they can.
func (m *Matcher) noteShortage() {
	own, s, isNeighbor := m.own, &m.Shortage, m.other.Rank[:len(m.other.load)]
	m.Short, m.ShortSide = true, [...]bitmatrix.Side{bitmatrix.RowSide, bitmatrix.ColSide}[own.id]
	*s = seats.Shortage{Members: s.Members[:0], Neighbors: s.Neighbors[:0]}
	for _, at := range m.visits {
		s.Members = append(s.Members, at.v)
	}
	slices.Sort(s.Members)
	s.Members = slices.Compact(s.Members)
	clear(isNeighbor)
	for _, i := range s.Members {
		s.Need, s.Have = s.Need+int64(own.Min[i]), s.Have+int64(own.load[i])
		for j := range m.entries(i) {
			isNeighbor[j] = 1
		}
	}
	for j, is := range isNeighbor {
		if is != 0 {
			s.Neighbors = append(s.Neighbors, int32(j))
		}
	}
}

func (m *Matcher) notePrices() {
	unit, gated := m.Sign/m.scale, m.own.level < inf
	m.PairPrice = 0
	for id := range m.sides {
		s := &m.sides[id]
		if s.level == inf {
			s.level = highest(s.Price) // all are full, so that will do
		} else if gated || s.Need > 0 {
			s.roundToLevel()
		}
		if s.anyHidden {
			m.priceHidden(s)
		}
		out, level := bitvec.Resize(m.Prices[id], len(s.load)), s.level
		for v, price := range s.Price[:len(out)] {
			out[v] = (price-level)*unit + 0 // and never -0
		}
		m.Prices[id], m.PairPrice = out, m.PairPrice+level*unit
	}
}

// highest returns the highest price, and at least 0. The bits of positive floats are in their order.
func highest(prices []float64) float64 {
	var bits int64
	for _, price := range prices {
		bits = max(bits, int64(math.Float64bits(price)))
	}
	return math.Float64frombits(uint64(bits))
}

// roundToLevel mends the prices that rounding has left on the wrong side of the level.
func (s *side) roundToLevel() {
	for v, load := range s.load {
		if load > s.Min[v] && s.Price[v] > s.level || load < s.Max[v] && s.Price[v] < s.level {
			s.Price[v] = s.level
		}
	}
}

// priceHidden gives each vertex that may have no partner the highest price that its edges allow.
func (m *Matcher) priceHidden(s *side) {
	m.face(s)
	for v, most := range s.Max {
		if most == 0 {
			s.Price[v] = s.level
			for j, cost := range m.entries(int32(v)) {
				s.Price[v] = min(s.Price[v], cost-m.other.Price[j])
			}
		}
	}
}

func (m *Matcher) notePairs() {
	rows, pairs, total := &m.sides[0], m.Pairs[:0], 0.0
	for _, p := range rows.first[:len(rows.load)] {
		from := len(pairs)
		for ; p != none; p = m.pairs[p].next[0] {
			pairs, total = append(pairs, m.pairs[p].end), total+m.pairs[p].cost
		}
		if len(pairs) > from+1 {
			slices.SortFunc(pairs[from:], func(a, b [2]int32) int { return cmp.Compare(a[1], b[1]) })
		}
	}
	m.Pairs, m.Total = pairs, total*(m.Sign/m.scale)+0
}
