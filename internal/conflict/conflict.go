// Package conflict finds small minimal Hall violators.
//
// It speaks of rows as the members and columns as their neighbors. For the other
// side it works on the transpose. Its candidates are the rows that alternating paths
// reach from the unmatched ones, since every minimal violator lies among those. It
// tries three searches: an exact one for a few rows, the tree of each unmatched row,
// and a greedy growth.
package conflict

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/csr"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// An effort is the number of steps that each of the last two searches may spend on
// doing better than it must. Counting steps and not time keeps the result repeatable.
type effort struct{ trees, growth int }

const (
	maxSteps = 1 << 24 // some tens of milliseconds

	// On lists the searches cost about as much as the matching. Each gets so many
	// steps, the trees one more for each edge, and the growth one for so many edges.
	leastSteps     = 1 << 11
	edgesPerGrowth = 8
)

// Minimal returns a minimal violator, which is a smallest one if that has at most three
// members. It takes a maximum matching, and the violator of all that alternating
// paths reach from the unmatched vertices of one side.
func Minimal(m *bitmatrix.Matrix, matching *hk.Matching, reached *hk.Violator) *hk.Violator {
	if isMinimal(reached) {
		return clone(reached)
	}
	rows := m.Words()
	if reached.Side == bitmatrix.ColSide {
		rows = m.Shadow(nil)
	}
	return newSearch(&bitRows{rows}, matching, reached, effort{maxSteps, maxSteps}).run()
}

// MinimalSparse is Minimal for a valid graph of lists.
func MinimalSparse(g *sparse.Graph, matching *hk.Matching, reached *hk.Violator) *hk.Violator {
	if isMinimal(reached) {
		return clone(reached)
	}
	rows := g
	if reached.Side == bitmatrix.ColSide {
		rows = new(sparse.Graph)
		csr.Transpose(rows, g)
	}
	edges := min(len(g.Index), maxSteps)
	return newSearch(listRows{rows}, matching, reached, effort{leastSteps + edges, leastSteps + edges/edgesPerGrowth}).run()
}

// isMinimal reports whether the candidates are the tree of one unmatched row. Then
// there is no other minimal violator.
func isMinimal(reached *hk.Violator) bool { return len(reached.Members) == len(reached.Neighbors)+1 }

func clone(v *hk.Violator) *hk.Violator {
	return &hk.Violator{Side: v.Side, Members: slices.Clone(v.Members), Neighbors: append([]int32(nil), v.Neighbors...)}
}

type search struct {
	rows         lines
	side         bitmatrix.Side
	candidates   []int32
	columns      int // that the candidates have
	colOf, rowOf []int32
	effort       effort
	unseen       []uint64 // all columns, between the steps
}

func newSearch(rows lines, matching *hk.Matching, reached *hk.Violator, effort effort) *search {
	s := &search{rows: rows, side: reached.Side, candidates: reached.Members, columns: len(reached.Neighbors), colOf: matching.ColOf, rowOf: matching.RowOf, effort: effort}
	if s.side == bitmatrix.ColSide {
		s.colOf, s.rowOf = s.rowOf, s.colOf
	}
	s.unseen = make([]uint64, bitvec.Width(len(s.rowOf)))
	bitvec.Fill(s.unseen, len(s.rowOf))
	return s
}

func (s *search) run() *hk.Violator {
	members := s.shortRows(few).smallestOfFew()
	if members == nil {
		members = s.smallestTree()
	}
	if size := len(members); size > few+1 {
		members = s.shortRows(min(size-1, longDegree)).growSmaller(members, s.colOf, s.effort.growth)
	}
	// The matching names most neighbors, and in a tree all.
	neighbors := slices.Grow([]int32(nil), len(members)-1)
	for _, i := range members {
		if j := s.colOf[i]; j >= 0 {
			bitvec.Remove(s.unseen, int(j))
			neighbors = append(neighbors, j)
		}
	}
	for k := 0; len(neighbors) < len(members)-1; k++ {
		neighbors, _ = s.rows.take(neighbors, members[k], s.unseen)
	}
	return &hk.Violator{Side: s.side, Members: ascending(members, len(s.colOf)), Neighbors: ascending(neighbors, len(s.rowOf))}
}

// ascending sorts different numbers below n, in linear time.
func ascending(list []int32, n int) []int32 {
	set := make([]uint64, bitvec.Width(n))
	for _, k := range list {
		bitvec.Add(set, int(k))
	}
	return bitvec.AppendMembers(list[:0], set)
}

func putBack(unseen []uint64, cols []int32) {
	for _, j := range cols {
		bitvec.Add(unseen, int(j))
	}
}

// smallestTree returns the smallest set of rows that alternating paths reach from
// one unmatched row. Each such set is a minimal violator: shifting the matching
// along the path to any one member matches all the others. There must be none of
// few rows or less.
func (s *search) smallestTree() (best []int32) {
	reached := make([]int32, 0, len(s.candidates)+longDegree)
	limit, budget := len(s.candidates), s.effort.trees // a better tree has fewer than limit columns
	for _, root := range s.candidates {
		if s.colOf[root] >= 0 {
			continue
		}
		var steps int
		reached, steps = s.rows.take(reached[:0], root, s.unseen)
		budget -= steps
		for k := 0; k < len(reached) && len(reached) < min(limit, s.columns); k++ {
			if budget < 0 && best != nil {
				putBack(s.unseen, reached)
				return best
			}
			reached, steps = s.rows.take(reached, s.rowOf[reached[k]], s.unseen)
			budget -= steps
		}
		if putBack(s.unseen, reached); len(reached) < limit {
			best, limit = append(slices.Grow(best[:0], len(reached)+1), root), len(reached)
			for _, j := range reached {
				best = append(best, s.rowOf[j])
			}
		}
		if budget < 0 || limit == few {
			break
		}
	}
	return best
}
