package main

import (
	"math"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/costs"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func TestThePivotsAreOneAndNoEntryIsLarger(t *testing.T) {
	r, all := testkit.Rand(1), []matrix{sample}
	for _, kind := range costs.Lists {
		g, values := kind.Draw(r, 300)
		for at := range values {
			values[at] = r.NormFloat64() * math.Pow(10, 6*r.Float64())
		}
		all = append(all, matrix{*g, values})
	}
	for _, a := range all {
		pivot, rowScale, colScale, err := a.prepare()
		if err != nil {
			t.Fatal(err)
		}
		for i := range a.Rows {
			for _, j := range a.Index[a.Start[i]:a.Start[i+1]] {
				if size := math.Abs(rowScale[i] * a.at(i, j) * colScale[j]); size > 1+1e-9 || j == pivot[i] && size < 1-1e-9 {
					t.Fatalf("entry %d, %d is scaled to %v, and the pivot is in column %d", i, j, size, pivot[i])
				}
			}
		}
	}
}

func TestAStoredZeroIsNoPivot(t *testing.T) {
	a := matrix{sparse.Graph{Rows: 1, Cols: 1, Start: []int32{0, 1}, Index: []int32{0}}, []float64{0}}
	if _, _, _, err := a.prepare(); err == nil {
		t.Error("no error")
	}
}
