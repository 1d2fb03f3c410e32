package bench

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// A seating is a kind of assignment: each row chooses so many columns at random.
type seating struct {
	name                string
	rows, cols, choices int
	perRow, perCol      assign.Bounds
	skew                float64 // above 1, the first columns are chosen more often
}

func between(least, most int) assign.Bounds { return assign.Bounds{Min: least, Max: most} }

var seatings = []seating{
	{"loose", 800, 40, 5, between(1, 1), between(0, 25), 1},
	{"tight", 800, 40, 5, between(1, 1), between(0, 20), 1},
	{"infeasible", 800, 40, 3, between(1, 1), between(0, 21), 6},
	{"minima", 800, 40, 5, between(1, 1), between(18, 24), 2},
	{"sparse", 2000, 500, 3, between(1, 1), between(0, 4), 1},
	{"dense", 600, 200, 60, between(3, 3), between(6, 9), 1},
}

// otherSeatings are corners: where the bounds could cost something, and where bits suit least.
var otherSeatings = []seating{
	{"ten", 200, 40, 5, between(1, 1), between(0, 10), 1},
	{"million", 200, 40, 5, between(1, 1), between(0, 1_000_000), 1},
	{"reviewers", 1000, 300, 10, between(3, 3), between(0, 10), 1},
	{"shifts", 40, 800, 100, between(15, 20), between(0, 1), 1},
	{"crowd", 50_000, 20, 2, between(1, 1), between(0, 2500), 1.1},
	{"wide", 4000, 2000, 4, between(1, 1), between(0, 2), 1},
	{"wide-loose", 4000, 2000, 4, between(1, 1), between(0, 6), 1},
}

func (s seating) draw(r *rand.Rand) (*bitmatrix.Matrix, *choiceLists) {
	m, lists := bitmatrix.New(s.rows, s.cols), &choiceLists{start: []int32{0}}
	for i := range s.rows {
		for len(lists.cols) < (i+1)*s.choices {
			if j := int(float64(s.cols) * math.Pow(r.Float64(), s.skew)); !m.Test(i, j) {
				m.Set(i, j)
				lists.cols = append(lists.cols, int32(j))
			}
		}
		lists.start = append(lists.start, int32(len(lists.cols)))
	}
	return m, lists
}

// BenchmarkAssign sets a warm Solver beside a search on lists. Each starts with the
// graph in its own layout, and ends with the pairs and a verdict.
func BenchmarkAssign(b *testing.B) {
	for _, s := range slices.Concat(seatings, otherSeatings) {
		b.Run("shape="+s.name, func(b *testing.B) {
			rows, cols := slices.Repeat([]assign.Bounds{s.perRow}, s.rows), slices.Repeat([]assign.Bounds{s.perCol}, s.cols)
			var solver assign.Solver
			var rival listSeater
			var matrices []*bitmatrix.Matrix
			var lists []*choiceLists
			r, feasible := testkit.Rand(1), 0
			for range max(4, 200_000/(s.rows*min(s.choices, 10))) { // so many that no branch predictor learns them
				m, l := s.draw(r)
				matrices, lists = append(matrices, m), append(lists, l)
				plan := solver.Solve(m, rows, cols)
				if err := plan.Verify(m, rows, cols); err != nil {
					b.Fatal(err)
				}
				if rival.solve(l, rows, cols); plan.Shortage == nil {
					feasible++
				}
			}
			score := func(pairs [][2]int32, feasible bool) int {
				if feasible {
					return len(pairs) + 1<<20
				}
				return len(pairs)
			}
			versus(b, "lists", len(lists), func() (sum int) {
				for _, l := range lists {
					sum += score(rival.solve(l, rows, cols))
				}
				return sum
			}, func() (sum int) {
				for _, m := range matrices {
					plan := solver.Solve(m, rows, cols)
					sum += score(plan.Pairs, plan.Shortage == nil)
				}
				return sum
			})
			b.ReportMetric(float64(feasible)/float64(len(lists)), "feasible")
		})
	}
}

// costKinds make n x n costs. The last three are hard for a bisection.
var costKinds = []struct {
	name string
	cost func(r *rand.Rand, from, to complex128) float64
}{
	{"uniform", func(r *rand.Rand, _, _ complex128) float64 { return r.Float64() }},
	{"euclidean", func(_ *rand.Rand, p, q complex128) float64 { return math.Hypot(real(p-q), imag(p-q)) }},
	{"ties", func(r *rand.Rand, _, _ complex128) float64 { return float64(r.IntN(10)) }},
	{"line", func(_ *rand.Rand, p, q complex128) float64 { return math.Abs(real(p - q)) }},
	{"product", func(_ *rand.Rand, p, q complex128) float64 { return real(p) * real(q) }},
}

var costSum float64

// BenchmarkBottleneck sets Bottleneck beside one plain pass that sums the costs.
func BenchmarkBottleneck(b *testing.B) {
	for _, kind := range costKinds {
		b.Run(fmt.Sprintf("costs=%s/n=%d", kind.name, *size), func(b *testing.B) {
			r, tables := testkit.Rand(1), make([][][]float64, 8)
			for k := range tables {
				points := make([]complex128, 2**size)
				for v := range points {
					points[v] = complex(r.Float64(), r.Float64())
				}
				for _, from := range points[:*size] {
					row := make([]float64, *size)
					for j, to := range points[*size:] {
						row[j] = kind.cost(r, from, to)
					}
					tables[k] = append(tables[k], row)
				}
			}
			versus(b, "sum", len(tables), func() int {
				for _, costs := range tables {
					costSum += sumOf(costs)
				}
				return len(tables)
			}, func() (solved int) {
				for _, costs := range tables {
					if _, _, ok := assign.Bottleneck(costs); ok {
						solved++
					}
				}
				return solved
			})
		})
	}
}

func sumOf(costs [][]float64) (sum float64) {
	for _, row := range costs {
		for _, cost := range row {
			sum += cost
		}
	}
	return sum
}
