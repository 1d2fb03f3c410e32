package engine

import (
	"math"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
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

// engine returns a new engine that holds the matching and the shadow.
func (s scene) engine(b *kernels.Backend) *Engine {
	e := new(Engine)
	e.prepare(b, s.Matrix)
	e.keepLivePairs(s.colOf)
	e.loadShadow(s.Matrix)
	e.reserveLayers()
	return e
}

// checkedWave sends a wave, and checks all that it promises.
func checkedWave(t *testing.T, name string, e *Engine, m *bitmatrix.Matrix) {
	t.Helper()
	size, visits := e.Size, e.Visits
	left := e.wave(e.fused.Members(e.rows.list, e.rows.free))
	checkMatching(t, name, e, m, e.Size)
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
				m := cut(r, f.Matrix(n, 5))
				var e Engine
				e.prepare(b, m)
				e.greedy(0)
				e.loadShadow(m)
				e.reserveLayers()
				for k := 0; k < 3 && !e.complete(); k++ {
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
		e := s.engine(b)
		if checkedWave(t, "paths", e, s.Matrix); n-e.Size != paths/4 {
			t.Errorf("%d of %d rows are still free, want %d", n-e.Size, paths, paths/4)
		}
	})
}

// Half the rows are empty, and must not be tried against each layer of a long path.
func TestAWaveGivesUpOnRowsOutOfReach(t *testing.T) {
	s := newScene(600, 600)
	s.path(0, 300)
	checkedWave(t, "a path and empty rows", s.engine(nil), s.Matrix)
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
	e := crowd(n, n/2).engine(nil)
	if done := e.probeAll(0, unlimited); !done || e.Size != n/2 || e.Visits != n {
		t.Errorf("done is %t, with %d pairs after %d visits", done, e.Size, e.Visits)
	}
}

// Each probe succeeds, but only after it has been through the whole crowd.
func TestProbesKeepToTheirBudget(t *testing.T) {
	const n, free = 400, 50
	s := crowd(n, free)
	for i := range free {
		s.Set(i, i)
		s.pair(free+i, i)
		s.Set(free+i, free+i)
		s.pair(2*free+i, free+i)
		s.Set(2*free+i, 2*free+i)
	}
	e := s.engine(nil)
	if done := e.probeAll(0, probeBudget*n); done || e.Visits > 2*probeBudget*n {
		t.Errorf("done is %t after %d visits", done, e.Visits)
	}
	checkMatching(t, "crowd", e, s.Matrix, e.Size)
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

// A search that goes through every pair and then fails has the most layers.
func TestTheDeepestPhaseHasRoom(t *testing.T) {
	for _, n := range []int{65, 256, 257} {
		s := newScene(n, n)
		s.path(0, n)
		s.Clear(n-1, n-1)
		if e := s.engine(nil); e.phase() || len(e.rows.layers) != n+1 {
			t.Errorf("n = %d: %d pairs and %d layers", n, e.Size, len(e.rows.layers))
		}
	}
}

// The assembly reads and writes past the ends of these lists, where Go cannot check it.
func TestListsHaveTheRoomThatKernelsNeed(t *testing.T) {
	var e Engine
	for _, shape := range [][2]int{{1, 65}, {65, 1}, {64, 128}, {66, 129}, {300, 3}, {301, 300}} {
		m := bitmatrix.New(shape[0], shape[1])
		e.Maximum(nil, m)
		e.prepare(nil, m)
		for _, s := range []*side{&e.rows, &e.cols} {
			if n := len(s.mate); cap(s.mate) < fused.MateRoom(n) || min(cap(s.queue), cap(s.list), cap(s.path)) < n+fused.Slack {
				t.Errorf("%v: too little room for %d vertices", shape, n)
			}
		}
	}
}

// Forced moves solve a triangle, and waves nearly all of a path.
func TestEarlyStepsSpareThePhases(t *testing.T) {
	for name, most := range map[string]int{"triangle": 0, "path": 8} {
		var e Engine
		if e.Maximum(nil, families.Named(name).Matrix(1000, 1)); e.Phases > most {
			t.Errorf("%s: %d phases, want at most %d", name, e.Phases, most)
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
		for ahead := 0; ahead < fresh.Visits; ahead += n / 2 {
			old := Engine{Visits: math.MaxInt - ahead}
			if old.Maximum(nil, m); !slices.Equal(old.ColOf, fresh.ColOf) {
				t.Fatalf("%s: another matching comes back when the count wraps after %d visits", name, ahead)
			}
		}
	}
}
