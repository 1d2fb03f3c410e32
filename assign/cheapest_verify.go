package assign

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// This file is plain code that shares nothing with the solver.

// Verify returns nil if all that a [Priced] promises is true of p, for those costs and
// Terms. Otherwise it says what is not. It reads the costs a few times, and takes any
// Priced, such as one from a file.
//
// The prices may be off by rounding: some ulps of the costs that p uses, or of a Gate or a
// negative cost that makes the prices larger. Among whole numbers whose sums stay below
// 2^50, that never lets a dearer plan pass; the Gate counts as one of them, so
// under a far larger one the prices prove little. Prices that overflow prove nothing.
func (p *Priced) Verify(costs [][]float64, t Terms) error { return verifyTable(p, costs, t) }

// Verify32 is [Priced.Verify] for costs of 32 bits.
func (p *Priced) Verify32(costs [][]float32, t Terms) error { return verifyTable(p, costs, t) }

// VerifySparse is [Priced.Verify] for lists. A graph that is not valid is an error.
func (p *Priced) VerifySparse(g *sparse.Graph, costs []float64, t Terms) error {
	costs, err := listedCosts(g, costs)
	if err != nil {
		return err
	}
	return p.verify(g.Rows, g.Cols, t, func(row []edge, i int32) []edge {
		for at := g.Start[i]; at < g.Start[i+1]; at++ {
			row = appendAllowed(row, edge{t.sign() * costs[at], i, g.Index[at]})
		}
		slices.SortFunc(row, func(a, b edge) int { return cmp.Or(cmp.Compare(a.col, b.col), cmp.Compare(a.cost, b.cost)) })
		return slices.CompactFunc(row, func(a, b edge) bool { return a.col == b.col })
	})
}

func verifyTable[F float32 | float64](p *Priced, costs [][]F, t Terms) error {
	cols, err := widthOf(costs, t.Cols)
	if err != nil {
		return err
	}
	return p.verify(len(costs), cols, t, func(row []edge, i int32) []edge {
		for j, cost := range costs[i] {
			row = appendAllowed(row, edge{t.sign() * float64(cost), i, int32(j)})
		}
		return row
	})
}

