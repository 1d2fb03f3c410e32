package bitmatch_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// scattered has rows of up to most entries, in no order and with repeats.
func scattered(r *rand.Rand, rows, cols, most int) *sparse.Graph {
	return testkit.Drawn(rows, cols, func(int) (list []int) {
		for range r.IntN(most + 1) {
			list = append(list, r.IntN(max(cols, 1)))
		}
		return list
	})
}

// nearDiagonal is like many a real matrix: all rows but one in oneIn have the diagonal, and some have more.
func nearDiagonal(r *rand.Rand, n, oneIn int) *sparse.Graph {
	return testkit.Drawn(n, n, func(i int) []int {
		return []int{i, i - 1 - r.IntN(9), i + 1 + r.IntN(9), r.IntN(n)}[1-min(1, r.IntN(oneIn)) : 1+r.IntN(4)]
	})
}

// worn returns g with some rows and columns more or fewer, and a few rows emptied, copied or lengthened.
func worn(r *rand.Rand, g *sparse.Graph) *sparse.Graph {
	near := func(n int) int { return max(1, n+[]int{0, 0, 0, -1, 1, -n / 5, n / 5}[r.IntN(7)]) }
	rows, cols := near(g.Rows), near(g.Cols)
	return testkit.Drawn(rows, cols, func(i int) (list []int) {
		switch r.IntN(rows) {
		case 0:
			return nil
		case 1:
			i = r.IntN(rows)
		case 2, 3:
			list = append(list, r.IntN(cols))
		}
		for _, j := range testkit.Row(g, i%g.Rows) {
			list = append(list, int(j))
		}
		return list
	})
}

func TestListsOfEveryShape(t *testing.T) {
	d, r := new(desk), testkit.Rand(1)
	d.examine(t, "the zero Graph", r, new(sparse.Graph))
	for range testkit.Rounds(1000) {
		d.examine(t, "tiny", r, testkit.Jumbled(r, testkit.Lists(testkit.Tiny(r, 9))))
	}
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if !testing.Short() || rows*cols < 20_000 {
				d.examine(t, "scattered", r, scattered(r, rows, cols, []int{2, 6, 14, 80}[r.IntN(4)]))
				d.examine(t, "a diagonal, which the first step settles", r, testkit.Drawn(rows, cols, func(i int) []int { return []int{i % max(cols, 1)} }))
			}
		}
	}
}

// Dense families go from lists to bits, and at the last size thin ones go from bits to lists.
func TestListsOnEveryRoute(t *testing.T) {
	d, r := new(desk), testkit.Rand(2)
	examine := func(name string, g *sparse.Graph) {
		d.examine(t, name, r, g)
		d.examine(t, name+", worn", r, testkit.Jumbled(r, worn(r, g)))
	}
	for _, f := range families.All() {
		examine(f.Name, f.Lists(20+r.IntN(45), 1))
		examine(f.Name, f.Lists(65+r.IntN(testkit.Rounds(250)), 1))
	}
	for _, trap := range testkit.Traps {
		examine(trap.Name, trap.Lists(300))
	}
	if testing.Short() {
		return
	}
	for _, f := range families.Large() {
		examine(f.Name, f.Lists(2600, 1))
	}
	for _, trap := range testkit.Traps {
		examine(trap.Name, trap.Lists(2100))
	}
	for _, oneIn := range []int{2, 20, 1000, 1 << 30} {
		examine("near the diagonal", nearDiagonal(r, 2600, oneIn))
	}
	d.examine(t, "thin only where it is sampled", r, testkit.Drawn(2600, 2600, func(i int) []int {
		if i < 1000 {
			return r.Perm(1200)[:150]
		}
		return []int{r.IntN(2600), r.IntN(2600)}
	}))
	for _, shape := range [][3]int{{70, 9000, 3}, {9000, 70, 1}, {3000, 2200, 4}, {2200, 3000, 4}, {40, 3000, 2500}, {1300, 30, 60}} {
		d.examine(t, "scattered", r, scattered(r, shape[0], shape[1], shape[2]))
	}
}

