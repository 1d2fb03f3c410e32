package hk_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
)

func Example() {
	m, _ := bitmatrix.Parse("110/100/011")
	var matcher hk.Matcher
	found := matcher.Maximum(m)
	fmt.Println(found.Size, found.ColOf)

	m.Clear(1, 0)
	m.Set(1, 2)
	found = matcher.Repair(m, found)
	fmt.Println(found.Size, found.ColOf)
	// Output:
	// 3 [1 0 2]
	// 3 [0 2 1]
}

// Three applicants want two posts. Row 0 moves over for row 1, and the last to come stays out.
func ExampleMatcher_InOrder() {
	m, _ := bitmatrix.Parse("11/10/01")
	var matcher hk.Matcher
	fmt.Println(matcher.InOrder(m, nil).ColOf)
	fmt.Println(matcher.InOrder(m, []int32{2, 1, 0}).ColOf)
	// Output:
	// [1 0 -1]
	// [-1 0 1]
}
