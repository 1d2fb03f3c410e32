package match

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/step"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// staysOnBits has a kernel of its own, so that every matrix past 64x64 goes to the dense matcher.
var staysOnBits = &kernels.Backend{Name: "plugged", CountOnes: func(counts []int32, m kernels.Rows) { kernels.Default().CountOnes(counts, m) }}

// checkMatching fails unless the result is a matching of m with rank pairs.
func checkMatching(t *testing.T, name string, e *Engine, m *bitmatrix.Matrix, rank int) {
	t.Helper()
	testkit.CheckMatching(t, name, m, e.ColOf, e.RowOf, e.Size, rank)
}

// checkAll asks every question about m on every backend. The engine is shared
// among all matrices of a test, so that marks left by one would harm the next.
func checkAll(t *testing.T, name string, e *Engine, m *bitmatrix.Matrix) {
	t.Helper()
	rank, sorted := testkit.Rank(m), testkit.Lists(m)
	jumbled := testkit.Jumbled(testkit.Rand(uint64(rank)), sorted)
	for _, b := range append(kernels.Available(), staysOnBits) {
		name := fmt.Sprintf("%s, %dx%d, %s", name, m.Rows(), m.Cols(), b.Name)
		for side, n := range []int{m.Rows(), m.Cols()} {
			side := bitmatrix.Side(side)
			if got := e.Covers(b, m, side); got != (rank == n) {
				t.Fatalf("%s: Covers(%v) = %t with rank %d", name, side, got, rank)
			}
			e.Maximum(b, m)
			members, neighbors := e.Violator(m, side, nil, nil)
			if len(members)-len(neighbors) != n-rank {
				t.Fatalf("%s: %d %v have %d neighbors, with rank %d", name, len(members), side, len(neighbors), rank)
			}
			checkMatching(t, name, e, m, rank)

			g := []*sparse.Graph{sorted, jumbled}[(int(side)+rank)%2]
			if got := e.CoversSparse(b, g, side); got != (rank == n) {
				t.Fatalf("%s: CoversSparse(%v) = %t with rank %d", name, side, got, rank)
			}
			e.MaximumSparse(b, g)
			if these, theirs := e.ViolatorSparse(g, side, nil, nil); !slices.Equal(these, members) || !slices.Equal(theirs, neighbors) {
				t.Fatalf("%s: the lists give %v and %v on %v, the bits %v and %v", name, these, theirs, side, members, neighbors)
			}
			checkMatching(t, name+", as lists", e, m, rank)
		}
		from := somePairs(testkit.Rand(uint64(rank)), sorted)
		e.RepairSparse(b, jumbled, from)
		checkRepair(t, name+", repaired as lists", e, m, rank, from)
		e.Repair(b, m, from)
		checkRepair(t, name+", repaired", e, m, rank, from)
	}
}

// somePairs returns a greedy matching of none, some or all of the rows.
func somePairs(r *rand.Rand, g *sparse.Graph) []int32 {
	colOf, taken, share := slices.Repeat([]int32{-1}, g.Rows), make([]bool, g.Cols), []float64{0, 0.3, 0.7, 1}[r.IntN(4)]
	for _, i := range r.Perm(g.Rows)[:int(share*float64(g.Rows))] {
		for _, j := range slices.Backward(testkit.Row(g, i)) {
			if !taken[j] {
				colOf[i], taken[j] = j, true
				break
			}
		}
	}
	return colOf
}

// checkRepair is checkMatching, and also fails if a vertex of the matching from is left out.
func checkRepair(t *testing.T, name string, e *Engine, m *bitmatrix.Matrix, rank int, from []int32) {
	t.Helper()
	checkMatching(t, name, e, m, rank)
	for i, j := range from {
		if j >= 0 && (e.ColOf[i] < 0 || e.RowOf[j] < 0) {
			t.Fatalf("%s: a vertex of the pair (%d, %d) is left out", name, i, j)
		}
	}
}

func TestEveryShape(t *testing.T) {
	var e Engine
	r := testkit.Rand(1)
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			if testing.Short() && rows*cols > 20_000 {
				continue
			}
			for _, degree := range []float64{0, 1.2, 3, 7, 40} {
				checkAll(t, fmt.Sprint("degree ", degree), &e, testkit.Random(r, rows, cols, degree/float64(max(rows, cols, 1))))
			}
		}
	}
}

func TestFamilies(t *testing.T) {
	sizes := []int{5, 20, 32, 33, 63, 64, 65, 130, 255, 256, 257, 600, 1000}
	if testing.Short() {
		sizes = sizes[:8]
	}
	var e Engine
	r := testkit.Rand(2)
	for _, f := range families.All() {
		for _, n := range sizes {
			if n > 300 && f.Name == "triangle2" {
				continue // slow for the twin, and like triangle
			}
			for seed := range uint64(1 + 130/n) {
				m := f.Matrix(n, seed)
				checkAll(t, f.Name, &e, m)
				if n < 1000 {
					checkAll(t, f.Name+", cut", &e, testkit.Cut(r, m))
				}
			}
		}
	}
}

