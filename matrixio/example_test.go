package matrixio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func Example() {
	const sheet = `person;early;late
Ana;x;x
Bo;x;
`
	g, err := matrixio.Read(strings.NewReader(sheet), matrixio.Options{
		Note: func(note *matrixio.Error) { log.Print(note) },
	})
	if err != nil {
		log.Fatal(err)
	}
	for i, j := range bitmatch.Solve(g.Matrix).ColOf {
		fmt.Println(g.RowLabel(i), g.ColLabel(int(j)))
	}
	// Output:
	// Ana late
	// Bo early
}

func ExampleGraphs() {
	const text = "10\n01\n\n10\n10\n\n12\n"
	for g, err := range matrixio.Graphs(strings.NewReader(text), matrixio.Options{Name: "three.txt"}) {
		if err != nil {
			fmt.Println(err)
			break
		}
		fmt.Println(g.Matrix, bitmatch.HasPerfect(g.Matrix))
	}
	// Output:
	// 10/01 true
	// 10/10 false
	// three.txt:7: column 2: "2" is not 0 or 1; if this is not 0/1 text, use --format
}

func ExampleWrite() {
	g, err := matrixio.Read(strings.NewReader("job,slot\nbuild,early\n=test,late\n"), matrixio.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := matrixio.Write(os.Stdout, g, matrixio.Table); err != nil {
		log.Fatal(err)
	}
	// Output:
	// row\col,early,late
	// build,1,0
	// '=test,0,1
}