func TestAMillionRows(t *testing.T) {
	n := 1_000_000
	if testing.Short() {
		n = 70_000
	}
	var s bitmatch.Solver
	for k, trap := range testkit.Traps[:3] {
		g := trap.Lists(n)
		if k == 0 { // the others stay in the order that is worst for a greedy start
			g = testkit.Renumbered(testkit.Rand(1), g)
		}
		if r := s.SolveSparse(g); !r.Perfect || r.VerifySparse(g) != nil {
			t.Errorf("%s: %d pairs: %v", trap.Name, r.Size, r.VerifySparse(g))
		}
	}
	if v := bitmatch.MinimalViolatorSparse(testkit.Traps[3].Lists(n), bitmatch.RowSide); len(v.Members) != n || len(v.Neighbors) != n-1 {
		t.Errorf("%d rows of a crowded path have %d columns", len(v.Members), len(v.Neighbors))
	}
}

func askAllOfLists(s *bitmatch.Solver, g *sparse.Graph) {
	s.HasPerfectSparse(g)
	s.SolveSparse(g)
	s.SolveForSparse(g, bitmatch.RowSide)
	s.SolveForSparse(g, bitmatch.ColSide)
}

func TestWarmSolverAllocatesNothingOnAnyRoute(t *testing.T) {
	r := testkit.Rand(3)
	var graphs []*sparse.Graph
	for _, f := range families.All() {
		graphs = append(graphs, worn(r, f.Lists(20, 1)), f.Lists(200, 1))
	}
	for _, f := range families.Large() {
		graphs = append(graphs, worn(r, f.Lists(2600, 1)))
	}
	thin := families.Named("deficient").Matrix(2600, 1)
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := bitmatch.Solver{Backend: b}
		if allocs := testing.AllocsPerRun(1, func() {
			for _, g := range graphs {
				askAllOfLists(&s, g)
			}
			s.SolveFor(thin, bitmatch.ColSide)
		}); allocs != 0 {
			t.Errorf("%v allocations", allocs)
		}
	})
}

func TestMemoryGrowsWithTheLists(t *testing.T) {
	check := func(name string, g *sparse.Graph, bits int) {
		var before, after runtime.MemStats
		s := new(bitmatch.Solver)
		runtime.ReadMemStats(&before)
		askAllOfLists(s, g)
		runtime.ReadMemStats(&after)
		if got, most := after.TotalAlloc-before.TotalAlloc, 64*(g.Rows+g.Cols)+8*len(g.Index)+bits; got > uint64(most) {
			t.Errorf("%s, %dx%d with %d edges: %d bytes, want at most %d", name, g.Rows, g.Cols, len(g.Index), got, most)
		}
	}
	r, n := testkit.Rand(4), testkit.Rounds(30_000)
	for _, f := range families.Large() {
		check(f.Name, f.Lists(n, 1), 0)
	}
	for _, trap := range testkit.Traps {
		check(trap.Name, trap.Lists(n), 0)
	}
	check("tall", scattered(r, 10*n, 100, 2), 0)
	check("wide", scattered(r, 100, 10*n, 2), 0)
	for _, name := range []string{"hall", "triangle", "blocks"} {
		check(name, families.Named(name).Lists(512, 1), 2*512*512/8) // and its transpose
	}
}

// A call may answer for the part that it has read, or panic and say why. A touch of a
// guard page ends the process. Whichever it was, the next graph gets the right answer.
func TestListsThatAreNotValid(t *testing.T) {
	d, r, panics := new(desk), testkit.Rand(5), map[string]int{}
	good := families.Named("deficient").Lists(200, 1)
	rank := testkit.TruthOf(good).Rank
	try := func(t *testing.T, g *sparse.Graph) {
		for name, call := range d.callsOn(t, g) {
			func() {
				defer func() {
					if fault := recover(); fault != nil && !strings.Contains(fmt.Sprint(fault), "the Graph is not valid: sparse: ") {
						t.Errorf("%s on %s panics with %q", name, d.solver.Backend.Name, fault)
					} else if fault != nil {
						panics[name]++
					}
				}()
				call()
			}()
			if found := d.solver.SolveSparse(good); found.Size != rank || found.VerifySparse(good) != nil {
				t.Fatalf("after %s, a good graph gets %d pairs: %v", name, found.Size, found.VerifySparse(good))
			}
		}
		if new(bitmatch.Result).VerifySparse(g) == nil {
			t.Error("VerifySparse has no complaint")
		}
	}
	backends := kernels.Available()
	for k := range 60 + testkit.Rounds(700) {
		g := families.All()[k%len(families.All())].Lists([]int{3, 40, 70, 130}[r.IntN(4)], 1)
		if k%8 == 0 {
			g = families.Large()[r.IntN(len(families.Large()))].Lists(1500, 1)
		}
		if k%3 == 0 {
			g = worn(r, g)
		}
		how := testkit.Spoil(r, g)
		d.use(backends[r.IntN(len(backends))])
		t.Run(fmt.Sprintf("%dx%d/%s", g.Rows, g.Cols, how), func(t *testing.T) {
			edge := guard.Edges[r.IntN(2)]
			try(t, &sparse.Graph{Rows: g.Rows, Cols: g.Cols, Start: guard.Copy(t, edge, g.Start), Index: guard.Copy(t, edge, g.Index)})
		})
	}
	start, index := guard.Copy(t, guard.End, good.Start), guard.Copy(t, guard.End, good.Index)
	for _, b := range backends {
		d.use(b)
		for _, shape := range [][3]int{{200, 200, 200}, {200, 200, 0}, {199, 199, 201}, {200, 0, 201}, {200, 64, 201}, {200, -1, 201}, {-1, 200, 0}, {-1, -1, 0}, {-2, -2, 1}, {0, -1, 0}, {1 << 30, 1 << 30, 201}} {
			try(t, &sparse.Graph{Rows: shape[0], Cols: shape[1], Start: start[len(start)-shape[2]:], Index: index})
		}
	}
	for name := range d.callsOn(t, good) {
		if panics[name] == 0 {
			t.Errorf("%s never met a bad number", name)
		}
	}
}

