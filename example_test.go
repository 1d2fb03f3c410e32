package bitmatch_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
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
