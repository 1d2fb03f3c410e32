package assign_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func clonePriced(p *assign.Priced) *assign.Priced {
	return &assign.Priced{slices.Clone(p.Pairs), p.Total, p.Shortage, slices.Clone(p.RowPrice), slices.Clone(p.ColPrice), p.PairPrice}
}

func TestVerifyNamesWhatWasTamperedWith(t *testing.T) {
	p := costed{costs: [][]float64{{1, 4, 9, math.NaN()}, {2, 8, 7, 20}}, width: 4}
	gate, hugeGate := 30.0, 1e30
	g, listed := p.lists(testkit.Rand(1))
	for _, c := range []struct {
		want   string
		gate   *float64
		tamper func(p *assign.Priced)
	}{
		{"is no edge", nil, func(p *assign.Priced) { p.Pairs[0][1] = 3 }},
		{"is no edge", nil, func(p *assign.Priced) { p.Pairs[1][0] = 9 }},
		{"has 2 partners", nil, func(p *assign.Priced) { p.Pairs[0][1] = 0 }},
		{"a larger plan", nil, func(p *assign.Priced) { p.Pairs, p.Total = p.Pairs[:1], 4 }},
		{"the Total is 5", nil, func(p *assign.Priced) { p.Total-- }},
		{"the Total is 5", &hugeGate, func(p *assign.Priced) { p.Total-- }},
		{"the Total is NaN", nil, func(p *assign.Priced) { p.Total = math.NaN() }},
		{"1 and 4 prices", nil, func(p *assign.Priced) { p.RowPrice = p.RowPrice[1:] }},
		{"proves nothing", nil, func(p *assign.Priced) { p.ColPrice[2] = math.NaN() }},
		{"proves nothing", nil, func(p *assign.Priced) { p.PairPrice = math.Inf(1) }},
		{"worse than its prices", nil, func(p *assign.Priced) { p.RowPrice[0] -= 1e-3 }},
		{"better than its prices", nil, func(p *assign.Priced) { p.PairPrice += 10 }},
		{"column 3 has the price -1", nil, func(p *assign.Priced) { p.ColPrice[3] = -1 }},
		{"column 3 has the price -1", &gate, func(p *assign.Priced) { p.ColPrice[3] = -1 }},
		{"row 0 has the price", nil, func(p *assign.Priced) {
			p.RowPrice[0], p.RowPrice[1], p.PairPrice = p.RowPrice[0]+50, p.RowPrice[1]+50, p.PairPrice-50
		}},
		{"but the Gate is 30", &gate, func(p *assign.Priced) { p.PairPrice-- }},
		{"the shortage", nil, func(p *assign.Priced) { p.Shortage = &assign.Shortage{Members: []int32{0}} }},
		{"its prices", nil, func(p *assign.Priced) { // a dearer plan, and prices so large that they might drown the costs
			*p = assign.Priced{[][2]int32{{0, 2}, {1, 1}}, 17, nil, []float64{-1e300, -1e300}, make([]float64, 4), 1e300}
		}},
	} {
		terms := assign.Terms{Gate: c.gate}
		got := assign.Cheapest(p.costs, terms)
		c.tamper(got)
		for _, err := range []error{got.Verify(p.costs, terms), got.Verify32(p.narrow(), terms), got.VerifySparse(g, listed, terms)} {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want an error with %q", err, c.want)
			}
		}
	}
}

// A plan that is best for slightly other costs is refused, with either plan's prices, exactly if it is dearer.
func TestVerifyRefusesADearerPlan(t *testing.T) {
	r, refused := testkit.Rand(1), 0
	for round := range rounds(1000) {
		offset, unit := oneOf(0, -3, 1<<44)(r), oneOf(1, 0x1p-1000, 0x1p900)(r)
		p := drawCosted(r, 1+r.IntN(5), 1+r.IntN(5), func(int, int) float64 { return (offset + float64(r.IntN(6))) * unit })
		if round%2 == 0 && p.Gate == nil && !p.Greatest && p.width > 1 {
			p.costs[0][0] = math.MaxFloat64
		}
		other := table(len(p.costs), p.width, func(i, j int) float64 { return p.costs[i][j] + float64(r.IntN(3))*unit })
		best, rival := assign.Cheapest(p.costs, p.Terms), assign.Cheapest(other.costs, p.Terms)
		if best.Total >= math.MaxFloat64 {
			continue
		}
		rival.Total = 0
		for _, pair := range rival.Pairs {
			rival.Total += p.costs[pair[0]][pair[1]]
		}
		swapped := clonePriced(best)
		swapped.Pairs, swapped.Total = rival.Pairs, rival.Total
		dearer := p.outcomeOf(rival.Pairs, true).value.Cmp(p.outcomeOf(best.Pairs, true).value) > 0
		if err := swapped.Verify(p.costs, p.Terms); (err != nil) != dearer || dearer && rival.Verify(p.costs, p.Terms) == nil {
			t.Fatalf("%v: the plan %v is dearer: %v, but Verify says %v", p, rival.Pairs, dearer, err)
		} else if dearer {
			refused++
		}
	}
	if refused == 0 {
		t.Error("no plan was dearer")
	}
}
