package bench

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A sweep is a kind of graph with one number that moves it across a crossover of
// package match. The families cannot do that: they are square, shuffled, and far apart in density.
type sweep struct {
	name   string
	values []float64
	draw   func(r *rand.Rand, n int, value float64) *sparse.Graph
}

var sweeps = []sweep{
	// So many random entries a row: searches are short.
	{"degree", []float64{1, 1.5, 2, 3, 6, 12, 24, 48}, func(r *rand.Rand, n int, degree float64) *sparse.Graph {
		return testkit.Renumbered(r, testkit.Drawn(n, n, func(int) []int { return someOf(r, n, degree) }))
	}},
	// A shuffled band of so many entries a row: searches are long.
	{"width", []float64{2, 4, 8, 16, 32, 64}, func(r *rand.Rand, n int, width float64) *sparse.Graph {
		return testkit.Renumbered(r, testkit.Drawn(n, n, func(i int) (list []int) {
			for k := range int(width) {
				list = append(list, i+k-int(width)/2)
			}
			return list
		}))
	}},
	// That share of the rows has the diagonal.
	{"diagonal", []float64{0.1, 0.25, 0.5, 0.9, 1}, func(r *rand.Rand, n int, share float64) *sparse.Graph {
		return testkit.Drawn(n, n, func(i int) []int {
			if r.Float64() < share {
				return append(someOf(r, n, 8), i)
			}
			return someOf(r, n, 9)
		})
	}},
	// So many rows compete for as many of the columns.
	{"rows", []float64{16, 32, 64, 128, 256}, func(r *rand.Rand, n int, rows float64) *sparse.Graph {
		return testkit.Renumbered(r, testkit.Drawn(int(rows), n, func(i int) []int { return append(someOf(r, int(rows), 2), i) }))
	}},
	// The middle rows, which are the ones sampled, are thin. The others have so many
	// entries for each word, and compete for a quarter of the columns.
	{"misleading", []float64{0.25, 0.5, 2, 4}, func(r *rand.Rand, n int, perWord float64) *sparse.Graph {
		return testkit.Drawn(n, n, func(i int) []int {
			if max(i-n/2, n/2-i) < 32 {
				return someOf(r, n, 2)
			}
			return someOf(r, max(1, n/4), perWord*float64(n)/64)
		})
	}},
}

// someOf draws count numbers below n, on average.
func someOf(r *rand.Rand, n int, count float64) (list []int) {
	for range int(count + r.Float64()) {
		list = append(list, r.IntN(n))
	}
	return list
}

// eachSweep calls run for each value of each sweep.
func eachSweep(run func(name string, draw func(n int, seed uint64) *sparse.Graph)) {
	for _, s := range sweeps {
		for _, value := range s.values {
			run(fmt.Sprintf("%s=%v", s.name, value), func(n int, seed uint64) *sparse.Graph { return s.draw(testkit.Rand(seed), n, value) })
		}
	}
}

func TestCrossoversNameBenchmarksThatExist(t *testing.T) {
	read := func(paths ...string) (text string) {
		for _, path := range paths {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text += string(content)
		}
		return text
	}
	paths, _ := filepath.Glob("*_test.go")
	source, names := read(paths...), regexp.MustCompile(`Benchmark\w+`).FindAllString(read("../internal/match/crossovers.go"), -1)
	if len(names) == 0 {
		t.Error("no benchmark is named")
	}
	for _, name := range names {
		if !strings.Contains(source, "\nfunc "+name+"(") {
			t.Errorf("there is no %s", name)
		}
	}
}
