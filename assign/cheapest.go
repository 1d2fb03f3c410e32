package assign

import (
	"fmt"
	"math"

	"github.com/bitmatch-go/bitmatch/internal/match/priced"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Terms say which plan is best. The zero Terms ask for the least total among the
// maximum matchings, whatever the shape, and whether or not a side can be covered.
type Terms struct {
	Rows, Cols []Bounds // as for [Solve]: the least total among the largest plans
	Greatest   bool     // the greatest total instead

	// Gate, unless nil, is the cost below which a pair is worth making: the sum of
	// cost - Gate is made least, and not the size greatest. Minima are still kept.
	// With Greatest and a Gate of 0 this is the matching of greatest weight.
	Gate *float64
}

// Priced is the best plan under some Terms, with its proof.
type Priced struct {
	Pairs [][2]int32 // by row, then column
	Total float64    // of their costs

	// Shortage is as in a [Plan]. If there is one, the Pairs are the best under the maxima alone.
	Shortage *Shortage

	// The proof. cost - RowPrice[i] - ColPrice[j] - PairPrice is at least 0 off the Pairs and
	// at most 0 on them. A vertex's price is above 0 only at its Min, and below 0 only at its
	// Max. Greatest turns these round. Under a finite Gate, that is the PairPrice.
	RowPrice, ColPrice []float64
	PairPrice          float64
}

// Cheapest returns the best plan for a table, in which row i and column j cost costs[i][j].
// NaN and both infinities forbid a pair. Zero and negative costs are costs.
//
// The total is exact where the costs are whole numbers, or such over one power of two, and
// their sums stay below 2^53. Otherwise it is right to rounding, relative to the costs that
// matter: a huge cost that the best plan avoids changes nothing, nor does a huge Gate.
//
// It makes a search for each pair and each vertex, which reads the table at most a few times: O(n³)
// for a square. If no side can be covered, that repeats for each doubling of the PairPrice. Its
// memory grows with the vertices and the pairs. It panics if the rows differ in length, on Bounds
// that [Solve] refuses, and on a Gate that is NaN or that no cost can pass.
func Cheapest(costs [][]float64, t Terms) *Priced { return new(Solver).Cheapest(costs, t).detached() }

// Cheapest32 is [Cheapest] for costs of 32 bits. It adds them in 64.
func Cheapest32(costs [][]float32, t Terms) *Priced {
	return new(Solver).Cheapest32(costs, t).detached()
}

// CheapestSparse is [Cheapest] for lists, with a cost for each entry of g.Index. Of an entry
// that is repeated, the best cost counts. A search takes O(edges × log edges) at worst,
// and its memory grows with the edges too. It also panics on a graph that is not valid.
func CheapestSparse(g *sparse.Graph, costs []float64, t Terms) *Priced {
	return new(Solver).CheapestSparse(g, costs, t).detached()
}

// detached returns a copy that does not keep the Solver's scratch memory alive.
func (p *Priced) detached() *Priced {
	copied := *p
	copied.Shortage = (&Plan{Shortage: p.Shortage}).detached().Shortage
	return &copied
}

// Cheapest is [Cheapest], in the Solver's memory.
func (s *Solver) Cheapest(costs [][]float64, t Terms) *Priced {
	return s.cheapest(&priced.Costs{Wide: costs}, len(costs), must(widthOf(costs, t.Cols)), &t)
}

// Cheapest32 is [Cheapest32], in the Solver's memory.
func (s *Solver) Cheapest32(costs [][]float32, t Terms) *Priced {
	return s.cheapest(&priced.Costs{Narrow: costs}, len(costs), must(widthOf(costs, t.Cols)), &t)
}

// CheapestSparse is [CheapestSparse], in the Solver's memory.
func (s *Solver) CheapestSparse(g *sparse.Graph, costs []float64, t Terms) *Priced {
	costs = must(listedCosts(g, costs))
	return s.cheapest(&priced.Costs{Graph: g, Listed: costs}, g.Rows, g.Cols, &t)
}

func (s *Solver) cheapest(costs *priced.Costs, rows, cols int, t *Terms) *Priced {
	m, gate := &s.pricer, must(t.gate())
	s.rows.set("row", t.Rows, rows)
	s.cols.set("column", t.Cols, cols)
	m.Costs, m.Sign = *costs, t.sign()
	m.Solve(simd.For(s.Backend), s.rows.priced(), s.cols.priced(), gate)
	m.Release()
	s.priced = Priced{m.Pairs, m.Total, nil, m.Prices[0], m.Prices[1], m.PairPrice}
	if f := &m.Shortage; m.Short {
		s.shortage = Shortage{m.ShortSide, f.Members, f.Neighbors, f.Need, f.Have}
		s.priced.Shortage = &s.shortage
	}
	return &s.priced
}

func (q *quotas) priced() *priced.Quotas {
	return &priced.Quotas{Min: q.min, Max: q.max, Need: q.need, Room: q.room, Several: q.several}
}

// must panics on a misuse, which the verifiers report instead.
func must[T any](value T, misuse error) T {
	if misuse != nil {
		panic(misuse)
	}
	return value
}

// widthOf returns the number of columns. A table with no rows has as many as there are Bounds.
func widthOf[F float32 | float64](costs [][]F, cols []Bounds) (int, error) {
	if len(costs) == 0 {
		return len(cols), nil
	}
	for i, row := range costs {
		if len(row) != len(costs[0]) {
			return 0, fmt.Errorf("assign: row %d has %d costs, but row 0 has %d", i, len(row), len(costs[0]))
		}
	}
	return len(costs[0]), nil
}

// listedCosts returns the costs of the entries that belong to a row of g.
func listedCosts(g *sparse.Graph, costs []float64) ([]float64, error) {
	if g == nil {
		panic(errNilGraph)
	}
	if err := g.Validate(); err != nil {
		return nil, fmt.Errorf("assign: the Graph is not valid: %w", err)
	}
	used := 0
	if g.Rows > 0 {
		used = int(g.Start[g.Rows])
	}
	if len(costs) < used || len(costs) > len(g.Index) {
		return nil, fmt.Errorf("assign: %d costs for %d entries", len(costs), len(g.Index))
	}
	return costs[:used], nil
}

// sign returns the factor that turns the costs into those whose least total is asked for.
func (t *Terms) sign() float64 {
	if t.Greatest {
		return -1
	}
	return 1
}

// gate returns the Gate times the sign, and +Inf for none.
func (t *Terms) gate() (float64, error) {
	if t.Gate == nil {
		return math.Inf(1), nil
	}
	if gate := *t.Gate * t.sign(); gate > math.Inf(-1) {
		return gate, nil
	}
	return 0, fmt.Errorf("assign: no cost can pass a Gate of %v", *t.Gate)
}
