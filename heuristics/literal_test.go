package heuristics_test

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

var effort = flag.Int("effort", 1, "compare this many times more matrices with the literal tests")

// agree compares the filter with the literal tests on every backend, with and
// without shortcuts, and returns the verdict.
func agree(t *testing.T, m *bitmatrix.Matrix, order string, cutoff int) heuristics.Test {
	t.Helper()
	by := heuristics.Test(literal.Check(m, order, cutoff))
	want := heuristics.Verdict{Rejected: by != 0, By: by}
	for _, b := range kernels.Available() {
		opts := []heuristics.Option{filterconf.NoShortcut, heuristics.WithOrder(order), heuristics.WithCutoff(cutoff), heuristics.WithBackend(b)}
		for shortcuts := range 2 {
			if m.Rows() > 0 {
				m.SetRow(0, m.Row(0)) // drops the shadow, so that this backend builds it
			}
			if got := newFilter(t, opts[shortcuts:]...).Check(m); got != want {
				t.Fatalf("%s, order %s, cutoff %d, shortcuts %d: got %v, want %v on\n%.5000s", b.Name, order, cutoff, shortcuts, got, want, m)
			}
		}
	}
	return by
}

func randomOrder(r *rand.Rand) string {
	order := make([]byte, 1+r.IntN(7))
	for i := range order {
		order[i] = byte('0' + r.IntN(7))
	}
	return string(order)
}

func TestAgreesWithLiteralTests(t *testing.T) {
	for _, c := range []struct {
		name         string
		sizes        []int
		count, short int
	}{
		{"tiny", []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12}, 2200, 220},
		{"one word", []int{16, 17, 20, 32, 33, 63, 64}, 490, 70},
		{"wide", []int{65, 66, 70, 100, 128, 129}, 300, 48},
	} {
		t.Run(c.name, func(t *testing.T) {
			r, count := testkit.Rand(1), c.count**effort
			if testing.Short() {
				count = c.short
			}
			var alone, first [heuristics.NotSquare]int
			for k := range count {
				m := awkward(r, c.sizes[k%len(c.sizes)])
				for _, order := range []string{"1", "2", "3", "4", "04", "5", "6"} {
					alone[agree(t, m, order, r.IntN(101))]++
				}
				first[agree(t, m, "102345", 50)]++
				agree(t, m, randomOrder(r), []int{0, 50, 100, r.IntN(101)}[r.IntN(4)])
			}
			t.Logf("verdicts by test: alone %v, in the default order %v", alone, first)
			for test, times := range alone {
				if times == 0 {
					t.Errorf("no matrix had the verdict %d", test)
				}
			}
		})
	}
}

func TestAgreesWithLiteralTestsOnLargeMatrices(t *testing.T) {
	sizes := []int{255, 256, 257, 255, 256, 257, 511, 513, 950, 1000, 1100}
	if testing.Short() {
		sizes = sizes[:3]
	}
	r := testkit.Rand(2)
	for range *effort {
		for _, n := range sizes {
			m := awkward(r, n)
			for _, order := range []string{"126", "3", "4", "04", "5"} {
				agree(t, m, order, 20+r.IntN(81))
			}
		}
	}
}

func TestAgreesWithLiteralTestsOnFamilies(t *testing.T) {
	sizes := []int{20, 70, 200}
	if testing.Short() {
		sizes = sizes[:2]
	}
	for _, family := range families.All() {
		for seed := range uint64(*effort) {
			for _, n := range sizes {
				agree(t, family.Matrix(n, seed), "102345", 50)
			}
		}
	}
}
