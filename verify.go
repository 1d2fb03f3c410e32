package bitmatch

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Verify checks r against m, with plain code that shares nothing with the
// solver. It returns nil only if the pairs are edges of m and form a maximum
// matching of that Size, Perfect is right, and either the Violator is one or
// there is none and the matching covers a side.
func (r *Result) Verify(m *bitmatrix.Matrix) error {
	var cols []int32
	return r.verify(plainGraph{m.Rows(), m.Cols(), func(i int) []int32 {
		cols = cols[:0]
		for k, w := range m.Row(i) {
			for ; w != 0; w &= w - 1 {
				cols = append(cols, int32(64*k+bits.TrailingZeros64(w)))
			}
		}
		return cols
	}, m.Test})
}

// VerifySparse is [Result.Verify] for a graph held as lists. A Graph that is not valid is an error.
func (r *Result) VerifySparse(g *sparse.Graph) error {
	if err := g.Validate(); err != nil {
		return err
	}
	columnsOf := func(i int) []int32 { return g.Index[g.Start[i]:g.Start[i+1]] }
	return r.verify(plainGraph{g.Rows, g.Cols, columnsOf, func(i, j int) bool { return slices.Contains(columnsOf(i), int32(j)) }})
}

// A plainGraph is all that the checks know of a graph, in either form.
type plainGraph struct {
	rows, cols int
	columnsOf  func(i int) []int32 // good until the next call
	hasEdge    func(i, j int) bool
}

func (r *Result) verify(g plainGraph) error {
	for _, check := range []func(plainGraph) error{r.verifyPairs, r.verifyAnswer, r.verifyMaximum} {
		if err := check(g); err != nil {
			return fmt.Errorf("bitmatch: invalid proof: %w", err)
		}
	}
	return nil
}

func (r *Result) verifyPairs(g plainGraph) error {
	if len(r.ColOf) != g.rows || len(r.RowOf) != g.cols {
		return fmt.Errorf("it is for a %dx%d matrix, not a %dx%d one", len(r.ColOf), len(r.RowOf), g.rows, g.cols)
	}
	pairs := 0
	for i, j := range r.ColOf {
		switch {
		case j == -1:
			continue
		case j < 0 || int(j) >= g.cols || int(r.RowOf[j]) != i:
			return fmt.Errorf("row %d has column %d, but that column does not have the row", i, j)
		case !g.hasEdge(i, int(j)):
			return fmt.Errorf("row %d is matched to column %d without an edge", i, j)
		}
		pairs++
	}
	for j, i := range r.RowOf {
		if i != -1 && (i < 0 || int(i) >= g.rows || int(r.ColOf[i]) != j) {
			return fmt.Errorf("column %d has row %d, but that row does not have the column", j, i)
		}
	}
	if pairs != r.Size {
		return fmt.Errorf("the size is given as %d, but there are %d pairs", r.Size, pairs)
	}
	return nil
}

func (r *Result) verifyAnswer(g plainGraph) error {
	if r.Perfect != (r.Size == g.rows && r.Size == g.cols) {
		return fmt.Errorf("it says Perfect is %t for %d pairs in a %dx%d matrix", r.Perfect, r.Size, g.rows, g.cols)
	}
	if r.Violator != nil {
		return verifyViolator(r.Violator, g)
	}
	if r.Size < min(g.rows, g.cols) {
		return errors.New("neither side is covered, yet there is no violator")
	}
	return nil
}

func verifyViolator(v *Violator, g plainGraph) error {
	if v.Side != RowSide && v.Side != ColSide {
		return fmt.Errorf("the violator is on %v", v.Side)
	}
	if len(v.Neighbors) >= len(v.Members) {
		return fmt.Errorf("the violator's %d neighbors are not fewer than its %d members", len(v.Neighbors), len(v.Members))
	}
	size := [2]int{RowSide: g.rows, ColSide: g.cols}
	member, err := distinct(v.Members, size[v.Side])
	if err != nil {
		return err
	}
	neighbor, err := distinct(v.Neighbors, size[1-v.Side])
	if err != nil {
		return err
	}
	for i := range g.rows {
		for _, j := range g.columnsOf(i) {
			if v.Side == RowSide && member[i] && !neighbor[j] || v.Side == ColSide && member[j] && !neighbor[i] {
				return fmt.Errorf("the edge at row %d, column %d leaves the violator", i, j)
			}
		}
	}
	return nil
}

// verifyMaximum looks for an augmenting path, which by Berge's lemma exists
// exactly if there is a larger matching.
func (r *Result) verifyMaximum(g plainGraph) error {
	var reached []int
	for i, j := range r.ColOf {
		if j == -1 {
			reached = append(reached, i)
		}
	}
	seen := make([]bool, g.cols)
	for k := 0; k < len(reached); k++ {
		for _, j := range g.columnsOf(reached[k]) {
			if r.RowOf[j] == -1 {
				return fmt.Errorf("the matching is not maximum: an augmenting path ends in column %d", j)
			}
			if !seen[j] {
				seen[j] = true
				reached = append(reached, int(r.RowOf[j]))
			}
		}
	}
	return nil
}

// distinct returns the listed vertices as a set, if they are different and below n.
func distinct(list []int32, n int) ([]bool, error) {
	set := make([]bool, n)
	for _, x := range list {
		if x < 0 || int(x) >= n || set[x] {
			return nil, fmt.Errorf("the violator lists vertex %d twice or outside the matrix", x)
		}
		set[x] = true
	}
	return set, nil
}
