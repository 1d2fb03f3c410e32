package conflict

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// sizes are the limits of the rounds. A person gains little from a longer list.
var sizes = []int{few + 1, 6, 8, 12, 16, 24, 32}

// growSmaller looks among the candidate rows for a minimal violator of fewer than
// size members, and returns nil if it finds none.
//
// A matching can hide a small violator: two rows that have only one column both
// get a large tree, if a third row holds that column. So this search uses no
// matching. It starts from each row in turn, and keeps adding the row that brings
// the fewest new columns.
func growSmaller(rows kernels.Rows, candidates, degree []int32, size int) []int32 {
	g := grower{budget: effort, rowsOf: make([][]int32, rows.Cols), taken: make([]bool, rows.Cols)}
	tried := 0
	for _, limit := range sizes {
		if limit = min(limit, size-1); limit <= max(tried, few) {
			break
		}
		for _, i := range candidates {
			if d := int(degree[i]); tried <= d && d < limit { // a member has fewer columns than there are members
				g.admit(i, rows.Row(int(i)))
			}
		}
		for seed := range g.rows {
			if g.budget < 0 {
				return nil
			}
			if g.grow(int32(seed), limit) {
				return g.minimal()
			}
		}
		tried = limit
	}
	return nil
}

// A grower grows sets among the rows admitted to it, which it numbers from 0.
type grower struct {
	rows   []row
	rowsOf [][]int32 // the rows of each column
	budget int64

	members, cols []int32 // the set and its neighbors
	taken         []bool  // the column is in cols
	near          []int32 // the rows that have one of those columns
}

type row struct {
	number int32 // in the matrix
	cols   []int32
	shared int // how many of cols are taken
	member bool
}

func (g *grower) admit(number int32, words []uint64) {
	cols := bitvec.AppendMembers(nil, words)
	for _, j := range cols {
		g.rowsOf[j] = append(g.rowsOf[j], int32(len(g.rows)))
	}
	g.rows = append(g.rows, row{number: number, cols: cols})
}

// grow reports whether the seed grows into a violator of at most limit members.
func (g *grower) grow(seed int32, limit int) bool {
	g.clear()
	for i, fresh := seed, 0; i >= 0 && len(g.cols)+fresh < limit; i, fresh = g.cheapest() {
		if g.add(i); len(g.members) > len(g.cols) {
			return true
		}
	}
	return false
}

func (g *grower) clear() {
	for _, i := range g.near {
		g.rows[i].shared, g.rows[i].member = 0, false
	}
	for _, j := range g.cols {
		g.taken[j] = false
	}
	g.members, g.cols, g.near = g.members[:0], g.cols[:0], g.near[:0]
}

func (g *grower) add(i int32) {
	g.members, g.rows[i].member = append(g.members, i), true
	for _, j := range g.rows[i].cols {
		if g.taken[j] {
			continue
		}
		g.cols, g.taken[j] = append(g.cols, j), true
		for _, other := range g.rowsOf[j] {
			if g.rows[other].shared++; g.rows[other].shared == 1 {
				g.near = append(g.near, other)
			}
		}
		g.budget -= int64(len(g.rowsOf[j]))
	}
}

// cheapest returns the near row that brings the fewest new columns, or -1, and
// their number. Among equals it takes the one that shares the most.
func (g *grower) cheapest() (best int32, fresh int) {
	best, fresh = -1, math.MaxInt32
	for _, i := range g.near {
		r := &g.rows[i]
		if n := len(r.cols) - r.shared; !r.member && (n < fresh || n == fresh && r.shared > g.rows[best].shared) {
			best, fresh = i, n
		}
	}
	g.budget -= int64(len(g.near))
	return best, fresh
}

// minimal returns a minimal violator within the grown one, in the matrix's numbers.
func (g *grower) minimal() []int32 {
	var within predicate.Matcher
	within.Match(len(g.members), len(g.cols), func(i, j int) bool {
		return slices.Contains(g.rows[g.members[i]].cols, g.cols[j])
	})
	for k, i := range within.Members {
		within.Members[k] = g.rows[g.members[i]].number
	}
	return within.Members
}
