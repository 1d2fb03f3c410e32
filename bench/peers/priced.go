package main

// #cgo CFLAGS: -fopenmp-simd
// #cgo LDFLAGS: -lm
// #include "priced.h"
import "C"

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/bitmatch-go/bitmatch/sparse"
)

// A costed problem is a table, or a graph with a cost for each entry.
type costed struct {
	rows, cols int
	costs      []float64
	table      [][]float64 // a view of costs
	graph      *sparse.Graph
}

// leastTotal runs one of the rivals in C.
func (p costed) leastTotal(auction int) float64 {
	var start, index *C.int
	if p.graph != nil {
		start, index = (*C.int)(&p.graph.Start[0]), (*C.int)(&p.graph.Index[0])
	}
	return float64(C.least_total(C.int(p.rows), C.int(p.cols), start, index, (*C.double)(&p.costs[0]), C.int(auction)))
}

//go:embed scipy_race.py
var scipyRace string

var python = cmp.Or(os.Getenv("PYTHON"), "python3")

// scipyVersion is empty where SciPy is not installed.
func scipyVersion() string {
	version, _ := exec.Command(python, "-c", "import scipy; print(scipy.__version__)").Output()
	return strings.TrimSpace(string(version))
}

// scipyPatience is needed because its matcher for lists does not always end.
const scipyPatience = 20 * time.Second

// raceSciPy returns the seconds of its best pass and its totals, or no totals if it took too long.
func raceSciPy(problems []costed, passes int) (seconds float64, totals []float64, err error) {
	var input []byte
	for _, p := range problems {
		parts := []any{[]int64{int64(p.rows), int64(p.cols), 0}, p.costs}
		if g := p.graph; g != nil {
			parts = []any{[]int64{int64(p.rows), int64(p.cols), int64(len(g.Index))}, p.costs, g.Index, g.Start}
		}
		for _, part := range parts {
			if input, err = binary.Append(input, binary.LittleEndian, part); err != nil {
				return 0, nil, err
			}
		}
	}
	ctx, cancel := context.WithTimeout(context.Background(), scipyPatience)
	defer cancel()
	process := exec.CommandContext(ctx, python, "-c", scipyRace, fmt.Sprint(len(problems)), fmt.Sprint(passes))
	process.Stdin, process.Stderr = bytes.NewReader(input), os.Stderr
	output, err := process.Output()
	if ctx.Err() != nil {
		return 0, nil, nil
	}
	figures, text := make([]float64, 1+len(problems)), bytes.NewReader(output)
	for k := 0; k < len(figures) && err == nil; k++ {
		_, err = fmt.Fscan(text, &figures[k])
	}
	return figures[0], figures[1:], err
}
