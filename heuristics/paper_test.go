package heuristics_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/literal"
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
