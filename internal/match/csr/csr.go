// Package csr has the steps on lists that the engine, the filter and the explanations share.
package csr

import (
	"runtime"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// MustBeValid panics, in the name of a package, unless g is valid. It reads all of g.
func MustBeValid(caller string, g *sparse.Graph) {
	MustExist(caller, g)
	if err := g.Validate(); err != nil {
		panic(caller + ": the Graph is not valid: " + err.Error())
	}
}

// MustExist panics, in the name of a package, if g is nil.
func MustExist(caller string, g *sparse.Graph) {
	if g == nil {
		panic(caller + ": the Graph is nil")
	}
}

// Blame is deferred. It turns the panic that a bad number in g leads to into one that names it.
func Blame(caller string, g *sparse.Graph) {
	fault := recover()
	if fault == nil {
		return
	}
	if _, ours := fault.(runtime.Error); ours {
		MustBeValid(caller, g)
	}
	panic(fault)
}

// ToBits gives dst the shape and the edges of g, and keeps dst's storage.
func ToBits(k simd.Kernels, dst *bitmatrix.Matrix, g *sparse.Graph) {
	dst.Reset(g.Rows, g.Cols)
	if rows := dst.Words(); g.Rows > 0 {
		k.ListsToBits(&rows, &simd.Lists{Start: g.Start, Index: g.Index})
	}
}

// Transpose makes dst the columns of g, each in ascending order, and keeps dst's
// storage. An edge that g repeats is repeated in dst. g must be valid.
func Transpose(dst, g *sparse.Graph) {
	var edges []int32
	if g.Rows > 0 {
		edges = g.Index[:g.Start[g.Rows]:len(g.Index)]
	}
	// A counting sort. Column j is counted at j+2, so that filling it leaves its end at j+1.
	start, index := bitvec.Resize(dst.Start, g.Cols+2), bitvec.Resize(dst.Index, len(edges))
	bitvec.Clear(start)
	for _, j := range edges {
		start[j+2]++
	}
	for j := range g.Cols {
		start[j+2] += start[j+1]
	}
	// A loop over one short list would end where no predictor can guess, and throw away the
	// loads begun beyond it. So the rows that end at each entry are counted first, a block at a time.
	var ended [256]int32
	next, rowEnds, i := start[1:], g.Start[min(1, len(g.Start)):], int32(0)
	for first := 0; first < len(edges); first += len(ended) {
		for clear(ended[:]); len(rowEnds) > 1 && int(rowEnds[0]) < first+len(ended); rowEnds = rowEnds[1:] {
			ended[uint8(rowEnds[0])]++
		}
		for k, j := range edges[first:min(first+len(ended), len(edges))] {
			i += ended[uint8(k)]
			index[next[j]] = i
			next[j]++
		}
	}
	*dst = sparse.Graph{Rows: g.Cols, Cols: g.Rows, Start: start[:g.Cols+1], Index: index}
}
