package assign

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The least limit is found by bisection, between a graph that is known to be too thin
// and the best matching so far. At first the trial limits come from a sample of the
// costs, and a trial builds its graph in one pass of a vector kernel. When few costs
// are left in between, those are listed, and a trial only adds some of them to the
// thin graph and repairs its matching.

// Bottleneck covers the shorter side so that the largest cost used is least, and
// returns that cost. Row i and column j cost costs[i][j]; +Inf and NaN forbid the pair.
// The slice colOf has an entry for each row, which is -1 if the row is left out.
// With no rows or no columns the limit is -Inf.
//
// If the allowed pairs cannot cover that side, ok is false, colOf is nil and the limit
// is +Inf. Bottleneck panics if the rows differ in length, or if [bitmatrix.Fits] refuses the shape.
//
// It finds O(log n) maximum matchings, in expectation, and reads the costs at most as often.
func Bottleneck(costs [][]float64) (limit float64, colOf []int32, ok bool) {
	return bottleneck(nil, costs)
}

// These were set by BenchmarkBottleneck.
const (
	firstTrialDegree = 12 // edges for each vertex of the shorter side: about what a random graph needs
	maxSamplesListed = 16 // the costs in between are listed once so few of the sample are among them
)

// A bisection closes in on the least limit.
type bisection struct {
	costs   [][]float64
	backend *kernels.Backend
	engine  match.Engine
	random  rand.PCG

	thin, trial *bitmatrix.Matrix // thin has all edges up to some cost, and no matching that covers
	partial     []int32           // a matching of thin
	best        []int32           // nil until there is a matching that covers
	limit       float64           // the largest cost in best, or +Inf
}

type edge struct {
	cost     float64
	row, col int32
}

func bottleneck(backend *kernels.Backend, costs [][]float64) (limit float64, colOf []int32, ok bool) {
	for i, row := range costs {
		if len(row) != len(costs[0]) {
			panic(fmt.Sprintf("assign: Bottleneck: row %d has %d costs, but row 0 has %d", i, len(row), len(costs[0])))
		}
	}
	none := slices.Repeat([]int32{-1}, len(costs))
	if len(costs) == 0 || len(costs[0]) == 0 {
		return math.Inf(-1), none, true
	}
	rows, cols := len(costs), len(costs[0])
	b := bisection{
		costs: costs, backend: backend, partial: none, limit: math.Inf(1),
		thin: bitmatrix.New(rows, cols), trial: bitmatrix.New(rows, cols),
	}
	b.random.Seed(1, 2)
	b.bisectEdges(b.listBetween(b.bisectSample()))
	return b.limit, b.best, b.best != nil
}

func (b *bisection) pick(n int) int {
	at, _ := bits.Mul64(b.random.Uint64(), uint64(n))
	return int(at)
}

// covers reports whether m has a matching that covers, which it keeps as the best.
// Otherwise it keeps a maximum one as partial, and m must become thin.
func (b *bisection) covers(m *bitmatrix.Matrix) bool {
	if b.engine.Repair(b.backend, m, b.partial); !b.engine.Complete() {
		copy(b.partial, b.engine.ColOf)
		return false
	}
	b.best, b.limit = append(b.best[:0], b.engine.ColOf...), math.Inf(-1)
	for i, j := range b.best {
		if j >= 0 {
			b.limit = max(b.limit, b.costs[i][j])
		}
	}
	return true
}

// bisectSample doubles the edges until they cover, and then halves the difference.
// It returns about how many costs are left in between.
func (b *bisection) bisectSample() (between int) {
	rows, cols := b.thin.Rows(), b.thin.Cols()
	size := int(math.Sqrt(float64(rows) * float64(cols))) // and each stands for as many costs
	sample := make([]float64, size)
	for k := range sample {
		sample[k] = b.costs[b.pick(rows)][b.pick(cols)]
	}
	sample = slices.DeleteFunc(sample, func(cost float64) bool { return !(cost < math.Inf(1)) })
	slices.Sort(sample)
	for step := firstTrialDegree * min(rows, cols) / size; len(sample) > maxSamplesListed; step = 2*step + 1 {
		limit := sample[min(step, len(sample)/2)]
		for i, row := range b.costs {
			b.trial.SetRowAtMost(i, row, limit)
		}
		if b.covers(b.trial) {
			sample = slices.DeleteFunc(sample, func(cost float64) bool { return cost >= b.limit })
		} else {
			sample = slices.DeleteFunc(sample, func(cost float64) bool { return cost <= limit })
			b.thin, b.trial = b.trial, b.thin
		}
	}
	return (len(sample) + 2) * size
}

// listBetween returns the edges that thin lacks and that cost less than the best matching.
func (b *bisection) listBetween(expected int) []edge {
	if b.limit == math.Inf(-1) {
		return nil
	}
	edges, below := make([]edge, 0, expected+expected/2), math.Nextafter(b.limit, math.Inf(-1))
	for i, row := range b.costs {
		b.trial.SetRowAtMost(i, row, below)
		thin := b.thin.Row(i)
		for k, w := range b.trial.Row(i) {
			for w &^= thin[k]; w != 0; w &= w - 1 {
				j := k<<6 + bits.TrailingZeros64(w)
				edges = append(edges, edge{row[j], int32(i), int32(j)})
			}
		}
	}
	return edges
}

// bisectEdges tries about the cheaper half of the edges, and goes on with one of the halves.
func (b *bisection) bisectEdges(edges []edge) {
	for len(edges) > 0 {
		var some [7]float64
		for k := range some {
			some[k] = edges[b.pick(len(edges))].cost
		}
		slices.Sort(some[:])
		cheap := edges[:partition(edges, some[len(some)/2])]
		for _, e := range cheap {
			b.thin.Set(int(e.row), int(e.col))
		}
		if !b.covers(b.thin) {
			edges = edges[len(cheap):]
			continue
		}
		edges = cheap[:0]
		for _, e := range cheap {
			if b.thin.Clear(int(e.row), int(e.col)); e.cost < b.limit {
				edges = append(edges, e)
			}
		}
	}
}

// partition moves the edges that cost at most limit to the front, with no branch, and counts them.
func partition(edges []edge, limit float64) (n int) {
	for k, e := range edges {
		edges[k], edges[n] = edges[n], e
		if e.cost <= limit {
			n++
		}
	}
	return n
}
