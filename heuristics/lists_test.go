package heuristics_test

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// agreeOnLists compares a verdict with those on m as lists: sorted and jumbled,
// with and without shortcuts, by whichever route, and with hashes that all collide.
func agreeOnLists(t *testing.T, r *rand.Rand, m *bitmatrix.Matrix, order string, cutoff int, want heuristics.Test) {
	t.Helper()
	sorted := testkit.Lists(m)
	opts := []heuristics.Option{filterconf.NoShortcut, heuristics.WithOrder(order), heuristics.WithCutoff(cutoff)}
	plain, quick := newFilter(t, opts...), newFilter(t, opts[1:]...)
	for k, g := range []*sparse.Graph{sorted, testkit.Jumbled(r, sorted)} {
		before, verdict := slices.Clone(g.Index), quick.CheckSparse(g)
		got := []heuristics.Test{verdict.By, plain.CheckAsLists(g, r.Uint64()), plain.CheckAsLists(g, 0), quick.CheckAsLists(g, r.Uint64())}
		if slices.Min(got) != want || slices.Max(got) != want || verdict.Rejected != (want != 0) || !slices.Equal(g.Index, before) {
			t.Fatalf("order %s, cutoff %d, jumbled %d: got %d, want %d on\n%.5000s", order, cutoff, k, got, want, m)
		}
	}
}

func TestListsAgreeWithLiteralTests(t *testing.T) {
	r, sizes := testkit.Rand(5), []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 24, 65}
	var verdicts [heuristics.NotSquare]int
	for k := range testkit.Rounds(1400 * *effort) {
		m := awkward(r, sizes[k%len(sizes)])
		for _, order := range []string{"1", "2", "3", "4", "04", "5", "6", "35", "102345", randomOrder(r)} {
			cutoff := []int{0, 50, 100, r.IntN(101), r.IntN(101)}[r.IntN(5)]
			want := literal.Check(m, order, cutoff)
			agreeOnLists(t, r, m, order, cutoff, heuristics.Test(want))
			verdicts[want]++
		}
	}
	if slices.Contains(verdicts[:], 0) {
		t.Errorf("some verdict never came: %v", verdicts)
	}
}

func TestListsAgreeWithBits(t *testing.T) {
	r := testkit.Rand(6)
	var ms []*bitmatrix.Matrix
	for k := range testkit.Rounds(40 * *effort) {
		ms = append(ms, awkward(r, []int{63, 64, 65, 130, 255, 256, 257, 100}[k%8]))
	}
	for _, f := range families.All() {
		ms = append(ms, f.Matrix(90, 1))
	}
	if !testing.Short() {
		ms = append(ms, families.Named("deficient").Matrix(1000, 1), families.Named("threshold").Matrix(1000, 1))
	}
	for _, m := range ms {
		for _, order := range []string{"3", "04", "5", "102345", randomOrder(r)} {
			cutoff := r.IntN(101)
			want := newFilter(t, heuristics.WithOrder(order), heuristics.WithCutoff(cutoff)).Check(m)
			agreeOnLists(t, r, m, order, cutoff, want.By)
		}
	}
}

