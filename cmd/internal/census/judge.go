package census

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// A judge classifies matrices one by one, with the real filter.
type judge struct {
	filter heuristics.Filter
	solver bitmatch.Solver
	matrix bitmatrix.Matrix
}

func (j *judge) load(rows []uint8) *bitmatrix.Matrix {
	n := len(rows)
	if j.matrix.Rows() != n {
		j.matrix.Reset(n, n)
	}
	for i, row := range rows {
		j.matrix.SetRow(i, []uint64{uint64(bits.Reverse8(row) >> (8 - n))})
	}
	return &j.matrix
}

// count adds a matrix without a perfect matching to its class. It leaves
// c.WithoutMatching to the caller.
func (j *judge) count(c *Counts, rows []uint8) {
	switch j.filter.Check(j.load(rows)).By {
	case heuristics.EmptyColumn:
		c.Test1++
	case heuristics.BelowIdentity:
		c.Test2++
	case heuristics.ForcedMoves:
		c.Test3++
	case heuristics.SparseRows:
		c.Test4++
	case heuristics.Twins:
		c.Test5++
	default:
		c.Missed++
		c.MissedOfAll += uint64(ordersOf(rows).count)
	}
}

// oneByOne takes the census of a chunk without any shortcut: it does not even
// trust the filter to pass a matrix that has a perfect matching.
func (j *judge) oneByOne(chunk sorted.Chunk) (c Counts) {
	rows := make([]uint8, chunk.N)
	for whole := range chunk.Split(chunk.N) {
		for i := range rows {
			rows[i] = whole.Row(i)
		}
		if m := j.load(rows); j.solver.HasPerfect(m) && !j.filter.Check(m).Rejected {
			c.Perfect++
			continue
		}
		j.count(&c, rows)
		c.WithoutMatching += uint64(ordersOf(rows).count)
	}
	return c
}
