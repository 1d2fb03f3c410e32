package matrixio

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A Hold says which of [Graph.Matrix] and [Graph.Sparse] a reader fills.
type Hold uint8

// The choices for [Options.Hold].
const (
	AsBits   Hold = iota // a Matrix, of at most 2^32 cells
	AsLists              // a Sparse, of at most 2^25 vertices a side and 2^30 edges
	AsSuited             // whichever is the smaller for the file at hand; bits if they fit in 4 KiB
)

// The limits of a graph that is read as lists.
const (
	maxSide  = 1 << 25
	maxEdges = 1 << 30
)

// checkSize refuses a size that the graph cannot have.
func (s *source) checkSize(rows, cols int64) error {
	const pastAnyLimit = 1 << 30 // and still an int everywhere
	switch longer := max(rows, cols); {
	case s.Hold != AsBits && longer > maxSide:
		return s.Errorf("the size is past the limit of 2^25 (%d) vertices a side", maxSide)
	case s.Hold != AsBits:
		return nil
	case longer > pastAnyLimit:
		return s.Errorf("the size is past the limit of 2^32 cells (65536 x 65536)")
	}
	if err := bitmatrix.Fits(int(rows), int(cols)); err != nil {
		return s.Errorf("%w", err)
	}
	return nil
}

func (s *source) tooManyEdges() error {
	return s.Errorf("the graph is past the limit of 2^30 (%d) edges", maxEdges)
}

// takesBits reports whether a graph of that size is held as bits.
func (h Hold) takesBits(rows, cols int, edges int64) bool {
	const smallEitherWay = 4 << 10
	if h != AsSuited {
		return h == AsBits
	}
	asBits, asLists := 8*int64(rows)*int64(bitvec.Stride(cols)), 4*(int64(rows)+1+edges)
	return (asBits <= max(asLists, smallEitherWay) || edges > maxEdges) && bitmatrix.Fits(rows, cols) == nil
}

// fromMatrix returns m as a graph, held as the options say.
func (s *source) fromMatrix(m *bitmatrix.Matrix, format Format) (*Graph, error) {
	return (&edgeSet{source: s, rows: m.Rows(), cols: m.Cols(), settled: Graph{Matrix: m}}).graph(format)
}
