package families

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestAnswersAreAsBuilt(t *testing.T) {
	byChance := []string{"paper", "dense", "thin", "threshold", "deficient", "teams", "below"}
	never := []string{"hall", "pocket", "unwanted", "emptyrow", "emptycol", "twins"}
	for _, f := range All() {
		for _, n := range []int{0, 1, 2, 3, 9, 63, 64, 65} {
			m := f.Matrix(n, 1)
			if m.Rows() != n || m.Cols() != n {
				t.Fatalf("%s is %dx%d, want n = %d", f.Name, m.Rows(), m.Cols(), n)
			}
			if n < 2 || slices.Contains(byChance, f.Name) {
				continue
			}
			if got, want := testkit.Rank(m) == n, !slices.Contains(never, f.Name); got != want {
				t.Errorf("%s, n = %d: perfect is %v, want %v", f.Name, n, got, want)
			}
		}
	}
}

func TestTheSeedDecides(t *testing.T) {
	for _, f := range All() {
		first := f.Matrix(40, 1).String()
		if f.Matrix(40, 1).String() != first || f.Matrix(40, 2).String() == first {
			t.Errorf("%s: want the same graph for one seed, and another for the next", f.Name)
		}
	}
}

func TestListsAreTheMatrix(t *testing.T) {
	for _, f := range All() {
		for _, n := range []int{0, 1, 2, 70} {
			got, want := f.Lists(n, 3), testkit.Lists(f.Matrix(n, 3))
			if got.Rows != n || got.Cols != n || !slices.Equal(got.Start, want.Start) || !slices.Equal(got.Index, want.Index) {
				t.Errorf("%s, n = %d: the lists are not the matrix", f.Name, n)
			}
		}
	}
}

func TestLargeFamiliesStayThin(t *testing.T) {
	const n = 4000
	for _, f := range Large() {
		if edges := len(f.Lists(n, 1).Index); edges > 12*n {
			t.Errorf("%s has %d edges at n = %d", f.Name, edges, n)
		}
	}
}

func TestEdgeCounts(t *testing.T) {
	const n, seeds = 200, 4
	for name, want := range map[string]float64{
		"dense":     n * n / 2,
		"thin":      n * n / 20,
		"threshold": n * (math.Log(n) + 1),
		"planted":   4 * n,
		"band":      5*n - 6,
		"hall":      (100*99 + 100*n) / 4,
		"triangle":  n + n*(n-1)/4,
		"blocks":    0.9*n + 55*20*20/10,
		"path":      2*n - 1,
		"ladder":    4*n - 4,
		"mesh":      n + 2*(186+185+172),
		"decoy":     n*n/4 + n + 4*(n/2-1),
		"windows":   9*n - 24,
		"grid":      2 * 20 * 19,
	} {
		got := 0.0
		for seed := range uint64(seeds) {
			got += float64(edges(Named(name).Matrix(n, seed))) / seeds
		}
		if math.Abs(got-want) > 0.04*want {
			t.Errorf("%s has %.0f edges, want about %.0f", name, got, want)
		}
	}
}

func edges(m *bitmatrix.Matrix) (count int) {
	for _, word := range m.Words().Words {
		count += bits.OnesCount64(word)
	}
	return count
}
