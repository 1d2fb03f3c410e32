// Package conflict finds small minimal Hall violators.
//
// It speaks of rows as the members and columns as their neighbors. For the other
// side it works on the shadow.
package conflict

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// effort is the number of steps that each of the two searches may spend on doing
// better than it must: some tens of milliseconds. Counting steps and not time
// keeps the result repeatable.
const effort = 1 << 24

// Minimal returns a minimal violator on that side, or nil if there is none. It is
// a smallest one if that has at most three members.
func Minimal(m *bitmatrix.Matrix, side bitmatrix.Side) *hk.Violator {
	d := dm.Decompose(m)
	// Every minimal violator lies within this part, whose unmatched members come last.
	rows, part, rowOf := m.Words(), d.Over, d.Matching.RowOf
	if side == bitmatrix.ColSide {
		part, rowOf = dm.Part{Rows: d.Under.Cols, Cols: d.Under.Rows}, d.Matching.ColOf
	}
	if len(part.Rows) == 0 {
		return nil
	}
	if side == bitmatrix.ColSide {
		rows = m.Shadow(nil)
	}
	degree := make([]int32, rows.Len)
	kernels.Default().CountOnes(degree, rows)
	members := smallestOfFew(rows, part.Rows, degree)
	if members == nil {
		members = smallestTree(rows, part.Rows[len(part.Cols):], rowOf)
		if smaller := growSmaller(rows, part.Rows, degree, len(members)); smaller != nil {
			members = smaller
		}
	}
	slices.Sort(members)
	return &hk.Violator{Side: side, Members: members, Neighbors: neighbors(rows, members)}
}

// smallestTree returns the smallest set of rows that alternating paths reach from
// one unmatched row. Each such set is a minimal violator: shifting the matching
// along the path to any one member matches all the others. There must be none of
// few rows or less.
func smallestTree(rows kernels.Rows, unmatched, rowOf []int32) (best []int32) {
	unseen := make([]uint64, bitvec.Width(rows.Cols))
	var reached []int32
	limit, budget := rows.Len, effort // a better tree has fewer than limit columns
	for _, root := range unmatched {
		bitvec.Fill(unseen, rows.Cols)
		reached = bitvec.TakeCommon(reached[:0], rows.Row(int(root)), unseen)
		k := 0
		for ; k < len(reached) && len(reached) < limit; k++ {
			reached = bitvec.TakeCommon(reached, rows.Row(int(rowOf[reached[k]])), unseen)
		}
		if len(reached) < limit {
			best, limit = append(best[:0], root), len(reached)
			for _, j := range reached {
				best = append(best, rowOf[j])
			}
		}
		if budget -= (k+2)*len(unseen) + len(reached); budget < 0 || limit == few {
			break
		}
	}
	return best
}

func neighbors(rows kernels.Rows, members []int32) []int32 {
	union := make([]uint64, rows.Stride)
	kernels.Default().OrRows(union, rows, members)
	return bitvec.AppendMembers(nil, union)
}