// The way of a graph depends on its structure and on each of its sides, so this crosses the three.
func TestFamiliesInEveryShape(t *testing.T) {
	sides := []int{30, 64, 65, 130, 256, 257}
	if testing.Short() {
		sides = []int{64, 130}
	}
	var e Engine
	first := make([]int32, slices.Max(sides))
	for v := range first {
		first[v] = int32(v)
	}
	for _, f := range families.All() {
		for _, rows := range sides {
			for _, cols := range sides {
				if rows == cols {
					continue
				}
				checkAll(t, f.Name+", a corner", &e, f.Matrix(max(rows, cols), 1).Submatrix(first[:rows], first[:cols]))

				// The whole graph, among vertices that have no edge.
				small, m := f.Lists(min(rows, cols), 1), bitmatrix.New(rows, cols)
				for i := range small.Rows {
					for _, j := range small.Index[small.Start[i]:small.Start[i+1]] {
						m.Set(i*rows/small.Rows, int(j)*cols/small.Cols)
					}
				}
				checkAll(t, f.Name+", spread out", &e, m)
			}
		}
	}
}

// TestWideRows reaches the kernels' loops for rows of many vectors.
func TestWideRows(t *testing.T) {
	var e Engine
	r := testkit.Rand(3)
	for _, shape := range [][2]int{{70, 2100}, {2100, 70}, {10, 4500}, {4500, 10}, {130, 4200}} {
		checkAll(t, "random", &e, testkit.Random(r, shape[0], shape[1], 1.5/float64(max(shape[0], shape[1]))))
	}
	if !testing.Short() {
		for _, name := range []string{"planted", "deficient", "band"} {
			checkAll(t, name, &e, families.Named(name).Matrix(2300, 1))
		}
	}
}

// TestWorkIsHopcroftKarps counts phases and visits at n and 10n. There are at
// most 2 sqrt(n) + 2 phases, and each visits a vertex once in a layer and takes
// a few steps for it. The steps before them visit a row a few times.
func TestWorkIsHopcroftKarps(t *testing.T) {
	sizes := []int{300, 3000}
	if testing.Short() {
		sizes = []int{70, 700}
	}
	for _, name := range []string{"ladder", "path", "chains", "triangle", "triangle2", "cycle"} {
		for _, n := range sizes {
			m := families.Named(name).Matrix(n, 1)
			for start, run := range map[string]func(*Engine){
				"Maximum": func(e *Engine) { e.Maximum(staysOnBits, m) },
				"phases alone": func(e *Engine) {
					e.k = simd.For(nil)
					e.startDense(m).Adopt(slices.Repeat([]int32{-1}, n))
					e.loadShadow(m)
					e.dense.RunPhases(n + 1)
				},
			} {
				var e Engine
				run(&e)
				if e.Size != n || e.dense.Visits < n || e.dense.Phases > int(2*math.Sqrt(float64(n)))+2 || e.dense.Visits > 4*n*(e.dense.Phases+2) {
					t.Errorf("%s, n = %d, %s: %d pairs after %d phases and %d visits", name, n, start, e.Size, e.dense.Phases, e.dense.Visits)
				}
			}
		}
	}
}

// The columns can be covered although as many probes fail as there are spare
// rows, and those come first.
func TestSpareRowsMayFail(t *testing.T) {
	for _, n := range []int{65, 300} {
		for spare := 1; spare <= 2; spare++ {
			m := bitmatrix.New(spare+n, n)
			for j := range n - 1 {
				m.Set(spare+j, j)
			}
			m.Set(spare+n-2, n-1)
			m.Set(spare+n-1, n-2)
			checkAll(t, "empty rows first", new(Engine), m)
		}
	}
}

// With a plugged kernel, nested rows reach the sweep by degree in its smallest shapes.
func TestNestedRowsOfEveryShape(t *testing.T) {
	var e Engine
	for _, rows := range []int{40, 63, 64, 65, 256} {
		for _, cols := range []int{64, 129, 200, 256} {
			m := bitmatrix.New(rows, cols)
			for i := range rows {
				length := 1 + rows/2 // too few columns for the rows that share them
				if i%16 == 15 {
					length = 1
				}
				for j := range min(cols, length) {
					m.Set(i, j)
				}
			}
			checkAll(t, "long rows and short ones", &e, m)
		}
	}
}

// Forced moves solve a triangle, and waves nearly all of a path.
func TestEarlyStepsSpareThePhases(t *testing.T) {
	for name, most := range map[string]int{"triangle": 0, "path": 8} {
		var e Engine
		if e.Maximum(nil, families.Named(name).Matrix(1000, 1)); e.dense.Phases > most {
			t.Errorf("%s: %d phases, want at most %d", name, e.dense.Phases, most)
		}
	}
}

// With 32 bits, the count of visits wraps round after some hundred thousand matrices.
func TestTheCountOfVisitsChangesNoMatching(t *testing.T) {
	const n = 300
	for _, name := range []string{"planted", "threshold"} {
		m := families.Named(name).Matrix(n, 1)
		var fresh Engine
		fresh.Maximum(nil, m)
		for ahead := 0; ahead < fresh.dense.Visits; ahead += n / 2 {
			var old Engine
			old.dense.Visits = math.MaxInt - ahead
			if old.Maximum(nil, m); !slices.Equal(old.ColOf, fresh.ColOf) {
				t.Fatalf("%s: another matching comes back when the count wraps after %d visits", name, ahead)
			}
		}
	}
}

func TestAnyStepMayBeLeftOut(t *testing.T) {
	if !step.Switchable {
		t.Skip(`the steps can be switched only with the tag "steps"`)
	}
	defer func() { step.Off = step.None }()
	var e Engine
	for step.Off = range step.None {
		for k, f := range families.All() {
			checkAll(t, fmt.Sprint(f.Name, " without ", step.Off), &e, f.Matrix([]int{100, 530, 270}[k%3], 1))
		}
	}
	for s, asked := range step.Asked {
		if !asked {
			t.Errorf("no graph came to the step %v", step.Step(s))
		}
	}
}
