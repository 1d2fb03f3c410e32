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

// Once the first variable has value 0, the second must take 1, and the third keeps the rest.
func ExampleWorkspace_Prune() {
	domains, _ := bitmatrix.Parse("1100/1100/1111")
	var work dm.Workspace
	hint := make([]int32, domains.Rows())
	cleared, ok := work.Prune(domains, hint)
	fmt.Println(domains, cleared, ok)

	domains.Clear(0, 1)
	cleared, ok = work.Prune(domains, hint)
	fmt.Println(domains, cleared, ok)
	// Output:
	// 1100/1100/0011 2 true
	// 1000/0100/0011 1 true
}

func ExamplePruneRows64() {
	domains := []uint64{0b011, 0b011, 0b111}
	cleared, ok := dm.PruneRows64(domains)
	fmt.Printf("%03b %d %t\n", domains, cleared, ok)
	// Output: [011 011 100] 2 true
}

// A Workspace starts from the last matching, and keeps its memory.
func ExampleWorkspace_DecomposeSparse() {
	var work dm.Workspace
	before, _ := sparse.FromLists(2, [][]int{{0, 1}, {0, 1}})
	after, _ := sparse.FromLists(2, [][]int{{0, 1}, {0}})
	d := work.DecomposeSparse(before, nil)
	fmt.Println(len(d.Blocks))
	d = work.DecomposeSparse(after, &d.Matching)
	fmt.Println(len(d.Blocks), d.Matching.ColOf)
	// Output:
	// 1
	// 2 [1 0]
}
