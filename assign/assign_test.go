package assign_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

type problem struct {
	m          *bitmatrix.Matrix
	rows, cols []assign.Bounds
}

// anyBounds returns bounds that have nothing to do with a graph.
func anyBounds(r *rand.Rand, n int) []assign.Bounds {
	switch r.IntN(6) {
	case 0:
		return nil
	case 1:
		return each(n, 1, 1)
	case 2:
		return each(n, r.IntN(2), 1+r.IntN(4))
	}
	bounds, top, withMin := each(n, 0, 0), 2+r.IntN(2)*r.IntN(8), r.Float64()
	for v := range bounds {
		b := &bounds[v]
		if b.Max = r.IntN(top); r.Float64() < withMin {
			b.Min = r.IntN(b.Max + 1)
		}
		if top > 2 && r.IntN(20) == 0 {
			b.Max = assign.Unlimited
		}
	}
	return bounds
}

// tight returns bounds around a hidden plan, and then moves a few, so that the answer is close.
func tight(r *rand.Rand, m *bitmatrix.Matrix) problem {
	p := problem{m, each(m.Rows(), 0, 0), each(m.Cols(), 0, 0)}
	chance, most := r.Float64(), []int{1, 3, assign.Unlimited}[r.IntN(3)]
	for i := range p.rows {
		for _, j := range r.Perm(m.Cols()) {
			if m.Test(i, j) && p.rows[i].Max < most && r.Float64() < chance {
				p.rows[i].Max++
				p.cols[j].Max++
			}
		}
	}
	for _, side := range [][]assign.Bounds{p.rows, p.cols} {
		slack := r.IntN(3)
		for v := range side {
			side[v].Min = max(0, side[v].Max-r.IntN(1+slack))
			side[v].Max = max(side[v].Max, min(most, side[v].Max+r.IntN(1+slack)))
		}
		for range min(len(side), r.IntN(3)) {
			if b := &side[r.IntN(len(side))]; b.Min > 0 && r.IntN(2) == 0 {
				*b = assign.Bounds{Min: b.Min - 1, Max: b.Min - 1}
			} else if b.Max < most {
				*b = assign.Bounds{Min: b.Max + 1, Max: b.Max + 1}
			}
		}
	}
	return p
}

func problems() (all []problem) {
	r := testkit.Rand(1)
	add := func(m *bitmatrix.Matrix) {
		all = append(all, problem{m, anyBounds(r, m.Rows()), anyBounds(r, m.Cols())}, tight(r, m))
	}
	for range 6000 {
		add(testkit.Random(r, r.IntN(9), r.IntN(9), r.Float64()))
	}
	for range 200 {
		add(testkit.Random(r, r.IntN(100), r.IntN(100), r.Float64()/5))
	}
	for _, rows := range testkit.EdgeSizes {
		for _, cols := range testkit.EdgeSizes {
			add(testkit.Random(r, rows, cols, (1+5*r.Float64())/float64(1+min(rows, cols))))
		}
	}
	for _, f := range families.Standard {
		add(f.Matrix(70, 1))
	}
	return all
}

