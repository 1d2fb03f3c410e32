package lists

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// The sets of rows that can be matched together form a matroid, so the best set by
// their numbers is found greedily. As in package dense, a maximum matching counts as
// each row's claim on a column, which an earlier row may take as if it were free. Only
// a row that has no claim left searches, breadth first, through the earlier rows. No
// later search can get out of the columns that a failed one has seen, so they stay seen.

// Prioritize turns the maximum matching in colOf into one that leaves a row out only if
// it cannot join the matched rows before it. It searches at most once for each row.
func Prioritize(rows simd.Lists, cols int, colOf []int32) {
	p := priority{
		rows: rows, colOf: colOf, rowOf: slices.Repeat([]int32{-1}, cols),
		cameFrom: make([]int32, cols), seen: make([]uint64, bitvec.Width(cols)),
	}
	for i, claim := range colOf {
		if claim >= 0 && p.rowOf[claim] < 0 {
			p.rowOf[claim] = int32(i)
		} else {
			colOf[i] = -1
			p.search(int32(i))
		}
	}
}

type priority struct {
	rows     simd.Lists
	colOf    []int32
	rowOf    []int32 // of the rows that have had their turn
	cameFrom []int32 // the row that reached a seen column
	seen     []uint64
	queue    []int32 // the columns that this search has seen
}

func (p *priority) search(i int32) {
	p.queue = p.queue[:0]
	for next := 0; ; next++ {
		for _, j := range p.rows.Of(i) {
			if bitvec.Has(p.seen, int(j)) {
				continue
			}
			if p.cameFrom[j] = i; p.rowOf[j] < 0 {
				p.augment(j)
				return
			}
			bitvec.Add(p.seen, int(j))
			p.queue = append(p.queue, j)
		}
		if next == len(p.queue) {
			return
		}
		i = p.rowOf[p.queue[next]]
	}
}

// augment moves each row on the path to column j, and forgets what the search has seen.
func (p *priority) augment(j int32) {
	augmentTo(j, p.cameFrom, p.colOf, p.rowOf)
	for _, j := range p.queue {
		bitvec.Remove(p.seen, int(j))
	}
}
