package kernels_test

import (
	"fmt"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A backend of your own sets only the kernels that it changes.
func Example() {
	logged := &kernels.Backend{
		Name: "logged",
		Transpose: func(dst, src kernels.Rows) {
			fmt.Printf("transposing %d x %d\n", src.Len, src.Cols)
			kernels.Default().Transpose(dst, src)
		},
	}
	m, _ := bitmatrix.Parse("110/011")
	counts := make([]int32, m.Cols())
	kernels.Default().CountOnes(counts, m.Shadow(logged))
	fmt.Println("ones in each column:", counts)
	// Output:
	// transposing 2 x 3
	// ones in each column: [1 2 1]
}
