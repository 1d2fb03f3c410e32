package main

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

func TestDecompositionAgreesWithCXSparse(t *testing.T) {
	for _, n := range []string{"1", "9", "130"} {
		ratios, err := table.Parse(output(t, "dm -graphs 5 -passes 2 -n "+n)).Column("ratio")
		if err != nil || len(ratios) != len(families.Standard) {
			t.Errorf("n = %s: ratios %v, %v", n, ratios, err)
		}
	}
}

func TestAWrongNumberOfBlocksEndsTheRace(t *testing.T) {
	b := newBatch("triangle", []*bitmatrix.Matrix{families.Named("triangle").Matrix(20, 1)})
	if b.race(1, b.dmperm(make([]int32, 1)), b.decompose([]int32{19})) == nil {
		t.Error("a triangle of 20 passes for 19 blocks")
	}
}
