// Command pivots prepares a sparse matrix for a solver that pivots on the diagonal, as Olschowka and
// Neumaier, and Duff and Koster, proposed. It orders the columns so that the product of the diagonal
// is greatest. The prices then scale the matrix so that the diagonal is ±1, and no entry is larger.
package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"math"
	"os"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A matrix is square, with a value for each entry of Index.
type matrix struct {
	sparse.Graph
	values []float64
}

var sample = matrix{
	sparse.Graph{Rows: 4, Cols: 4, Start: []int32{0, 2, 5, 7, 10}, Index: []int32{0, 1, 0, 1, 3, 2, 3, 0, 2, 3}},
	[]float64{1e-8, 200, 3, 50, -1, 0.002, 4e5, 1, -0.7, 0},
}

// prepare returns the pivot's column in each row, and the factors for the rows and the columns.
func (a *matrix) prepare() (pivot []int32, rowScale, colScale []float64, err error) {
	logs := make([]float64, len(a.values))
	for at, value := range a.values {
		logs[at] = math.Log(math.Abs(value)) // -Inf for a stored zero, which forbids it
	}
	best := assign.CheapestSparse(&a.Graph, logs, assign.Terms{Greatest: true})
	if len(best.Pairs) < a.Rows {
		return nil, nil, nil, errors.New("the matrix is structurally singular")
	}

	// By the proof, log|value| - ColPrice is greatest in each row at its pivot.
	for _, price := range best.ColPrice {
		colScale = append(colScale, math.Exp(-price))
	}
	for i, pair := range best.Pairs {
		pivot = append(pivot, pair[1])
		rowScale = append(rowScale, 1/math.Abs(a.at(i, pair[1])*colScale[pair[1]]))
	}
	return pivot, rowScale, colScale, nil
}

func (a *matrix) at(i int, j int32) float64 {
	for at := a.Start[i]; at < a.Start[i+1]; at++ {
		if a.Index[at] == j {
			return a.values[at]
		}
	}
	return 0
}

func run(w io.Writer) error {
	pivot, rowScale, colScale, err := sample.prepare()
	if err != nil {
		return err
	}
	fmt.Fprintln(w, "columns:", pivot)
	for i := range sample.Rows {
		for _, j := range pivot {
			fmt.Fprintf(w, "%6.2f", rowScale[i]*sample.at(i, j)*colScale[j])
		}
		fmt.Fprintln(w)
	}
	return nil
}

func main() {
	if err := run(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
