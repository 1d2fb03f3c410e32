// Package sparse stores a bipartite graph as lists: for each row, the columns
// that it has an edge to. Memory grows with rows + columns + edges, so this is
// the form for graphs too large for a [bitmatrix.Matrix], and for any graph that
// you already hold as lists.
//
// The constructors check and copy their input, and name the first bad entry in
// their error. To spare the copy, fill in a [Graph] with your own slices. The
// solvers do not validate it, since they may answer without reading most of it:
// call [Graph.Validate] unless you know it to be right. On a Graph that is not
// valid they panic with a message that says so, or answer for the part that they
// read. They never touch memory outside its slices.
package sparse

import (
	"fmt"
	"math"
)

// A Graph is a bipartite graph in compressed sparse row (CSR) form, as in SciPy.
// The zero Graph is 0x0. Nothing changes a Graph or keeps anything in it, so
// goroutines may share one.
type Graph struct {
	Rows, Cols int

	// Row i has the columns Index[Start[i]:Start[i+1]], in any order, with repeats
	// allowed. Start has Rows+1 entries and begins with 0. Entries of Index past
	// Start[Rows] belong to no row.
	Start, Index []int32
}

// Integer is the types of number that the constructors take.
type Integer interface {
	~int | ~int32 | ~int64 | ~uint32 | ~uint64
}

const (
	maxEdges = math.MaxInt32
	maxSide  = math.MaxInt32 - 1<<10 // leaves room to round a side up to whole vectors
)

const nilGraph = "sparse: the Graph is nil"

// Validate returns an error that names the first bad entry of g, or nil if there is none.
func (g *Graph) Validate() error {
	if g == nil {
		panic(nilGraph)
	}
	return checkCSR(g.Rows, g.Cols, g.Start, g.Index)
}

func checkShape(rows, cols int) error {
	if min(rows, cols) < 0 {
		return fmt.Errorf("sparse: a graph cannot have the negative size %d x %d", rows, cols)
	}
	if max(rows, cols) > maxSide {
		return fmt.Errorf("sparse: a %d x %d graph is past the limit of %d vertices a side", rows, cols, maxSide)
	}
	return nil
}

func checkEdges(edges uint64) error {
	if edges > maxEdges {
		return fmt.Errorf("sparse: %d edges are past the limit of 2^31-1", edges)
	}
	return nil
}

// below reports whether 0 <= v < n.
func below[I Integer](v I, n int) bool { return uint64(v) < uint64(n) }

func checkCSR[I Integer](rows, cols int, start, index []I) error {
	if err := checkShape(rows, cols); err != nil || rows == 0 && len(start) == 0 {
		return err
	}
	if len(start) != rows+1 {
		return fmt.Errorf("sparse: start has %d entries, but %d rows need %d", len(start), rows, rows+1)
	}
	if start[0] != 0 {
		return fmt.Errorf("sparse: start[0] is %d, not 0", start[0])
	}
	for i := 1; i <= rows; i++ {
		if start[i] < start[i-1] {
			return fmt.Errorf("sparse: start[%d] is %d, less than the %d before it", i, start[i], start[i-1])
		}
		if uint64(start[i]) > uint64(len(index)) {
			return fmt.Errorf("sparse: start[%d] is %d, but index has only %d entries", i, start[i], len(index))
		}
	}
	if err := checkEdges(uint64(start[rows])); err != nil {
		return err
	}
	for k, j := range index[:start[rows]] {
		if !below(j, cols) {
			i := 0
			for int(start[i+1]) <= k {
				i++
			}
			return fmt.Errorf("sparse: index[%d], in row %d, is %d, but there are %d columns", k, i, j, cols)
		}
	}
	return nil
}
