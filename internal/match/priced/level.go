package priced

// The largest plan is the best one for any gate that is high enough. Most problems let the own
// side be filled, so an infinite level comes first. If a search then finds no end, all starts again
// at a finite level, which doubles for as long as a path is left that would add a pair.

// plan solves the problem with all costs times scale, and reports whether the minima can be kept.
func (m *Matcher) plan(careful bool, scale float64) (feasible bool) {
	own, gate := m.firstSide(), m.gate*scale
	m.careful, m.scale, m.peak = careful, scale, max(0, -gate) // a search for a minimum adds the gate to a distance
	if careful {
		m.start(own, min(gate, 0))
	} else {
		m.start(own, gate)
	}
	for {
		switch served := m.serveBothSides(); {
		case m.overflows(), !served && own.level < inf:
			return false
		case !served:
			m.peak = 0
			m.start(own, m.above(m.above(m.dearest())))
		case own.level == gate || !m.raiseLevel(gate):
			return true
		default:
			own.level = min(m.above(own.level), gate)
		}
	}
}

// above doubles a level, as far as that leaves it whole and small beside the total: else whole costs would not stay exact.
func (m *Matcher) above(level float64) float64 {
	return max(level, min(2*level, powerOfTwo(m.weight/8)), tiny)
}

// dearest returns the largest cost of a pair, and at least 0.
func (m *Matcher) dearest() (cost float64) {
	for p := range m.pairs {
		cost = max(cost, m.pairs[p].cost)
	}
	return cost
}

// firstSide returns the side with less room, unless its quotas are so large that the other had better bid for them.
func (m *Matcher) firstSide() *side {
	less, more := &m.sides[0], &m.sides[1]
	if less.Room > more.Room || less.Room == more.Room && less.Several {
		less, more = more, less
	}
	if !more.Several && less.Room > largeQuota*int64(len(less.Max)) {
		return more
	}
	return less
}

// start drops all pairs and prices, and makes the first bids.
func (m *Matcher) start(own *side, level float64) {
	other := &m.sides[1-own.id]
	own.start(level, -inf)
	other.start(0, 0)
	m.face(own)
	if level == inf && own.Room == other.Room {
		other.level = inf                                           // both sides will be full, so any prices will do
		if other.Room > 0 && (len(m.rest) == 0 || m.linesAgree()) { // or else one more read of a large table does not pay
			m.priceAtLeastCosts()
		}
	}
	switch {
	case !m.startBids():
		m.dropPairs()
	case len(m.rest) > 0:
		m.bidExactly(exactRoundsOnShortlists)
	default:
		m.bidExactly(exactRounds)
	}
}

// serveBothSides leaves no vertex that wants a partner. If it cannot, the own side is the one that failed.
func (m *Matcher) serveBothSides() bool {
	own, other := m.own, m.other
	served := m.serve(m.mayBid)
	// Only a minimum or an auction can leave a want on the other side.
	if m.measure(); served && (other.Need > 0 || m.auctioned) && other.wanting() > 0 {
		m.face(other)
		if served = m.serve(false); served {
			m.face(own)
		}
		m.measure()
	}
	return served
}

// serve gives the own side what it wants, and calls for an auction if the searches promise to take longer.
// If they still do after it, the auction goes on with smaller steps.
func (m *Matcher) serve(mayBid bool) bool {
	own, waiting, budget := m.own, m.own.wanting(), m.searchBudget()
	last, askAgain := 0.0, 0 // the auction's last step; the work after which one may have come to help
	m.work = 0
	for v, done := int32(0), 0; done < waiting && int(v) < len(own.load); v++ {
		if !own.wants(v) {
			continue
		}
		if mayBid && m.work >= askAgain && m.searchesAreSlow(done, waiting-done, budget) {
			if step := m.nextStep(last, waiting); step == 0 {
				askAgain = m.work + m.work/2 + len(own.load)
			} else if last = m.runAuction(step, last > 0); last == 0 {
				return false
			} else {
				v, done, waiting, budget = -1, 0, own.wanting(), budgetAfterAuction*m.searchBudget()
				m.work, askAgain = 0, 0
				continue
			}
		}
		for done++; own.wants(v); {
			if !m.augment(v) {
				return false
			}
		}
	}
	return true
}

// searchesAreSlow judges those that are left by those that are done, and trusts the first few less.
func (m *Matcher) searchesAreSlow(done, left int, budget float64) bool {
	return left > 2 && (float64(m.work)*float64(left) > budget*float64(done+4) || m.overdue(budget))
}
