package assign_test

import (
	"fmt"
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Four students take one course each. Course 0 has two seats, and course 1 runs only with two or more.
func ExampleSolve() {
	choices, _ := bitmatrix.Parse("10\n11\n10\n01")
	students := []assign.Bounds{{1, 1}, {1, 1}, {1, 1}, {1, 1}}
	courses := []assign.Bounds{{Max: 2}, {Min: 2, Max: assign.Unlimited}}

	plan := assign.Solve(choices, students, courses)
	fmt.Println(plan.Pairs, plan.Shortage == nil)
	// Output: [[0 0] [1 1] [2 0] [3 1]] true
}

// A paper needs two reviewers. The only one who knows its field has time for five, but can review it only once.
func ExamplePlan_Verify() {
	knows, _ := bitmatrix.Parse("100\n111")
	papers := []assign.Bounds{{2, 2}, {2, 2}}
	reviewers := []assign.Bounds{{0, 5}, {0, 5}, {0, 5}}

	plan := assign.Solve(knows, papers, reviewers)
	s := plan.Shortage
	fmt.Println(s.Side, s.Members, "need", s.Need, "but", s.Neighbors, "have", s.Have)
	fmt.Println(plan.Verify(knows, papers, reviewers))
	// Output:
	// rows [0] need 2 but [0] have 1
	// <nil>
}

// How many seats must a course have, so that every student gets one?
func ExampleSolver() {
	choices, _ := bitmatrix.Parse("10\n10\n10\n11")
	students := []assign.Bounds{{1, 1}, {1, 1}, {1, 1}, {1, 1}}

	var solver assign.Solver
	seats := 1
	for solver.Solve(choices, students, []assign.Bounds{{Max: seats}, {Max: seats}}).Shortage != nil {
		seats++
	}
	fmt.Println(seats)
	// Output: 3
}

// Three taxis and two callers: the longest wait is to be as short as it can.
func ExampleBottleneck() {
	minutes := [][]float64{
		{1, 6},
		{5, 9},
		{7, math.Inf(1)},
	}
	fmt.Println(assign.Bottleneck(minutes))
	// Output: 6 [1 0 -1] true
}

// Five pods on two nodes, of which three can run only on the first.
func ExampleShrinkShortage() {
	fits, _ := sparse.FromLists(2, [][]int{{0}, {0, 1}, {0}, {0}, {1}})
	pods := slices.Repeat([]assign.Bounds{{Min: 1, Max: 1}}, 5)
	nodes := []assign.Bounds{{Max: 2}, {Max: 2}}

	plan := assign.SolveSparse(fits, pods, nodes)
	s, minimal := assign.ShrinkShortage(fits, pods, nodes, plan.Shortage)
	fmt.Println(len(plan.Pairs), "run;", s.Members, "need", s.Need, "but", s.Neighbors, "have", s.Have, minimal)
	// Output: 4 run; [0 2 3] need 3 but [0] have 2 true
}

func ExampleCheapest() {
	never := math.NaN()
	minutes := [][]float64{ // from each courier to each order
		{9, 2, 7},
		{6, 4, never},
	}
	best := assign.Cheapest(minutes, assign.Terms{})
	fmt.Println(best.Pairs, best.Total, best.Verify(minutes, assign.Terms{}))

	limit := 5.0
	near := assign.Cheapest(minutes, assign.Terms{Gate: &limit})
	fmt.Println(near.Pairs, near.Total)
	// Output:
	// [[0 1] [1 0]] 8 <nil>
	// [[0 1]] 2
}
