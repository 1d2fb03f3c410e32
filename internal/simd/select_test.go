package simd_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// workload calls the library in ways that reach every private kernel.
func workload(b *kernels.Backend) {
	solver, matcher := bitmatch.Solver{Backend: b}, hk.Matcher{Backend: b}
	solver.HasPerfectPacked(5, make([]uint64, simd.PackedBlock), make([]bool, simd.PackedBlock))
	filter, _ := heuristics.New(heuristics.WithBackend(b))
	k, row := simd.For(b), make([]uint64, 1) // a Matrix has no backend of its own
	k.PackAtMost(row, make([]float64, 8), 0)
	k.PackAtMost32(row, make([]float32, 8), 0)
	k.PackBools(row, make([]bool, 8))
	(&dm.Workspace{Backend: b}).Prune(families.Named("planted").Matrix(100, 1), make([]int32, 100))
	twice := slices.Repeat([]assign.Bounds{{Max: 2}}, 600)
	(&assign.Solver{Backend: b}).Solve(families.Named("planted").Matrix(40, 1), nil, twice[:40])
	for _, rows := range [][]assign.Bounds{nil, twice} {
		(&assign.Solver{Backend: b}).Solve(testkit.Random(testkit.Rand(1), 600, 100, 0.1), rows, twice[:100])
		(&assign.Solver{Backend: b}).SolveSparse(families.Named("planted").Lists(600, 1), rows, twice)
	}
	for _, n := range []int{40, 100, 150, 200, 600} {
		for _, name := range []string{"planted", "triangle", "hall", "path"} {
			m := families.Named(name).Matrix(n, 1)
			solver.Solve(m)
			solver.HasPerfect(m)
			matcher.Repair(m, matcher.Maximum(m))
			filter.Check(m)
			solver.SolveSparse(families.Named(name).Lists(n, 1))
		}
	}
	for _, width := range []int{3, 400} {
		pricer := assign.Solver{Backend: b}
		pricer.Cheapest(slices.Repeat([][]float64{make([]float64, width)}, 3), assign.Terms{})
		pricer.Cheapest32(slices.Repeat([][]float32{make([]float32, width)}, 3), assign.Terms{})
	}
	lists := families.Named("planted").Lists(40, 1)
	(&assign.Solver{Backend: b}).CheapestSparse(lists, make([]float64, len(lists.Index)), assign.Terms{})
	k.Fetch(&simd.Upcoming{0})
	solver.Solve(families.Named("path").Matrix(2000, 1))
	solver.SolveSparse(families.Named("deficient").Lists(2000, 1))
	solver.Solve(families.Named("planted").Matrix(400, 1))
	matcher.InOrder(families.Named("dense").Matrix(40, 1), nil)
}

func TestEachBackendRunsItsOwnKernels(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		renamed, named := *b, kernels.Backend{Name: b.Name}
		renamed.Name = "mine"
		forms := []*kernels.Backend{b, &renamed, &named}
		if b == kernels.Default() {
			forms = append(forms, nil, &kernels.Backend{Name: "mine"})
		}
		t.Run("and no others", func(t *testing.T) {
			simd.Trap(t, func(backend, _ string) bool { return backend != b.Name })
			for _, form := range forms {
				workload(form)
			}
		})
		own := slices.Sorted(maps.Keys(simd.Symbols(b.Name)))
		if strings.HasPrefix(b.Name, "avx") == (len(own) == 0) {
			t.Fatalf("the private kernels are %v", own)
		}
		for k, name := range own {
			t.Run(name, func(t *testing.T) {
				simd.Trap(t, func(backend, kernel string) bool { return backend == b.Name && kernel == name })
				testkit.Panics(t, "ran "+b.Name+" "+name, func() { workload(b) })
				testkit.Panics(t, "ran "+b.Name+" "+name, func() { workload(forms[1+k%(len(forms)-1)]) })
			})
		}
	})
}

// The table is checked on any amd64, even one that cannot run it.
func TestTheTablesHoldTheirInstructionSets(t *testing.T) {
	wide := 0
	for name, symbol := range simd.Symbols("avx512") {
		if strings.HasSuffix(symbol, "."+name+"AVX512") {
			wide++
		} else if !strings.HasSuffix(symbol, "."+name+"AVX2") {
			t.Errorf("avx512 has %s for %s", symbol, name)
		}
	}
	for name, symbol := range simd.Symbols("avx2") {
		if !strings.HasSuffix(symbol, "."+name+"AVX2") || wide == 0 {
			t.Errorf("avx2 has %s for %s, and avx512 has %d kernels of its own", symbol, name, wide)
		}
	}
}

// The private layer kernel is trapped, so all layers must come from the user's.
func TestSearchesCallAUsersOrRows(t *testing.T) {
	simd.Trap(t, func(_, kernel string) bool { return kernel == "reach" })
	tall := testkit.Random(testkit.Rand(1), 200, 60, 0.01)
	graphs := []*bitmatrix.Matrix{tall}
	for _, n := range []int{65, 200, 1000, 5000} {
		graphs = append(graphs, families.Named("planted").Matrix(n, 1))
	}
	testkit.EachBackend(t, func(t *testing.T, base *kernels.Backend) {
		calls, copied := 0, *base
		copied.OrRows = func(dst []uint64, m kernels.Rows, rows []int32) {
			calls++
			base.OrRows(dst, m, rows)
		}
		for _, b := range []*kernels.Backend{&copied, {Name: "mine", OrRows: copied.OrRows}} {
			for _, m := range graphs {
				none := &hk.Matching{ColOf: slices.Repeat([]int32{-1}, m.Rows()), RowOf: make([]int32, m.Cols())}
				for name, call := range map[string]func() int{
					"Solve":     func() int { return (&bitmatch.Solver{Backend: b}).Solve(m).Size },
					"Maximum":   func() int { return (&hk.Matcher{Backend: b}).Maximum(m).Size },
					"Repair":    func() int { return (&hk.Matcher{Backend: b}).Repair(m, none).Size },
					"Decompose": func() int { return (&dm.Workspace{Backend: b}).Decompose(m, nil).Matching.Size },
				} {
					want := m.Rows()
					if m == tall {
						want = testkit.Rank(m)
					}
					if calls = 0; call() != want || calls == 0 {
						t.Errorf("%s of %dx%d on %s: a wrong size, or %d calls", name, m.Rows(), m.Cols(), b.Name, calls)
					}
				}
			}
		}
	})
}

func TestACopyOfGenericWithAKernelOfItsOwnStaysPlain(t *testing.T) {
	simd.Trap(t, func(_, _ string) bool { return true })
	generic := kernels.Available()[0]
	mine := *generic
	mine.Name, mine.OrRows = "mine", func(dst []uint64, m kernels.Rows, rows []int32) { generic.OrRows(dst, m, rows) }
	workload(&mine)
	if k := simd.For(&mine); !k.Plugged() || !k.Plain() {
		t.Errorf("Plugged is %t and Plain %t", k.Plugged(), k.Plain())
	}
}
