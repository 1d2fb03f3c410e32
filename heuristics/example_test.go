package heuristics_test

import (
	"fmt"
	"log"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func Example() {
	// The first row must take the last column. That leaves one column for the third and fourth rows.
	m, err := bitmatrix.Parse("00001/00110/01001/01001/11111")
	if err != nil {
		log.Fatal(err)
	}
	var filter heuristics.Filter
	if v := filter.Check(m); v.Rejected {
		fmt.Printf("no perfect matching, by test %d (%v)\n", v.By, v.By)
	}
	// Output: no perfect matching, by test 3 (forced moves)
}

func ExampleNew() {
	// Only the two cheapest tests: no empty column, no empty row.
	filter, err := heuristics.New(heuristics.WithOrder("16"))
	if err != nil {
		log.Fatal(err)
	}
	m, err := bitmatrix.Parse("111/000/101")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(filter.Check(m).By)

	_, err = heuristics.New(heuristics.WithCutoff(120))
	fmt.Println(err)
	// Output:
	// empty row
	// cutoff 120: want a percentage from 0 to 100
}

func ExampleFilter_CheckSparse() {
	// The graph of the first example, as the columns of each row.
	g, err := sparse.FromLists(5, [][]int{{4}, {2, 3}, {4, 1}, {1, 4}, {0, 1, 2, 3, 4}})
	if err != nil {
		log.Fatal(err)
	}
	var filter heuristics.Filter
	v := filter.CheckSparse(g)
	fmt.Println(v.Rejected, v.By)
	// Output: true forced moves
}
