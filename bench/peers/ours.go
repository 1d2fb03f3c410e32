package main

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
)

// ours enters a call of bitmatch, which reports whether its answer fits a
// graph's rank. The matrices are loaded afresh before each pass.
func (b *batch) ours(name string, call func(m *bitmatrix.Matrix, rank int) bool) *entrant {
	wrong := false
	return &entrant{name: name, prepare: b.load, right: func() bool { return !wrong }, pass: func() {
		for g, m := range b.graphs {
			if !call(m, int(b.ranks[g])) {
				wrong = true
			}
		}
	}}
}

// decide enters the yes or no. HasPerfect would refuse an oblong matrix unread,
// so there the question is whether the shorter side can be covered.
func (b *batch) decide() *entrant {
	var solver bitmatch.Solver
	if b.rows == b.cols {
		return b.ours("HasPerfect", func(m *bitmatrix.Matrix, rank int) bool { return solver.HasPerfect(m) == (rank == b.rows) })
	}
	side := bitmatch.RowSide
	if b.cols < b.rows {
		side = bitmatch.ColSide
	}
	return b.ours("Covers", func(m *bitmatrix.Matrix, rank int) bool { return solver.Covers(m, side) == b.covered(rank) })
}

func (b *batch) solve() *entrant {
	var solver bitmatch.Solver
	return b.ours("Solve", func(m *bitmatrix.Matrix, rank int) bool { return solver.Solve(m).Size == rank })
}

func (b *batch) maximum() *entrant {
	var matcher hk.Matcher
	return b.ours("Maximum", func(m *bitmatrix.Matrix, rank int) bool { return matcher.Maximum(m).Size == rank })
}

func (b *batch) check() *entrant {
	var filter heuristics.Filter
	return b.ours("Check", func(m *bitmatrix.Matrix, rank int) bool { return !filter.Check(m).Rejected || rank < b.rows })
}

// verify checks Solve's whole proof for each graph; a race compares sizes only.
func (b *batch) verify() error {
	var solver bitmatch.Solver
	for g, m := range b.graphs {
		if err := solver.Solve(m).Verify(m); err != nil {
			return fmt.Errorf("graph %d: %w", g, err)
		}
	}
	return nil
}
