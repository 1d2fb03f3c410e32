// Package csr has the steps on lists that the filter and the explanations share.
package csr

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// MustBeValid panics, in the name of a package, unless g is valid. It is for the
// calls that read all of g anyway.
func MustBeValid(caller string, g *sparse.Graph) {
	if err := g.Validate(); err != nil {
		panic(caller + ": the Graph is not valid: " + err.Error())
	}
}

// Transpose makes dst the columns of g, each in ascending order, and keeps dst's
// storage. An edge that g repeats is repeated in dst. g must be valid.
func Transpose(dst, g *sparse.Graph) {
	var edges []int32
	if g.Rows > 0 {
		edges = g.Index[:g.Start[g.Rows]]
	}
	// A counting sort. Column j is counted at j+2, so that filling it leaves its end at j+1.
	start, index := bitvec.Resize(dst.Start, g.Cols+2), bitvec.Resize(dst.Index, len(edges))
	clear(start)
	for _, j := range edges {
		start[j+2]++
	}
	for j := range g.Cols {
		start[j+2] += start[j+1]
	}
	for i := range g.Rows {
		for _, j := range edges[g.Start[i]:g.Start[i+1]] {
			index[start[j+1]] = int32(i)
			start[j+1]++
		}
	}
	*dst = sparse.Graph{Rows: g.Cols, Cols: g.Rows, Start: start[:g.Cols+1], Index: index}
}
