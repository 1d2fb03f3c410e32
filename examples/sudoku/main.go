// Sudoku solves a puzzle by a search that prunes every row, column and box as an
// all-different constraint. The puzzle is its argument: 81 digits, row by row,
// with a dot or 0 for an empty cell.
package main

import (
	"errors"
	"fmt"
	"log"
	"math/bits"
	"os"

	"github.com/bitmatch-go/bitmatch/dm"
)

const sample = "8.........4.....59..5.7...3..9......61..42......38.6....19..8.4.3.65.92...42....."

// A grid holds the digits that each cell may still take: bit 0 for 1, and so on.
type grid [81]uint64

// A solver counts the guesses of a search.
type solver struct{ guesses int }

// units lists the cells of each row, column and box.
var units = func() (units [27][9]int) {
	for u := range 9 {
		for k := range 9 {
			units[u][k], units[9+u][k], units[18+u][k] = 9*u+k, 9*k+u, u/3*27+u%3*3+k/3*9+k%3
		}
	}
	return units
}()

// prune removes every digit that no filling of its unit uses, until none is left
// to remove. It reports whether all units can still be filled.
func (g *grid) prune() bool {
	for changed := true; changed; {
		changed = false
		for _, unit := range units {
			var domains [9]uint64
			for k, cell := range unit {
				domains[k] = g[cell]
			}
			cleared, ok := dm.PruneRows64(domains[:])
			if !ok {
				return false
			}
			for k, cell := range unit {
				g[cell] = domains[k]
			}
			changed = changed || cleared > 0
		}
	}
	return true
}

// solve fills g, and guesses in the cell with the fewest digits when pruning is not enough.
func (s *solver) solve(g grid) (grid, bool) {
	if !g.prune() {
		return g, false
	}
	best, fewest := -1, 10
	for cell, digits := range g {
		if n := bits.OnesCount64(digits); n > 1 && n < fewest {
			best, fewest = cell, n
		}
	}
	if best < 0 {
		return g, true
	}
	for digits := g[best]; digits != 0; digits &= digits - 1 {
		g[best] = digits & -digits
		s.guesses++
		if solution, ok := s.solve(g); ok {
			return solution, true
		}
	}
	return g, false
}

func parse(puzzle string) (g grid, err error) {
	if len(puzzle) != len(g) {
		return g, fmt.Errorf("a puzzle has 81 cells, not %d", len(puzzle))
	}
	for cell, c := range puzzle {
		switch {
		case c == '.' || c == '0':
			g[cell] = 1<<9 - 1
		case '1' <= c && c <= '9':
			g[cell] = 1 << (c - '1')
		default:
			return g, fmt.Errorf("cell %d is %q, not a digit or a dot", cell+1, c)
		}
	}
	return g, nil
}

func run(puzzle string) error {
	g, err := parse(puzzle)
	if err != nil {
		return err
	}
	var s solver
	g, ok := s.solve(g)
	if !ok {
		return errors.New("the puzzle has no solution")
	}
	for cell, digit := range g {
		if fmt.Print(bits.Len64(digit)); cell%9 == 8 {
			fmt.Println()
		}
	}
	fmt.Println("guesses:", s.guesses)
	return nil
}

func main() {
	puzzle := sample
	if len(os.Args) > 1 {
		puzzle = os.Args[1]
	}
	if err := run(puzzle); err != nil {
		log.SetFlags(0)
		log.Fatal("sudoku: ", err)
	}
}
