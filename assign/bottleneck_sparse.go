package assign

import (
	"math"
	"slices"
	"sort"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// BottleneckSparse returns the least limit on a cost that leaves the largest plan as large, and its
// minima kept if they were. The arguments are as for [CheapestSparse], and so are the panics: NaN and
// both infinities forbid a pair. If the largest plan is empty, the limit is -Inf.
//
// For the plan itself, forbid the costs above the limit, and call CheapestSparse.
// It sorts the costs, and calls [SolveSparse] O(log edges) times.
func BottleneckSparse(g *sparse.Graph, costs []float64, rows, cols []Bounds) (limit float64) {
	costs = must(listedCosts(g, costs))
	var solver Solver
	within := sparse.Graph{Rows: g.Rows, Cols: g.Cols, Start: make([]int32, g.Rows+1), Index: make([]int32, 0, len(costs))}
	planWithin := func(limit float64) (size int, feasible bool) {
		within.Index = within.Index[:0]
		for i := range g.Rows {
			for at := g.Start[i]; at < g.Start[i+1]; at++ {
				if finite(costs[at]) && costs[at] <= limit {
					within.Index = append(within.Index, g.Index[at])
				}
			}
			within.Start[i+1] = int32(len(within.Index))
		}
		plan := solver.SolveSparse(&within, rows, cols)
		return len(plan.Pairs), plan.Shortage == nil
	}
	largest, wasFeasible := planWithin(math.Inf(1))
	if largest == 0 {
		return math.Inf(-1)
	}
	limits := slices.DeleteFunc(slices.Clone(costs), func(cost float64) bool { return !finite(cost) })
	slices.Sort(limits)
	limits = slices.Compact(limits)
	return limits[sort.Search(len(limits)-1, func(k int) bool {
		size, feasible := planWithin(limits[k])
		return size == largest && feasible == wasFeasible
	})]
}
