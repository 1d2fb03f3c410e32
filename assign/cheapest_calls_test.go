package assign_test

import (
	"math"
	"runtime"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func TestCheapestNamesAMisuse(t *testing.T) {
	one, nan, low := [][]float64{{1}}, math.NaN(), math.Inf(-1)
	g := &sparse.Graph{Rows: 1, Cols: 1, Start: []int32{0, 1}, Index: []int32{0}}
	for want, call := range map[string]func(){
		"row 1 has 2 costs, but row 0 has 1": func() { assign.Cheapest([][]float64{{1}, {1, 2}}, assign.Terms{}) },
		"row 1 has 0 costs":                  func() { assign.Cheapest32([][]float32{{1}, {}}, assign.Terms{}) },
		"2 Bounds for 1 rows":                func() { assign.Cheapest(one, assign.Terms{Rows: each(2, 0, 1)}) },
		"column 0 has Min 2 and Max 1":       func() { assign.Cheapest(one, assign.Terms{Cols: each(1, 2, 1)}) },
		"a Gate of NaN":                      func() { assign.Cheapest(one, assign.Terms{Gate: &nan}) },
		"a Gate of -Inf":                     func() { assign.Cheapest(one, assign.Terms{Gate: &low}) },
		"the Graph is nil":                   func() { assign.CheapestSparse(nil, nil, assign.Terms{}) },
		"0 costs for 1 entries":              func() { assign.CheapestSparse(g, nil, assign.Terms{}) },
		"2 costs for 1 entries":              func() { assign.BottleneckSparse(g, []float64{1, 2}, nil, nil) },
		"the Graph is not valid": func() {
			assign.CheapestSparse(&sparse.Graph{Rows: 1, Start: g.Start, Index: g.Index}, one[0], assign.Terms{})
		},
	} {
		testkit.Panics(t, want, call)
	}
	if p := assign.Cheapest(one, assign.Terms{}); p.Verify([][]float64{{1}, {}}, assign.Terms{}) == nil ||
		p.VerifySparse(g, nil, assign.Terms{}) == nil || p.Verify(one, assign.Terms{Gate: &nan}) == nil {
		t.Error("a verifier took what the solver refuses")
	}
}

func TestCheapestOfNothing(t *testing.T) {
	for _, p := range []*assign.Priced{assign.Cheapest(nil, assign.Terms{}), assign.Cheapest32(nil, assign.Terms{}), assign.CheapestSparse(&sparse.Graph{}, nil, assign.Terms{})} {
		if err := p.VerifySparse(&sparse.Graph{}, nil, assign.Terms{}); err != nil || len(p.Pairs) > 0 || p.Total != 0 {
			t.Errorf("got %+v, and %v", p, err)
		}
	}
}

func TestAnInfiniteGateIsNone(t *testing.T) {
	costs := [][]float64{{1, 5}, {2, math.NaN()}}
	for greatest, gate := range map[bool]float64{false: math.Inf(1), true: math.Inf(-1)} {
		terms := assign.Terms{Greatest: greatest, Gate: &gate}
		if p := assign.Cheapest(costs, terms); p.Total != 7 || p.Verify(costs, terms) != nil {
			t.Errorf("a gate of %v gives %+v", gate, p)
		}
	}
}

func TestAGateThatNoCostNearsLeavesTheMinimaTheirBestPairs(t *testing.T) {
	costs := [][]float64{{1, 300, 2}, {4, 0.5, 7}, {-3, 9, 0.25}}
	for _, gate := range []float64{-100, -1e18, -math.MaxFloat64} {
		terms := assign.Terms{Cols: []assign.Bounds{{0, 1}, {1, 1}, {1, 1}}, Gate: &gate}
		if p := assign.Cheapest(costs, terms); p.Total != 0.75 || p.Verify(costs, terms) != nil {
			t.Errorf("a gate of %v gives %+v", gate, p)
		}
	}
}

func TestCheapestAllocatesNothingOnceWarmAndChangesNothing(t *testing.T) {
	r := testkit.Rand(1)
	for round := range rounds(30) {
		rows, cols := 1+r.IntN(60), 1+r.IntN(60)+round%3/2*400
		p := drawCosted(r, rows, cols, wholeCosts(r, rows, cols))
		narrow, before := p.narrow(), slices.Concat(p.costs...)
		g, listed := p.lists(r)
		before = append(before, listed...)
		var s assign.Solver
		if n := testing.AllocsPerRun(2, func() {
			s.Cheapest(p.costs, p.Terms)
			s.Cheapest32(narrow, p.Terms)
			s.CheapestSparse(g, listed, p.Terms)
		}); n > 0 {
			t.Errorf("%v allocations for %v", n, p)
		}
		if !slices.EqualFunc(before, append(slices.Concat(p.costs...), listed...), func(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }) {
			t.Errorf("the costs of %v changed", p)
		}
	}
}

func TestTheMemoryOfCheapestGrowsWithTheVertices(t *testing.T) {
	const n = 3000
	row := make([]float64, 2*n)
	for j := range row {
		row[j] = float64(j * j % 1009)
	}
	costs := make([][]float64, n)
	for i := range costs {
		costs[i] = row[i:][:n]
	}
	if testing.Short() {
		costs = costs[:n/10]
	}
	for _, terms := range []assign.Terms{{}, {Greatest: true, Cols: each(n, 0, assign.Unlimited)}} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		assign.Cheapest(costs, terms)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; used > 1000*n {
			t.Errorf("%d bytes for %d vertices a side", used, n)
		}
	}
}

func TestBottleneckSparseAgainstEveryLimit(t *testing.T) {
	r := testkit.Rand(1)
	for range rounds(500) {
		p := drawCosted(r, r.IntN(8), r.IntN(8), func(int, int) float64 { return float64(r.IntN(12) - 3) })
		p.Greatest, p.Gate = false, nil
		planUpTo := func(limit float64) (size int, feasible bool) {
			within := table(len(p.costs), p.width, func(i, j int) float64 {
				if p.costs[i][j] > limit {
					return math.NaN()
				}
				return p.costs[i][j]
			})
			within.Terms = p.Terms
			pairs, feasible := within.byCheapestFlow(true)
			return len(pairs), feasible
		}
		largest, wasFeasible := planUpTo(math.Inf(1))
		want := math.Inf(-1)
		for size, feasible := planUpTo(want); size != largest || feasible != wasFeasible; size, feasible = planUpTo(want) {
			want = max(want+1, -3)
		}
		g, costs := p.lists(r)
		if got := assign.BottleneckSparse(g, costs, p.Rows, p.Cols); got != want {
			t.Fatalf("%v: got %v, want %v", p, got, want)
		}
	}
}