func TestAgainstMaximumFlow(t *testing.T) {
	var solvers []assign.Solver // each serves all problems, so that what one leaves behind would show
	for _, b := range kernels.Available() {
		solvers = append(solvers, assign.Solver{Backend: b})
	}
	r, outcomes := testkit.Rand(3), map[string]int{}
	for k, p := range problems() {
		if testing.Short() && k%7 != 0 {
			continue
		}
		size, feasible := byFlow(p.m, p.rows, p.cols)
		before, g := p.m.String(), testkit.Lists(p.m)
		if k%4 > 0 {
			g = testkit.Jumbled(r, g)
		}
		entries := slices.Clone(g.Index)
		for at := range solvers {
			s := &solvers[at]
			check := func(call string, plan *assign.Plan) {
				err := errors.Join(plan.Verify(p.m, p.rows, p.cols), plan.VerifySparse(g, p.rows, p.cols))
				if err != nil || len(plan.Pairs) != size || (plan.Shortage == nil) != feasible {
					t.Fatalf("problem %d, %s on %s: %d pairs, shortage %v, Verify says %v; want %d pairs, feasible %v", k, call, s.Backend.Name, len(plan.Pairs), plan.Shortage, err, size, feasible)
				}
			}
			check("Solve", s.Solve(p.m, p.rows, p.cols))
			plan := s.SolveSparse(g, p.rows, p.cols)
			check("SolveSparse", plan)
			if feasible {
				outcomes["yes"]++
			} else {
				outcomes[plan.Shortage.Side.String()]++
			}
		}
		if p.m.String() != before || !slices.Equal(g.Index, entries) {
			t.Fatalf("problem %d: the graph has changed", k)
		}
	}
	if min(outcomes["yes"], outcomes["rows"], outcomes["cols"]) < testkit.Rounds(1000)*len(solvers) {
		t.Errorf("the problems are one-sided: %v", outcomes)
	}
}

// Copies of the vertices on both sides would use the one edge twice.
func TestAnEdgeIsUsedOnce(t *testing.T) {
	plan := assign.Solve(testkit.Parse(t, "1"), each(1, 2, 2), each(1, 0, 2))
	if s := plan.Shortage; len(plan.Pairs) != 1 || s == nil || s.Need != 2 || s.Have != 1 {
		t.Errorf("got %v and %+v", plan.Pairs, s)
	}
}

func TestLargestBounds(t *testing.T) {
	m := testkit.Parse(t, "111\n111\n111")
	huge, free := each(3, math.MaxInt32, assign.Unlimited), each(3, 0, assign.Unlimited)
	for _, p := range []problem{{m, huge, free}, {m, free, huge}, {m, huge, huge}} {
		plan := assign.Solve(m, p.rows, p.cols)
		if err := plan.Verify(m, p.rows, p.cols); err != nil || len(plan.Pairs) != 9 || plan.Shortage == nil {
			t.Errorf("got %v and %+v: %v", plan.Pairs, plan.Shortage, err)
		}
	}
}

func TestWarmSolverAllocatesNothing(t *testing.T) {
	all := problems()
	all = all[len(all)-400:]
	var lists []*sparse.Graph
	for _, p := range all {
		lists = append(lists, testkit.Lists(p.m))
	}
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := assign.Solver{Backend: b}
		if n := testing.AllocsPerRun(3, func() { // it rounds down, so a stray one of the runtime does not count
			for k, p := range all {
				s.Solve(p.m, p.rows, p.cols)
				s.SolveSparse(lists[k], p.rows, p.cols)
			}
		}); n != 0 {
			t.Errorf("%v allocations", n)
		}
	})
}

func TestPluggedKernelRuns(t *testing.T) {
	calls := 0
	s := assign.Solver{Backend: &kernels.Backend{Name: "mine", OrRows: func(dst []uint64, m kernels.Rows, rows []int32) {
		calls++
		kernels.Default().OrRows(dst, m, rows)
	}}}
	for _, cols := range []int{40, 200, 600} {
		calls = 0
		p := problem{testkit.Random(testkit.Rand(2), 4*cols, cols, 4/float64(cols)), nil, each(cols, 0, 4)}
		if err := s.Solve(p.m, p.rows, p.cols).Verify(p.m, p.rows, p.cols); err != nil || calls == 0 {
			t.Errorf("%d columns: %d calls, and %v", cols, calls, err)
		}
	}
}

