package assign_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// canServe asks the flow whether those members, but for one, can have their minima.
func canServe(p problem, s *assign.Shortage, without int32) bool {
	sides := [2][]assign.Bounds{each(p.m.Rows(), 0, 1), each(p.m.Cols(), 0, 1)}
	for side, bounds := range [][]assign.Bounds{p.rows, p.cols} {
		for v, b := range bounds {
			if bitmatrix.Side(side) != s.Side || int32(v) == without || !slices.Contains(s.Members, int32(v)) {
				b.Min = 0
			}
			sides[side][v] = b
		}
	}
	_, feasible := byFlow(p.m, sides[0], sides[1])
	return feasible
}

func TestShrunkShortagesAreMinimal(t *testing.T) {
	r, deep, shrunk := testkit.Rand(1), 0, 0
	rounds := testkit.Rounds(4000)
	for k := range rounds {
		rows, cols, chance := r.IntN(14), r.IntN(16), 1-r.Float64()*r.Float64()
		if k%100 == 0 {
			rows, cols, chance = 50+r.IntN(30), 30+r.IntN(20), 0.1+chance/5
		}
		p := problem{testkit.Random(r, rows, cols, chance), each(rows, 0, 0), each(cols, 0, 0)}
		own, other := p.rows, p.cols
		if k%2 == 1 {
			own, other = other, own
		}
		for v := range own {
			own[v].Min = r.IntN(1 + min(9, int(chance*float64(len(other)))))
			own[v].Max = own[v].Min + r.IntN(2)
		}
		for v := range other {
			other[v].Max = r.IntN(6)
		}
		g := testkit.Jumbled(r, testkit.Lists(p.m))
		plan := assign.SolveSparse(g, p.rows, p.cols)
		whole := plan.Shortage
		if whole == nil {
			continue
		}
		members := slices.Clone(whole.Members)
		s, minimal := assign.ShrinkShortage(g, p.rows, p.cols, whole)
		plan.Shortage = s
		if err := plan.Verify(p.m, p.rows, p.cols); err != nil || !minimal || !slices.Equal(whole.Members, members) {
			t.Fatalf("graph %d: minimal %v, the argument is now %v, and %v", k, minimal, whole.Members, err)
		}
		for _, v := range s.Members {
			if !slices.Contains(members, v) || !canServe(p, s, v) {
				t.Fatalf("graph %d: %v is a shortage without %d too, or not among %v", k, s.Members, v, members)
			}
		}
		if len(s.Members) > 2 && s.Need-s.Have > 1 {
			deep++
		}
		if len(s.Members) < len(members) {
			shrunk++
		}
	}
	if min(deep, shrunk) < rounds/100 {
		t.Errorf("only %d shortages had to be tested member by member, and %d shrank", deep, shrunk)
	}
}

func TestShrinkMisuse(t *testing.T) {
	g, rows := testkit.Lists(testkit.Parse(t, "10\n10\n01")), each(3, 1, 1)
	for want, s := range map[string]*assign.Shortage{
		"the Shortage is nil":       nil,
		"unknown side":              {Side: 2},
		"member 3 is no row":        {Members: []int32{0, 3}},
		"member 0 is no row, rep":   {Members: []int32{1, 0}},
		"need 2 and have 2, which":  {Members: []int32{1, 2}},
		"need 0 and have 1, which":  {Side: bitmatrix.ColSide, Members: []int32{1}},
		"need 0 and have 0, which ": {},
	} {
		testkit.Panics(t, want, func() { assign.ShrinkShortage(g, rows, nil, s) })
	}
	testkit.Panics(t, "3 Bounds for 2 columns", func() { assign.ShrinkShortage(g, rows, rows, new(assign.Shortage)) })
}
