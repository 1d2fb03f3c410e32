package priced

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

const none = -1

// A side is the rows or the columns.
type side struct {
	id int // 0 for the rows, 1 for the columns
	Quotas
	simd.Frontier // a Price of -Inf hides a vertex: it has had no turn yet, or has a Max of 0

	level float64
	load  []int32 // the number of partners
	first []int32 // the first pair, or none
	zeros []int32

	anyHidden bool // a Max is 0
}

// A pair is in two linked lists, that of its row and that of its column.
type pair struct {
	cost      float64
	end, next [2]int32 // by the id of a side
}

// start puts all vertices at one price.
func (s *side) start(level, price float64) {
	n := len(s.Max)
	padded := (n + simd.CostLanes - 1) &^ (simd.CostLanes - 1)
	if cap(s.Price) < padded {
		s.Price, s.Dist, s.Via, s.Rank = make([]float64, padded), make([]float64, padded), make([]int64, padded), make([]int64, padded)
		s.load, s.first = make([]int32, padded), make([]int32, padded)
	}
	s.level, s.load, s.Price, s.Dist = level, s.load[:n], s.Price[:padded], s.Dist[:padded]
	s.setPrices(price)
	prices, dist, hidden, closed := s.Price[n:], s.Dist[n:], -inf, closed
	for v := range prices {
		prices[v], dist[v] = hidden, closed
	}
}

func (s *side) setPrices(price float64) {
	prices := s.Price[:len(s.Max)]
	s.anyHidden = false
	for v, most := range s.Max {
		if prices[v] = price; most == 0 {
			prices[v], s.anyHidden = -inf, true
		}
	}
}

func (s *side) dropMinima() {
	s.zeros = bitvec.Resize(s.zeros, len(s.Min))
	s.Min, s.Need = s.zeros, 0
}

func (s *side) hasRoom(v int32) bool { return s.load[v] < s.Max[v] }

func (s *side) wants(v int32) bool {
	return s.hasRoom(v) && (s.Price[v] < s.level || s.load[v] < s.Min[v])
}

// wanting counts the vertices that want a partner.
func (s *side) wanting() (count int) {
	for v := range int32(len(s.load)) {
		if s.wants(v) {
			count++
		}
	}
	return count
}

// addLoad keeps the rank of v in step, so that of two equally near a search prefers one with room.
func (s *side) addLoad(v, more int32) {
	s.load[v] += more
	rank := int64(v)
	if !s.hasRoom(v) {
		rank += simd.Later
	}
	s.Rank[v] = rank
}

// link makes v the end of pair p on this side.
func (s *side) link(pairs []pair, p, v int32) {
	pairs[p].end[s.id&1], pairs[p].next[s.id&1], s.first[v] = v, s.first[v], p
}

// unlink takes pair p from its end on this side, which it returns.
func (s *side) unlink(pairs []pair, p int32) (v int32) {
	id := s.id & 1
	v = pairs[p].end[id]
	before := &s.first[v]
	for *before != p {
		before = &pairs[*before].next[id]
	}
	*before = pairs[p].next[id]
	return v
}

// addPair pairs i of the own side with j of the other.
func (m *Matcher) addPair(i, j int32, cost float64) {
	own, other, p := m.own, m.other, int32(len(m.pairs))
	pairs := append(m.pairs, pair{})
	m.pairs, pairs[p].cost = pairs, cost
	own.link(pairs, p, i)
	other.link(pairs, p, j)
	own.addLoad(i, 1)
	other.addLoad(j, 1)
}

// dropPairs also readies the labels for the first search.
func (m *Matcher) dropPairs() {
	m.pairs = m.pairs[:0]
	for id := range m.sides {
		s := &m.sides[id]
		n := len(s.load)
		load, first, rank, dist, unreached := s.load, s.first[:n], s.Rank[:n], s.Dist[:n], inf
		for v := range load {
			load[v], first[v], rank[v], dist[v] = 0, none, int64(v), unreached
		}
	}
}