func appendAllowed(row []edge, e edge) []edge {
	if !finite(e.cost) {
		return row
	}
	return append(row, e)
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

// verify takes a function that appends the edges of a row, by column, with costs whose least total is asked for.
func (p *Priced) verify(rows, cols int, t Terms, appendRow func(row []edge, i int32) []edge) error {
	gate, err := t.gate()
	if err != nil {
		return err
	}
	var row []edge
	var list []int32
	err = (&Plan{p.Pairs, p.Shortage}).verify(plainGraph{rows, cols, func(i int32) []int32 {
		row, list = appendRow(row[:0], i), list[:0]
		for _, e := range row {
			list = append(list, e.col)
		}
		return list
	}}, t.Rows, t.Cols, !finite(gate))
	if err != nil {
		return err
	}
	if len(p.RowPrice) != rows || len(p.ColPrice) != cols {
		return fmt.Errorf("assign: %d and %d prices for %d rows and %d columns", len(p.RowPrice), len(p.ColPrice), rows, cols)
	}
	return p.verifyPrices(t, gate, func(yield func(e edge, paired bool) bool) {
		pairs := p.Pairs
		for i := range int32(rows) {
			row = appendRow(row[:0], i)
			for _, e := range row {
				paired := len(pairs) > 0 && pairs[0] == [2]int32{i, e.col}
				if paired {
					pairs = pairs[1:]
				}
				if !yield(e, paired) {
					return
				}
			}
		}
	})
}

// verifyPrices checks complementary slackness, by which no plan of this size, or under this gate, is better.
func (p *Priced) verifyPrices(t Terms, gate float64, edges func(yield func(e edge, paired bool) bool)) error {
	largest := math.Abs(p.PairPrice)
	for _, price := range slices.Concat(p.RowPrice, p.ColPrice) {
		largest = max(largest, math.Abs(price))
	}
	if !finite(largest) {
		return fmt.Errorf("assign: a price of %v proves nothing", largest)
	}
	r := p.roundingOf(largest, gate, edges)
	unit := r.unit * t.sign() // of a price
	if total := r.total.value() / unit; p.Total != total && !(math.Abs(p.Total*unit-r.total.value()) <= r.totalSlack*float64(len(p.Pairs))) {
		return fmt.Errorf("assign: the Total is %v, but the pairs add up to %v", p.Total, total)
	}
	if finite(gate) && math.Abs(p.PairPrice*unit-gate*r.unit) > r.slack {
		return fmt.Errorf("assign: the PairPrice is %v, but the Gate is %v", p.PairPrice, *t.Gate)
	}
	for e, paired := range edges {
		var over sum
		for _, term := range [...]float64{-p.RowPrice[e.row] * unit, -p.ColPrice[e.col] * unit, -p.PairPrice * unit, e.cost * r.unit} {
			over.add(term)
		}
		if paired && over.value() > r.slack {
			return fmt.Errorf("assign: the pair [%d %d] is worse than its prices by %v", e.row, e.col, over.value()/r.unit)
		} else if !paired && over.value() < -r.slack {
			return fmt.Errorf("assign: [%d %d] is no pair, but is better than its prices by %v", e.row, e.col, -over.value()/r.unit)
		}
	}
	return cmp.Or(p.verifySigns(0, "row", p.RowPrice, t.Rows, unit, r.slack), p.verifySigns(1, "column", p.ColPrice, t.Cols, unit, r.slack))
}

func (p *Priced) verifySigns(side int, noun string, prices []float64, bounds []Bounds, unit, slack float64) error {
	partners := make([]int, len(prices))
	for _, pair := range p.Pairs {
		partners[pair[side]]++
	}
	for v, price := range prices {
		b := Bounds{0, 1}
		if bounds != nil {
			b = bounds[v]
		}
		if p.Shortage != nil {
			b.Min = 0
		}
		if price*unit > slack && partners[v] != b.Min || price*unit < -slack && partners[v] != b.Max {
			return fmt.Errorf("assign: %s %d has the price %v with %d partners, but Min %d and Max %d", noun, v, price, partners[v], b.Min, b.Max)
		}
	}
	return nil
}

// A rounding says how closely a proof is checked.
type rounding struct {
	unit  float64 // a power of two by which no sum overflows
	total sum     // of the pairs' costs, in that unit
	slack float64 // by which a condition may be missed, in that unit

	totalSlack float64 // the same for each term of the Total, which no price or Gate widens
}

// roundingOf lets large prices widen the slack only as far as the costs can make them necessary.
func (p *Priced) roundingOf(largestPrice, gate float64, edges func(yield func(e edge, paired bool) bool)) rounding {
	var negative, used float64
	grain := math.Inf(1) // the largest power of two that divides all costs
	if finite(gate) {
		grain = grainOf(gate)
	} else {
		gate = 0
	}
	for e, paired := range edges {
		if negative, grain = max(negative, -e.cost), min(grain, grainOf(e.cost)); paired {
			used = max(used, math.Abs(e.cost))
		}
	}
	r, weight := rounding{unit: 1}, 0.0
	if max(largestPrice, used) > 0x1p960 {
		r.unit = 0x1p-64
	}
	for e, paired := range edges {
		if paired {
			r.total.add(e.cost * r.unit)
			weight += math.Abs(e.cost * r.unit)
		}
	}
	terms := float64(1 + len(p.Pairs))
	scale := weight + min(largestPrice*r.unit, math.Abs(gate)*r.unit+terms*(negative*r.unit))
	if r.slack = 0x1p-47 * scale; scale < 0x1p50*(grain*r.unit) {
		r.slack = min(r.slack, grain*r.unit/8/(terms+float64(len(p.RowPrice)+len(p.ColPrice))))
	}
	r.totalSlack = min(r.slack, 0x1p-47*weight+math.SmallestNonzeroFloat64) // a tiny cost may underflow in the unit
	return r
}

// grainOf returns the largest power of two that divides x, and +Inf for 0.
func grainOf(x float64) float64 {
	if x == 0 {
		return math.Inf(1)
	}
	fraction, exponent := math.Frexp(math.Abs(x))
	return math.Ldexp(1, exponent-53+bits.TrailingZeros64(uint64(fraction*0x1p53)))
}

// A sum keeps what rounding drops (Knuth's two-sum), so that huge prices that cancel hide no cost.
type sum struct{ rounded, dropped float64 }

func (s *sum) add(x float64) {
	next := s.rounded + x
	part := next - s.rounded
	s.rounded, s.dropped = next, s.dropped+((s.rounded-(next-part))+(x-part))
}

func (s sum) value() float64 { return s.rounded + s.dropped }
