package simd

import "math"

// CostLists are a valid graph in compressed form, and a cost for each entry, with no entries
// after the last list. NaN and both infinities forbid an entry.
type CostLists struct {
	Start, Index []int32
	Cost         []float64
	Sign         float64 // 1, or -1 to negate the costs
}

// List returns the entries of line i. The costs lack their Sign.
func (l *CostLists) List(i int32) (index []int32, costs []float64) {
	from, to := l.Start[i], l.Start[i+1]
	return l.Index[from:to], l.Cost[from:to]
}

// ListOffers writes the Offer of each of a few lines. It trusts the lists.
func (k Kernels) ListOffers(out []Offer, l *CostLists, lines []int32, price []float64) {
	out = out[:len(lines)]
	for n := 0; n < len(lines); n++ {
		if k.asm != nil && len(l.Index) > 0 {
			n += k.asm.listOffers(&out[n].Best, &lines[n], len(lines)-n, &l.Start[0], &l.Index[0], &l.Cost[0], len(l.Index), l.Sign, &price[0])
		}
		if n < len(lines) {
			out[n] = l.offer(lines[n], price)
		}
	}
}

func (l *CostLists) offer(i int32, price []float64) Offer {
	o := Offer{Best: math.Inf(1), Second: math.Inf(1)}
	index, costs := l.List(i)
	for at, j := range index {
		cost := costs[at] * l.Sign
		if value := allowed(cost) - price[j]; value < o.Best {
			o = Offer{value, o.Best, cost, j}
		} else if value < o.Second {
			o.Second = value
		}
	}
	return o
}
