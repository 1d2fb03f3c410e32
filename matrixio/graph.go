package matrixio

import (
	"slices"
	"strconv"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Graph is a bipartite graph with the names of its rows and columns. To [Write] one
// of your own, use &Graph{Matrix: m} or &Graph{Sparse: lists}, with or without labels.
type Graph struct {
	// A reader fills one of Matrix and Sparse, as [Options.Hold] says. Its lists
	// ascend, and have no repeats. Where both are set, Matrix counts.
	Matrix *bitmatrix.Matrix
	Sparse *sparse.Graph

	// Costs has the cost of each entry of Sparse.Index, under [Options.Costs]. A pair that
	// the file gives several costs then stands twice in its list, with the least and the greatest.
	Costs []float64

	// RowLabels and ColLabels hold a name for each row and column. They are nil
	// where the file only numbers them: RowLabel and ColLabel serve both cases.
	RowLabels, ColLabels []string

	// Format is what the graph was read as.
	Format Format

	// Weighted reports that the file has weights, costs or ranked choices, which the graph
	// leaves out. Under [Options.AtMost] and [Options.Costs] they have their say, and it is false.
	Weighted bool

	// rowShift and colShift are how far the file's numbers are from counting from 1.
	rowShift, colShift int
}

// RowLabel returns the file's name for row i: its label, or else its number,
// which counts from 1 unless the file counts otherwise.
func (g *Graph) RowLabel(i int) string { return labelAt(g.RowLabels, i, g.rowShift) }

// ColLabel is like [Graph.RowLabel], for column j.
func (g *Graph) ColLabel(j int) string { return labelAt(g.ColLabels, j, g.colShift) }

func labelAt(labels []string, at, shift int) string {
	if labels != nil {
		return labels[at]
	}
	return strconv.Itoa(at + 1 + shift)
}

// Rows returns the number of rows, however the graph is held.
func (g *Graph) Rows() int {
	switch {
	case g.Matrix != nil:
		return g.Matrix.Rows()
	case g.Sparse != nil:
		return g.Sparse.Rows
	}
	return 0
}

// Cols is like [Graph.Rows], for the columns.
func (g *Graph) Cols() int {
	switch {
	case g.Matrix != nil:
		return g.Matrix.Cols()
	case g.Sparse != nil:
		return g.Sparse.Cols
	}
	return 0
}

// NumEdges counts the edges. One that lists repeat counts once.
func (g *Graph) NumEdges() (count int64) {
	var row []int32
	for i := range g.Rows() {
		if g.Matrix != nil {
			count += int64(bitvec.Count(g.Matrix.Row(i)))
		} else {
			row = g.appendRow(row[:0], i)
			count += int64(len(row))
		}
	}
	return count
}

// appendRow fills an empty list with the columns of row i, ascending and without repeats.
func (g *Graph) appendRow(list []int32, i int) []int32 {
	if g.Matrix != nil {
		return bitvec.AppendMembers(list, g.Matrix.Row(i))
	}
	list = append(list, g.Sparse.Index[g.Sparse.Start[i]:g.Sparse.Start[i+1]]...)
	slices.Sort(list)
	return slices.Compact(list)
}

// edges yields the row and column of each edge, row by row.
func (g *Graph) edges(yield func(i, j int) bool) {
	var row []int32
	for i := range g.Rows() {
		row = g.appendRow(row[:0], i)
		for _, j := range row {
			if !yield(i, int(j)) {
				return
			}
		}
	}
}
