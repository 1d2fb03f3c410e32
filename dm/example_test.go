package dm_test

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Equations 3 and 4 both fix unknown 4, and equation 0 cannot fix both 0 and 1.
func Example() {
	m, _ := bitmatrix.Parse("11100/00110/00111/00001/00001")
	d := dm.Decompose(m)
	fmt.Println("rank", d.Matching.Size)
	fmt.Println("unknowns with too few equations:", slices.Sorted(slices.Values(d.Under.Cols)))
	fmt.Println("equations with too few unknowns:", slices.Sorted(slices.Values(d.Over.Rows)))
	fmt.Println("equations to solve together:", d.Blocks[0].Rows)
	// Output:
	// rank 4
	// unknowns with too few equations: [0 1]
	// equations with too few unknowns: [3 4]
	// equations to solve together: [1 2]
}

// The first two variables use up the first two values, so the third must take the last.
func ExampleDecomposition_Allowed() {
	domains, _ := bitmatrix.Parse("110/110/111")
	d := dm.Decompose(domains)
	d.Allowed(domains)
	fmt.Println(domains, d.Forced())
	// Output: 110/110/001 {[2] [2]}
}

func ExampleDecomposition_Matchings() {
	m, _ := bitmatrix.Parse("110/011")
	for colOf := range dm.Decompose(m).Matchings() {
		fmt.Println(colOf)
	}
	// Unordered output:
	// [0 1]
	// [0 2]
	// [1 2]
}

// Three rows share two columns, so one of them must stay out.
func ExampleDecomposition_MaximumMatchings() {
	m, _ := bitmatrix.Parse("10/11/01")
	for colOf := range dm.Decompose(m).MaximumMatchings() {
		fmt.Println(colOf)
	}
	// Unordered output:
	// [0 1 -1]
	// [0 -1 1]
	// [-1 0 1]
}

// Rows 0 and 1 need columns 0 and 1, so row 2 can use only one of its edges.
func ExampleDecomposeSparse() {
	lists := [][]int{{0, 1}, {1, 0}, {0, 2}}
	g, _ := sparse.FromLists(3, lists)
	d := dm.DecomposeSparse(g)
	for _, j := range lists[2] {
		fmt.Println("row 2, column", j, d.Allows(2, j))
	}
	// Output:
	// row 2, column 0 false
	// row 2, column 2 true
}
