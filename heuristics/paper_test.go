package heuristics_test

import (
	"math/bits"
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/literal"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testkit"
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

func TestExamples(t *testing.T) {
	for _, e := range examples {
		m := testkit.Parse(t, e.matrix)
		if testkit.Rank(m) == m.Rows() {
			t.Errorf("%s has a perfect matching", e.matrix)
		}
		for test := heuristics.EmptyColumn; test <= heuristics.EmptyRow; test++ {
			digit := strconv.Itoa(int(test))
			var want heuristics.Verdict
			if strings.Contains(e.rejectedBy, digit) {
				want = heuristics.Verdict{Rejected: true, By: test}
			}
			if got := newFilter(t, heuristics.WithOrder("0"+digit)).Check(m); got != want {
				t.Errorf("%s, test %d: got %v, want %v", e.matrix, test, got, want)
			}
			if got := literal.Check(m, "0"+digit, 50); got != int(want.By) {
				t.Errorf("%s, literal test %d: got %d, want %d", e.matrix, test, got, want.By)
			}
		}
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

// orderings returns how many different matrices have the rows of the sorted matrix m.
func orderings(m *bitmatrix.Matrix) int {
	count, run := 1, 1
	for i := 1; i < m.Rows(); i++ {
		if run++; m.Row(i)[0] != m.Row(i - 1)[0] {
			run = 1
		}
		count = count * (i + 1) / run
	}
	return count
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
				all[by] += orderings(m)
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
	if testing.Short() || raceDetector {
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
