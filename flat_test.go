package bitmatch_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// flatBatch returns graphs of every family with stray bits, and their answers.
func flatBatch(n, seeds int) (words []uint64, want []bool) {
	r := testkit.Rand(uint64(n))
	for seed := range uint64(seeds) {
		for _, f := range families.All() {
			m := f.Matrix(n, seed)
			words, want = append(words, testkit.Stray(r, m, 0).Words...), append(want, bitmatch.Solve(m).Perfect)
			if n <= 130 && want[len(want)-1] != (testkit.Rank(m) == n) {
				panic("Solve is wrong on " + m.String())
			}
		}
	}
	return words, want
}

func TestFlatAgreesWithSolve(t *testing.T) {
	for _, n := range append([]int{2, 3, 4, 8, 9, 50, 130, 330}, testkit.EdgeSizes...) {
		if testing.Short() && n > 257 {
			continue
		}
		words, want := flatBatch(n, 1+100/(n+3))
		words = guard.ReadOnly(t, guard.End, words)
		for _, b := range append(kernels.Available(), testkit.Plugged(t)) {
			s := bitmatch.Solver{Backend: b}
			for _, cores := range []int{1, 3} {
				withCores(t, cores)
				for _, first := range []int{0, len(want) - 1, len(want)} {
					out := make([]bool, len(want)-first)
					for g := range out {
						out[g] = !want[first+g]
					}
					if err := s.HasPerfectFlat(t.Context(), n, words[first*len(words)/len(want):], out); err != nil || !slices.Equal(out, want[first:]) {
						t.Fatalf("n = %d on %s and %d cores: error %v, or wrong answers", n, b.Name, cores, err)
					}
				}
			}
		}
	}
}

func TestFlatStopsWithItsContext(t *testing.T) {
	for _, n := range []int{5, 50, 300} {
		words, want := flatBatch(n, 1)
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		for _, when := range []string{"during", "before"} {
			out := make([]bool, len(want))
			if err := bitmatch.HasPerfectFlat(endsLater{ctx, cancel}, n, words, out); !errors.Is(err, context.Canceled) || slices.Contains(out, true) {
				t.Errorf("n = %d, ended %s the call: error %v, or the work went on", n, when, err)
			}
		}
	}
}

func TestWarmFlatAllocatesNothing(t *testing.T) {
	for _, n := range []int{5, 50, 130, 300} {
		words, want := flatBatch(n, 1)
		var s bitmatch.Solver
		if allocs := testing.AllocsPerRun(2, func() { _ = s.HasPerfectFlat(t.Context(), n, words, want) }); allocs != 0 {
			t.Errorf("n = %d: %v allocations a call", n, allocs)
		}
	}
}

func TestFlatNamesAMisuse(t *testing.T) {
	testkit.Panics(t, "259 words do not hold 2 graphs of 130 words", func() { _ = bitmatch.HasPerfectFlat(t.Context(), 65, make([]uint64, 259), make([]bool, 2)) })
	testkit.Panics(t, "negative size", func() { _ = bitmatch.HasPerfectFlat(t.Context(), -1, nil, nil) })
}
