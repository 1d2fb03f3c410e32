package main

import (
	"fmt"
	"strings"
	"testing"
)

func Example() {
	if err := run(sample); err != nil {
		fmt.Println(err)
	}
	// Output:
	// 872593146
	// 346821759
	// 195476283
	// 289165437
	// 613742598
	// 457389612
	// 521937864
	// 738654921
	// 964218375
	// guesses: 3
}

func TestBadPuzzles(t *testing.T) {
	for puzzle, want := range map[string]string{
		"123":             "81 cells",
		"8x" + sample[2:]: "cell 2",
		"88" + sample[2:]: "no solution",
		"82" + sample[2:]: "no solution", // breaks no rule at first sight
	} {
		if err := run(puzzle); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error %v, want %q in it", puzzle, err, want)
		}
	}
}

func TestTheSearchAllocatesNothing(t *testing.T) {
	g, err := parse(sample)
	var s solver
	if allocs := testing.AllocsPerRun(1, func() { s.solve(g) }); err != nil || allocs != 0 {
		t.Errorf("%v allocations, error %v", allocs, err)
	}
}
