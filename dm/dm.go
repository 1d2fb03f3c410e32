package dm

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Part is some rows and some columns.
type Part struct{ Rows, Cols []int32 }

// A Decomposition is the block structure of a matrix. Its slices share memory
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

	matrix    *bitmatrix.Matrix
	mask, row []uint64    // for Allowed
	forced    Part        // for Forced
	spare     *enumerator // for Matchings; nil while a loop is using it
}

// A Workspace decomposes matrices and keeps its memory from call to call: warm,
// neither it nor the methods of its result allocate. It serves one goroutine, its
// zero value is ready, and a result is good until its next call.
type Workspace struct {
	Backend *kernels.Backend // nil: the default

	matcher hk.Matcher
	finder  finder
	next    []int32 // for arrange
	result  Decomposition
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
	d := &w.result
	w.matcher.Backend = w.Backend
	d.matrix, d.Matching = m, *w.matcher.Repair(m, from)
	w.finder.find(w.Backend, m, &d.Matching)
	w.arrange()
	return d
}