func TestMisuse(t *testing.T) {
	m := bitmatrix.New(2, 3)
	for want, p := range map[string]problem{
		"3 Bounds for 2 rows":           {m, each(3, 0, 1), nil},
		"0 Bounds for 3 columns":        {m, nil, []assign.Bounds{}},
		"row 0 has Min 2 and Max 1":     {m, each(2, 2, 1), nil},
		"column 0 has Min -1 and Max 1": {m, nil, each(3, -1, 1)},
		"row 0 has Min 0 and Max -1":    {m, each(2, 0, -1), nil},
	} {
		testkit.Panics(t, want, func() { assign.Solve(m, p.rows, p.cols) })
		testkit.Panics(t, want, func() { assign.SolveSparse(testkit.Lists(m), p.rows, p.cols) })
		if err := new(assign.Plan).Verify(m, p.rows, p.cols); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Verify says %v, want %q", err, want)
		}
	}
}

func TestNilGraph(t *testing.T) {
	testkit.Panics(t, "assign: the Matrix is nil", func() { assign.Solve(nil, nil, nil) })
	testkit.Panics(t, "assign: the Matrix is nil", func() { new(assign.Plan).Verify(nil, nil, nil) })
	testkit.Panics(t, "assign: the Graph is nil", func() { assign.SolveSparse(nil, nil, nil) })
	testkit.Panics(t, "assign: the Graph is nil", func() { new(assign.Plan).VerifySparse(nil, nil, nil) })
	testkit.Panics(t, "assign: the Graph is nil", func() { assign.ShrinkShortage(nil, nil, nil, new(assign.Shortage)) })
}

func TestVerifyRefuses(t *testing.T) {
	m, rows, cols := testkit.Parse(t, "100\n100\n100\n011\n010"), each(5, 1, 1), []assign.Bounds{{0, 2}, {0, 1}, {0, 1}}
	for _, c := range []struct {
		want  string
		spoil func(p *assign.Plan)
	}{
		{"", func(*assign.Plan) {}},
		{"no edge", func(p *assign.Plan) { p.Pairs[0][1] = 1 }},
		{"no edge", func(p *assign.Plan) { p.Pairs[0][0] = -1 }},
		{"no edge", func(p *assign.Plan) { p.Pairs[3][1] = 3 }},
		{"repeated or out of order", func(p *assign.Plan) { p.Pairs[1] = p.Pairs[0] }},
		{"repeated or out of order", func(p *assign.Plan) { slices.Reverse(p.Pairs) }},
		{"column 1 has 2 partners", func(p *assign.Plan) { p.Pairs[2][1] = 1 }},
		{"row 2 has 0 partners", func(p *assign.Plan) { p.Shortage = nil }},
		{"larger plan", func(p *assign.Plan) { p.Pairs = [][2]int32{{0, 0}, {1, 0}, {3, 1}} }},
		{"unknown side", func(p *assign.Plan) { p.Shortage.Side = 2 }},
		{"member 3 is no column", func(p *assign.Plan) { p.Shortage.Side, p.Shortage.Members[2] = bitmatrix.ColSide, 3 }},
		{"repeated", func(p *assign.Plan) { p.Shortage.Members[2] = 1 }},
		{"Neighbors", func(p *assign.Plan) { p.Shortage.Neighbors = nil }},
		{"it needs 3 and has 2", func(p *assign.Plan) { p.Shortage.Have = 1 }},
		{"no shortage", func(p *assign.Plan) { p.Shortage.Members, p.Shortage.Need = []int32{0, 1}, 2 }},
		{"no shortage", func(p *assign.Plan) { p.Shortage = new(assign.Shortage) }},
	} {
		p := &assign.Plan{
			Pairs:    [][2]int32{{0, 0}, {1, 0}, {3, 2}, {4, 1}},
			Shortage: &assign.Shortage{Members: []int32{0, 1, 2}, Neighbors: []int32{0}, Need: 3, Have: 2},
		}
		c.spoil(p)
		for _, err := range []error{p.Verify(m, rows, cols), p.VerifySparse(testkit.Jumbled(testkit.Rand(1), testkit.Lists(m)), rows, cols)} {
			if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
				t.Errorf("got %v, want %q", err, c.want)
			}
		}
	}
}
