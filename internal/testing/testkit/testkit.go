// Package testkit has what the tests of several packages share: sizes, random
// matrices, a slow and obvious matcher, and the reference data.
package testkit

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// EdgeSizes are the sizes around the ends of words and vector registers.
var EdgeSizes = []int{0, 1, 63, 64, 65, 255, 256, 257, 1000}

// EachBackend runs test as a subtest for every backend that this CPU runs.
func EachBackend(t *testing.T, test func(t *testing.T, b *kernels.Backend)) {
	t.Helper()
	for _, b := range kernels.Available() {
		t.Run(b.Name, func(t *testing.T) { test(t, b) })
	}
}

// Rand returns a generator with a fixed seed.
func Rand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }

// Random returns a matrix in which each edge is present with the given chance.
func Random(r *rand.Rand, rows, cols int, chance float64) *bitmatrix.Matrix {
	m := bitmatrix.New(rows, cols)
	for i := range rows {
		for j := range cols {
			if r.Float64() < chance {
				m.Set(i, j)
			}
		}
	}
	return m
}

// Cut returns m without a few rows, columns and edges, or with a few repeated.
func Cut(r *rand.Rand, m *bitmatrix.Matrix) *bitmatrix.Matrix {
	some := func(n int) (list []int32) {
		for v := range n - r.IntN(min(n, 3)) {
			list = append(list, int32(v))
		}
		for range r.IntN(3) {
			list = append(list, r.Int32N(int32(n)))
		}
		return list
	}
	m = m.Submatrix(some(m.Rows()), some(m.Cols()))
	for range m.Rows() {
		m.Clear(r.IntN(m.Rows()), r.IntN(m.Cols()))
	}
	return m
}

// Parse returns the matrix that s spells, or ends the test.
func Parse(t testing.TB, s string) *bitmatrix.Matrix {
	t.Helper()
	m, err := bitmatrix.Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// Rank returns the size of a maximum matching, by Kuhn's algorithm on adjacency lists.
func Rank(m *bitmatrix.Matrix) int {
	adjacent := make([][]int, m.Rows())
	for i := range adjacent {
		for j := range m.Cols() {
			if m.Test(i, j) {
				adjacent[i] = append(adjacent[i], j)
			}
		}
	}
	_, size := kuhn(adjacent, m.Cols())
	return size
}

// Panics fails the test unless call panics with a message that contains want.
func Panics(t *testing.T, want string, call func()) {
	t.Helper()
	defer func() {
		t.Helper()
		if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
			t.Errorf("got the panic %q, want one with %q", got, want)
		}
	}()
	call()
}
