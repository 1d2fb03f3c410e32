package main

import (
	"cmp"
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

// filterOf returns the filter of an order that this program spells out, with no shortcut.
func filterOf(order string) *heuristics.Filter {
	f, err := heuristics.New(heuristics.WithOrder(order), filterconf.NoShortcut)
	if err != nil {
		panic(err)
	}
	return f
}

// rejecting returns the digits of the tests that reject the sorted m when run alone.
func rejecting(m *bitmatrix.Matrix) (tests string) {
	for _, digit := range "123456" {
		if filterOf("0" + string(digit)).Check(m).Rejected {
			tests += string(digit)
		}
	}
	return tests
}

func examples(r *report) {
	t := table.New("matrix", "from", "rejected by")
	for _, e := range []struct{ matrix, from, tests string }{
		{"0001000/0000111/0000110/0001000/0000001/1010000/1010000", "section 4.4", "12345"},
		{"01110/10110/11010/11100/11110", "section 4.6", "1"},
		{"000000110/000000111/000010001/000011001/000011101/000011111/110110001/111010011/111110100", "ours", "2"},
		{"00001/00110/01001/01001/11111", "section 4.6", "3"},
		{"0000101/0010001/0010100/0010101/0100111/1001100/1101010", "section 4.6", "4"},
		{"010101/100010/101000/101010/101010/111101", "section 4.6", "5"},
		{"0011000/0100011/0100111/1001000/1010000/1011000/1101111", "section 4.8", ""},
	} {
		m, err := bitmatrix.Parse(e.matrix)
		if !r.ok(err) {
			continue
		}
		tests := rejecting(m)
		same(r, e.matrix+": rejected by", tests, e.tests)
		same(r, e.matrix+": perfect", bitmatch.HasPerfect(m), false)
		t.Add("`"+e.matrix+"`", e.from, cmp.Or(tests, "none"))
	}
	r.put("examples", t)
}

// readings counts, on 5x5, what tests 3 and 4 reject under each reading.
func readings(r *report) {
	const n = 5
	var atLeast, exactly, atTheEnd uint64
	m := bitmatrix.New(n, n)
	for id := range sorted.All(n).IDs() {
		adjmat.Load(m, id)
		s := literal.Spell(m)
		if (literal.Reading{}).Check(s, adjmat.DefaultOrder, adjmat.DefaultCutoff) == 3 {
			atLeast++
		}
		if (literal.Reading{ExactlyK: true}).Check(s, adjmat.DefaultOrder, adjmat.DefaultCutoff) == 3 {
			exactly++
		}
		if (literal.Reading{AtTheEnd: true}).Check(s, "4", adjmat.DefaultCutoff) == 4 {
			atTheEnd += sorted.Orders(n, id) // this reading does not see the order of the rows
		}
	}
	t := table.New("rejections", "paper", "our reading", "the other")
	add := func(name string, paper, ours, other uint64) {
		same(r, name, ours, paper)
		r.check(other != paper, "%s: the other reading gives the paper's %d too", name, paper)
		t.Add(name, commas(paper), commas(ours), commas(other))
	}
	add(fmt.Sprint("test 3 in sequence, sorted ", size(n)), exhaustiveRuns[n-1].paper.rejected[3], atLeast, exactly)
	add(fmt.Sprint("test 4 alone, all ", size(n)), aloneRuns[0].paper.rejected[4], r.stats(aloneRuns[0].job()).Rejected[4], atTheEnd)
	r.put("readings", t)
}
