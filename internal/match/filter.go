package match

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// FindsPerfectSoonSparse reports whether the steps that cost about one pass over a
// square graph find a perfect matching. A false proves nothing.
func (e *Engine) FindsPerfectSoonSparse(k simd.Kernels, g *sparse.Graph) bool {
	defer blame(g)
	e.startLists(k.Backend(), g)
	if e.beginOnLists(g.Rows); !e.lists.Done() && int64(e.lists.Free())*searchesIfFreeOneIn <= int64(g.Rows) {
		e.searchNearby(g.Rows, int64(g.Start[g.Rows])/entriesPerSearchWork)
	}
	return e.Size == g.Rows
}

// FiltersAsBits reports whether the paper's tests on a valid square graph are faster in bits.
func FiltersAsBits(g *sparse.Graph) bool {
	if g.Rows <= 64 {
		return true
	}
	words := int64(g.Rows) * int64(bitvec.Stride(g.Cols))
	return words <= maxConvertedWords && words <= maxWordsPerEntryForFilter*int64(g.Start[g.Rows])
}
