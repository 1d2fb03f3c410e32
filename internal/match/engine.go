package match

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/dense"
	"github.com/bitmatch-go/bitmatch/internal/match/lists"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// An Engine holds a matching and the scratch memory to find it. It serves one
// goroutine, and its zero value is ready.
type Engine struct {
	simd.Matching // the result of the last call that says it finds one

	k       simd.Kernels
	narrow  narrow.Matcher
	oneWord narrow.Matching
	dense   dense.Matcher
	within  dense.Within
	lists   lists.Matcher
	shadows Shadows
	inOrder inOrder
	before  simd.Matching // of a repair

	samples   [degreeSamples]int32
	sampled   int              // the ones in those, or -1 from startDense until they are counted
	holder    holder           // of the last graph
	extracted simd.Extractor   // the lists of a thin matrix
	thin      sparse.Graph     // the same, as ListsIfThin returns them
	everyRow  []int32          // 0, 1, 2, ...
	gathered  bitmatrix.Matrix // some rows of a matrix, side by side
	wrapped   bitmatrix.Matrix // a graph of a flat batch
	converted bitmatrix.Matrix // the bits of lists that are dense and hard
}

// A holder is the matcher that has the graph, and so can find a violator.
type holder uint8

const (
	heldByNarrow holder = iota
	heldByDense
	heldByLists
)

// CheckShape panics, in the name of a caller, unless a matching that is to be repaired
// is for a graph of that shape. Its rowOf may be nil.
func CheckShape(caller string, colOf, rowOf []int32, rows, cols int) {
	if len(colOf) != rows || rowOf != nil && len(rowOf) != cols {
		panic(fmt.Sprintf("%s: the matching is for a %dx%d matrix, not a %dx%d one", caller, len(colOf), len(rowOf), rows, cols))
	}
}

// demand returns the number of pairs that cover a side, and whether the shape allows so many.
func demand(rows, cols int, side bitmatrix.Side) (need int, possible bool) {
	if side == bitmatrix.ColSide {
		return cols, cols <= rows
	}
	return rows, rows <= cols
}

// Forget drops the last graph, so that the Engine does not keep it alive.
func (e *Engine) Forget() {
	e.dense.Forget()
	e.lists.Forget()
}
