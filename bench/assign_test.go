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
	"github.com/bitmatch-go/bitmatch/sparse"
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

// largeSeatings are for lists alone.
var largeSeatings = []seating{
	{"pods", 50_000, 5000, 8, between(1, 1), between(0, 10), 1},
	{"overbooked", 200_000, 20_000, 3, between(1, 1), between(0, 10), 1.5},
	{"papers", 30_000, 9000, 12, between(3, 3), between(2, 10), 1.2},
	{"pairs", 100_000, 100_000, 4, between(0, 2), between(0, 2), 1},
	{"teams", 20, 50_000, 5000, between(2000, 2500), between(0, 1), 1},
}

func (s seating) draw(r *rand.Rand) *sparse.Graph {
	g, chosenBy := &sparse.Graph{Rows: s.rows, Cols: s.cols, Start: []int32{0}}, make([]int, s.cols)
	for i := 1; i <= s.rows; i++ {
		for len(g.Index) < i*s.choices {
			if j := int(float64(s.cols) * math.Pow(r.Float64(), s.skew)); chosenBy[j] != i {
				chosenBy[j], g.Index = i, append(g.Index, int32(j))
			}
		}
		g.Start = append(g.Start, int32(len(g.Index)))
	}
	return g
}

// race sets solve beside a search on lists. Each starts with the graph in its own layout,
// which hold gives it, and ends with the pairs and a verdict.
func race[G any](b *testing.B, s seating, hold func(*sparse.Graph) G, solve func(g G, rows, cols []assign.Bounds) *assign.Plan) {
	rows, cols := slices.Repeat([]assign.Bounds{s.perRow}, s.rows), slices.Repeat([]assign.Bounds{s.perCol}, s.cols)
	var rival listSeater
	var lists []*sparse.Graph
	var held []G
	r, feasible := testkit.Rand(1), 0
	for k := range max(4, 200_000/(s.rows*max(min(s.choices, 10), s.choices/10))) { // so many that no branch predictor learns them
		g := s.draw(r)
		lists, held = append(lists, g), append(held, hold(g))
		plan := solve(held[k], rows, cols)
		if err := plan.VerifySparse(g, rows, cols); err != nil {
			b.Fatal(err)
		}
		if rival.solve(g, rows, cols); plan.Shortage == nil {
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
		for _, g := range lists {
			sum += score(rival.solve(g, rows, cols))
		}
		return sum
	}, func() (sum int) {
		for _, g := range held {
			plan := solve(g, rows, cols)
			sum += score(plan.Pairs, plan.Shortage == nil)
		}
		return sum
	})
	b.ReportMetric(float64(feasible)/float64(len(lists)), "feasible")
}

// BenchmarkAssign races a warm Solver from bits.
func BenchmarkAssign(b *testing.B) {
	for _, s := range slices.Concat(seatings, otherSeatings) {
		b.Run("shape="+s.name, func(b *testing.B) {
			race(b, s, func(g *sparse.Graph) *bitmatrix.Matrix {
				m, err := g.Matrix()
				if err != nil {
					b.Fatal(err)
				}
				return m
			}, new(assign.Solver).Solve)
		})
	}
}

// BenchmarkAssignSparse races a warm Solver on the very lists that the rival gets.
func BenchmarkAssignSparse(b *testing.B) {
	raceOnLists(b, slices.Concat(seatings, otherSeatings), func(g *sparse.Graph) *sparse.Graph { return g })
}

// BenchmarkAssignSorted is that with each list in ascending order, as a file's are.
func BenchmarkAssignSorted(b *testing.B) {
	raceOnLists(b, slices.Concat(seatings, otherSeatings), func(g *sparse.Graph) *sparse.Graph {
		for i := range g.Rows {
			slices.Sort(testkit.Row(g, i))
		}
		return g
	})
}

// BenchmarkAssignLarge is that on graphs that outgrow the caches.
func BenchmarkAssignLarge(b *testing.B) {
	raceOnLists(b, largeSeatings, func(g *sparse.Graph) *sparse.Graph { return g })
}

func raceOnLists(b *testing.B, shapes []seating, order func(*sparse.Graph) *sparse.Graph) {
	for _, s := range shapes {
		b.Run("shape="+s.name, func(b *testing.B) { race(b, s, order, new(assign.Solver).SolveSparse) })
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
