package bitmatch_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func ExampleHasPerfectPacked() {
	ids := []uint64{0b011_101_110, 0b100_100_111}
	out := make([]bool, len(ids))
	bitmatch.HasPerfectPacked(3, ids, out)
	fmt.Println(out)
	// Output: [true false]
}

func matrixOfID(n int, id uint64) *bitmatrix.Matrix {
	m := bitmatrix.New(n, n)
	for cell := range n * n {
		if id>>(n*n-1-cell)&1 != 0 {
			m.Set(cell/n, cell%n)
		}
	}
	return m
}

// mixedIDs returns ids of several densities, with stray bits above the n*n digits.
func mixedIDs(r *rand.Rand, count int) []uint64 {
	ids := make([]uint64, count)
	for k := range ids {
		ids[k] = r.Uint64() & (r.Uint64() | [...]uint64{0, r.Uint64(), ^uint64(0)}[r.IntN(3)])
	}
	return ids
}

func TestPackedAgreesWithKuhn(t *testing.T) {
	r := testkit.Rand(1)
	for n := range 9 {
		ids := mixedIDs(r, slices.Max(testkit.EdgeSizes))
		want := make([]bool, len(ids))
		for k, id := range ids {
			want[k] = testkit.Rank(matrixOfID(n, id)) == n
		}
		testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
			s := bitmatch.Solver{Backend: b}
			for _, count := range testkit.EdgeSizes {
				for k, edge := range guard.Edges {
					out := guard.Copy(t, edge, slices.Repeat([]bool{k == 0}, count))
					s.HasPerfectPacked(n, guard.Copy(t, edge, ids[:count]), out)
					if !slices.Equal(out, want[:count]) {
						t.Fatalf("n = %d, %d ids: got %v, want %v", n, count, out, want[:count])
					}
				}
			}
		})
	}
}

// A permutation matrix has one path through the table of subsets, and all of
// them together use every step. Without one of its ones it has none.
func TestPackedFindsEveryPermutation(t *testing.T) {
	for n := 1; n <= 8; n++ {
		type partial struct{ id, used uint64 }
		level := []partial{{}}
		for range n {
			var next []partial
			for _, p := range level {
				for column := uint64(1); column < 1<<n; column <<= 1 {
					if p.used&column == 0 {
						next = append(next, partial{p.id<<n | column, p.used | column})
					}
				}
			}
			level = next
		}
		var ids []uint64
		for _, p := range level {
			ids = append(ids, p.id, p.id&(p.id-1))
		}
		testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
			out := make([]bool, len(ids))
			(&bitmatch.Solver{Backend: b}).HasPerfectPacked(n, ids, out)
			for k, got := range out {
				if got != (k%2 == 0) {
					t.Fatalf("%v: got %v", matrixOfID(n, ids[k]), got)
				}
			}
		})
	}
}

func TestPackedCountsAllSmallMatrices(t *testing.T) {
	// The number of n x n 0/1 matrices with a permanent of zero.
	for n, want := range []int{0, 1, 9, 265, 27713} {
		ids, out := make([]uint64, 1<<(n*n)), make([]bool, 1<<(n*n))
		for k := range ids {
			ids[k] = uint64(k)
		}
		bitmatch.HasPerfectPacked(n, ids, out)
		if got := len(slices.DeleteFunc(out, func(perfect bool) bool { return perfect })); got != want {
			t.Errorf("n = %d: %d matrices have no perfect matching, want %d", n, got, want)
		}
	}
}

func TestPackedLeavesTheRestOfOutAlone(t *testing.T) {
	out := slices.Repeat([]bool{true}, 300)
	bitmatch.HasPerfectPacked(8, make([]uint64, 3), out)
	if slices.Index(out, true) != 3 || slices.Contains(out[3:], false) {
		t.Errorf("got %v", out)
	}
}

func TestPackedAllocatesNothing(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := bitmatch.Solver{Backend: b}
		allocs := testing.AllocsPerRun(5, func() {
			var ids [300]uint64
			var out [300]bool
			s.HasPerfectPacked(8, ids[:], out[:])
		})
		if allocs != 0 {
			t.Errorf("%v allocations a call", allocs)
		}
	})
}

func TestBatchMisusePanics(t *testing.T) {
	ctx, one := t.Context(), []*bitmatrix.Matrix{bitmatrix.New(1, 1)}
	drain := func(ms func(func(*bitmatrix.Matrix) bool)) {
		for range bitmatch.HasPerfectSeq(ctx, ms) {
		}
	}
	for want, misuse := range map[string]func(){
		"HasPerfectPacked: n is 9":           func() { bitmatch.HasPerfectPacked(9, nil, nil) },
		"HasPerfectPacked: n is -1":          func() { bitmatch.HasPerfectPacked(-1, nil, nil) },
		"HasPerfectPacked: out has length 1": func() { bitmatch.HasPerfectPacked(3, make([]uint64, 2), make([]bool, 1, 2)) },
		"HasPerfectEach: out has length 0":   func() { _ = bitmatch.HasPerfectEach(ctx, one, nil) },
		"HasPerfectEach: matrix 1 is nil":    func() { _ = bitmatch.HasPerfectEach(ctx, append(one, nil), make([]bool, 2)) },
		"HasPerfectSeq: a matrix is nil":     func() { drain(slices.Values(append(one, nil))) },
		"the producer's own":                 func() { drain(func(func(*bitmatrix.Matrix) bool) { panic("the producer's own") }) },
	} {
		testkit.Panics(t, want, misuse)
	}
}
