package dm_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func copyOf(m *bitmatrix.Matrix) *bitmatrix.Matrix {
	c := new(bitmatrix.Matrix)
	c.CopyFrom(m)
	return c
}

// prunedSlowly is the twin of Prune, given a matching of all rows. A row can have
// column j if moving rows on from there ends at a free column, or at the row's own.
func prunedSlowly(m *bitmatrix.Matrix, colOf []int32) *bitmatrix.Matrix {
	free, leads := m.Cols(), make([][]uint64, m.Cols())
	for j := range leads {
		leads[j] = make([]uint64, bitvec.Width(free+1))
		if i := slices.Index(colOf, int32(j)); i >= 0 {
			copy(leads[j], m.Row(i))
		} else {
			bitvec.Add(leads[j], free)
		}
	}
	for via := range leads { // Warshall's closure
		for _, from := range leads {
			if bitvec.Has(from, via) {
				for k, w := range leads[via] {
					from[k] |= w
				}
			}
		}
	}
	kept := bitmatrix.New(m.Rows(), m.Cols())
	for i, own := range colOf {
		for _, j := range bitvec.AppendMembers(nil, m.Row(i)) {
			if bitvec.Has(leads[j], free) || bitvec.Has(leads[j], int(own)) {
				kept.Set(i, int(j))
			}
		}
	}
	return kept
}

// pruners has a Workspace for each backend. They serve a whole test, so that marks
// left by one matrix would harm the next.
type pruners []dm.Workspace

func newPruners() (all pruners) {
	plugged := &kernels.Backend{Name: "mine", OrRows: func(dst []uint64, m kernels.Rows, rows []int32) { kernels.Default().OrRows(dst, m, rows) }}
	for _, b := range append(kernels.Available(), plugged) {
		all = append(all, dm.Workspace{Backend: b})
	}
	return all
}

// check prunes copies of m in every way. It returns what is left, and leaves a maximum matching in hint.
func (all pruners) check(t *testing.T, name string, m *bitmatrix.Matrix, hint []int32) (want *bitmatrix.Matrix, wantOK bool) {
	t.Helper()
	given, rank := slices.Clone(hint), testkit.Rank(m)
	compare := func(way string, words []uint64, cleared int, ok bool) {
		t.Helper()
		if gone := bitvec.Count(m.Words().Words) - bitvec.Count(want.Words().Words); ok != wantOK || cleared != gone || !slices.Equal(words, want.Words().Words) {
			t.Fatalf("%s, %dx%d, %s: %d cleared and %t, want %d and %t, or the wrong edges", name, m.Rows(), m.Cols(), way, cleared, ok, gone, wantOK)
		}
	}
	for k := range all {
		w, got := &all[k], copyOf(m)
		got.Shadow(nil)
		copy(hint, given)
		cleared, ok := w.Prune(got, hint)
		rowOf := slices.Repeat([]int32{-1}, m.Cols())
		for i, j := range hint {
			if j != -1 {
				rowOf[j] = int32(i)
			}
		}
		testkit.CheckMatching(t, name, m, hint, rowOf, rank, rank)
		if want == nil {
			if want, wantOK = m, rank == m.Rows(); wantOK {
				want = prunedSlowly(m, hint)
			}
		}
		compare(w.Backend.Name, got.Words().Words, cleared, ok)
		if !slices.Equal(got.Shadow(nil).Words, want.Shadow(nil).Words) {
			t.Fatalf("%s, %dx%d, %s: the shadow is stale", name, m.Rows(), m.Cols(), w.Backend.Name)
		}
	}
	if 0 < m.Cols() && m.Cols() <= 64 {
		rows := slices.Clone(m.Words().Words)
		cleared, ok := dm.PruneRows64(rows)
		compare("PruneRows64", rows, cleared, ok)
	}
	return want, wantOK
}

// wildHint has entries that are out of range, repeated or no edges.
func wildHint(r *rand.Rand, m *bitmatrix.Matrix) []int32 {
	hint := make([]int32, m.Rows())
	for i := range hint {
		if hint[i] = r.Int32N(int32(m.Cols())+70) - 3; r.IntN(8) == 0 {
			hint[i] = int32(r.Uint32())
		}
	}
	return hint
}

// withPlantedMatching gives each row a column of its own, as far as those go.
func withPlantedMatching(r *rand.Rand, m *bitmatrix.Matrix) *bitmatrix.Matrix {
	for i, j := range r.Perm(m.Cols())[:min(m.Rows(), m.Cols())] {
		m.Set(i, j)
	}
	return m
}

// widened returns m with more columns, into which a few rows have an edge.
func widened(r *rand.Rand, m *bitmatrix.Matrix, more, edges int) *bitmatrix.Matrix {
	wide := bitmatrix.New(m.Rows(), m.Cols()+more)
	for i := range m.Rows() {
		wide.SetRow(i, m.Row(i))
	}
	for range min(edges, m.Rows()) {
		wide.Set(r.IntN(m.Rows()), m.Cols()+r.IntN(more))
	}
	return wide
}

