package bitmatch_test

import (
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestCoversWithinAgreesWithKuhn(t *testing.T) {
	r, solvers, answers := testkit.Rand(1), []*bitmatch.Solver{{Backend: testkit.Plugged(t)}}, map[bool]int{}
	for _, b := range kernels.Available() {
		solvers = append(solvers, &bitmatch.Solver{Backend: b})
	}
	for _, cols := range append([]int{130, 2100}, testkit.EdgeSizes...) {
		for _, height := range []int{0, 5, 70, 400} {
			for _, chance := range []float64{0.03, 0.3} {
				m := testkit.Random(r, height, cols, chance)
				view := testkit.Wrapped(t, r, m, r.IntN(2), guard.End)
				for round := range testkit.Rounds(20) {
					rows, mask := []int32{}, testkit.Stray(r, bitmatrix.New(1, cols), 0).Words
					for range min(height, 1) * r.IntN(min(height+3, []int{10, 60, 400}[round%3])) {
						rows = append(rows, r.Int32N(int32(height)))
					}
					for _, j := range r.Perm(cols)[:min(cols, len(rows)+r.IntN(3)+r.IntN(2)*r.IntN(100))] {
						bitvec.Add(mask, j)
					}
					listed, allowed := rows, bitvec.AppendMembers(nil, mask)
					if round%5 == 1 {
						rows, listed = nil, upTo(height)
					}
					if round%7 == 1 {
						mask, allowed = nil, upTo(cols)
					}
					for len(allowed) > 0 && int(allowed[len(allowed)-1]) >= cols {
						allowed = allowed[:len(allowed)-1]
					}
					want := testkit.Rank(m.Submatrix(listed, allowed)) == len(listed)
					answers[want]++
					for _, s := range solvers {
						if s.CoversWithin(m, rows, mask) != want || s.CoversWithin(view, rows, mask) != want {
							t.Fatalf("%dx%d on %s: rows %v and columns %v should give %t", height, cols, s.Backend.Name, rows, allowed, want)
						}
					}
				}
			}
		}
	}
	if min(answers[true], answers[false]) < max(answers[true], answers[false])/4 {
		t.Errorf("the answers are one-sided: %v", answers)
	}
}

func upTo(n int) (list []int32) {
	for v := range int32(n) {
		list = append(list, v)
	}
	return list
}

func TestWarmCoversWithinAllocatesNothing(t *testing.T) {
	m, mask := testkit.Random(testkit.Rand(2), 400, 400, 0.02), []uint64{1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 1<<64 - 1, 0, 0}
	var s bitmatch.Solver
	for _, rows := range [][]int32{nil, upTo(3), upTo(250), upTo(300)} {
		if allocs := testing.AllocsPerRun(2, func() { s.CoversWithin(m, rows, mask) }); allocs != 0 {
			t.Errorf("%d rows: %v allocations", len(rows), allocs)
		}
	}
}

func TestCoversWithinNamesAMisuse(t *testing.T) {
	m := bitmatrix.New(3, 65)
	testkit.Panics(t, "row 3 is outside a 3x65 matrix", func() { bitmatch.CoversWithin(m, []int32{0, 3}, nil) })
	testkit.Panics(t, "row -1 is outside", func() { bitmatch.CoversWithin(m, []int32{-1}, nil) })
	testkit.Panics(t, "the mask has 1 words, but 65 columns need 2", func() { bitmatch.CoversWithin(m, nil, []uint64{1}) })
}
