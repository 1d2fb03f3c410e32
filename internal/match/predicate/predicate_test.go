package predicate_test

import (
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// Whenever the searches give up, before a failed one or after, the answer is the
// same and no pair is asked twice.
func TestGivingUpAtAnyPoint(t *testing.T) {
	r := testkit.Rand(1)
	var s predicate.Matcher
	var bits hk.Matcher
	gaveUp := map[bool]int{} // by whether a search had failed
	for round := range testkit.Rounds(3000) {
		m := testkit.Tiny(r, 12)
		if round%10 == 0 {
			m = testkit.Random(r, 60+r.IntN(80), 60+r.IntN(80), 0.04*r.Float64())
		}
		asked := bitmatrix.New(m.Rows(), m.Cols())
		q := predicate.Question{Swapped: round%3 == 0}
		q.Fits = func(i, j int) bool {
			if q.Swapped {
				i, j = j, i
			}
			if asked.Test(i, j) {
				t.Fatalf("%s: asked twice about %d,%d", m, i, j)
			}
			asked.Set(i, j)
			return m.Test(i, j)
		}
		if !s.Match(m.Rows(), m.Cols(), q, r.Int64N(1<<r.IntN(8))-1) {
			gaveUp[len(s.Members) > 0]++
			found := bits.Maximum(s.Matrix(q))
			s.Adopt(found.Size, found.ColOf, found.RowOf)
		}
		testkit.CheckMatching(t, m.String(), m, s.ColOf, s.RowOf, s.Size, testkit.Rank(m))
		if (s.Size < m.Rows()) != (len(s.Members) > 0) {
			t.Fatalf("%s: size %d with the violator %v", m, s.Size, s.Members)
		}
		for k, i := range s.Members {
			for j := range int32(m.Cols()) {
				if m.Test(int(i), int(j)) && !slices.Contains(s.Neighbors, j) {
					t.Fatalf("%s: %v have more columns than %v", m, s.Members, s.Neighbors)
				}
			}
			others := slices.Delete(slices.Clone(s.Members), k, k+1)
			if len(others) != len(s.Neighbors) || testkit.Rank(m.Submatrix(others, s.Neighbors)) != len(others) {
				t.Fatalf("%s: %v on %v is no minimal violator", m, s.Members, s.Neighbors)
			}
		}
	}
	if len(gaveUp) != 2 {
		t.Errorf("gave up, by whether a search had failed: %v", gaveUp)
	}
}
