package testkit

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// MaximumMatchings lists all maximum matchings of a tiny matrix by brute force,
// each as the column of each row or -1, in lexical order.
func MaximumMatchings(m *bitmatrix.Matrix) (all [][]int32) {
	colOf, used := make([]int32, m.Rows()), make([]bool, m.Cols())
	var place func(i, spare int) // spare rows may still be left out
	place = func(i, spare int) {
		if i == m.Rows() {
			all = append(all, slices.Clone(colOf))
			return
		}
		if spare > 0 {
			colOf[i] = -1
			place(i+1, spare-1)
		}
		for j := range used {
			if !used[j] && m.Test(i, j) {
				colOf[i], used[j] = int32(j), true
				place(i+1, spare)
				used[j] = false
			}
		}
	}
	for spare := 0; len(all) == 0; spare++ {
		place(0, spare)
	}
	return all
}

// Tiny returns a matrix of any shape up to most x most, and of any density.
func Tiny(r *rand.Rand, most int) *bitmatrix.Matrix {
	rows, cols := r.IntN(most+1), r.IntN(most+1)
	if r.IntN(3) == 0 {
		cols = rows
	}
	return Random(r, rows, cols, 0.1+0.6*r.Float64())
}

// Rounds returns how often a property test runs: n times, or a tenth of that with -short.
func Rounds(n int) int {
	if testing.Short() {
		return max(1, n/10)
	}
	return n
}

// TooLarge reports whether a test should leave out a matrix of that shape, as it does under -short.
func TooLarge(rows, cols int) bool { return testing.Short() && int64(rows)*int64(cols) > 300_000 }

// CheckMatching ends the test unless colOf and rowOf are one matching of m, whose size is given rightly and is rank.
func CheckMatching(t *testing.T, name string, m *bitmatrix.Matrix, colOf, rowOf []int32, size, rank int) {
	t.Helper()
	if len(colOf) != m.Rows() || len(rowOf) != m.Cols() {
		t.Fatalf("%s is for %dx%d, not %dx%d", name, len(colOf), len(rowOf), m.Rows(), m.Cols())
	}
	inverse, pairs := slices.Repeat([]int32{-1}, m.Cols()), 0
	for i, j := range colOf {
		if j == -1 {
			continue
		}
		if !m.Test(i, int(j)) || inverse[j] != -1 {
			t.Fatalf("%s: row %d cannot have column %d", name, i, j)
		}
		inverse[j] = int32(i)
		pairs++
	}
	if pairs != rank || size != rank || !slices.Equal(inverse, rowOf) {
		t.Fatalf("%s: %d pairs and Size %d, want %d; RowOf agrees: %t", name, pairs, size, rank, slices.Equal(inverse, rowOf))
	}
}
