package bitmatch_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// checkMatch runs Match on both sides of m, through a predicate that refuses a second question.
func checkMatch(t *testing.T, s *bitmatch.Solver, m *bitmatrix.Matrix) {
	t.Helper()
	for side, size := range map[bitmatch.Side]int{bitmatch.RowSide: m.Rows(), bitmatch.ColSide: m.Cols()} {
		asked := bitmatrix.New(m.Rows(), m.Cols())
		r := s.Match(m.Rows(), m.Cols(), side, func(i, j int) bool {
			if asked.Test(i, j) {
				t.Fatalf("%.200s, %v: asked twice about %d,%d", m, side, i, j)
			}
			asked.Set(i, j)
			return m.Test(i, j)
		})
		if err := r.Verify(m); err != nil {
			t.Fatalf("%.200s, %v: %v", m, side, err)
		}
		if (r.Violator == nil) != (r.Size == size) {
			t.Fatalf("%.200s, %v: size %d with violator %v", m, side, r.Size, r.Violator)
		}
		if r.Violator != nil {
			checkMinimalViolator(t, m, side, r.Violator)
		}
	}
}

func TestMatchOnTinyGraphs(t *testing.T) {
	r := testkit.Rand(1)
	var s bitmatch.Solver
	for range testkit.Rounds(3000) {
		checkMatch(t, &s, testkit.Tiny(r, 9))
	}
}

func TestMatchOnASinglePair(t *testing.T) {
	for _, m := range []*bitmatrix.Matrix{testkit.Parse(t, "0"), testkit.Parse(t, "1")} {
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			r := bitmatch.Match(1, 1, side, m.Test)
			if err := r.Verify(m); err != nil || r.Violator != nil && r.Violator.Side != side {
				t.Errorf("%s, %v: violator %v: %v", m, side, r.Violator, err)
			}
		}
	}
}

func TestMatchAroundWordEdges(t *testing.T) {
	r := testkit.Rand(2)
	var s bitmatch.Solver
	for _, n := range testkit.EdgeSizes {
		for _, shape := range [][2]int{{n, n}, {n, 65}, {n + 1, n}} {
			if n < 1000 || !testing.Short() {
				checkMatch(t, &s, testkit.Random(r, shape[0], shape[1], 3/float64(n+1)))
			}
		}
	}
	checkMatch(t, &s, testkit.Random(r, 12, 9000, 0.0002)) // past 64 words
	for _, f := range families.All() {
		checkMatch(t, &s, f.Matrix(130, 1))
	}
}

func TestMatchAsksLittle(t *testing.T) {
	const n = 5000
	for _, c := range []struct {
		name             string
		cols, size, most int
		fits             func(i, j int) bool
	}{
		{"same order", n, n, n, func(i, j int) bool { return i == j }},
		{"same order, with repeats", n, n, n, func(i, j int) bool { return i%7 == j%7 }},
		{"rotated", n, n, n + 9, func(i, j int) bool { return (i+9)%n == j }},
		{"one inserted", n + 1, n, n + 1, func(i, j int) bool { return i+i/(n/2) == j }},
		{"one changed", n, n - 1, 2 * n, func(i, j int) bool { return i == j && i != n/2 }},
		{"all alike, one short", n - 1, n - 1, 2 * n, func(i, j int) bool { return true }},
	} {
		calls := 0
		r := bitmatch.Match(n, c.cols, bitmatch.RowSide, func(i, j int) bool { calls++; return c.fits(i, j) })
		if r.Size != c.size || calls > c.most {
			t.Errorf("%s: size %d after %d calls, want %d after at most %d", c.name, r.Size, calls, c.size, c.most)
		}
	}
}

// A table of all pairs would take 2.5 GB, and these lists are too long for a matrix.
func TestMatchOnLongListsTakesLittleMemory(t *testing.T) {
	const n = 100_000
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	r := new(bitmatch.Solver).Match(n, n, bitmatch.RowSide, func(i, j int) bool { return i == j && i%(n/5) != 7 })
	runtime.ReadMemStats(&after)
	if bytes := after.TotalAlloc - before.TotalAlloc; r.Size != n-5 || bytes > 200*n {
		t.Errorf("size %d with %d bytes", r.Size, bytes)
	}
}

func TestMatchWarmAllocatesNothing(t *testing.T) {
	var s bitmatch.Solver
	m := testkit.Random(testkit.Rand(3), 100, 100, 0.03)
	if allocs := testing.AllocsPerRun(3, func() {
		s.Match(100, 100, bitmatch.RowSide, m.Test)
		s.Match(100, 100, bitmatch.ColSide, m.Test)
	}); allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func TestMatchMayBeNested(t *testing.T) {
	a, b := []string{"ab", "cd", "ee"}, []string{"ee", "dc", "ba"}
	r := bitmatch.Match(3, 3, bitmatch.RowSide, func(i, j int) bool {
		return bitmatch.Match(2, 2, bitmatch.RowSide, func(k, l int) bool { return a[i][k] == b[j][l] }).Perfect
	})
	if !slices.Equal(r.ColOf, []int32{2, 1, 0}) {
		t.Errorf("matched %v", r.ColOf)
	}
}

func TestMatchRefusesANegativeCount(t *testing.T) {
	testkit.Panics(t, "counts 2 and -1", func() { bitmatch.Match(2, -1, bitmatch.RowSide, nil) })
}

// First come, first served would give "lime" to the first test and leave the second with nothing.
func ExampleMatch() {
	prefixes, words := []string{"l", "li", "p"}, []string{"lime", "plum", "lemon"}
	r := bitmatch.Match(len(prefixes), len(words), bitmatch.RowSide, func(i, j int) bool {
		return strings.HasPrefix(words[j], prefixes[i])
	})
	for i, j := range r.ColOf {
		fmt.Println(prefixes[i], words[j])
	}
	// Output:
	// l lemon
	// li lime
	// p plum
}
