package bitmatch_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/matrixio"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// everyReader has each call that reads a matrix. Each returns all that it finds out.
var everyReader = map[string]func(b *kernels.Backend, m *bitmatrix.Matrix) string{
	"Covers": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		s := bitmatch.Solver{Backend: b}
		return fmt.Sprint(s.HasPerfect(m), s.Covers(m, bitmatch.RowSide), s.Covers(m, bitmatch.ColSide))
	},
	"Solve": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		s, all := bitmatch.Solver{Backend: b}, ""
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			r := s.SolveFor(m, side)
			all += fmt.Sprint(r.Matching, r.Violator, r.Verify(m))
		}
		return all
	},
	"MinimalViolator": func(_ *kernels.Backend, m *bitmatrix.Matrix) string {
		return fmt.Sprint(bitmatch.MinimalViolator(m, bitmatch.RowSide), bitmatch.MinimalViolator(m, bitmatch.ColSide))
	},
	"hk": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		s := hk.Matcher{Backend: b}
		from := s.InOrder(m, nil)
		all := fmt.Sprint(*from)
		for i := 0; i < m.Rows(); i += 1 + m.Rows()/(1+m.Cols()%90) {
			from.ColOf[i] = int32(m.Cols()) // where the stray bits are
		}
		return all + fmt.Sprint(*s.Repair(m, from))
	},
	"dm": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		var allowed bitmatrix.Matrix
		d := (&dm.Workspace{Backend: b}).Decompose(m, nil)
		return fmt.Sprint(d.Blocks, d.Under, d.Over, d.Allowed(&allowed))
	},
	"assign": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		cols := slices.Repeat([]assign.Bounds{{Max: 2}}, m.Cols())
		p := (&assign.Solver{Backend: b}).Solve(m, nil, cols)
		return fmt.Sprint(p.Pairs, p.Verify(m, nil, cols))
	},
	"heuristics": func(b *kernels.Backend, m *bitmatrix.Matrix) string {
		f, err := heuristics.New(heuristics.WithBackend(b))
		return fmt.Sprint(f.Check(m), err)
	},
	"Shadow": func(b *kernels.Backend, m *bitmatrix.Matrix) string { return fmt.Sprint(m.Shadow(b)) },
	"copies": func(_ *kernels.Backend, m *bitmatrix.Matrix) string {
		var c bitmatrix.Matrix
		var text bytes.Buffer
		c.CopyFrom(m)
		g, err := sparse.FromMatrix(m)
		_, unwritten := matrixio.Write(&text, &matrixio.Graph{Matrix: m}, matrixio.MatrixMarket)
		return fmt.Sprint(c.Words(), m.Words(), *g, err, unwritten, text.String(), m)
	},
}

// shapesToWrap returns graphs for every route, in shapes whose rows end at each word of a vector.
func shapesToWrap(r *rand.Rand) (ms []*bitmatrix.Matrix) {
	sizes := []int{5, 50, 64, 100, 130, 200, 257, 330, 400, 900}
	if testing.Short() {
		sizes = []int{5, 50, 130, 257}
	}
	for k, f := range families.All() {
		m := f.Matrix(sizes[k%len(sizes)], 1)
		ms = append(ms, m, testkit.Cut(r, f.Matrix(sizes[(k+3)%len(sizes)], 1)))
	}
	for _, name := range []string{"triangle", "blocks", "planted", "cycle", "band"} {
		ms = append(ms, families.Named(name).Matrix(sizes[len(sizes)-1], 2))
	}
	for _, shape := range [][2]int{{0, 0}, {0, 70}, {70, 0}, {1, 1}, {1, 300}, {300, 1}, {300, 63}, {300, 65}, {65, 2100}} {
		ms = append(ms, testkit.Random(r, shape[0], shape[1], 2/float64(1+max(shape[0], shape[1]))))
	}
	return ms
}

func TestEveryCallReadsAWrappedMatrixAsItsCopy(t *testing.T) {
	r := testkit.Rand(1)
	for k, m := range shapesToWrap(r) {
		t.Run(fmt.Sprintf("%d:%dx%d", k, m.Rows(), m.Cols()), func(t *testing.T) {
			for _, b := range append(kernels.Available(), testkit.Plugged(t)) {
				for name, read := range everyReader {
					if name == "copies" && b != kernels.Default() {
						continue
					}
					want := read(b, m)
					for _, gap := range []int{0, 1 + k%5} {
						if got := read(b, testkit.Wrapped(t, r, m, gap, guard.Edge(gap == 0 || k%2 == 0))); got != want {
							t.Fatalf("%s on %s, with %d words between rows, gives\n%.300s\nand on a copy\n%.300s", name, b.Name, gap, got, want)
						}
					}
				}
			}
		})
	}
}

func TestManyGoroutinesReadOneWrappedMatrix(t *testing.T) {
	r := testkit.Rand(2)
	m := testkit.Cut(r, families.Named("planted").Matrix(300, 1))
	view := testkit.Wrapped(t, r, m, 0, guard.End)
	var busy sync.WaitGroup
	for name, read := range everyReader {
		for _, b := range []*kernels.Backend{kernels.Default(), testkit.Plugged(t)} {
			want := read(b, m)
			busy.Add(1)
			go func() {
				defer busy.Done()
				if read(b, view) != want {
					t.Errorf("%s on %s differs", name, b.Name)
				}
			}()
		}
	}
	busy.Wait()
}

func TestPruningAWrappedMatrixPanics(t *testing.T) {
	for _, n := range []int{3, 100} {
		m := testkit.Wrapped(t, testkit.Rand(3), families.Named("triangle").Matrix(n, 1), 0, guard.End)
		testkit.Panics(t, "wrapped", func() { new(dm.Workspace).Prune(m, make([]int32, n)) })
		testkit.Panics(t, "wrapped", func() { dm.Decompose(m).Allowed(m) })
	}
}

// A new Matrix has no storage for a copy, so one would show as an allocation.
func TestTheSolversReadInPlace(t *testing.T) {
	r := testkit.Rand(4)
	for _, n := range []int{50, 130, 600} {
		for _, f := range families.All() {
			rows, views := testkit.Stray(r, f.Matrix(n, 1), 0), make([]bitmatrix.Matrix, 2)
			var s bitmatch.Solver
			if allocs := testing.AllocsPerRun(1, func() {
				m := &views[0]
				views = views[1:]
				m.Wrap(rows.Words, n, n, rows.Stride)
				s.HasPerfect(m)
				s.Solve(m)
			}); allocs != 0 {
				t.Errorf("%s, n = %d: %v allocations", f.Name, n, allocs)
			}
		}
	}
}
