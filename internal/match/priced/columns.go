package priced

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// priceAtLeastCosts is Jonker and Volgenant's column reduction: each vertex of the other side
// starts at the least cost of its edges.
func (m *Matcher) priceAtLeastCosts() {
	other := m.other
	for i := range m.rest {
		m.rest[i] = -inf // since prices rise
	}
	other.setPrices(inf)
	if m.Graph != nil {
		price, costs, sign := other.Price, m.lists.Cost[:len(m.lists.Index)], m.lists.Sign
		for at, j := range m.lists.Index {
			if cost := costs[at] * sign; cost-cost == 0 {
				price[j] = min(price[j], cost)
			}
		}
	} else {
		for lines := range slices.Chunk(m.queueAll(), listBatch) {
			m.eachTable(lines, func(t simd.CostTable, lines []int32, _ int) { m.k.Lower(other.Price, t, lines) })
		}
	}
	for j, price := range other.Price {
		if price == inf {
			other.Price[j] = 0
		}
	}
}

// linesAgree reports whether the first lines of a table have their least costs in the same places, far more than by chance.
func (m *Matcher) linesAgree() bool {
	lines := m.queueAll()
	offers, repeats := m.offers[:min(len(lines), listBatch)], 0
	m.tableOffers(offers, lines[:len(offers)])
	for k, o := range offers {
		if o.Best < o.Second && slices.ContainsFunc(offers[:k], func(earlier simd.Offer) bool { return earlier.Index == o.Index }) {
			repeats++
		}
	}
	return repeats > repeatsForReduction+len(offers)*len(offers)/len(m.other.load)
}
