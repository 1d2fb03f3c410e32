package main

import (
	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// This file is the one place where the commands ask how a graph is held.

func (in input) solve() *bitmatch.Result {
	if in.Sparse != nil {
		return bitmatch.SolveSparse(in.Sparse)
	}
	return bitmatch.Solve(in.Matrix)
}

func (in input) solveFor(side bitmatch.Side) *bitmatch.Result {
	if in.Sparse != nil {
		return bitmatch.SolveForSparse(in.Sparse, side)
	}
	return bitmatch.SolveFor(in.Matrix, side)
}

// inOrder returns a maximum matching that favors the earlier rows.
func (in input) inOrder() hk.Matching {
	if in.Sparse != nil {
		return *new(hk.Matcher).InOrderSparse(in.Sparse, nil)
	}
	return *new(hk.Matcher).InOrder(in.Matrix, nil)
}

func (in input) minimalViolator(side bitmatch.Side) *bitmatch.Violator {
	if in.Sparse != nil {
		return bitmatch.MinimalViolatorSparse(in.Sparse, side)
	}
	return bitmatch.MinimalViolator(in.Matrix, side)
}

func (in input) verdict(filter *heuristics.Filter) heuristics.Verdict {
	if in.Sparse != nil {
		return filter.CheckSparse(in.Sparse)
	}
	return filter.Check(in.Matrix)
}

// decompose runs on one backend whichever is chosen. The order of the parts follows the
// matching, and so what is printed or drawn is the same on every machine.
func (in input) decompose() *dm.Decomposition {
	work := dm.Workspace{Backend: kernels.Available()[0]}
	if in.Sparse != nil {
		d := *work.DecomposeSparse(in.Sparse, nil) // a copy, which lets go of the scratch memory
		return &d
	}
	return work.Decompose(in.Matrix, nil)
}

// countUsable counts the edges that lie in some maximum matching. It may take the
// others out of the graph: a copy would double the memory that a large one takes.
func (in input) countUsable(d *dm.Decomposition) (count int64) {
	if in.Sparse == nil {
		return d.Allowed(in.Matrix)
	}
	var row []int32
	for i := range in.Rows() {
		row = in.appendRow(row[:0], i)
		for _, j := range row {
			if d.Allows(i, int(j)) {
				count++
			}
		}
	}
	return count
}

// appendRow appends the columns of row i, each once.
func (in input) appendRow(list []int32, i int) []int32 {
	if g := in.Sparse; g != nil {
		return append(list, g.Index[g.Start[i]:g.Start[i+1]]...)
	}
	return bitvec.AppendMembers(list, in.Matrix.Row(i))
}

// emptyLines returns the rows and the columns that have no edge, as a set for each side.
func (in input) emptyLines() (empty [2][]uint64) {
	rows, cols := make([]uint64, bitvec.Width(in.Rows())), make([]uint64, bitvec.Width(in.Cols()))
	bitvec.Fill(cols, in.Cols())
	for i := range in.Rows() {
		var some uint64
		if g := in.Sparse; g != nil {
			for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
				bitvec.Remove(cols, int(j))
				some = 1
			}
		} else {
			for k, word := range in.Matrix.Row(i) {
				cols[k], some = cols[k]&^word, some|word
			}
		}
		if some == 0 {
			bitvec.Add(rows, i)
		}
	}
	return [2][]uint64{bitmatch.RowSide: rows, bitmatch.ColSide: cols}
}
