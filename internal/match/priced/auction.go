package priced

import (
	"math"
	"math/bits"
	"slices"
)

// The auction is Bertsekas's. Bids with a step break ties and end price wars, and leave prices that
// are right to within a few steps. Each phase starts from the prices of the last, with a smaller
// step. Only the prices are kept, so nothing in this file can make an answer wrong.

// nextStep returns the first step for an auction while so many wait, or 0 if none would help.
// It takes the last step of the auction before, or 0.
func (m *Matcher) nextStep(last float64, waiting int) float64 {
	for p := range m.pairs {
		m.jump = max(m.jump, math.Abs(m.pairs[p].cost))
	}
	step, grid := last/stepRatio, m.grid()
	if last == 0 {
		gap, overdue := m.gap(waiting), m.overdue(m.searchBudget())
		if step = firstStepPerGap * gap; step <= coarseGrid*grid && m.Graph == nil && !m.other.Several && !overdue {
			return 0 // one search moves the prices of all that tie, where bids would move each by many steps
		}
		if overdue && m.jump == 0 && !m.careful && gap < huge {
			m.jump = gap // the pairs so far are free, and tell nothing of the costs that matter
		}
		if step = min(step, m.reach()/16); step <= coarseGrid*grid {
			step = firstPerGrid * grid
		}
	}
	if m.leastStep(grid) <= step && step < huge {
		return powerOfTwo(step)
	}
	return 0
}

// leastStep is the finest that may help.
func (m *Matcher) leastStep(grid float64) float64 {
	perGrid := lastPerGrid
	if m.other.Several {
		perGrid = lastPerGridSeats
	}
	return max(perGrid*grid, finestStep*m.reach(), 0x1p-1022)
}

// reach is about as far as the costs that matter can move a price.
func (m *Matcher) reach() float64 { return m.jump * float64(len(m.own.load)) }

// powerOfTwo rounds x down to one. With such steps, sums of whole costs stay exact.
func powerOfTwo(x float64) float64 { return math.Float64frombits(math.Float64bits(x) &^ (1<<52 - 1)) }

// runAuction replaces the prices and the pairs, and returns its last step, or 0 if it meets a search that finds no end.
func (m *Matcher) runAuction(step float64, resumed bool) (last float64) {
	width, grid := float64(len(m.other.load)), m.grid()
	span := min(width*width/200, maxStepRange)
	m.auctioned = true
	if resumed {
		m.movePrices(stepsRaised*stepRatio*step, 0)
		m.phase(step, phaseRounds)
		span = stepRatio
	} else if step = m.firstPhase(step); step == 0 {
		return 0
	}
	last = powerOfTwo(max(step/span, m.leastStep(grid)))
	for step > last {
		m.movePrices(stepsRaised*step, 0)
		step = max(step/stepRatio, last)
		m.phase(step, phaseRounds)
	}
	if step < grid {
		m.movePrices(0, grid) // which restores the ties
	} else {
		m.movePrices(stepsRaisedLast*step, 0)
	}
	m.bidExactly(exactRounds)
	return step
}

// firstPhase raises its step until that seats the bidders, and returns it, or 0 if a search finds no end.
func (m *Matcher) firstPhase(step float64) float64 {
	m.movePrices(0, 0)
	for rises := 0; !m.phase(step, firstPhaseRounds) && rises < maxRises; rises++ {
		// The step is too small, or some bidders can never be seated, or some seats are dear for all.
		if step *= stepRise; len(m.queue) > len(m.own.load)/farOffIfOneIn {
			step *= stepRise
		}
		if m.own.level == inf || m.own.Need > 0 {
			if m.pairBids(); !m.augment(m.queue[0]) {
				return 0
			}
		}
		if rises == 0 && m.other.level == inf && len(m.rest) > 0 {
			m.priceAtLeastCosts()
		}
	}
	return step
}

// phase reports whether it seated all bidders but a few. The last of them would wander long before they met an empty seat.
func (m *Matcher) phase(step float64, rounds int) (done bool) {
	few := bits.Len(uint(len(m.own.load))) / 2
	if m.other.Several {
		few = 0
	}
	m.jump = max(m.jump, 16*step)
	return m.bidAll(step, rounds, few)
}

// movePrices raises those of the other side, up to its level, and rounds them to a grid unless that is 0.
// A step may drive a price too low, and no bid mends that for a vertex that then stays empty.
func (m *Matcher) movePrices(raise, grid float64) {
	other, most := m.other, 0.0
	if other.level == inf && grid == 0 {
		return // none stays empty
	}
	for j, old := range other.Price[:len(other.load)] {
		price := old + raise
		if grid > 0 {
			price = math.Round(price/grid) * grid
		}
		if other.Price[j] = min(price, other.level); other.Price[j]-old > most {
			most = other.Price[j] - old
		}
	}
	for i := range m.rest {
		m.rest[i] -= most
	}
}

// grid returns the largest power of two that divides the costs of all pairs, or 0 if they are all 0.
// Where it is coarse, as among ranks, ties abound, and there are right prices among its multiples.
func (m *Matcher) grid() float64 {
	least := math.MaxInt
	for p := range m.pairs {
		if b := magnitude(m.pairs[p].cost); b != 0 {
			least = min(least, int(b>>52)+bits.TrailingZeros64(b|1<<52))
		}
	}
	if least == math.MaxInt {
		return 0
	}
	return math.Ldexp(1, least-1075)
}

// gap estimates how far prices have yet to move: the median, over a few that wait, of how much worse
// than their best they may have to do.
func (m *Matcher) gap(waiting int) float64 {
	var sample [15]float64
	gaps := sample[:0]
	for i := int32(len(m.own.load)) - 1; i >= 0 && len(gaps) < len(sample); i-- {
		if m.own.wants(i) {
			m.queue = append(m.queue[:0], i)
			m.findOffers(m.offers[:], m.queue)
			best := m.offers[0].Best
			if gap := min(m.fallback(i, best, waiting), m.own.level) - best; gap > 0 {
				gaps = append(gaps, gap)
			}
		}
	}
	if slices.Sort(gaps); len(gaps) == 0 {
		return 0
	}
	return gaps[len(gaps)/2]
}

// fallback guesses the value that i ends with. If one in k waits, that is about a k-th of the way
// down its line, as is the best of k entries. For a list it is half the way.
func (m *Matcher) fallback(i int32, best float64, waiting int) float64 {
	price, width := m.other.Price, len(m.other.load)
	if m.Graph != nil {
		worst := best
		for j, cost := range m.entries(i) {
			if m.other.Max[j] > 0 {
				worst = max(worst, cost-price[j])
			}
		}
		return (best + worst) / 2
	}
	value, stride := inf, int(max(2, int64(waiting)*int64(width)/int64(len(m.own.load))))
	for j := int(i) % stride; j < width; j += stride {
		value = min(value, m.cell(i, int32(j))-price[j])
	}
	return value
}
