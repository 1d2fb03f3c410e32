package simd_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestScreen(t *testing.T) {
	eachView(t, func(c trial) {
		for _, rowsToo := range []bool{false, true} {
			unseen, words := c.someCols([]float64{0.01, 1}[c.r.IntN(2)])
			emptyRow := -1 // the first
			covered := -1  // the row with which all of unseen has shown a one
			for i := range c.m.Rows() {
				if emptyRow < 0 && rowsToo && bitvec.IsEmpty(c.m.Row(i)) {
					emptyRow = i
				}
				for _, j := range bitvec.AppendMembers(nil, c.m.Row(i)) {
					unseen[j] = false
				}
				if covered < 0 && !slices.Contains(unseen, true) {
					covered = i
				}
			}
			must := covered < 0 || 0 <= emptyRow && emptyRow <= covered
			row, column := c.Screen(words, &c.rows, rowsToo)
			if got := row || column; row && emptyRow < 0 || column && covered >= 0 || got != must && (must || emptyRow < 0 || emptyRow > covered+3) {
				c.Fatalf("Screen = %t, with row %d empty and the columns covered by row %d", got, emptyRow, covered)
			}
		}
	})
}

func TestCountWithin(t *testing.T) {
	eachView(t, func(c trial) {
		rows := c.someRows()
		flags, set := c.someCols(0.8)
		counts, want := c.filled(len(rows), -7), make([]int32, len(rows))
		for n, i := range rows {
			for j, in := range flags {
				if in && c.m.Test(int(i), j) {
					want[n]++
				}
			}
		}
		c.CountWithin(counts, set, &c.rows, rows)
		expect(c, "counts", counts, want)
	})
}

func TestExtractAndTransposeViews(t *testing.T) {
	eachView(t, func(c trial) {
		var x simd.Extractor
		if !c.Extract(&x, &c.rows, c.m.Rows()*c.m.Cols()) {
			c.Fatal("Extract gave up")
		}
		cols := kernels.Rows{Len: c.m.Cols(), Cols: c.m.Rows(), Stride: bitvec.Stride(c.m.Rows())}
		want := make([]uint64, cols.Len*cols.Stride)
		for i := range c.m.Rows() {
			list := bitvec.AppendMembers(nil, c.m.Row(i))
			expect(c, "a list", x.Of(int32(i)), list)
			for _, j := range list {
				bitvec.Add(want[int(j)*cols.Stride:], i)
			}
		}
		cols.Words = guard.Copy(c, c.edge, slices.Repeat([]uint64{5}, len(want)))
		c.Transpose(cols, c.rows)
		expect(c, "the transpose", cols.Words, want)
	})
}