func (d *desk) callsOn(t *testing.T, g *sparse.Graph) map[string]func() {
	filter, err := heuristics.New(heuristics.WithBackend(d.solver.Backend))
	if err != nil {
		t.Fatal(err)
	}
	return map[string]func(){
		"HasPerfectSparse":      func() { d.solver.HasPerfectSparse(g) },
		"SolveSparse":           func() { d.solver.SolveSparse(g) },
		"SolveForSparse, rows":  func() { d.solver.SolveForSparse(g, bitmatch.RowSide) },
		"SolveForSparse, cols":  func() { d.solver.SolveForSparse(g, bitmatch.ColSide) },
		"MinimalViolatorSparse": func() { bitmatch.MinimalViolatorSparse(g, bitmatch.ColSide) },
		"DecomposeSparse":       func() { d.work.DecomposeSparse(g, nil) },
		"CheckSparse":           func() { filter.CheckSparse(g) },
	}
}

// It is for the race detector, and shows that each caller owns its result.
func TestManyGoroutinesOnOneGraph(t *testing.T) {
	for _, g := range []*sparse.Graph{families.Named("hall").Lists(200, 1), families.Named("deficient").Lists(2000, 1)} {
		const readers = 6
		results, rank := make(chan *bitmatch.Result), testkit.TruthOf(g).Rank
		for k := range readers {
			go func() {
				kept := []*bitmatch.Result{bitmatch.SolveSparse(g), bitmatch.SolveForSparse(g, bitmatch.ColSide)}
				if bitmatch.HasPerfectSparse(g) || dm.DecomposeSparse(g).Matching.Size != rank {
					t.Errorf("a wrong answer on %d rows", g.Rows)
				}
				results <- kept[k%2]
			}()
		}
		for range readers {
			if r := <-results; r.Size != rank || r.VerifySparse(g) != nil {
				t.Errorf("%d pairs, want %d: %v", r.Size, rank, r.VerifySparse(g))
			}
		}
	}
	testkit.Panics(t, "Side(2)", func() { bitmatch.SolveForSparse(new(sparse.Graph), 2) })
}

func TestVerifySparseRefusesFalseProofs(t *testing.T) {
	g := testkit.Jumbled(testkit.Rand(1), testkit.Lists(testkit.Parse(t, "1000/1000/0110/0011")))
	for want, forge := range map[string]func(r *bitmatch.Result){
		"without an edge": func(r *bitmatch.Result) { r.ColOf, r.RowOf = []int32{0, -1, 3, 2}, []int32{0, -1, 3, 2} },
		"not maximum":     func(r *bitmatch.Result) { r.Size, r.ColOf, r.RowOf = 2, []int32{0, -1, 2, -1}, []int32{0, -1, 2, -1} },
		"leaves the":      func(r *bitmatch.Result) { r.Violator.Members = slices.Concat(r.Violator.Members, []int32{3}) },
	} {
		r := bitmatch.SolveForSparse(g, bitmatch.RowSide)
		if forge(r); !strings.Contains(fmt.Sprint(r.VerifySparse(g)), want) {
			t.Errorf("got %v, want %q", r.VerifySparse(g), want)
		}
	}
}
