package bitmatrix_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

func Example() {
	m := bitmatrix.New(2, 3)
	m.Set(0, 2)
	m.SetRow(1, []uint64{0b101}) // columns 0 and 2
	fmt.Println(m)
	fmt.Println("rows with column 2:", m.ColSet(2))
	// Output:
	// 001/101
	// rows with column 2: {0,1}
}
