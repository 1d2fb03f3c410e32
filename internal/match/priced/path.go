package priced

// augment gives root another partner by a shortest path, or else raises its price to the level.
// It reports whether it could do either. If not, the visits are a shortage.
func (m *Matcher) augment(root int32) bool {
	own := m.own
	m.begin(own.Price[root], inf, true)
	if own.load[root] >= own.Min[root] && own.level < inf {
		m.limit, m.end = own.level, ^0
	}
	m.visits = append(m.visits, visit{0, root, none})
	m.followEdges(0)
	if m.run(); m.end != noEnd {
		m.reprice()
		m.shiftPairs()
	}
	m.clearLabels()
	return m.end != noEnd
}

// raiseLevel searches from all vertices of the own side that have room. It raises the level to where
// one more pair pays, and adds that pair. If there is none below the gate, it returns false.
func (m *Matcher) raiseLevel(gate float64) (more bool) {
	own := m.own
	m.begin(-inf, gate, false)
	for i := range int32(len(own.load)) {
		if own.hasRoom(i) {
			m.queueVisit(visit{0, i, none})
		}
	}
	if m.run(); m.limit < inf {
		m.reprice()
		own.level = max(own.level, m.limit)
	}
	if m.end != noEnd {
		m.shiftPairs()
	}
	m.clearLabels()
	return m.end != noEnd
}

// reprice gives the shortest paths a length of zero, as far as the limit.
func (m *Matcher) reprice() {
	own, other, limit := m.own.Price, m.other.Price, m.limit
	for _, c := range m.closings {
		other[c.v] -= max(limit-c.dist, 0)
	}
	for _, at := range m.visits {
		own[at.v] = max(own[at.v], limit-at.base)
	}
}

// shiftPairs moves the pairs along the path, from its end back to the root.
func (m *Matcher) shiftPairs() {
	own, other, j := m.own, m.other, m.end
	p := int32(len(m.pairs)) // the root's new pair
	if j >= 0 {
		m.pairs = append(m.pairs, pair{})
		other.addLoad(j, 1)
	} else {
		loser := m.visits[^j]
		if own.Price[loser.v], p = own.level, loser.pair; p == none {
			return
		}
		own.addLoad(own.unlink(m.pairs, p), -1)
		j = other.unlink(m.pairs, p)
	}
	at := m.visits[other.Via[j]]
	for ; at.pair != none; at = m.visits[other.Via[j]] {
		left := other.unlink(m.pairs, at.pair)
		other.link(m.pairs, at.pair, j)
		m.pairs[at.pair].cost, j = m.cost(at.v, j), left
	}
	own.link(m.pairs, p, at.v)
	other.link(m.pairs, p, j)
	own.addLoad(at.v, 1)
	m.pairs[p].cost = m.cost(at.v, j)
}
