package bitmatch_test

import (
	"slices"
	"sync"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// checkAnswers asks s every question about m, and holds the answers against the slow matcher's rank.
func checkAnswers(t *testing.T, s *bitmatch.Solver, m *bitmatrix.Matrix) {
	t.Helper()
	rank, rows, cols, before := testkit.Rank(m), m.Rows(), m.Cols(), slices.Clone(m.Words().Words)
	perfect := rank == rows && rank == cols
	proves := func(r *bitmatch.Result, yes bool, blamed ...bitmatch.Side) {
		t.Helper()
		if err := r.Verify(m); err != nil || r.Size != rank || r.Perfect != perfect || (r.Violator == nil) != yes ||
			!yes && !slices.Contains(blamed, r.Violator.Side) {
			t.Fatalf("%dx%d of rank %d: size %d, perfect %t, violator %v: %v", rows, cols, rank, r.Size, r.Perfect, r.Violator, err)
		}
	}
	if s.HasPerfect(m) != perfect {
		t.Fatalf("%dx%d of rank %d: HasPerfect is wrong", rows, cols, rank)
	}
	shorter, longer := bitmatch.RowSide, bitmatch.ColSide
	if cols < rows {
		shorter, longer = longer, shorter
	}
	switch {
	case rows == cols:
		proves(s.Solve(m), perfect, shorter, longer)
	case rank < min(rows, cols):
		proves(s.Solve(m), false, shorter)
	default:
		proves(s.Solve(m), false, longer)
	}
	checkOneSided(t, s, m, rank)
	if !slices.Equal(m.Words().Words, before) {
		t.Fatalf("%dx%d: the matrix has changed", rows, cols)
	}
}

func TestAnswersComeWithProofs(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, s := testkit.Rand(1), bitmatch.Solver{Backend: b}
		for range testkit.Rounds(2000) {
			checkAnswers(t, &s, testkit.Tiny(r, 7))
		}
		for _, rows := range testkit.EdgeSizes {
			for _, cols := range testkit.EdgeSizes {
				if !testing.Short() || rows*cols < 20_000 {
					checkAnswers(t, &s, testkit.Random(r, rows, cols, (1+9*r.Float64())/float64(max(rows, cols, 1))))
				}
			}
		}
	})
}

// The counts are those of OEIS A088672.
func TestCountsOfMatricesWithoutAMatching(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := bitmatch.Solver{Backend: b}
		for n, want := range []int{0, 1, 9, 265, 27713} {
			m, got := bitmatrix.New(n, n), 0
			for id := range uint64(1) << (n * n) {
				for i := range n {
					m.SetRow(i, []uint64{id >> (i * n)})
				}
				if !s.HasPerfect(m) {
					got++
				}
			}
			if got != want {
				t.Errorf("n = %d: %d matrices have no perfect matching, want %d", n, got, want)
			}
		}
	})
}

func TestPluggedBackendIsUsed(t *testing.T) {
	calls := 0
	s := bitmatch.Solver{Backend: &kernels.Backend{Name: "mine", Transpose: func(dst, src kernels.Rows) {
		calls++
		kernels.Default().Transpose(dst, src)
	}}}
	checkAnswers(t, &s, families.Named("triangle").Matrix(200, 1))
	if calls == 0 {
		t.Error("the backend's Transpose was never called")
	}
}

func TestWarmSolverAllocatesNothing(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, n := range []int{20, 300} {
			for _, f := range families.All() {
				m, s := f.Matrix(n, 1), bitmatch.Solver{Backend: b}
				if allocs := testing.AllocsPerRun(1, func() { s.HasPerfect(m); s.Solve(m); s.SolveFor(m, bitmatch.ColSide) }); allocs != 0 {
					t.Errorf("%s, n = %d: %v allocations", f.Name, n, allocs)
				}
			}
		}
	})
}

// TestManyGoroutinesOnOneMatrix is for the race detector. The larger matrix has
// its shadow built by whichever goroutine needs it first.
func TestManyGoroutinesOnOneMatrix(t *testing.T) {
	var filter heuristics.Filter
	for _, n := range []int{30, 300, 2100} {
		m := families.Named("path").Matrix(n, 1)
		var readers sync.WaitGroup
		for range 8 {
			readers.Add(1)
			go func() {
				defer readers.Done()
				proof := bitmatch.Solve(m)
				if !bitmatch.HasPerfect(m) || !bitmatch.Covers(m, bitmatch.ColSide) || filter.Check(m).Rejected || !proof.Perfect || proof.Verify(m) != nil {
					t.Errorf("n = %d: a path has a perfect matching", n)
				}
			}()
		}
		readers.Wait()
	}
}

func TestCallerOwnsTheResult(t *testing.T) {
	m, other := testkit.Parse(t, "100/100/111"), testkit.Parse(t, "111/001/001")
	kept := []*bitmatch.Result{bitmatch.Solve(m), bitmatch.SolveFor(m, bitmatch.ColSide)}
	bitmatch.Solve(other)
	for _, r := range kept {
		if err := r.Verify(m); err != nil {
			t.Errorf("a later call spoiled a result: %v", err)
		}
	}
}

func TestUnknownSidePanics(t *testing.T) {
	m := bitmatrix.New(1, 1)
	testkit.Panics(t, "Side(2)", func() { bitmatch.Covers(m, 2) })
	testkit.Panics(t, "Side(2)", func() { bitmatch.SolveFor(m, 2) })
}
