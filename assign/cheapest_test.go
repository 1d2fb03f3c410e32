package assign_test

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func oneOf(values ...float64) func(r *rand.Rand) float64 {
	return func(r *rand.Rand) float64 { return values[r.IntN(len(values))] }
}

// awkwardCosts must give an exact total, if so marked, in tables of up to 5 x 5.
var awkwardCosts = []struct {
	name  string
	exact bool
	draw  func(r *rand.Rand) float64
}{
	{"ties", true, oneOf(0, 0, 1, 2, -1)},
	{"zeros", true, oneOf(0, math.Copysign(0, -1))},
	{"eighths", true, func(r *rand.Rand) float64 { return float64(r.IntN(200)-50) / 8 }},
	{"near 2^53", true, func(r *rand.Rand) float64 { return float64(r.Int64N(4)<<49 + r.Int64N(4)) }},
	{"denormal", true, func(r *rand.Rand) float64 { return float64(r.IntN(20)-3) * math.SmallestNonzeroFloat64 }},
	{"tenths", false, func(r *rand.Rand) float64 { return float64(r.IntN(12)) / 10 }},
	{"tiny", false, func(r *rand.Rand) float64 { return r.Float64() * 1e-300 }},
	{"vast", false, func(r *rand.Rand) float64 { return (2*r.Float64() - 1) * math.MaxFloat64 }},
	{"huge or small", false, oneOf(math.MaxFloat64, 1e308, 1e18, 1, 2, 3, 5)},
	{"huge or tiny", false, oneOf(1e308, -1e308, 1e-300, 2e-300, 3e-300, -4e-300, 0)},
	{"any size", false, func(r *rand.Rand) float64 { return r.NormFloat64() * math.Pow(10, float64(r.IntN(600)-300)) }},
}

func rounds(n int) int {
	if testing.Short() {
		return 1 + n/10
	}
	return n
}

func TestCheapestAgainstBruteForce(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := assign.Solver{Backend: b}
		for seed, kind := range awkwardCosts {
			t.Run(kind.name, func(t *testing.T) {
				r := testkit.Rand(uint64(seed + 100*len(b.Name)))
				for range rounds(300) {
					rows := r.IntN(6)
					p := drawCosted(r, rows, r.IntN(min(6, 1+16/max(rows, 1))), func(int, int) float64 { return kind.draw(r) })
					best, feasible := p.byBruteForce()
					p.mustMatch(t, &s, r, best, feasible, kind.exact)
				}
			})
		}
	})
}

// Beyond brute force, each answer is held to its proof and to the others.
func TestCheapestOnAwkwardCosts(t *testing.T) {
	r, solvers := testkit.Rand(4), solverForEachBackend()
	for round := range rounds(200) {
		kind, rows := awkwardCosts[round%len(awkwardCosts)], 6+r.IntN(70)
		p := drawCosted(r, rows, []int{rows, 6 + r.IntN(70)}[r.IntN(2)], func(int, int) float64 { return kind.draw(r) })
		first := assign.Cheapest(p.costs, p.Terms)
		p.mustMatch(t, &solvers[r.IntN(len(solvers))], r, first.Pairs, first.Shortage == nil, false)
	}
}

// wholeCosts draws a kind of small whole costs: easy or hard, with many ties or few.
func wholeCosts(r *rand.Rand, rows, cols int) func(i, j int) float64 {
	x, y, kind := r.Perm(rows), r.Perm(cols), r.IntN(7)
	return func(i, j int) float64 {
		apart := x[i]*cols/rows/2 - y[j]
		return float64([...]int{r.IntN(4), r.IntN(100_000) - 500, x[i] * y[j], apart * apart, min(apart*apart, 9), y[j] + r.IntN(10), 7}[kind])
	}
}

func solverForEachBackend() (all []assign.Solver) {
	for _, b := range kernels.Available() {
		all = append(all, assign.Solver{Backend: b})
	}
	return all
}

