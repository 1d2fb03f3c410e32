package bitmatrix_test

import (
	"fmt"
	"math"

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

func ExampleMatrix_SetRowAtMost() {
	minutes := [][]float64{{4, 12, 9}, {15, 3, math.Inf(1)}}
	m := bitmatrix.New(2, 3)
	for i, row := range minutes {
		m.SetRowAtMost(i, row, 10)
	}
	fmt.Println(m)
	// Output: 101/010
}

func ExampleMatrix_SetRowAtMost32() {
	m := bitmatrix.New(1, 3)
	m.SetRowAtMost32(0, []float32{0, 0.75, 0.5}, 0.5)
	fmt.Println(m)
	// Output: 101
}

func ExampleMatrix_SetRowBools() {
	m := bitmatrix.New(1, 3)
	m.SetRowBools(0, []bool{false, true, true})
	fmt.Println(m)
	// Output: 011
}

func ExampleMatrix_CopyFrom() {
	m := bitmatrix.New(1, 2)
	var saved bitmatrix.Matrix
	saved.CopyFrom(m)
	m.Set(0, 1)
	fmt.Println(m, &saved)
	// Output: 01 00
}
