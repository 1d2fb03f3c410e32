package priced

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A bidder, of the own side, takes a seat at the vertex where cost - price is least. It lowers the
// seat's price by its gain over the second best, and by a step more. Whoever sat there bids again.
// With no step each bidder has a best seat, as the searches require, but a tie stops it.

type auction struct {
	mayBid    bool
	auctioned bool    // since the start
	jump      float64 // the largest gain that a bid may claim: a second best that is huge must not count

	queue  []int32
	offers [listBatch]simd.Offer
	bids   []bid   // the last of each bidder
	holder []int32 // of the dearest seat at each vertex, or none while a seat is empty
	seating
}

type bid struct {
	cost   float64
	at     int32
	seated bool
}

// startBids reports whether the own side may bid. Its vertices must want one partner at most.
func (m *Matcher) startBids() bool {
	own, other := m.own, m.other
	m.auctioned, m.jump = false, 0
	m.mayBid = !own.Several && other.Room > 0 && !(m.careful && own.Need+other.Need > 0) &&
		(!other.Several || m.seating.start(other.Max, len(own.load)))
	if m.mayBid {
		m.bids, m.holder = resize(m.bids, len(own.load)), bitvec.Resize(m.holder, len(other.Price))
		for i := range m.bids {
			m.bids[i] = bid{cost: inf}
		}
	}
	return m.mayBid
}

func resize[T bid | seat](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

// bidExactly replaces the pairs with those that so many rounds of bids with no step make.
func (m *Matcher) bidExactly(rounds int) {
	m.bidAll(0, rounds, 0)
	m.pairBids()
}

// bidAll empties all seats, and lets the bidders take turns until all but a few have one or have given up.
// It reports whether so many bids for each were enough. Those that still wait are in the queue.
func (m *Matcher) bidAll(step float64, rounds, few int) (done bool) {
	holder := m.holder[:len(m.other.load)]
	for j := range holder {
		holder[j] = none
	}
	clear(m.seating.taken)
	queue, size := m.queueAll(), tableBatch
	if m.Graph != nil {
		size = listBatch
	}
	listed := m.listed
	if len(m.rest) > 0 && !m.auctioned && m.other.Room >= ampleRoom*m.own.Room {
		m.listed = false // for one round
	}
	for budget := int64(rounds) * int64(len(queue)); len(queue) > few && budget > 0; {
		losers := 0
		for from := 0; from < len(queue); from += size {
			losers += m.bidBatch(queue[losers:], queue[from:min(len(queue), from+size)], step)
		}
		budget, queue, m.listed = budget-int64(len(queue)), queue[:losers], listed
	}
	m.queue, m.listed = queue, listed
	for _, i := range queue {
		m.bids[i].seated = false
	}
	return len(queue) <= few
}

// queueAll returns the vertices of the own side that may have a partner, and takes their prices away.
func (m *Matcher) queueAll() []int32 {
	queue, price, hidden := m.queue[:0], m.own.Price[:len(m.own.Max)], -inf
	for i, most := range m.own.Max {
		if price[i] = hidden; most > 0 {
			queue = append(queue, int32(i))
		}
	}
	m.queue = queue
	return queue
}

func (m *Matcher) findOffers(out []simd.Offer, bidders []int32) {
	if m.listed {
		m.k.ListOffers(out, &m.lists, bidders, m.other.Price)
	} else {
		m.tableOffers(out, bidders)
	}
}

func (m *Matcher) tableOffers(out []simd.Offer, bidders []int32) {
	m.eachTable(bidders, func(t simd.CostTable, lines []int32, done int) { m.k.TableOffers(out[done:], t, lines, m.other.Price) })
}

// bidBatch writes those who lose their seats to losers, and counts them. The bidders first all look
// at the prices, so that their reads overlap. Prices only fall, so an old offer claims too little at worst.
func (m *Matcher) bidBatch(losers, bidders []int32, step float64) (count int) {
	offers := m.offers[:len(bidders)]
	m.findOffers(offers, bidders)
	price, holder, jump := m.other.Price, m.holder[:len(m.other.Price)], math.Float64bits(m.jump)
	for at, i := range bidders {
		o, last := &offers[at], &m.bids[i]
		best := o.Cost - price[o.Index]
		if !(best <= o.Second && o.Second < m.own.level) || m.onShortlists() && o.Second > m.rest[i] {
			if best = m.reconsider(offers[at:], bidders[at:at+1], step); best == inf {
				last.seated = false
				continue
			}
		}
		jump = max(jump, magnitude(o.Cost))
		j, cost, gain := o.Index, o.Cost, math.Float64frombits(min(magnitude(o.Second-best), jump))+step
		if gain == 0 {
			if last.cost-price[last.at] == best && holder[last.at] == none {
				j, cost = last.at, last.cost // the auction knew best how to break the tie
			} else if holder[j] != none {
				if j, cost = m.emptyTie(i, best); j == none {
					last.seated = false
					continue
				}
			}
		}
		loser := holder[j]
		if *last = (bid{cost, j, true}); m.other.Several {
			price[j], holder[j] = m.seating.take(j, price[j], seat{price[j] - gain, i})
		} else {
			price[j], holder[j] = price[j]-gain, i
		}
		losers[count] = loser
		count += bit(loser != none)
	}
	m.jump = math.Float64frombits(jump)
	return count
}

// emptyTie looks in the list of i, if there is one, for an entry of that value with an empty seat.
func (m *Matcher) emptyTie(i int32, value float64) (j int32, cost float64) {
	if m.listed {
		index, costs := m.lists.List(i)
		for at, j := range index {
			if cost := costs[at] * m.lists.Sign; m.holder[j] == none && cost-m.other.Price[j] == value {
				return j, cost
			}
		}
	}
	return none, 0
}

// reconsider mends the offer of one bidder, which is too old, or overlooks the rest of its line or the
// choice to stay out. It returns the value of the best entry, or +Inf if the bidder takes none.
func (m *Matcher) reconsider(offer []simd.Offer, bidder []int32, step float64) (best float64) {
	own, o, i := m.own, &offer[0], bidder[0]
	if best = o.Cost - m.other.Price[o.Index]; !(best <= o.Second) || o.Best == inf {
		m.findOffers(offer, bidder)
		best = o.Best
	}
	if m.onShortlists() {
		if best > m.rest[i]+step || m.rest[i] == -inf {
			m.renew(i)
			m.findOffers(offer, bidder)
			best = o.Best
		}
		o.Second = max(best, min(o.Second, m.rest[i]))
	}
	if own.Min[i] == 0 && own.level < inf {
		if o.Second = min(o.Second, own.level); best >= own.level {
			own.Price[i] = own.level
			return inf
		}
	}
	return best
}

// pairBids replaces the pairs with the bidders' seats.
func (m *Matcher) pairBids() {
	m.dropPairs()
	for i, b := range m.bids {
		if b.seated {
			m.own.Price[i] = b.cost - m.other.Price[b.at]
			m.addPair(int32(i), b.at, b.cost)
		}
	}
}
