package dm_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

func TestAllowedAndForcedAgainstBruteForce(t *testing.T) {
	r := testkit.Rand(1)
	var w dm.Workspace
	for range testkit.Rounds(3000) {
		m := testkit.Tiny(r, 6)
		all := testkit.MaximumMatchings(m)
		allowed, forced := bitmatrix.New(m.Rows(), m.Cols()), slices.Clone(all[0])
		for _, colOf := range all {
			for i, j := range colOf {
				if j >= 0 {
					allowed.Set(i, int(j))
				}
				if j != forced[i] {
					forced[i] = -1
				}
			}
		}

		from := matchingOf(all[r.IntN(len(all))], m.Cols())
		d, before := w.Decompose(m, from), m.String()
		check(t, m, d)
		if !slices.Equal(d.Matching.ColOf, from.ColOf) {
			t.Fatalf("%s: the maximum matching %v became %v", m, from.ColOf, d.Matching.ColOf)
		}
		got, pairs := slices.Repeat([]int32{-1}, m.Rows()), d.Forced()
		for k, i := range pairs.Rows {
			got[i] = pairs.Cols[k]
		}
		if !slices.Equal(got, forced) {
			t.Fatalf("%s: forced %v, want %v", m, got, forced)
		}
		if d.Allowed(m); m.String() != allowed.String() {
			t.Fatalf("%s: pruned to %s, want %s", before, m, allowed)
		}
		check(t, m, d)
	}
}

func matchingOf(colOf []int32, cols int) *hk.Matching {
	matching := &hk.Matching{ColOf: colOf, RowOf: slices.Repeat([]int32{-1}, cols)}
	for i, j := range colOf {
		if j >= 0 {
			matching.RowOf[j] = int32(i)
			matching.Size++
		}
	}
	return matching
}

// clustered returns a shuffled matrix of many cycles, small and large, with edges
// between them that mostly run one way. It is what makes the search merge components.
func clustered(r *rand.Rand, rows, cols int) *bitmatrix.Matrix {
	m, n := bitmatrix.New(rows, cols), min(rows, cols)
	rowAt, colAt := r.Perm(rows), r.Perm(cols)
	for start := 0; start < n; {
		size := min(n-start, 1+r.IntN(1<<r.IntN(7)))
		for k := range size {
			m.Set(rowAt[start+k], colAt[start+k])
			m.Set(rowAt[start+k], colAt[start+(k+1)%size])
		}
		start += size
	}
	for range n {
		i := r.IntN(rows)
		m.Set(rowAt[i], colAt[min(cols-1, i+r.IntN(100))])
	}
	for range min(n, r.IntN(6)) {
		m.Set(r.IntN(rows), r.IntN(cols))
	}
	return m
}

func TestShapesAroundWordEdges(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, w := testkit.Rand(2), dm.Workspace{Backend: b}
		for _, rows := range testkit.EdgeSizes {
			for _, cols := range testkit.EdgeSizes {
				m := clustered(r, rows, cols)
				check(t, m, w.Decompose(m, nil))
			}
			m := testkit.Random(r, rows, rows, 2/float64(rows+1)) // has all three parts
			check(t, m, w.Decompose(m, nil))
		}
	})
}

func TestManyComponents(t *testing.T) {
	r := testkit.Rand(3)
	var w dm.Workspace
	for range testkit.Rounds(500) {
		n := 2 + r.IntN(300)
		m := clustered(r, n, n+r.IntN(3)-1)
		check(t, m, w.Decompose(m, nil))
	}
}

// Each matrix has a block of most of its rows, dense or sparse, with a fringe before
// and after it that may hold unmatched rows and columns.
func TestGiantBlocks(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r, w := testkit.Rand(7), dm.Workspace{Backend: b}
		for range testkit.Rounds(150) {
			n, chance := 66+r.IntN(300), []float64{0.02, 0.1, 0.4}[r.IntN(3)]
			m := testkit.Random(r, n, n+r.IntN(3)/2, chance)
			for range r.IntN(4) {
				i, j := r.IntN(n), r.IntN(n)
				if r.IntN(2) == 0 {
					m.SetRow(i, nil)
				} else {
					for other := range n {
						m.Clear(other, j)
					}
				}
				if r.IntN(4) > 0 {
					m.Set(i, j)
				}
			}
			check(t, m, w.Decompose(m, nil))
		}
	})
}

func TestFamilies(t *testing.T) {
	for _, f := range families.All() {
		m := f.Matrix(130, 1)
		check(t, m, dm.Decompose(m))
	}
}

func TestWarmStartsFollowEdits(t *testing.T) {
	r := testkit.Rand(4)
	var w dm.Workspace
	m := testkit.Random(r, 70, 72, 0.04)
	d := w.Decompose(m, nil)
	for range testkit.Rounds(1000) {
		if i := r.IntN(m.Rows()); r.IntN(2) == 0 && d.Matching.ColOf[i] >= 0 {
			m.Clear(i, int(d.Matching.ColOf[i]))
		} else {
			m.Set(i, r.IntN(m.Cols()))
		}
		d = w.Decompose(m, &d.Matching)
		check(t, m, d)
	}
}

func TestUnrelatedBlocksKeepTheirOrder(t *testing.T) {
	if d := dm.Decompose(testkit.Parse(t, "001/100/010")); !slices.Equal(d.Rows, upTo(3)) {
		t.Errorf("rows in the order %v", d.Rows)
	}
}

func TestReferenceFiles(t *testing.T) {
	var w dm.Workspace
	for _, f := range testkit.ExpectedFiles(t) {
		if f.Blocks < 0 || testing.Short() && f.Edges > 5000 {
			continue
		}
		g, err := matrixio.ReadFile(f.Path, matrixio.Options{})
		if err != nil {
			t.Error(err)
			continue
		}
		d := w.Decompose(g.Matrix, nil)
		if blocks, allowed := len(d.Blocks), d.Allowed(g.Matrix); blocks != f.Blocks || allowed != int64(f.Allowed) {
			t.Errorf("%s: %d blocks and %d allowed edges, want %d and %d", f.Name, blocks, allowed, f.Blocks, f.Allowed)
		}
	}
}

func TestWarmWorkspaceAllocatesNothing(t *testing.T) {
	r := testkit.Rand(5)
	var w dm.Workspace
	var allowed bitmatrix.Matrix
	matrices := []*bitmatrix.Matrix{clustered(r, 9, 9), clustered(r, 200, 210), clustered(r, 210, 200)}
	listed := 0
	allocs := testing.AllocsPerRun(3, func() {
		for _, m := range matrices {
			d := w.Decompose(m, &w.Decompose(m, nil).Matching)
			d.VertexCover()
			d.Forced()
			d.Allowed(&allowed)
			for range d.Matchings() {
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

func TestMisusePanics(t *testing.T) {
	for want, misuse := range map[string]func(){
		"did not come from Decompose": func() { new(dm.Decomposition).Allowed(new(bitmatrix.Matrix)) },
		"for a 1x1 matrix":            func() { new(dm.Workspace).Decompose(bitmatrix.New(2, 2), matchingOf([]int32{0}, 1)) },
		"is now 3x2": func() {
			m := bitmatrix.New(2, 2)
			d := dm.Decompose(m)
			m.Reset(3, 2)
			d.Allowed(m)
		},
	} {
		testkit.Panics(t, want, misuse)
	}
}
