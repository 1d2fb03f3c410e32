package seats

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A shortage is shrunk in two steps. Members that it can plainly do without are dropped, by
// counting. Then each of the rest in turn gives up its pairs. If the others can now be served, it
// is in every shortage among them. If not, one of them shows a shortage without it. A lack
// of one can be passed to any member, so that ends the tests.

// Shrink takes rows that are a shortage together, and whose lists repeat no entry. It returns
// those of a smaller one, in ascending order, whether that is known to hold no other, and the
// work that its tests did. Those stop once they have read the graph some dozens of times.
func Shrink(k simd.Kernels, g *sparse.Graph, minima, maxima []int32) (members []int32, minimal bool, work int64) {
	minima = withoutSpareRows(g, minima, maxima)
	s := &shrinker{visits: make([]visit, g.Rows), arrivals: make([]visit, g.Cols), memberOf: make([]int, g.Rows)}
	s.Start(k, g, Limits{Pairs: sum(minima), RowsSeveral: true})
	s.Fill(minima, maxima)
	s.link()
	s.short = s.short[:0]
	for i, lack := range s.Lack {
		if lack > 0 {
			s.short = append(s.short, int32(i))
		}
	}
	s.due = s.Work + shrinkPasses*s.Pass() + shrinkLeastWork
	s.serve(s.short[0], math.MaxInt64)
	s.narrow()
	minimal = s.testMembers()
	slices.Sort(s.members)
	return s.members, minimal, s.Work
}

func sum(quotas []int32) (total int64) {
	for _, quota := range quotas {
		total += int64(quota)
	}
	return total
}

// withoutSpareRows returns the minima with a zero for each row without which the rest are still a shortage.
func withoutSpareRows(g *sparse.Graph, minima, maxima []int32) []int32 {
	edges, lack := make([]int32, g.Cols), sum(minima)
	for _, j := range g.Index {
		edges[j]++
	}
	for j, n := range edges {
		lack -= int64(min(n, maxima[j]))
	}
	minima = slices.Clone(minima)
	for i := g.Rows - 1; i >= 0; i-- {
		list, without := g.Index[g.Start[i]:g.Start[i+1]], lack-int64(minima[i])
		for _, j := range list {
			if edges[j] <= maxima[j] {
				without++
			}
		}
		if without > 0 {
			lack, minima[i] = without, 0
			for _, j := range list {
				edges[j]--
			}
		}
	}
	return minima
}

// A shrinker keeps the pairs in Uses alone, and finds the rows that sit in a column by its links.
type shrinker struct {
	ListMatcher
	due int64

	members  []int32 // of the smallest shortage so far
	lack     int64   // what it lacks
	found    int     // the search that found it
	memberOf []int   // for each row, the last search that found it in a shortage

	searches         int
	visits, arrivals []visit // of the rows, and of the columns
	reached, queue   []int32
}

// A visit says which search came to a vertex last, and by which entry.
type visit struct {
	search int
	entry  int32
}

// narrow follows a search that failed. The rows that it reached are the new shortage.
func (s *shrinker) narrow() {
	s.members, s.lack, s.short = append(s.members[:0], s.reached...), 0, s.short[:0]
	for _, i := range s.members {
		if s.memberOf[i] = s.searches; s.Lack[i] > 0 {
			s.lack, s.short = s.lack+int64(s.Lack[i]), append(s.short, i)
		}
	}
	s.found = s.searches
}

// testMembers reports whether it came to the end.
func (s *shrinker) testMembers() bool {
	for _, i := range s.tour() {
		if s.lack == 1 || len(s.members) == 1 {
			break
		} else if s.memberOf[i] != s.found {
			continue
		}
		s.release(i)
		for _, other := range s.short {
			for other != i && s.Lack[other] > 0 && s.serve(other, s.due) {
			}
			if s.Work >= s.due {
				return false
			} else if other != i && s.Lack[other] > 0 {
				s.narrow()
				break
			}
		}
		if s.memberOf[i] == s.found {
			s.short = append(s.short[:0], i)
		}
	}
	return true
}

// tour returns the members in depth-first order. The seats that one gives up are then near the last, which wants them.
func (s *shrinker) tour() (order []int32) {
	s.searches++
	s.visits[s.members[0]].search = s.searches
	for stack := []int32{s.members[0]}; len(stack) > 0; {
		i := stack[len(stack)-1]
		stack, order = stack[:len(stack)-1], append(order, i)
		for _, j := range s.Of(i) {
			if s.arrivals[j].search == s.searches {
				continue
			}
			s.arrivals[j].search = s.searches
			for e := s.last[j]; e >= 0; e = s.links[e].before {
				if next := s.links[e].row; s.memberOf[next] == s.found && s.visits[next].search != s.searches {
					stack, s.visits[next].search = append(stack, next), s.searches
				}
			}
		}
	}
	return order
}

// release takes all pairs from row i.
func (s *shrinker) release(i int32) {
	for e := s.Lists.Start[i]; e < s.Lists.Start[i+1]; e++ {
		if s.Uses[e] == simd.Paired {
			s.Uses[e] = simd.Unused
			s.Room[s.Index[e]]++
			s.Lack[i]++
		}
	}
}

// serve gives a row one more pair, by a breadth-first search that costs no more than it
// reaches. It reports whether it did. If not, Work is due or the rows reached are a shortage.
func (s *shrinker) serve(root int32, due int64) bool {
	s.searches++
	s.reached, s.queue = s.reached[:0], s.queue[:0]
	if s.visit(root, -1) {
		return true
	}
	for head := 0; head < len(s.queue) && s.Work < due; head++ {
		for e := s.last[s.queue[head]]; e >= 0; e = s.links[e].before {
			s.Work++
			if i := s.links[e].row; s.Uses[e] == simd.Paired && s.visits[i].search != s.searches && s.visit(i, e) {
				return true
			}
		}
	}
	return false
}

// visit comes to row i by the entry of one of its pairs. If the row has an open
// column, it and those before it on the path move, and visit returns true.
func (s *shrinker) visit(i, by int32) bool {
	s.visits[i], s.reached = visit{s.searches, by}, append(s.reached, i)
	for e := s.Lists.Start[i]; e < s.Lists.Start[i+1]; e++ {
		j := s.Index[e]
		if s.Work++; s.Uses[e] == simd.Paired || s.arrivals[j].search == s.searches {
			continue
		} else if s.Room[j] == 0 {
			s.arrivals[j], s.queue = visit{s.searches, e}, append(s.queue, j)
			continue
		}
		s.Room[j]--
		for s.Uses[e] = simd.Paired; by >= 0; by = s.visits[s.links[e].row].entry {
			e = s.arrivals[s.Index[by]].entry
			s.Uses[by], s.Uses[e] = simd.Unused, simd.Paired
		}
		s.Lack[s.links[e].row]--
		return true
	}
	return false
}
