package heuristics_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
)

// These matrices are too large for the literal tests, and their verdicts are known by construction.

// chainOfBlocks has full 2x2 blocks on its diagonal, and ones in the next reach
// columns. Only the last block can move at the start.
func chainOfBlocks(n, reach int) *bitmatrix.Matrix {
	m := bitmatrix.New(n, n)
	for i := range n {
		for j := i &^ 1; j < min(n, i&^1+2+reach); j++ {
			m.Set(i, j)
		}
	}
	return m
}

func TestLongChainOfTwinMoves(t *testing.T) {
	n := 2200
	if testing.Short() {
		n = 300
	}
	f := newFilter(t, heuristics.WithOrder("3"))
	for _, reach := range []int{2, n} {
		m := chainOfBlocks(n, reach)
		if got := f.Check(m); got.Rejected {
			t.Errorf("reach %d: got %v, want a pass", reach, got)
		}
		// A third row for the block of rows 4 and 5. The crowd shows only once all later blocks have moved.
		m.SetRow(2, m.Row(4))
		if got := f.Check(m); got.By != heuristics.ForcedMoves {
			t.Errorf("reach %d: got %v, want a rejection by forced moves", reach, got)
		}
	}
}

func TestTwinColumnsAmongMany(t *testing.T) {
	n := 2200
	if testing.Short() {
		n = 300
	}
	for _, twins := range []int{5, 6} {
		// Every row has 40 ones in a ring. The first five rows also have the last columns, which are twins.
		m := bitmatrix.New(n, n)
		for i := range n {
			for k := range 40 {
				m.Set(i, (i+k)%(n-twins))
			}
		}
		for j := n - twins; j < n; j++ {
			for i := range 5 {
				m.Set(i, j)
			}
		}
		if got, want := newFilter(t, heuristics.WithOrder("1235")).Check(m), twins > 5; got.Rejected != want || want && got.By != heuristics.Twins {
			t.Errorf("%d columns in five rows: got %v", twins, got)
		}
	}
}
