package matrixio

import (
	"math/bits"
	"strconv"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// A Graph is a matrix with the names of its rows and columns. To [Write] a matrix
// of your own, use &Graph{Matrix: m}, with or without labels.
type Graph struct {
	Matrix *bitmatrix.Matrix

	// RowLabels and ColLabels hold a name for each row and column. They are nil
	// where the file only numbers them: RowLabel and ColLabel serve both cases.
	RowLabels, ColLabels []string

	// Format is what the graph was read as.
	Format Format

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

// NumEdges counts the edges: the ones in the matrix.
func (g *Graph) NumEdges() int64 {
	var count int64
	for i := range g.Matrix.Rows() {
		for _, word := range g.Matrix.Row(i) {
			count += int64(bits.OnesCount64(word))
		}
	}
	return count
}
