package dm

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Part is some rows and some columns.
type Part struct{ Rows, Cols []int32 }

// A Decomposition is the block structure of a graph. Its slices share memory
// and are read-only, and it serves one goroutine.
//
// In Under, Square, Over and every block, Rows[k] is matched to Cols[k], and the
// unmatched rows or columns come last.
type Decomposition struct {
	Matching hk.Matching // a maximum matching

	// Rows and Cols list all rows and columns in block upper triangular order:
	// those of Under, then of each block, then of Over.
	Rows, Cols []int32

	Under  Part // underdetermined: the columns that some maximum matching leaves out, and their rows
	Square Part // well-determined: what every maximum matching pairs off within itself
	Over   Part // overdetermined: the rows that some maximum matching leaves out, and their columns

	// Blocks divides Square as finely as it can be. No row has an edge to a column
	// of an earlier block. Within a block the rows ascend.
	Blocks []Part

	// The graph is one of these two.
	matrix *bitmatrix.Matrix
	lists  *sparse.Graph

	backend   *kernels.Backend
	group     []int32     // the part or block of each column, with 0 for Over
	mask, row []uint64    // for Allowed
	forced    Part        // for Forced
	spare     *enumerator // for Matchings; nil while a loop is using it
}

// A Workspace decomposes graphs and keeps its memory from call to call: warm,
// neither it nor the methods of its result allocate. It serves one goroutine, its
// zero value is ready, and a result is good until its next call.
type Workspace struct {
	Backend *kernels.Backend // nil: the default

	engine     match.Engine
	finder     finder
	listFinder listFinder
	groups     groups
	oneWord    narrow.Matching // for Prune
	pruning    simd.Pruning
	next       []int32 // for arrange
	result     Decomposition
}

// Decompose returns the decomposition of m. It is safe from any goroutine, and
// the caller owns the result.
func Decompose(m *bitmatrix.Matrix) *Decomposition {
	return new(Workspace).Decompose(m, nil)
}

// Decompose returns the decomposition of m, starting from a matching that the
// caller has, or from nothing if from is nil. A maximum matching of m is kept as
// it is. Any other matching of the same shape, such as that of an earlier result,
// is first repaired as by [hk.Matcher.Repair], which panics on another shape.
func (w *Workspace) Decompose(m *bitmatrix.Matrix, from *hk.Matching) *Decomposition {
	if from == nil {
		w.engine.Maximum(w.Backend, m)
	} else {
		match.CheckShape("dm", from.ColOf, from.RowOf, m.Rows(), m.Cols())
		w.engine.Repair(w.Backend, m, from.ColOf)
	}
	return w.decomposeMatched(m)
}

// decomposeMatched goes on from the maximum matching that the engine has found in m.
func (w *Workspace) decomposeMatched(m *bitmatrix.Matrix) *Decomposition {
	d := w.start(m, nil)
	if g := w.engine.ListsIfThin(m); g != nil {
		w.listFinder.find(&w.groups, g, &d.Matching)
	} else {
		w.finder.find(&w.groups, w.Backend, m, &d.Matching)
	}
	w.arrange()
	return d
}

// DecomposeSparse is [Decompose] for a graph held as lists. Beyond the matching, its
// time and memory are linear. It panics if g is not valid.
func DecomposeSparse(g *sparse.Graph) *Decomposition {
	d := *new(Workspace).DecomposeSparse(g, nil) // a copy, which lets go of the scratch memory
	return &d
}

// DecomposeSparse is [Workspace.Decompose] for a graph held as lists. It panics if g is not valid.
func (w *Workspace) DecomposeSparse(g *sparse.Graph, from *hk.Matching) *Decomposition {
	csr.MustBeValid("dm", g)
	if from == nil {
		w.engine.MaximumSparse(w.Backend, g)
	} else {
		match.CheckShape("dm", from.ColOf, from.RowOf, g.Rows, g.Cols)
		w.engine.RepairSparse(w.Backend, g, from.ColOf)
	}
	d := w.start(nil, g)
	w.listFinder.find(&w.groups, g, &d.Matching)
	w.arrange()
	return d
}

// start gives the result its graph and the engine's matching.
func (w *Workspace) start(m *bitmatrix.Matrix, g *sparse.Graph) *Decomposition {
	d, e := &w.result, &w.engine
	d.matrix, d.lists, d.backend = m, g, w.Backend
	d.Matching = hk.Matching{Size: e.Size, ColOf: e.ColOf, RowOf: e.RowOf}
	return d
}
