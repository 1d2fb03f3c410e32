package sparse_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/sparse"
)

func Example() {
	workers, jobs := []int{0, 2, 0, 1}, []int{1, 0, 2, 1}
	g, _ := sparse.FromEdges(3, 3, workers, jobs)
	for i := range g.Rows {
		fmt.Println("worker", i, "can do", g.Index[g.Start[i]:g.Start[i+1]])
	}

	_, err := sparse.FromEdges(3, 2, workers, jobs)
	fmt.Println(err)
	// Output:
	// worker 0 can do [1 2]
	// worker 1 can do [1]
	// worker 2 can do [0]
	// sparse: col[2] is 2, but there are 2 columns
}

// CSR arrays of int32 need no copy.
func ExampleGraph_Validate() {
	g := &sparse.Graph{Rows: 2, Cols: 3, Start: []int32{0, 2, 3}, Index: []int32{2, 0, 3}}
	fmt.Println(g.Validate())
	// Output: sparse: index[2], in row 1, is 3, but there are 3 columns
}
