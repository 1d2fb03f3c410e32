package bitmatch_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/dm"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

var sides = []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide}

// A desk has all that keeps memory from call to call. A test uses one for all its
// graphs, so that whatever one route leaves behind would harm the next.
type desk struct {
	solver  bitmatch.Solver
	matcher hk.Matcher
	work    dm.Workspace
}

func (d *desk) use(b *kernels.Backend) { d.solver.Backend, d.matcher.Backend, d.work.Backend = b, b, b }

// An exam is one graph in both forms, and the slow twin's word on it.
type exam struct {
	*testing.T
	*desk
	testkit.Truth
	name string
	r    *rand.Rand
	g    *sparse.Graph
	m    *bitmatrix.Matrix
}

// examine holds every exact call against the slow twin, on lists and on bits, on every backend.
func (d *desk) examine(t *testing.T, name string, r *rand.Rand, g *sparse.Graph) exam {
	t.Helper()
	m, err := g.Matrix()
	if err != nil {
		t.Fatal(err)
	}
	e := exam{t, d, testkit.TruthOf(g), name, r, g, m}
	start, index := slices.Clone(g.Start), slices.Clone(g.Index)
	for _, b := range kernels.Available() {
		d.use(b)
		e.name = name + ", " + b.Name
		e.solve()
		e.repair()
		e.decomposition("DecomposeSparse", d.work.DecomposeSparse(g, nil))
		e.decomposition("Decompose", d.work.Decompose(m, nil))
	}
	for _, side := range sides {
		e.minimal("MinimalViolatorSparse", side, bitmatch.MinimalViolatorSparse(g, side))
		if g.Rows+g.Cols < 1000 || r.IntN(4) == 0 { // its search takes tens of milliseconds
			e.minimal("MinimalViolator", side, bitmatch.MinimalViolator(m, side))
		}
	}
	var filter heuristics.Filter
	verdict := filter.CheckSparse(g)
	e.must(verdict == filter.Check(m) && !(verdict.Rejected && e.perfect()), "CheckSparse says", verdict)
	e.must(slices.Equal(g.Start, start) && slices.Equal(g.Index, index), "the graph has changed")
	return e
}

func (e exam) must(holds bool, what ...any) {
	if !holds {
		e.Helper()
		e.Fatalf("%s, %dx%d of rank %d: %.500s\n%.300s", e.name, e.g.Rows, e.g.Cols, e.Rank, fmt.Sprintln(what...), e.m)
	}
}

func (e exam) size(side bitmatch.Side) int { return [...]int{e.g.Rows, e.g.Cols}[side] }
func (e exam) perfect() bool               { return e.Rank == e.g.Rows && e.Rank == e.g.Cols }

func (e exam) solve() {
	s := &e.solver
	e.must(s.HasPerfectSparse(e.g) == e.perfect(), "HasPerfectSparse is wrong")
	e.must(s.CoversSparse(e.g, bitmatch.RowSide) == s.Covers(e.m, bitmatch.RowSide), "CoversSparse is wrong about the rows")
	e.must(s.CoversSparse(e.g, bitmatch.ColSide) == s.Covers(e.m, bitmatch.ColSide), "CoversSparse is wrong about the columns")
	e.must(s.HasPerfect(e.m) == e.perfect(), "HasPerfect is wrong")
	blamed := slices.DeleteFunc(slices.Clone(sides), func(side bitmatch.Side) bool {
		return e.Rank == e.size(side) || e.Rank < e.size(1-side) && e.size(1-side) < e.size(side)
	})
	e.proof("SolveSparse", s.SolveSparse(e.g), blamed)
	e.proof("Solve", s.Solve(e.m), blamed)
	for _, side := range sides {
		if blamed = nil; e.Rank < e.size(side) {
			blamed = append(blamed, side)
		}
		e.proof("SolveForSparse", s.SolveForSparse(e.g, side), blamed)
		e.proof("SolveFor", s.SolveFor(e.m, side), blamed)
		e.must(s.Covers(e.m, side) == (blamed == nil), "Covers is wrong on the", side)
	}
}

