package dm_test

import (
	"runtime"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

func TestTinyLists(t *testing.T) {
	r := testkit.Rand(9)
	var w dm.Workspace
	for range testkit.Rounds(2000) {
		m := testkit.Tiny(r, 6)
		g, all := testkit.Jumbled(r, testkit.Lists(m)), testkit.MaximumMatchings(m)
		check(t, m, w.DecomposeSparse(g, nil))
		check(t, m, w.Decompose(m, nil)) // one Workspace serves both forms

		from := matchingOf(all[r.IntN(len(all))], m.Cols())
		d := w.DecomposeSparse(g, from)
		if check(t, m, d); !slices.Equal(d.Matching.ColOf, from.ColOf) {
			t.Fatalf("%s: the maximum matching %v became %v", m, from.ColOf, d.Matching.ColOf)
		}
	}
	check(t, new(bitmatrix.Matrix), dm.DecomposeSparse(new(sparse.Graph)))
}

func TestListsOfEveryShape(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, w := testkit.Rand(10), dm.Workspace{Backend: b}
		var ms []*bitmatrix.Matrix
		for _, n := range testkit.EdgeSizes {
			ms = append(ms, clustered(r, n, n), clustered(r, n, 65), clustered(r, 64, n), testkit.Random(r, n, n, 2/float64(n+1)))
		}
		for range testkit.Rounds(100) {
			n := 2 + r.IntN(300)
			ms = append(ms, clustered(r, n, n+r.IntN(3)-1))
		}
		for _, f := range families.All() {
			ms = append(ms, f.Matrix(130, 1))
		}
		for _, m := range ms {
			check(t, m, w.DecomposeSparse(testkit.Jumbled(r, testkit.Lists(m)), nil))
		}
	})
}

func TestWarmStartsOnLists(t *testing.T) {
	r := testkit.Rand(11)
	var w dm.Workspace
	d := w.DecomposeSparse(testkit.Lists(bitmatrix.New(70, 72)), nil)
	for k := range testkit.Rounds(200) {
		m, from := testkit.Random(r, 70, 72, 0.04), &d.Matching
		if k%2 == 0 {
			from = &hk.Matching{ColOf: from.ColOf}
		}
		d = w.DecomposeSparse(testkit.Lists(m), from)
		check(t, m, d)
	}
}

func TestListsPastTheSizeOfAMatrix(t *testing.T) {
	const n = 70_000
	g := families.Named("path").Lists(n, 1)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	d := dm.DecomposeSparse(g)
	runtime.ReadMemStats(&after)
	// A path has as many blocks as rows, and each of those takes 48 bytes of the result.
	if bytes := after.TotalAlloc - before.TotalAlloc; bytes > 64*2*n+8*2*n+48*n && !testkit.RaceDetector {
		t.Errorf("%d bytes for %d rows", bytes, n)
	}
	if len(d.Blocks) != n || len(d.Forced().Rows) != n || len(d.VertexCover().Rows) != n || len(listMatchings(d.Matchings())) != 1 {
		t.Errorf("%d blocks, want %d, and one matching", len(d.Blocks), n)
	}
	for i := range n {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			if d.Allows(i, int(j)) != (j == d.Matching.ColOf[i]) {
				t.Fatalf("edge %d,%d: Allows is wrong", i, j)
			}
		}
	}
	testkit.Panics(t, "Allows", func() { d.Allowed(new(bitmatrix.Matrix)) })
}

func TestWarmWorkspaceAllocatesNothingOnLists(t *testing.T) {
	r := testkit.Rand(12)
	var w dm.Workspace
	var allowed bitmatrix.Matrix
	graphs := []*sparse.Graph{testkit.Lists(clustered(r, 9, 9)), testkit.Lists(clustered(r, 210, 200)), families.Named("deficient").Lists(3000, 1)}
	listed := 0
	allocs := testing.AllocsPerRun(3, func() {
		for _, g := range graphs {
			d := w.DecomposeSparse(g, &w.DecomposeSparse(g, nil).Matching)
			d.Allowed(&allowed)
			for range d.MaximumMatchings() {
				if listed++; listed%10 == 0 {
					break
				}
			}
		}
	})
	if allocs != 0 || listed == 0 {
		t.Errorf("%v allocations, %d matchings", allocs, listed)
	}
}

func TestMisuseOfListsPanics(t *testing.T) {
	g := testkit.Lists(testkit.Parse(t, "11/01"))
	for want, misuse := range map[string]func(){
		"not valid: sparse: index[0]": func() { dm.DecomposeSparse(&sparse.Graph{Rows: 1, Cols: 1, Start: []int32{0, 1}, Index: []int32{1}}) },
		"for a 1x1 matrix":            func() { new(dm.Workspace).DecomposeSparse(g, matchingOf([]int32{0}, 1)) },
		"row 2, column 0 is outside":  func() { dm.DecomposeSparse(g).Allows(2, 0) },
		"row 0, column -1 is outside": func() { dm.DecomposeSparse(g).Allows(0, -1) },
	} {
		testkit.Panics(t, want, misuse)
	}
}

// Such a matrix goes to lists, unless a user's kernel is there to be called.
func TestLargeThinMatrices(t *testing.T) {
	calls := 0
	plugged := &kernels.Backend{Name: "mine", OrRows: func(dst []uint64, m kernels.Rows, rows []int32) {
		calls++
		kernels.Default().OrRows(dst, m, rows)
	}}
	r := testkit.Rand(13)
	for _, m := range []*bitmatrix.Matrix{clustered(r, 2600, 2590), families.Named("deficient").Matrix(2600, 1)} {
		d := dm.Decompose(m)
		check(t, m, d)
		// Another maximum matching must be kept as it is.
		from, count := d.Matching.ColOf, 0
		for colOf := range d.MaximumMatchings() {
			if from, count = slices.Clone(colOf), count+1; count == 20 {
				break
			}
		}
		for _, w := range []*dm.Workspace{{}, {Backend: plugged}} {
			d = w.Decompose(m, matchingOf(from, m.Cols()))
			if check(t, m, d); !slices.Equal(d.Matching.ColOf, from) {
				t.Error("the maximum matching was changed")
			}
			if viaLists := w.HasUsedLists(); viaLists != (w.Backend == nil) {
				t.Errorf("backend %v: went to lists: %t", w.Backend, viaLists)
			}
		}
	}
	if calls == 0 {
		t.Error("the user's kernel was never called")
	}
}
