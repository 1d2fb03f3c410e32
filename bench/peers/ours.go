package main

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

// These keep their memory from batch to batch.
var (
	solver bitmatch.Solver
	filter heuristics.Filter
)

// ours enters a call of bitmatch, which reports whether its answer for graph g fits the rank.
func (b *batch) ours(name string, prepare func(), call func(g, rank int) bool) entrant {
	return entrant{name: name, prepare: prepare, pass: func() bool {
		for g, rank := range b.ranks {
			if !call(g, int(rank)) {
				return false
			}
		}
		return true
	}}
}

// onBits is ours on matrices, which are loaded afresh before each pass.
func (b *batch) onBits(name string, call func(m *bitmatrix.Matrix, rank int) bool) entrant {
	return b.ours(name, b.load, func(g, rank int) bool { return call(b.matrices[g], rank) })
}

func (b *batch) solveSparse() entrant {
	return b.ours("SolveSparse", b.touch, func(g, rank int) bool { return solver.SolveSparse(b.graphs[g]).Size == rank })
}

func (b *batch) solve() entrant {
	return b.onBits("Solve", func(m *bitmatrix.Matrix, rank int) bool { return solver.Solve(m).Size == rank })
}

func (b *batch) hasPerfect() entrant {
	return b.onBits("HasPerfect", func(m *bitmatrix.Matrix, rank int) bool { return solver.HasPerfect(m) == (rank == b.rows) })
}

func (b *batch) check() entrant {
	return b.onBits("Check", func(m *bitmatrix.Matrix, rank int) bool { return !filter.Check(m).Rejected || rank < b.rows })
}

// verify checks the whole proof for each graph; a race compares sizes only.
func (b *batch) verify() error {
	for k, g := range b.graphs {
		err := solver.SolveSparse(g).VerifySparse(g)
		if err == nil && b.matrices != nil {
			err = solver.Solve(b.matrices[k]).Verify(b.matrices[k])
		}
		if err != nil {
			return fmt.Errorf("%s, graph %d: %w", b.name, k, err)
		}
	}
	return nil
}
