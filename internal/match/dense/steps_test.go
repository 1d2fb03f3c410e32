package dense

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// The phases make up for whatever an earlier step leaves undone, so the final
// answer hides most faults of those. The tests here run each step by itself.

// A scene is a matrix, and a matching for a step to start from.
type scene struct {
	*bitmatrix.Matrix
	colOf []int32
}

func newScene(rows, cols int) scene {
	return scene{bitmatrix.New(rows, cols), slices.Repeat([]int32{-1}, rows)}
}

func (s scene) pair(i, j int) {
	s.Set(i, j)
	s.colOf[i] = int32(j)
}

// path lays an augmenting path from row first to column end-1.
func (s scene) path(first, end int) {
	for i := first; i < end; i++ {
		s.Set(i, i)
		if i > first {
			s.pair(i, i-1)
		}
	}
}

// matcher returns a new one that holds the matching and the shadow.
func (s scene) matcher(b *kernels.Backend) *Matcher {
	e := new(Matcher)
	e.Start(simd.For(b), s.Matrix.Words(), new(simd.Matching))
	e.Adopt(s.colOf)
	e.SetShadow(s.Matrix.Shadow(nil))
	e.reserveLayers()
	return e
}

// checkedWave sends a wave, and checks all that it promises.
func checkedWave(t *testing.T, name string, e *Matcher, m *bitmatrix.Matrix) {
	t.Helper()
	size, visits := e.Size, e.Visits
	left := e.wave(e.k.Members(e.rows.unmatched, e.rows.free))
	testkit.CheckMatching(t, name, m, e.ColOf, e.RowOf, e.Size, e.Size)
	if e.Size < size || len(left) != m.Rows()-e.Size || e.Visits-visits > 6*m.Rows() {
		t.Fatalf("%s: a wave went from %d to %d pairs in %d visits, and lists %d free rows", name, size, e.Size, e.Visits-visits, len(left))
	}
	for _, s := range []*side{&e.rows, &e.cols} {
		for v, mate := range s.mate {
			if bitvec.Has(s.free, v) != (mate < 0) {
				t.Fatalf("%s: vertex %d has the mate %d, which the set of free ones denies", name, v, mate)
			}
		}
	}
}

func TestWavesKeepAMatching(t *testing.T) {
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		r := testkit.Rand(5)
		for _, f := range families.All() {
			for _, n := range []int{70, 257, 600} {
				m := testkit.Cut(r, f.Matrix(n, 5))
				var e Matcher
				e.Start(simd.For(b), m.Words(), new(simd.Matching))
				tried, _ := e.SweepBlock(e.FollowDiagonal(0))
				e.SweepRest(tried)
				e.SetShadow(m.Shadow(nil))
				e.reserveLayers()
				for k := 0; k < 3 && !e.Complete(); k++ {
					checkedWave(t, f.Name, &e, m)
				}
			}
		}
	})
}

// Paths that share no vertex cannot collide. The wave stops growing when a
// quarter of the rows are left.
func TestOneWaveTakesPathsOfManyLengths(t *testing.T) {
	const paths, n = 24, 24 * 27 / 2 // of 2 to 25 rows
	s := newScene(n, n)
	for first, length := 0, 2; first < n; first, length = first+length, length+1 {
		s.path(first, first+length)
	}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		e := s.matcher(b)
		if checkedWave(t, "paths", e, s.Matrix); n-e.Size != paths/4 {
			t.Errorf("%d of %d rows are still free, want %d", n-e.Size, paths, paths/4)
		}
	})
}

// Half the rows are empty, and must not be tried against each layer of a long path.
func TestAWaveGivesUpOnRowsOutOfReach(t *testing.T) {
	s := newScene(600, 600)
	s.path(0, 300)
	checkedWave(t, "a path and empty rows", s.matcher(nil), s.Matrix)
}

// crowd returns a scene in which the first rows are free, and all lead into the
// same matched half of the matrix, which is a dead end.
func crowd(n, free int) scene {
	s := newScene(n, n)
	for j := n / 2; j < n; j++ {
		s.pair(j, j)
		for i := range free {
			s.Set(i, j)
		}
	}
	return s
}

