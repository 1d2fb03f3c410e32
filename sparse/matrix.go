package sparse

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// FromMatrix returns m as lists, each in ascending order. More than 2^31-1 edges are an error.
func FromMatrix(m *bitmatrix.Matrix) (*Graph, error) {
	var edges uint64
	for i := range m.Rows() {
		edges += uint64(bitvec.Count(m.Row(i)))
	}
	if err := checkEdges(edges); err != nil {
		return nil, err
	}
	g := &Graph{Rows: m.Rows(), Cols: m.Cols(), Start: make([]int32, m.Rows()+1), Index: make([]int32, 0, edges)}
	for i := range m.Rows() {
		g.Index = bitvec.AppendMembers(g.Index, m.Row(i))
		g.Start[i+1] = int32(len(g.Index))
	}
	return g, nil
}

// Matrix returns g as bits. It is an error if [bitmatrix.Fits] or [Graph.Validate] gives one.
func (g *Graph) Matrix() (*bitmatrix.Matrix, error) {
	if err := g.Validate(); err != nil {
		return nil, err
	}
	if err := bitmatrix.Fits(g.Rows, g.Cols); err != nil {
		return nil, fmt.Errorf("sparse: %w", err)
	}
	m := bitmatrix.New(g.Rows, g.Cols)
	for i := range g.Rows {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			m.Set(i, int(j))
		}
	}
	return m, nil
}