func TestPruneAgainstBruteForce(t *testing.T) {
	r, all := testkit.Rand(1), newPruners()
	for range testkit.Rounds(3000) {
		m := testkit.Tiny(r, 6)
		if r.IntN(4) == 0 {
			m = widened(r, m, 70, r.IntN(3))
		}
		got, ok := all.check(t, m.String(), m, wildHint(r, m))
		if !ok {
			continue
		}
		used := bitmatrix.New(m.Rows(), m.Cols())
		for _, colOf := range testkit.MaximumMatchings(m) {
			for i, j := range colOf {
				used.Set(i, int(j))
			}
		}
		if got.String() != used.String() {
			t.Fatalf("%v is pruned to %v, want %v", m, got, used)
		}
	}
}

func TestPruneEveryShape(t *testing.T) {
	r, all := testkit.Rand(2), newPruners()
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if testing.Short() && rows*cols > 70_000 {
				continue
			}
			for _, degree := range []float64{0, 0.7, 1.3, 3, 40} {
				m := withPlantedMatching(r, testkit.Random(r, rows, cols, degree/float64(max(cols, 1))))
				all.check(t, fmt.Sprint("degree ", degree), m, wildHint(r, m))
			}
		}
	}
}

func TestPruneFamilies(t *testing.T) {
	r, all := testkit.Rand(3), newPruners()
	for _, f := range families.All() {
		for _, n := range []int{20, 60, 64, 65, 130, 300} {
			m := f.Matrix(n, 1)
			for _, m := range []*bitmatrix.Matrix{m, testkit.Cut(r, m), widened(r, m, 1, 1), widened(r, m, 300, 3)} {
				all.check(t, f.Name, m, wildHint(r, m))
			}
		}
	}
}

func TestPruneLargeMatrices(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	r, all := testkit.Rand(4), newPruners()
	for _, m := range []*bitmatrix.Matrix{
		withPlantedMatching(r, testkit.Random(r, 1400, 1400, 1.5/1400)),
		withPlantedMatching(r, testkit.Random(r, 1300, 1400, 1.5/1400)),
		testkit.Random(r, 1400, 1400, 2.0/1400),
		families.Named("path").Matrix(1024, 1),
		families.Named("chains").Matrix(1025, 1),
		families.Named("triangle").Matrix(1030, 1),
		withPlantedMatching(r, testkit.Random(r, 700, 720, 1.5/700)),
		widened(r, families.Named("triangle").Matrix(100, 1), 2000, 1),
	} {
		hint := wildHint(r, m)
		all.check(t, "a wild hint", m, hint)
		all.check(t, "a right hint", m, hint)
	}
	if !all[0].HasUsedLists() {
		t.Error("no matrix was pruned as lists")
	}
}

// A search assigns rows and goes back, and never restores its hint.
func TestPruneInASearch(t *testing.T) {
	r, all := testkit.Rand(5), newPruners()
	for _, shape := range [][2]int{{9, 9}, {30, 33}, {64, 64}, {65, 65}, {100, 100}, {100, 110}, {270, 270}} {
		rows, cols := shape[0], shape[1]
		for _, degree := range []float64{2, 4, 30} {
			trail := []*bitmatrix.Matrix{withPlantedMatching(r, testkit.Random(r, rows, cols, degree/float64(cols)))}
			hint := make([]int32, rows)
			for range testkit.Rounds(80) {
				m := copyOf(trail[len(trail)-1])
				for _, i := range r.Perm(rows)[:1+rows/50] {
					domain := bitvec.AppendMembers(nil, m.Row(i))
					m.SetRow(i, nil)
					m.Set(i, int(domain[r.IntN(len(domain))]))
				}
				if pruned, ok := all.check(t, "a search", m, hint); ok {
					trail = append(trail, pruned)
				} else {
					trail = trail[:max(1, len(trail)-r.IntN(3))]
				}
			}
		}
	}
}

func TestWarmPruneAllocatesNothing(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		for _, n := range []int{20, 300, 1400} {
			if testkit.TooLarge(n, n) {
				continue
			}
			for _, f := range families.All() {
				from, m, w, hint := f.Matrix(n, 1), new(bitmatrix.Matrix), dm.Workspace{Backend: b}, make([]int32, n)
				if allocs := testing.AllocsPerRun(1, func() {
					clear(hint)
					for range 2 {
						m.CopyFrom(from)
						w.Prune(m, hint)
					}
					dm.PruneRows64([]uint64{3, 3, 7})
				}); allocs != 0 {
					t.Errorf("%s, n = %d: %v allocations", f.Name, n, allocs)
				}
			}
		}
	})
}

func TestPruneNamesAMisuse(t *testing.T) {
	testkit.Panics(t, "colOf has 0 entries for 2 rows", func() { new(dm.Workspace).Prune(bitmatrix.New(2, 3), nil) })
}
