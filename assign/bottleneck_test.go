package assign_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

var (
	inf     = math.Inf(1)
	oddOnes = []float64{inf, -inf, math.NaN(), 0, math.Copysign(0, -1), math.MaxFloat64, -math.MaxFloat64, 5e-324, 1, -1}
)

const kindsOfCosts = 7

func randomCosts(r *rand.Rand, rows, cols, kind int) [][]float64 {
	costs, allowed := make([][]float64, rows), (1+9*r.Float64())/float64(1+max(rows, cols))
	for i := range costs {
		costs[i] = make([]float64, cols)
		for j := range costs[i] {
			cost := r.NormFloat64()
			switch {
			case kind == 1:
				cost = float64(r.IntN(4))
			case kind == 2:
				cost = oddOnes[r.IntN(len(oddOnes))]
			case kind == 3 && r.Float64() > allowed, kind == 4 && i == 0 && j < rows:
				cost = inf
			case kind == 5:
				cost = float64(i * j)
			case kind == 6 && i == rows/2:
				cost += 100
			}
			costs[i][j] = cost
		}
	}
	return costs
}

// leastByTrying tries every way to give rows from the first on so many more columns.
func leastByTrying(costs [][]float64, taken uint, more int) float64 {
	if more == 0 {
		return -inf
	}
	if len(costs) < more {
		return inf
	}
	least := leastByTrying(costs[1:], taken, more)
	for j, cost := range costs[0] {
		if taken>>j&1 == 0 && cost < inf {
			least = min(least, max(cost, leastByTrying(costs[1:], taken|1<<j, more-1)))
		}
	}
	return least
}

// checkMatching holds a result of Bottleneck to all that it promises, but for being least.
func checkMatching(t *testing.T, costs [][]float64, size int, limit float64, colOf []int32, ok bool) {
	t.Helper()
	if !ok {
		if colOf != nil || limit != inf {
			t.Fatalf("no matching, but the limit %v and %v", limit, colOf)
		}
		return
	}
	worst, taken := -inf, map[int32]bool{}
	for i, j := range colOf {
		if j != -1 {
			worst, taken[j] = max(worst, costs[i][j]), true
			size--
		}
	}
	if colOf == nil || len(colOf) != len(costs) || size != 0 || len(taken) != len(slices.DeleteFunc(colOf, func(j int32) bool { return j < 0 })) || worst != limit || limit == inf {
		t.Fatalf("not a matching of the shorter side with the limit %v: its worst cost is %v", limit, worst)
	}
}

func TestBottleneckAgainstBruteForce(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r := testkit.Rand(1)
		for k := range 3000 {
			rows, cols := r.IntN(7), r.IntN(7)
			costs := randomCosts(r, rows, cols, k%kindsOfCosts)
			limit, colOf, ok := assign.BottleneckOn(b, costs)
			checkMatching(t, costs, min(rows, cols), limit, colOf, ok)
			if want := leastByTrying(costs, 0, min(rows, cols)); limit != want {
				t.Fatalf("%v: got %v, want %v", costs, limit, want)
			}
		}
	})
}

// A limit is least if the cheaper edges do not cover.
func TestBottleneckAtEverySize(t *testing.T) {
	r, kind := testkit.Rand(2), 0
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if testkit.TooLarge(rows, cols) {
				continue
			}
			for range 1 + min(kindsOfCosts-1, 70_000/(1+rows*cols)) {
				kind = (kind + 1) % kindsOfCosts
				costs := randomCosts(r, rows, cols, kind)
				want, _, _ := assign.Bottleneck(costs)
				for _, b := range kernels.Available() {
					limit, colOf, ok := assign.BottleneckOn(b, costs)
					if checkMatching(t, costs, min(rows, cols), limit, colOf, ok); limit != want {
						t.Fatalf("%dx%d, kind %d: %v on %s, but %v by default", rows, cols, kind, limit, b.Name, want)
					}
				}
				cheaper := bitmatrix.New(rows, cols)
				for i, row := range costs {
					for j, cost := range row {
						if cost < want {
							cheaper.Set(i, j)
						}
					}
				}
				if want != -inf && testkit.Rank(cheaper) == min(rows, cols) {
					t.Fatalf("%dx%d, kind %d: the edges below %v are enough", rows, cols, kind, want)
				}
			}
		}
	}
}

func TestRaggedCosts(t *testing.T) {
	testkit.Panics(t, "row 1 has 1 costs, but row 0 has 0", func() { assign.Bottleneck([][]float64{{}, {1}}) })
}