// proof wants a violator on one of the sides that may be blamed, if there is any.
func (e exam) proof(call string, r *bitmatch.Result, blamed []bitmatch.Side) {
	err, v := r.VerifySparse(e.g), r.Violator
	e.must(err == nil && r.Size == e.Rank && (v == nil) == (len(blamed) == 0), call, "has the size", r.Size, "and", v, err)
	e.must(v == nil || slices.Contains(blamed, v.Side) && slices.IsSorted(v.Members) && slices.IsSorted(v.Neighbors), call, "blames", v)
}

// repair starts from a maximum matching of which some entries have become other edges, or nonsense.
func (e exam) repair() {
	best := e.matcher.Maximum(e.m)
	e.matching("Maximum", best)
	from := &hk.Matching{ColOf: slices.Clone(best.ColOf)}
	for range []int{0, 2, 9, e.g.Rows / 4, 4 * e.g.Rows}[e.r.IntN(5)] * min(e.g.Rows, 1) {
		i := e.r.IntN(e.g.Rows)
		if from.ColOf[i] = e.r.Int32N(int32(e.g.Cols)+4) - 2; len(testkit.Row(e.g, i)) > 0 && e.r.IntN(4) > 0 {
			from.ColOf[i] = testkit.Row(e.g, i)[e.r.IntN(len(testkit.Row(e.g, i)))]
		}
	}
	for call, found := range map[string]*hk.Matching{
		"Repair":                   e.matcher.Repair(e.m, from),
		"DecomposeSparse, to mend": &e.work.DecomposeSparse(e.g, from).Matching,
	} {
		e.matching(call, found)
		taken := make([]bool, e.g.Cols)
		for i, j := range from.ColOf {
			if slices.Contains(testkit.Row(e.g, i), j) && !taken[j] {
				taken[j] = true
				e.must(found.ColOf[i] >= 0 && found.RowOf[j] >= 0, call, "has left out a vertex of the pair", i, j)
			}
		}
	}
}

func (e exam) matching(call string, found *hk.Matching) {
	testkit.CheckMatching(e.T, e.name+": "+call, e.m, found.ColOf, found.RowOf, found.Size, e.Rank)
}

func (e exam) decomposition(call string, d *dm.Decomposition) {
	e.matching(call, &d.Matching)
	rowPart, colPart := slices.Repeat([]int{-3}, e.g.Rows), slices.Repeat([]int{-3}, e.g.Cols)
	place := map[int]int{}
	for k, p := range slices.Concat([]dm.Part{d.Under}, d.Blocks, []dm.Part{d.Over}) {
		name := testkit.Under
		if k > len(d.Blocks) {
			name = testkit.Over
		} else if k > 0 {
			name = int(p.Rows[0])
		}
		place[name] = k
		for _, i := range p.Rows {
			rowPart[i] = name
		}
		for _, j := range p.Cols {
			colPart[j] = name
		}
	}
	e.must(slices.Equal(rowPart, e.RowPart) && slices.Equal(colPart, e.ColPart), call, "has other parts")
	for i := range e.g.Rows {
		for _, j := range testkit.Row(e.g, i) {
			within := rowPart[i] == colPart[j]
			if d.Allows(i, int(j)) != within || !within && place[rowPart[i]] > place[colPart[j]] {
				e.must(false, call, "has the edge", i, j, "below the blocks, or Allows is wrong on it")
			}
		}
	}
}

// A violator is minimal if it lacks one neighbor, and each member can be the one that is left out.
func (e exam) minimal(call string, side bitmatch.Side, v *bitmatch.Violator) {
	if e.must((v == nil) == (e.Rank == e.size(side)), call, "gives", v, "on the", side); v == nil {
		return
	}
	r := e.solver.SolveForSparse(e.g, side)
	r.Violator = v
	e.proof(call, r, []bitmatch.Side{side})
	rows, cols, crowded := v.Members, v.Neighbors, testkit.Over
	if side == bitmatch.ColSide {
		rows, cols, crowded = cols, rows, testkit.Under
	}
	own := testkit.TruthOf(testkit.Drawn(len(rows), len(cols), func(k int) (list []int) {
		for _, j := range testkit.Row(e.g, int(rows[k])) {
			if at, found := slices.BinarySearch(cols, j); found {
				list = append(list, at)
			}
		}
		return list
	}))
	parts := slices.Compact(slices.Concat(own.RowPart, own.ColPart))
	e.must(own.Rank == len(v.Members)-1 && slices.Equal(parts, []int{crowded}), call, "gives", v, "which is not minimal")
}
