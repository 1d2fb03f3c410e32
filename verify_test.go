package bitmatch_test

import (
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestVerifyRefusesEachFalseProof(t *testing.T) {
	m := testkit.Parse(t, "100/100/111")
	sound := func() *bitmatch.Result {
		return &bitmatch.Result{
			Matching: hk.Matching{Size: 2, ColOf: []int32{0, -1, 1}, RowOf: []int32{0, 2, -1}},
			Violator: &bitmatch.Violator{Side: bitmatch.RowSide, Members: []int32{0, 1}, Neighbors: []int32{0}},
		}
	}
	if err := sound().Verify(m); err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(r *bitmatch.Result){
		"for a 2x3 matrix":       func(r *bitmatch.Result) { r.ColOf = r.ColOf[:2] },
		"row 1 has column 0":     func(r *bitmatch.Result) { r.ColOf[1] = 0 },
		"row 1 has column 3":     func(r *bitmatch.Result) { r.ColOf[1] = 3 },
		"column 2 has row 2":     func(r *bitmatch.Result) { r.RowOf[2] = 2 },
		"without an edge":        func(r *bitmatch.Result) { r.ColOf[1], r.RowOf[2], r.Size = 2, 1, 3 },
		"size is given as 3":     func(r *bitmatch.Result) { r.Size = 3 },
		"Perfect is true":        func(r *bitmatch.Result) { r.Perfect = true },
		"there is no violator":   func(r *bitmatch.Result) { r.Violator = nil },
		"is on Side(9)":          func(r *bitmatch.Result) { r.Violator.Side = 9 },
		"are not fewer":          func(r *bitmatch.Result) { r.Violator.Neighbors = []int32{0, 1} },
		"vertex 0 twice":         func(r *bitmatch.Result) { r.Violator.Members[1] = 0 },
		"vertex 7":               func(r *bitmatch.Result) { r.Violator.Neighbors[0] = 7 },
		"row 2, column 1 leaves": func(r *bitmatch.Result) { r.Violator.Members[1] = 2 },
		"row 1, column 0 leaves": func(r *bitmatch.Result) { r.Violator.Side = bitmatch.ColSide },
		"not maximum":            func(r *bitmatch.Result) { r.ColOf[2], r.RowOf[1], r.Size = -1, -1, 1 },
	} {
		r := sound()
		spoil(r)
		if err := r.Verify(m); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want one with %q", err, want)
		}
	}
}
