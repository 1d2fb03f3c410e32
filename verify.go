package bitmatch

import (
	"errors"
	"fmt"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// Verify checks r against m, with plain code that shares nothing with the
// solver. It returns nil only if the pairs are edges of m and form a maximum
// matching of that Size, Perfect is right, and either the Violator is one or
// there is none and the matching covers a side.
func (r *Result) Verify(m *bitmatrix.Matrix) error {
	for _, check := range []func(*bitmatrix.Matrix) error{r.verifyPairs, r.verifyAnswer, r.verifyMaximum} {
		if err := check(m); err != nil {
			return fmt.Errorf("bitmatch: invalid proof: %w", err)
		}
	}
	return nil
}

func (r *Result) verifyPairs(m *bitmatrix.Matrix) error {
	if len(r.ColOf) != m.Rows() || len(r.RowOf) != m.Cols() {
		return fmt.Errorf("it is for a %dx%d matrix, not a %dx%d one", len(r.ColOf), len(r.RowOf), m.Rows(), m.Cols())
	}
	pairs := 0
	for i, j := range r.ColOf {
		switch {
		case j == -1:
			continue
		case j < 0 || int(j) >= m.Cols() || int(r.RowOf[j]) != i:
			return fmt.Errorf("row %d has column %d, but that column does not have the row", i, j)
		case !m.Test(i, int(j)):
			return fmt.Errorf("row %d is matched to column %d without an edge", i, j)
		}
		pairs++
	}
	for j, i := range r.RowOf {
		if i != -1 && (i < 0 || int(i) >= m.Rows() || int(r.ColOf[i]) != j) {
			return fmt.Errorf("column %d has row %d, but that row does not have the column", j, i)
		}
	}
	if pairs != r.Size {
		return fmt.Errorf("the size is given as %d, but there are %d pairs", r.Size, pairs)
	}
	return nil
}

func (r *Result) verifyAnswer(m *bitmatrix.Matrix) error {
	if r.Perfect != (r.Size == m.Rows() && r.Size == m.Cols()) {
		return fmt.Errorf("it says Perfect is %t for %d pairs in a %dx%d matrix", r.Perfect, r.Size, m.Rows(), m.Cols())
	}
	if r.Violator != nil {
		return verifyViolator(r.Violator, m)
	}
	if r.Size < min(m.Rows(), m.Cols()) {
		return errors.New("neither side is covered, yet there is no violator")
	}
	return nil
}

func verifyViolator(v *Violator, m *bitmatrix.Matrix) error {
	if v.Side != RowSide && v.Side != ColSide {
		return fmt.Errorf("the violator is on %v", v.Side)
	}
	if len(v.Neighbors) >= len(v.Members) {
		return fmt.Errorf("the violator's %d neighbors are not fewer than its %d members", len(v.Neighbors), len(v.Members))
	}
	size := [2]int{RowSide: m.Rows(), ColSide: m.Cols()}
	member, err := distinct(v.Members, size[v.Side])
	if err != nil {
		return err
	}
	neighbor, err := distinct(v.Neighbors, size[1-v.Side])
	if err != nil {
		return err
	}
	for i := range m.Rows() {
		for _, j := range columnsOf(m, i) {
			if v.Side == RowSide && member[i] && !neighbor[j] || v.Side == ColSide && member[j] && !neighbor[i] {
				return fmt.Errorf("the edge at row %d, column %d leaves the violator", i, j)
			}
		}
	}
	return nil
}

// verifyMaximum looks for an augmenting path, which by Berge's lemma exists
// exactly if there is a larger matching.
func (r *Result) verifyMaximum(m *bitmatrix.Matrix) error {
	var reached []int
	for i, j := range r.ColOf {
		if j == -1 {
			reached = append(reached, i)
		}
	}
	seen := make([]bool, m.Cols())
	for k := 0; k < len(reached); k++ {
		for _, j := range columnsOf(m, reached[k]) {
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

func columnsOf(m *bitmatrix.Matrix, i int) (cols []int) {
	for k, w := range m.Row(i) {
		for ; w != 0; w &= w - 1 {
			cols = append(cols, 64*k+bits.TrailingZeros64(w))
		}
	}
	return cols
}
