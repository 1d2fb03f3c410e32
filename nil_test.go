package bitmatch_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func TestANilGraphIsNamed(t *testing.T) {
	const side = bitmatch.RowSide
	for _, call := range []func(){
		func() { bitmatch.HasPerfect(nil) },
		func() { bitmatch.Covers(nil, side) },
		func() { bitmatch.CoversWithin(nil, nil, []uint64{}) },
		func() { bitmatch.Solve(nil) },
		func() { bitmatch.SolveFor(nil, side) },
		func() { bitmatch.MinimalViolator(nil, side) },
		func() { _ = new(bitmatch.Result).Verify(nil) },
		func() { new(hk.Matcher).Maximum(nil) },
		func() { new(hk.Matcher).Repair(nil, new(hk.Matching)) },
		func() { new(hk.Matcher).InOrder(nil, nil) },
		func() { dm.Decompose(nil) },
		func() { new(dm.Workspace).Prune(nil, nil) },
		func() { dm.Decompose(bitmatrix.New(1, 1)).Allowed(nil) },
		func() { new(heuristics.Filter).Check(nil) },
		func() { _, _ = sparse.FromMatrix(nil) },
		func() { new(bitmatrix.Matrix).CopyFrom(nil) },
	} {
		testkit.Panics(t, "the Matrix is nil", call)
	}
	for _, call := range []func(){
		func() { bitmatch.HasPerfectSparse(nil) },
		func() { bitmatch.CoversSparse(nil, side) },
		func() { bitmatch.SolveSparse(nil) },
		func() { bitmatch.SolveForSparse(nil, side) },
		func() { bitmatch.MinimalViolatorSparse(nil, side) },
		func() { _ = new(bitmatch.Result).VerifySparse(nil) },
		func() { new(hk.Matcher).RepairSparse(nil, new(hk.Matching)) },
		func() { new(hk.Matcher).InOrderSparse(nil, nil) },
		func() { dm.DecomposeSparse(nil) },
		func() { new(heuristics.Filter).CheckSparse(nil) },
		func() { _, _ = (*sparse.Graph)(nil).Matrix() },
		func() { _ = (*sparse.Graph)(nil).SetEdges(0, 0, nil, nil) },
	} {
		testkit.Panics(t, "the Graph is nil", call)
	}
}
