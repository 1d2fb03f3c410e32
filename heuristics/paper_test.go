package heuristics_test

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func newFilter(t testing.TB, opts ...heuristics.Option) *heuristics.Filter {
	t.Helper()
	f, err := heuristics.New(opts...)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// examples have no perfect matching. Each test from 1 to 5 is alone in rejecting one of them.
var examples = []struct{ matrix, rejectedBy string }{
	{"0001000/0000111/0000110/0001000/0000001/1010000/1010000", "12345"},
	{"01110/10110/11010/11100/11110", "1"},
	{"000000110/000000111/000010001/000011001/000011101/000011111/110110001/111010011/111110100", "2"},
	{"00001/00110/01001/01001/11111", "3"},
	{"0000101/0010001/0010100/0010101/0100111/1001100/1101010", "4"},
	{"010101/100010/101000/101010/101010/111101", "5"},
	{"0011000/0100011/0100111/1001000/1010000/1011000/1101111", ""},
}

// checkAlone runs each test alone on the sorted m, which has no perfect matching.
func checkAlone(t *testing.T, name string, m *bitmatrix.Matrix, rejectedBy string) {
	t.Helper()
	if testkit.Rank(m) == m.Rows() {
		t.Errorf("%s has a perfect matching", name)
	}
	for test := heuristics.EmptyColumn; test <= heuristics.EmptyRow; test++ {
		digit := strconv.Itoa(int(test))
		var want heuristics.Verdict
		if strings.Contains(rejectedBy, digit) {
			want = heuristics.Verdict{Rejected: true, By: test}
		}
		if got := newFilter(t, heuristics.WithOrder("0"+digit)).Check(m); got != want {
			t.Errorf("%s, test %d: got %v, want %v", name, test, got, want)
		}
		if m.Rows() > 100 {
			continue // the literal test 3 is cubic
		}
		if got := literal.Check(m, "0"+digit, 50); got != int(want.By) {
			t.Errorf("%s, literal test %d: got %d, want %d", name, test, got, want.By)
		}
	}
}

func TestExamples(t *testing.T) {
	for _, e := range examples {
		checkAlone(t, e.matrix, testkit.Parse(t, e.matrix), e.rejectedBy)
	}
}

func matrixOf(n int, edge func(i, j int) bool) *bitmatrix.Matrix {
	m := bitmatrix.New(n, n)
	for i := range n {
		for j := range n {
			if edge(i, j) {
				m.Set(i, j)
			}
		}
	}
	return m
}

// The constructions of section 4.6. At n = 5 they are the paper's own matrices.
func TestConstructionsAtAnySize(t *testing.T) {
	for _, n := range []int{5, 6, 7, 8, 9, 10, 33, 63, 64, 65, 255, 256, 257, 1000} {
		only1 := matrixOf(n, func(i, j int) bool { return j != n-1 && j != i })
		only3 := matrixOf(n, func(i, j int) bool {
			switch i {
			case 0:
				return j == n-1
			case n - 3, n - 2: // the recipe allows these two, but does not ask for them
				return j == 1 || j == n-1
			case n - 1:
				return true
			}
			return j == n-2-i || j == n-1-i
		})
		if n == 5 && (only1.String() != examples[1].matrix || only3.String() != examples[3].matrix) {
			t.Errorf("the constructions give %v and %v", only1, only3)
		}
		checkAlone(t, fmt.Sprint("the construction for test 1 at n = ", n), only1, "1")
		checkAlone(t, fmt.Sprint("the construction for test 3 at n = ", n), only3, "3")
	}
}

// The paper leaves open whether test 2 is independent of the others. It is, from 9x9 on.
func TestConstructionsForTest2(t *testing.T) {
	for _, n := range []int{9, 10, 11, 12, 63, 64, 65, 255, 256, 257, 1000} {
		m := matrixOf(n, func(i, j int) bool { return i != j && (i < 3 || j > 3) })
		checkAlone(t, fmt.Sprint("the construction for test 2 at n = ", n), m, "2")
	}
}

func TestRecipeForTest3AllowsAPerfectMatching(t *testing.T) {
	m := testkit.Parse(t, "00001/00110/01010/01100/11111")
	if testkit.Rank(m) != 5 || newFilter(t, filterconf.NoShortcut).Check(m).Rejected {
		t.Error("it has a perfect matching, and must pass")
	}
}

// Sections 4.4 and 4.8: a higher cutoff can lose a rejection, and none finds the paper's miss.
func TestSparseRowsAndTheCutoff(t *testing.T) {
	first, missed := testkit.Parse(t, examples[0].matrix), testkit.Parse(t, examples[6].matrix)
	for cutoff := range 101 {
		f, ones := newFilter(t, heuristics.WithOrder("04"), heuristics.WithCutoff(cutoff)), cutoff*7/100
		if got, want := f.Check(first).Rejected, ones == 1 || ones >= 3; got != want {
			t.Errorf("rows of up to %d ones: rejected = %t", ones, got)
		}
		if f.Check(missed).Rejected {
			t.Errorf("cutoff %d rejects the matrix that passes under any", cutoff)
		}
	}
}

func TestEmptyRowCannotStandInForBelowIdentity(t *testing.T) {
	m := testkit.Parse(t, examples[2].matrix)
	if v := newFilter(t, heuristics.WithOrder("160345")).Check(m); v.Rejected {
		t.Errorf("test %d rejects the witness for test 2", v.By)
	}
}

// verdicts counts the matrices that each test rejects, and at 0 those that pass.
type verdicts [heuristics.NotSquare]int

// load makes m the matrix whose rows are the n-digit groups of id. It is the
// paper's numbering: the first digit is the most significant.
func load(m *bitmatrix.Matrix, id uint64) {
	n := m.Rows()
	digits := bits.Reverse64(id) >> (64 - n*n)
	for i := range n {
		m.SetRow(i, []uint64{digits >> (i * n)})
	}
}

func TestExhaustiveTables(t *testing.T) {
	for _, c := range []struct {
		n, unsorted int
		sorted      [3]int // rejected by tests 1, 2 and 3
		noMatching  int    // among all matrices: OEIS A088672
	}{
		{1, 0, [3]int{1, 0, 0}, 1},
		{2, 6, [3]int{5, 1, 0}, 9},
		{3, 392, [3]int{49, 16, 4}, 265},
		{4, 61660, [3]int{1129, 520, 229}, 27713},
		{5, 33177440, [3]int{70131, 41630, 24049}, 10363361},
	} {
		if c.n == 5 && testing.Short() {
			continue
		}
		total := 1 << (c.n * c.n)
		want := verdicts{0, c.sorted[0], c.sorted[1], c.sorted[2]}
		want[0] = total - c.unsorted - want[1] - want[2] - want[3]
		for _, f := range []*heuristics.Filter{{}, newFilter(t, filterconf.NoShortcut)} {
			var got, all verdicts
			m := bitmatrix.New(c.n, c.n)
			for id := range sorted.All(c.n).IDs() {
				load(m, id)
				by := f.Check(m).By
				got[by]++
				all[by] += int(sorted.Orders(c.n, id))
			}
			if got != want {
				t.Errorf("n = %d, sorted matrices: got %v, want %v", c.n, got, want)
			}
			if total-all[0] != c.noMatching {
				t.Errorf("n = %d: %d matrices rejected, want %d", c.n, total-all[0], c.noMatching)
			}
			if want := (verdicts{23191071, 4925281, 3956520, 1481560}); c.n == 5 && all != want {
				t.Errorf("n = 5, all matrices: got %v, want %v", all, want)
			}
		}
	}
}

func TestSparseRowsAloneOnAll5x5(t *testing.T) {
	if testing.Short() || testkit.RaceDetector {
		t.Skip("2^25 matrices")
	}
	f, m, rejected := newFilter(t, heuristics.WithOrder("4")), bitmatrix.New(5, 5), 0
	for id := range uint64(1 << 25) {
		for i := 0; i == 0 || i < 5 && id&(1<<(5*i)-1) == 0; i++ { // the rows that differ from the last id's
			m.SetRow(i, []uint64{id >> (5 * i)})
		}
		if f.Check(m).Rejected {
			rejected++
		}
	}
	if rejected != 5778026 {
		t.Errorf("rejected %d, want 5778026", rejected)
	}
}
