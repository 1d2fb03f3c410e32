package conflict

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
)

// sizes are the limits of the rounds.
var sizes = []int{few + 1, 6, 8, 12, 16, 24, longDegree}

// growSmaller returns a minimal violator that is smaller than best, or else that one.
//
// A matching can hide a small violator: two rows that have only one column both
// get a large tree, if a third row holds that column. So this search follows no
// matching. It starts from a row, and keeps adding the row that brings the fewest
// new columns. Every violator has an unmatched row, so those are the first seeds.
func (s *shortRows) growSmaller(best, colOf []int32, effort int) []int32 {
	g := grower{shortRows: s, states: make([]state, s.rows.Rows), taken: make([]bool, s.rows.Cols)}
	matched, unmatched := make([]int32, 0, len(s.numbers)), []int32(nil)
	for seed, row := range s.numbers {
		if colOf[row] >= 0 {
			matched = append(matched, int32(seed))
		} else {
			unmatched = append(unmatched, int32(seed))
		}
	}
	for _, seeds := range [][]int32{unmatched, matched} {
		if g.budget = max(g.budget, 0) + effort/2; g.growAny(seeds, len(best)) {
			best = g.minimal()
		}
	}
	return best
}

// growAny reports whether one of the seeds, which ascend, grows into a violator of fewer than size members.
func (g *grower) growAny(seeds []int32, size int) bool {
	tried := few
	for _, limit := range sizes {
		if limit = min(limit, size-1); limit <= tried {
			break
		}
		g.admitted = g.below[limit]
		for _, seed := range seeds {
			if g.budget < 0 || seed >= g.admitted {
				break
			}
			if g.grow(seed, limit) {
				return true
			}
		}
		tried = limit
	}
	return false
}

// A grower grows sets among the first rows.
type grower struct {
	*shortRows
	admitted int32 // how many those are
	budget   int
	states   []state

	members, neighbors []int32
	taken              []bool  // the column is a neighbor
	near               []int32 // the rows that have such a column
}

type state struct {
	degree, shared uint8 // of a near row: its columns, and how many of them are taken
	member         bool
}

// grow reports whether the seed grows into a violator of at most limit members.
func (g *grower) grow(seed int32, limit int) bool {
	g.clear()
	for i, fresh := seed, 0; i >= 0 && len(g.neighbors)+fresh < limit; i, fresh = g.cheapest() {
		if g.add(i); len(g.members) > len(g.neighbors) {
			return true
		}
	}
	return false
}

func (g *grower) clear() {
	for _, i := range g.near {
		g.states[i] = state{}
	}
	for _, j := range g.neighbors {
		g.taken[j] = false
	}
	g.members, g.neighbors, g.near = g.members[:0], g.neighbors[:0], g.near[:0]
}

func (g *grower) add(i int32) {
	g.members, g.states[i].member = append(g.members, i), true
	for _, j := range g.colsOf(i) {
		if g.taken[j] {
			continue
		}
		g.neighbors, g.taken[j] = append(g.neighbors, j), true
		for _, other := range g.rowsOf(j) {
			if other >= g.admitted {
				break
			}
			r := &g.states[other]
			if r.shared++; r.shared == 1 {
				r.degree, g.near = uint8(len(g.colsOf(other))), append(g.near, other)
			}
			g.budget--
		}
	}
}

// cheapest returns the near row that brings the fewest new columns, or -1, and
// their number. Among equals it takes the one that shares the most.
func (g *grower) cheapest() (best int32, fresh int) {
	best, fresh = -1, math.MaxInt32
	for _, i := range g.near {
		r := &g.states[i]
		if n := int(r.degree - r.shared); !r.member && (n < fresh || n == fresh && r.shared > g.states[best].shared) {
			best, fresh = i, n
		}
	}
	g.budget -= len(g.near)
	return best, fresh
}

// minimal returns a minimal violator within the grown one, in the whole graph's numbers.
func (g *grower) minimal() []int32 {
	var within predicate.Matcher
	fits := func(i, j int) bool { return slices.Contains(g.colsOf(g.members[i]), g.neighbors[j]) }
	within.Match(len(g.members), len(g.neighbors), predicate.Question{Fits: fits}, predicate.Unlimited)
	for k, i := range within.Members {
		within.Members[k] = g.numbers[g.members[i]]
	}
	return within.Members
}
