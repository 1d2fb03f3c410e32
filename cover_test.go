package bitmatch_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// checkOneSided asks every one-sided question about m, whose rank is known.
func checkOneSided(t *testing.T, s *bitmatch.Solver, m *bitmatrix.Matrix, rank int) {
	t.Helper()
	for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
		lines, want := m.Words(), rank == m.Rows()
		if side == bitmatch.ColSide {
			want = rank == m.Cols()
		}
		if s.Covers(m, side) != want || bitmatch.Covers(m, side) != want {
			t.Fatalf("%.200s, %v: Covers is not %v", m, side, want)
		}
		for _, r := range []*bitmatch.Result{s.SolveFor(m, side), bitmatch.SolveFor(m, side)} {
			if err := r.Verify(m); err != nil || r.Size != rank || (r.Violator == nil) != want || !want && r.Violator.Side != side {
				t.Fatalf("%.200s, %v: size %d of %d, violator %v: %v", m, side, r.Size, rank, r.Violator, err)
			}
		}
		if side == bitmatch.ColSide {
			lines = m.Shadow(nil)
		}
		if lines.Cols > 64 {
			continue
		}
		words := make([]uint64, lines.Len)
		for i := range words {
			copy(words[i:], lines.Row(i))
		}
		if s.CoversRows64(words) != want || bitmatch.CoversRows64(words) != want {
			t.Fatalf("CoversRows64(%b) is not %v", words, want)
		}
	}
}

func TestOneSidedAgainstBruteForce(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, s := testkit.Rand(5), bitmatch.Solver{Backend: b}
		for range testkit.Rounds(2000) {
			m, rank := testkit.Tiny(r, 6), 0
			for _, j := range testkit.MaximumMatchings(m)[0] {
				if j >= 0 {
					rank++
				}
			}
			checkOneSided(t, &s, m, rank)
		}
	})
}

// Each line of the shorter side gets a few edges, so that greed fails and both answers occur.
func TestOneSidedAroundWordEdges(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, s := testkit.Rand(6), bitmatch.Solver{Backend: b}
		check := func(short, long int) {
			wide, tall := bitmatrix.New(short, long), bitmatrix.New(long, short)
			for k := range short * (1 + r.IntN(6)) {
				j := r.IntN(long)
				wide.Set(k%short, j)
				tall.Set(j, k%short)
			}
			rank := testkit.Rank(wide)
			checkOneSided(t, &s, wide, rank)
			checkOneSided(t, &s, tall, rank)
		}
		for k, short := range testkit.EdgeSizes {
			for _, long := range testkit.EdgeSizes[k:] {
				check(short, long)
			}
		}
		for range testkit.Rounds(1000) {
			long := 1 + r.IntN(66)
			check(long-r.IntN(1+long/4), long)
		}
	})
}
