// Package costs draws tables and lists of costs for the benchmarks and races.
// In each of them the rows can be covered.
package costs

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// A vertex is what a cost may depend on: a place in the unit square, and traits that are normally distributed.
type vertex struct {
	place  complex128
	traits [16]float64
}

func drawVertices(r *rand.Rand, n int) []vertex {
	all := make([]vertex, n)
	for v := range all {
		all[v].place = complex(r.Float64(), r.Float64())
		for k := range all[v].traits {
			all[v].traits[k] = r.NormFloat64()
		}
	}
	return all
}

// A Table is a kind of table.
type Table struct {
	Name string
	wide int // columns for each row
	cost func(r *rand.Rand, row, col *vertex) float64
}

func anyCost(r *rand.Rand, _, _ *vertex) float64 { return r.Float64() }

// Tables go roughly from easy to hard.
var Tables = []Table{
	{"wide", 4, anyCost},
	{"ties", 1, func(r *rand.Rand, _, _ *vertex) float64 { return float64(r.IntN(100)) }},
	{"uniform", 1, anyCost},
	{"features", 1, func(_ *rand.Rand, a, b *vertex) (sum float64) {
		for k, x := range a.traits {
			sum += math.Abs(x - b.traits[k])
		}
		return sum
	}},
	{"plane", 1, func(_ *rand.Rand, a, b *vertex) float64 { return cmplx.Abs(a.place - b.place) }},
	{"streets", 1, func(_ *rand.Rand, a, b *vertex) float64 {
		return math.Round(100*math.Abs(real(a.place-b.place))) + math.Round(100*math.Abs(imag(a.place-b.place)))
	}},
	{"transport", 1, func(_ *rand.Rand, a, b *vertex) float64 { // a cloud onto the square
		return math.Pow(cmplx.Abs(complex(0.5+a.traits[0]/6, 0.5+a.traits[1]/6)-b.place), 2)
	}},
	{"popular", 1, func(r *rand.Rand, a, b *vertex) float64 { return r.Float64() + 3*real(a.place)*real(b.place) }},
	{"lateness", 1, func(_ *rand.Rand, a, b *vertex) float64 { // a job's weight, times the days that a slot is past its deadline
		return math.Ceil(10*imag(a.place)) * max(0, math.Round(1000*real(b.place)-800*real(a.place)))
	}},
	{"product", 1, func(_ *rand.Rand, a, b *vertex) float64 {
		return math.Ceil(1000*real(a.place)) * math.Ceil(1000*real(b.place))
	}},
}

// Draw returns a table with n columns, and its cells, row after row.
func (t Table) Draw(r *rand.Rand, n int) (table [][]float64, cells []float64) {
	rows, cols := drawVertices(r, max(1, n/t.wide)), drawVertices(r, n)
	cells = make([]float64, 0, len(rows)*n)
	for i := range rows {
		for j := range cols {
			cells = append(cells, t.cost(r, &rows[i], &cols[j]))
		}
	}
	return slices.Collect(slices.Chunk(cells, n)), cells
}

// A List is a kind of square graph with positive costs.
type List struct {
	Name   string
	degree int
	col    func(r *rand.Rand, n, i int) int
	cost   func(r *rand.Rand) float64
}

func anyColumn(r *rand.Rand, n, _ int) int { return r.IntN(n) }
func fraction(r *rand.Rand) float64        { return 1 - r.Float64() }

// Lists has them all.
var Lists = []List{
	{"thin", 4, anyColumn, fraction},
	{"thick", 20, anyColumn, fraction},
	{"ranks", 6, anyColumn, func(r *rand.Rand) float64 { return float64(1 + r.IntN(6)) }},
	{"band", 7, func(r *rand.Rand, n, i int) int { return (i + r.IntN(200)) % n }, func(r *rand.Rand) float64 { return 1 + r.ExpFloat64() }},
	{"skewed", 10, func(r *rand.Rand, n, _ int) int { return r.IntN(1 + r.IntN(n)) }, fraction},
}

// Draw returns a graph with n vertices a side, numbered at random, and the cost of each entry.
func (l List) Draw(r *rand.Rand, n int) (g *sparse.Graph, costs []float64) {
	g, number := &sparse.Graph{Rows: n, Cols: n, Start: []int32{0}}, r.Perm(n)
	for _, i := range r.Perm(n) {
		list := []int32{int32(number[i])}
		for range l.degree - 1 {
			list = append(list, int32(number[l.col(r, n, i)]))
		}
		slices.Sort(list)
		for _, j := range slices.Compact(list) {
			g.Index, costs = append(g.Index, j), append(costs, l.cost(r))
		}
		g.Start = append(g.Start, int32(len(costs)))
	}
	return g, costs
}
