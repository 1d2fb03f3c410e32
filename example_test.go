package bitmatch_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func Example() {
	m, _ := bitmatrix.Parse("110/100/011")
	fmt.Println(bitmatch.HasPerfect(m))
	fmt.Println(bitmatch.Solve(m).ColOf)

	m.Clear(0, 1)
	r := bitmatch.Solve(m)
	fmt.Println(r.Violator.Side, r.Violator.Members, "have only", r.Violator.Neighbors)
	fmt.Println(r.Verify(m))
	// Output:
	// true
	// [1 0 2]
	// rows [0 1] have only [0]
	// <nil>
}

// For many graphs, keep one Solver and one Matrix: then nothing is allocated.
func ExampleSolver() {
	var solver bitmatch.Solver
	var m bitmatrix.Matrix
	for _, edges := range [][][2]int{{{0, 1}, {1, 0}}, {{0, 1}, {1, 1}}} {
		m.Reset(2, 2)
		for _, edge := range edges {
			m.Set(edge[0], edge[1])
		}
		fmt.Println(solver.HasPerfect(&m))
	}
	// Output:
	// true
	// false
}

// Three jobs, each with the list of the machines that can run it.
func ExampleSolveSparse() {
	g, _ := sparse.FromLists(3, [][]int{{2}, {0, 1, 2}, {2}})
	r := bitmatch.SolveSparse(g)
	fmt.Println(r.Size, "jobs can run at once")
	fmt.Println(r.Violator.Side, r.Violator.Members, "have only", r.Violator.Neighbors)
	fmt.Println(r.VerifySparse(g))
	// Output:
	// 2 jobs can run at once
	// rows [0 2] have only [2]
	// <nil>
}

// Arrays in CSR form need no copy.
func ExampleHasPerfectSparse() {
	g := &sparse.Graph{Rows: 3, Cols: 3, Start: []int32{0, 2, 3, 5}, Index: []int32{1, 0, 0, 2, 1}}
	fmt.Println(g.Validate(), bitmatch.HasPerfectSparse(g))
	// Output: <nil> true
}

// Each of two rows can have a column, but the three columns cannot all have a row.
func ExampleSolveForSparse() {
	g, _ := sparse.FromEdges(2, 3, []int{0, 1, 1}, []int{0, 1, 2})
	fmt.Println(bitmatch.SolveForSparse(g, bitmatch.RowSide).Violator)
	v := bitmatch.SolveForSparse(g, bitmatch.ColSide).Violator
	fmt.Println(v.Side, v.Members, "have only", v.Neighbors)
	// Output:
	// <nil>
	// cols [1 2] have only [1]
}

// All four rows have only two columns, but two rows on one column say it better.
func ExampleMinimalViolatorSparse() {
	g, _ := sparse.FromLists(2, [][]int{{0, 1}, {1}, {0, 1}, {1}})
	v := bitmatch.MinimalViolatorSparse(g, bitmatch.RowSide)
	fmt.Println("rows", v.Members, "have only the columns", v.Neighbors)
	// Output: rows [1 3] have only the columns [1]
}

// A proof holds for one graph, and fails on another.
func ExampleResult_VerifySparse() {
	g, _ := sparse.FromLists(2, [][]int{{1}, {0}})
	other, _ := sparse.FromLists(2, [][]int{{0}, {1}})
	r := bitmatch.SolveSparse(g)
	fmt.Println(r.VerifySparse(g) == nil, r.VerifySparse(other) == nil)
	// Output: true false
}