func TestProbesSearchADeadEndOnce(t *testing.T) {
	const n = 400
	e := crowd(n, n/2).matcher(nil)
	if done := e.Probe(0, Unlimited); !done || e.Size != n/2 || e.Visits != n {
		t.Errorf("done is %t, with %d pairs after %d visits", done, e.Size, e.Visits)
	}
}

// Each probe succeeds, but only after it has been through the whole crowd.
func TestProbesKeepToTheirBudget(t *testing.T) {
	const n, free, probeBudget = 400, 50, 3
	s := crowd(n, free)
	for i := range free {
		s.Set(i, i)
		s.pair(free+i, i)
		s.Set(free+i, free+i)
		s.pair(2*free+i, free+i)
		s.Set(2*free+i, 2*free+i)
	}
	e := s.matcher(nil)
	if done := e.Probe(0, probeBudget*n); done || e.Visits > 2*probeBudget*n {
		t.Errorf("done is %t after %d visits", done, e.Visits)
	}
	testkit.CheckMatching(t, "crowd", s.Matrix, e.ColOf, e.RowOf, e.Size, e.Size)
}

// A search that goes through every pair and then fails has the most layers.
func TestTheDeepestPhaseHasRoom(t *testing.T) {
	for _, n := range []int{65, 256, 257} {
		s := newScene(n, n)
		s.path(0, n)
		s.Clear(n-1, n-1)
		if e := s.matcher(nil); e.phase() || len(e.rows.layers) != n+1 {
			t.Errorf("n = %d: %d pairs and %d layers", n, e.Size, len(e.rows.layers))
		}
	}
}

// The assembly reads and writes past the ends of these lists, where Go cannot check it.
func TestListsHaveTheRoomThatKernelsNeed(t *testing.T) {
	var e Matcher
	for _, shape := range [][2]int{{1, 65}, {65, 1}, {64, 128}, {66, 129}, {300, 3}, {301, 300}} {
		m := bitmatrix.New(shape[0], shape[1])
		e.Start(simd.For(nil), m.Words(), new(simd.Matching))
		for _, s := range []*side{&e.rows, &e.cols} {
			if n := len(s.mate); cap(s.mate) < simd.MateRoom(n) || min(cap(s.queue), cap(s.unmatched), cap(s.path)) < n+simd.Slack {
				t.Errorf("%v: too little room for %d vertices", shape, n)
			}
		}
	}
}

// shortestPath returns the number of rows on a shortest augmenting path, or 0 if there is none.
func shortestPath(m *bitmatrix.Matrix, colOf, rowOf []int32) int {
	var layer []int32
	for i, j := range colOf {
		if j < 0 {
			layer = append(layer, int32(i))
		}
	}
	seen := make([]bool, m.Cols())
	for length := 1; len(layer) > 0; length++ {
		var next []int32
		for _, i := range layer {
			for j := range seen {
				if m.Test(int(i), j) && !seen[j] {
					if rowOf[j] < 0 {
						return length
					}
					seen[j], next = true, append(next, rowOf[j])
				}
			}
		}
		layer = next
	}
	return 0
}

// TestEachPhaseLengthensThePaths checks the fact that the bound on the phases rests on.
func TestEachPhaseLengthensThePaths(t *testing.T) {
	const n = 150
	for _, f := range families.All() {
		m := f.Matrix(n, 4)
		var e Matcher
		e.Start(simd.For(nil), m.Words(), new(simd.Matching))
		e.Adopt(slices.Repeat([]int32{-1}, n))
		e.SetShadow(m.Shadow(nil))
		e.reserveLayers()
		for length := 1; length > 0; {
			if !e.phase() {
				t.Fatalf("%s: the phase missed a path of %d rows", f.Name, length)
			}
			before := length
			if length = shortestPath(m, e.ColOf, e.RowOf); length != 0 && length <= before {
				t.Fatalf("%s: a path of %d rows is left after the phase for %d", f.Name, length, before)
			}
		}
	}
}
