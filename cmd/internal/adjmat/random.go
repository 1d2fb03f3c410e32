package adjmat

import (
	"iter"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/knuth"
)

// Random is Count graphs of the paper's random model. Their ids count from 1,
// and a longer series begins with the graphs of a shorter one.
//
// Edges are drawn with replacement: n*n*Density/100 times or, if Density is 0,
// a*b times, where each graph has its own a and b from 1 to n.
type Random struct {
	Count   uint64
	Density int
	Seed    uint64
}

func (r Random) size(int, bool) float64 { return float64(r.Count) }

// Draws returns the mean number of edges that are drawn for one graph.
func (r Random) Draws(n int) float64 {
	if side := float64(n); r.Density > 0 {
		return side * side * float64(r.Density) / 100
	}
	return float64(n+1) * float64(n+1) / 4
}

func (r Random) batches(n int, _ bool) iter.Seq[batch] {
	const cells = 1 << 18
	step := uint64(max(1, min(batchSize, cells/n/n)))
	return func(yield func(batch) bool) {
		for done := uint64(0); done < r.Count; {
			before, size := done, min(step, r.Count-done)
			each := func(m *bitmatrix.Matrix, visit func(id uint64)) {
				g := generator(r.Seed, n, before)
				for k := range size {
					r.draw(m, n, g)
					visit(before + k + 1)
				}
			}
			if done += size; !yield(batch{each: each, size: size}) {
				return
			}
		}
	}
}

// generator returns the stream of the batch that starts at the given place.
func generator(seed uint64, n int, place uint64) *knuth.Generator {
	return knuth.New(knuth.New(seed, uint64(n)).Uint64(), place)
}

func (r Random) draw(m *bitmatrix.Matrix, n int, g *knuth.Generator) {
	draws := int64(n) * int64(n) * int64(r.Density) / 100
	if r.Density == 0 {
		draws = int64(1+g.Below(n)) * int64(1+g.Below(n))
	}
	m.Reset(n, n)
	for range draws {
		m.Set(g.Below(n), g.Below(n))
	}
}

// Each shows the n x n graphs to visit, one after another in the same storage.
func (r Random) Each(n int, visit func(m *bitmatrix.Matrix)) {
	m := bitmatrix.New(n, n)
	for b := range r.batches(n, false) {
		b.each(m, func(uint64) { visit(m) })
	}
}