func TestCheapestAgainstFlow(t *testing.T) {
	r, solvers := testkit.Rand(1), solverForEachBackend()
	for round := range rounds(300) {
		rows := 1 + r.IntN(70)
		cols := []int{rows, rows + 1, 1 + r.IntN(70), 1 + rows/8}[r.IntN(4)]
		if round%10 == 0 {
			rows, cols = 1+rows/4, 400+cols
		}
		p := drawCosted(r, rows, cols, wholeCosts(r, rows, cols))
		best, feasible := p.byCheapestFlow(true)
		for k := range solvers {
			p.mustMatch(t, &solvers[k], r, best, feasible, true)
		}
	}
}

// Tables that are large enough for shortlists and auctions are held to their proofs, and to one another.
func TestCheapestOnLargerTables(t *testing.T) {
	r, solvers := testkit.Rand(2), solverForEachBackend()
	for round := range rounds(36) {
		rows := []int{63, 64, 65, 255, 256, 257, 410, 416, 417}[round%9]
		cols := []int{rows, rows, rows + 2, rows - 9, rows / 10}[r.IntN(5)]
		whole, unit, never := wholeCosts(r, rows, cols), oneOf(1, 1, 0.1, 1e-300, 1e300)(r), oneOf(0, 0, 0.1, 0.9)(r)
		p := drawCosted(r, rows, cols, func(i, j int) float64 {
			if r.Float64() < never {
				return 1e308
			}
			return whole(i, j) * unit
		})
		if round%4 < 2 {
			p.Rows, p.Cols = nil, nil
		}
		first := assign.Cheapest(p.costs, p.Terms)
		p.mustMatch(t, &solvers[r.IntN(len(solvers))], r, first.Pairs, first.Shortage == nil, unit == 1 && never == 0)
	}
}

// In a square with no forbidden pairs, the hard kinds go through every step, with column reduction and without.
func TestCheapestOnHardSquares(t *testing.T) {
	if testing.Short() {
		t.Skip("slow")
	}
	r, solvers := testkit.Rand(3), solverForEachBackend()
	x, y := r.Perm(420), r.Perm(420)
	for _, cost := range []func(i, j int) float64{
		func(i, j int) float64 { return float64(x[i] * y[j]) },
		func(i, j int) float64 { return math.Abs(float64(x[i]/2 - y[j])) },
		func(i, j int) float64 { return float64((j%16 + 1) * (1 + r.IntN(500))) }, // the best share a few lanes
		func(i, j int) float64 { return float64((1 + i%9) * max(0, j-x[i]*4/5)) }, // late jobs: the first pairs cost nothing
	} {
		p := table(len(x), len(y), cost)
		first := assign.Cheapest(p.costs, p.Terms)
		for k := range solvers {
			p.mustMatch(t, &solvers[k], r, first.Pairs, true, true)
		}
	}
}

func FuzzCheapest(f *testing.F) {
	f.Add(uint64(1), []byte("\x01\x02\x03\x04"))
	f.Add(uint64(2), binary.LittleEndian.AppendUint64(make([]byte, 9), math.Float64bits(-1e308)))
	solvers := solverForEachBackend()
	f.Fuzz(func(t *testing.T, seed uint64, data []byte) {
		values := []float64{1}
		for at, b := range data {
			if values = append(values, float64(int8(b))); at%8 == 0 && at+8 <= len(data) {
				values = append(values, math.Float64frombits(binary.LittleEndian.Uint64(data[at:])))
			}
		}
		values = slices.DeleteFunc(values, func(x float64) bool { return !allowed(x) })
		r := testkit.Rand(seed)
		rows, cols := r.IntN(5), r.IntN(5)
		if seed%8 == 0 {
			rows, cols = 30+r.IntN(40), 30+r.IntN(40)
		}
		p := drawCosted(r, rows, cols, func(int, int) float64 { return values[r.IntN(len(values))] })
		first := assign.Cheapest(p.costs, p.Terms)
		best, feasible := first.Pairs, first.Shortage == nil
		if rows*cols <= 16 {
			best, feasible = p.byBruteForce()
		}
		for k := range solvers {
			p.mustMatch(t, &solvers[k], r, best, feasible, false)
		}
	})
}
