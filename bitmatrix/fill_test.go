package bitmatrix_test

import (
	"math"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// The kernels behind these calls are tested on every backend in internal/simd.

func TestFillsReplaceARowInEveryView(t *testing.T) {
	r := testkit.Rand(1)
	for _, cols := range testkit.EdgeSizes {
		m, want := bitmatrix.New(3, cols), map[[2]int]bool{}
		doubles, singles, bools := make([]float64, cols), make([]float32, cols), make([]bool, cols)
		for round := range 9 {
			i := r.IntN(3)
			for j := range cols {
				cost := []float64{0, 1, 2, 3, math.NaN(), math.Inf(1)}[r.IntN(6)]
				doubles[j], singles[j], bools[j] = cost, float32(cost), cost <= 2
				want[[2]int{i, j}] = bools[j]
			}
			switch round % 3 {
			case 0:
				m.SetRowAtMost(i, doubles, 2)
			case 1:
				m.SetRowAtMost32(i, singles, 2)
			case 2:
				m.SetRowBools(i, bools)
			}
			checkCells(t, nil, m, 3, cols, want)
		}
	}
}

func TestCopyFromTakesTheShapeAndSharesNothing(t *testing.T) {
	r := testkit.Rand(2)
	var m bitmatrix.Matrix
	for range 40 {
		rows, cols := testkit.EdgeSizes[r.IntN(8)], testkit.EdgeSizes[r.IntN(9)]
		src, want := bitmatrix.New(rows, cols), map[[2]int]bool{}
		for range min(rows*cols, 300) {
			i, j := r.IntN(rows), r.IntN(cols)
			src.Set(i, j)
			want[[2]int{i, j}] = true
		}
		m.CopyFrom(src)
		src.Reset(rows, cols)
		m.CopyFrom(&m)
		checkCells(t, nil, &m, rows, cols, want)
	}
}

func TestFillsAllocateNothing(t *testing.T) {
	m, src := bitmatrix.New(100, 100), bitmatrix.New(90, 100)
	if n := testing.AllocsPerRun(10, func() {
		m.CopyFrom(src)
		m.SetRowAtMost(0, make([]float64, 100), 1)
		m.SetRowAtMost32(1, make([]float32, 100), 1)
		m.SetRowBools(2, make([]bool, 100))
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestFillsNameAMisuse(t *testing.T) {
	m := bitmatrix.New(2, 3)
	testkit.Panics(t, "4 values for a row of a 2x3 matrix", func() { m.SetRowAtMost(0, make([]float64, 4), 1) })
	testkit.Panics(t, "2 values for a row of a 2x3 matrix", func() { m.SetRowAtMost32(0, make([]float32, 2), 1) })
	testkit.Panics(t, "0 values for a row of a 2x3 matrix", func() { m.SetRowBools(0, nil) })
	testkit.Panics(t, "row 2", func() { m.SetRowBools(2, make([]bool, 3)) })
}
