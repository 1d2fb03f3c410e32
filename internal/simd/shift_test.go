package simd_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A plainMatching is a simd.Greedy with flags for sets.
type plainMatching struct {
	colOf, rowOf  []int32
	free, hopeful []bool
}

func (p *plainMatching) pair(i, j int32) { p.colOf[i], p.rowOf[j], p.free[j] = j, i, false }

// shift is the definition of ShiftAside, for one row.
func (p *plainMatching) shift(c trial, i int32) bool {
	for j, holder := range p.rowOf {
		if !p.hopeful[j] || !c.m.Test(int(i), j) {
			continue
		}
		p.hopeful[j] = false
		if moved := c.firstFree(holder, p.free, 0, len(p.free)); moved >= 0 {
			p.pair(holder, moved)
			p.pair(i, int32(j))
			return true
		}
	}
	return false
}

func TestShiftAside(t *testing.T) {
	shifted := 0
	eachView(t, func(c trial) {
		rows, cols := c.m.Rows(), c.m.Cols()
		want := plainMatching{colOf: slices.Repeat([]int32{-1}, rows), rowOf: slices.Repeat([]int32{-1}, cols), free: make([]bool, cols)}
		for _, j := range c.r.Perm(cols)[:min(cols, rows)] { // as many columns as rows, so that a sweep leaves some
			want.free[j] = true
		}
		want.hopeful = slices.Clone(want.free)
		var left []int32
		for i := range int32(rows) {
			if j := c.firstFree(i, want.free, 0, cols); j >= 0 {
				want.pair(i, j)
			} else {
				left = append(left, i)
			}
		}
		g := simd.Greedy{ColOf: c.list(want.colOf), RowOf: c.list(want.rowOf), Free: c.columns(want.free)}
		hopeful := c.columns(want.hopeful)
		for left = left[:min(len(left), 100)]; len(left) > 0; {
			placed := 0
			for placed < len(left) && want.shift(c, left[placed]) {
				placed++
			}
			if got := c.ShiftAside(&g, hopeful, &c.rows, c.list(left)); got != placed {
				c.Fatalf("placed %d of the rows %v, want %d", got, left, placed)
			}
			shifted, left = shifted+placed, left[min(len(left), placed+1):]
		}
		expect(c, "ColOf", g.ColOf, want.colOf)
		expect(c, "RowOf", g.RowOf, want.rowOf)
		expect(c, "Free", g.Free, c.columns(want.free))
		expect(c, "hopeful", hopeful, c.columns(want.hopeful))
	})
	if shifted == 0 {
		t.Error("no trial had a row to shift")
	}
}
