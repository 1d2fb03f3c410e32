package assign_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A costed problem is a table of costs with its Terms.
type costed struct {
	costs [][]float64
	width int
	assign.Terms
}

func (p costed) String() string {
	gate := "none"
	if p.Gate != nil {
		gate = fmt.Sprint(*p.Gate)
	}
	return fmt.Sprintf("%d x %d, greatest %v, gate %s, %.400s", len(p.costs), p.width, p.Greatest, gate, fmt.Sprint(p.costs, p.Rows, p.Cols))
}

func table(rows, cols int, cost func(i, j int) float64) costed {
	p := costed{costs: make([][]float64, rows), width: cols}
	for i := range p.costs {
		for j := range cols {
			p.costs[i] = append(p.costs[i], cost(i, j))
		}
	}
	if rows == 0 {
		p.Cols = each(cols, 0, 1)
	}
	return p
}

var forbidden = []float64{math.NaN(), math.Inf(1), math.Inf(-1)}

// drawCosted draws every kind of Terms, and forbids none, some or most of the pairs.
func drawCosted(r *rand.Rand, rows, cols int, cost func(i, j int) float64) costed {
	chance := []float64{1, 1, 0.7, 3 / float64(1+min(rows, cols))}[r.IntN(4)]
	p := table(rows, cols, func(i, j int) float64 {
		if r.Float64() >= chance {
			return forbidden[r.IntN(3)]
		}
		return cost(i, j)
	})
	bounds := func(n, others int) []assign.Bounds {
		all, share := make([]assign.Bounds, n), (others+n-1)/max(n, 1)
		kind := r.IntN(10)
		for v := range all {
			most := []int{0, 1, 1, 2, 3, share, assign.Unlimited}[r.IntN(7)]
			all[v] = [...]assign.Bounds{
				{0, 1}, {0, 1}, {0, 1}, {0, 1}, {1, 1}, {r.IntN(8) / 7, 1}, {0, share}, {share / 2, share + 1}, {0, most}, {min(most, r.IntN(3)), most},
			}[kind]
		}
		if kind == 0 && rows > 0 {
			return nil
		}
		return all
	}
	p.Rows, p.Cols, p.Greatest = bounds(rows, cols), bounds(cols, rows), r.IntN(2) == 0
	if r.IntN(3) == 0 && rows*cols > 0 {
		gate := cost(r.IntN(rows), r.IntN(cols))
		p.Gate = &gate
	}
	return p
}

// lists returns the table in random order, with some entries forbidden, and some repeated at a worse cost.
func (p costed) lists(r *rand.Rand) (*sparse.Graph, []float64) {
	g, costs := &sparse.Graph{Rows: len(p.costs), Cols: p.width, Start: []int32{0}}, []float64{}
	for _, row := range p.costs {
		for _, j := range r.Perm(p.width) {
			if !allowed(row[j]) && r.IntN(8) > 0 {
				continue
			}
			entries := []float64{row[j]}
			if worse := math.Abs(row[j]); r.IntN(8) == 0 {
				if p.Greatest {
					worse = -worse
				}
				entries = slices.Insert(entries, r.IntN(2), worse)
			}
			for _, cost := range entries {
				g.Index, costs = append(g.Index, int32(j)), append(costs, cost)
			}
		}
		g.Start = append(g.Start, int32(len(costs)))
	}
	return g, costs
}

// narrow returns the table in 32 bits, or nil if that would change it.
func (p costed) narrow() [][]float32 {
	narrow := make([][]float32, len(p.costs))
	for i, row := range p.costs {
		for _, cost := range row {
			if narrow[i] = append(narrow[i], float32(cost)); allowed(cost) && float64(float32(cost)) != cost {
				return nil
			}
		}
	}
	return narrow
}

// weight returns the sum of the magnitudes of the pairs' costs, as an outcome counts.
func (p costed) weight(pairs [][2]int32) *big.Int {
	sum := new(big.Int)
	for _, pair := range pairs {
		sum.Add(sum, exactly(math.Abs(p.costs[pair[0]][pair[1]])))
	}
	return sum
}

// solveEachWay solves p as a table of each width and as lists, and hands on each answer that passes Verify.
func (p costed) solveEachWay(t *testing.T, s *assign.Solver, r *rand.Rand, check func(way string, got *assign.Priced)) {
	t.Helper()
	verified := func(way string, got *assign.Priced, err error) {
		t.Helper()
		overflows := !allowed(slices.Max(slices.Concat(got.RowPrice, got.ColPrice, []float64{got.PairPrice}))) ||
			!allowed(slices.Min(slices.Concat(got.RowPrice, got.ColPrice, []float64{got.PairPrice})))
		if err != nil && !(overflows && p.spansTheFloats()) {
			t.Fatalf("%s of %v: %v", way, p, err)
		}
		check(way, got)
	}
	got := s.Cheapest(p.costs, p.Terms)
	verified("Cheapest", got, got.Verify(p.costs, p.Terms))
	if narrow := p.narrow(); narrow != nil {
		got = s.Cheapest32(narrow, p.Terms)
		verified("Cheapest32", got, got.Verify32(narrow, p.Terms))
	}
	g, costs := p.lists(r)
	got = s.CheapestSparse(g, costs, p.Terms)
	verified("CheapestSparse", got, got.VerifySparse(g, costs, p.Terms))
}

// spansTheFloats reports whether the magnitudes of the costs and the gate add up to about as much as a float64 holds.
func (p costed) spansTheFloats() bool {
	sum := 0.0
	if p.gated() {
		sum = math.Abs(*p.Gate)
	}
	for _, cost := range slices.Concat(p.costs...) {
		if allowed(cost) {
			sum += math.Abs(cost)
		}
	}
	return sum > 1.79e308
}

// mustMatch compares each way with a best plan. Unless the values must be exactly alike,
// they may differ by a rounding of the costs that either plan uses.
func (p costed) mustMatch(t *testing.T, s *assign.Solver, r *rand.Rand, best [][2]int32, feasible, exact bool) {
	t.Helper()
	want := p.outcomeOf(best, feasible)
	p.solveEachWay(t, s, r, func(way string, found *assign.Priced) {
		t.Helper()
		got, slack := p.outcomeOf(found.Pairs, found.Shortage == nil), new(big.Int)
		if !exact {
			slack.Add(p.weight(best), p.weight(found.Pairs))
			if p.gated() && len(best) != len(found.Pairs) {
				slack.Add(slack, exactly(math.Abs(*p.Gate)))
			}
			slack.Rsh(slack, 44)
		}
		if got.feasible != want.feasible || got.size != want.size || got.value.Sub(got.value, want.value).CmpAbs(slack) > 0 {
			t.Fatalf("%s of %v:\ngot  %.200s, feasible: %v\nwant %.200s, feasible: %v", way, p, fmt.Sprint(found.Pairs), got.feasible, fmt.Sprint(best), feasible)
		}
	})
}