// Each graph would take hours if a move or a comparison looked at a whole hub or chain again.
func TestListsOfManyRows(t *testing.T) {
	n := 200_000
	if testing.Short() {
		n = 5000
	}
	all := make([]int, n)
	for j := range all {
		all[j] = j
	}
	for name, c := range map[string]struct {
		row   func(i int) []int
		order string
		want  heuristics.Test
	}{
		"a chain of twin moves": {func(i int) []int { return all[i&^1 : min(n, i&^1+4)] }, "3", 0},
		"the same, with a third twin at its far end": {func(i int) []int {
			if i == 2 {
				i = 4
			}
			return all[i&^1 : min(n, i&^1+4)]
		}, "3", heuristics.ForcedMoves},
		"the same, under two full rows and beside two full columns": {func(i int) []int {
			if i < 2 {
				return all
			}
			return slices.Concat(all[i&^1:min(n, i&^1+4)], all[n-2:])
		}, "543", 0},
		"a chain of singles that ends in a crowd": {func(i int) []int {
			if i < 3 {
				return []int{0, 1, 3 + i}
			}
			return all[i:min(n, i+2)]
		}, "53", heuristics.ForcedMoves},
		"rows that all start in one column": {func(i int) []int { return []int{0, i, (i + 1) % n} }, "102345", 0},
		"three twin columns": {func(i int) []int {
			if i < 2 {
				return []int{i, i + 1, n - 3, n - 2, n - 1}
			}
			return []int{i % (n - 3), (i + 1) % (n - 3), (2 * i) % (n - 3)}
		}, "5", heuristics.Twins},
	} {
		lists := make([][]int, n)
		for i := range lists {
			lists[i] = c.row(i)
		}
		g, err := sparse.FromLists(n, lists)
		if err != nil {
			t.Fatal(err)
		}
		if got := newFilter(t, heuristics.WithOrder(c.order), filterconf.NoShortcut).CheckSparse(g); got.By != c.want {
			t.Errorf("%s: got %v, want %v", name, got.By, c.want)
		}
	}
}

func TestShapesOfLists(t *testing.T) {
	var f heuristics.Filter
	if got := f.CheckSparse(new(sparse.Graph)); got != (heuristics.Verdict{}) {
		t.Errorf("0x0: got %v, want a pass", got)
	}
	if got := f.CheckSparse(testkit.Lists(bitmatrix.New(2, 3))); !got.Rejected || got.By != heuristics.NotSquare {
		t.Errorf("2x3: got %v", got)
	}
}

func TestListsThatAreNotValid(t *testing.T) {
	var f heuristics.Filter
	for _, n := range []int{5, 100, 5000} {
		for _, spoil := range []func(g *sparse.Graph){
			func(g *sparse.Graph) { g.Index[0] = -1 },
			func(g *sparse.Graph) { g.Index[0] = int32(n) },
			func(g *sparse.Graph) { g.Start[2] = 1 << 30 },
			func(g *sparse.Graph) { g.Start = g.Start[:n] },
			func(g *sparse.Graph) { g.Rows, g.Cols = -1, -1 },
		} {
			g := families.Named("path").Lists(n, 1)
			spoil(g)
			testkit.Panics(t, "not valid", func() { f.CheckSparse(g) })
		}
	}
}

func someLists() (graphs []*sparse.Graph) {
	r := testkit.Rand(7)
	for k := range 12 {
		graphs = append(graphs, testkit.Jumbled(r, testkit.Lists(awkward(r, []int{6, 65, 130}[k%3]))))
	}
	for _, name := range []string{"ladder", "deficient", "mesh"} {
		graphs = append(graphs, testkit.Jumbled(r, families.Named(name).Lists(3000, 1)))
	}
	return graphs
}

func TestManyGoroutinesOnLists(t *testing.T) {
	var f heuristics.Filter
	for k, g := range someLists() {
		want := f.CheckSparse(g)
		var wg sync.WaitGroup
		for range 4 {
			wg.Add(1)
			go func() {
				defer wg.Done()
				if got := f.CheckSparse(g); got != want {
					t.Errorf("graph %d: got %v, want %v", k, got, want)
				}
			}()
		}
		wg.Wait()
	}
}

func TestWarmFilterAllocatesNothingOnLists(t *testing.T) {
	graphs := someLists()
	filters := []*heuristics.Filter{{}, newFilter(t, heuristics.WithOrder("4543"), filterconf.NoShortcut)}
	if allocs := testing.AllocsPerRun(5, func() {
		for _, g := range graphs {
			for _, f := range filters {
				f.CheckSparse(g)
			}
		}
	}); allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}
