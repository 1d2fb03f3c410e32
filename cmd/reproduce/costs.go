package main

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/adjmat"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
)

var (
	eachAlone = []string{"1", "2", "3", "4", "5"}
	// In the default order, each of these adds one test to the one before.
	inSequence = []string{"1", "102", "1023", "10234", adjmat.DefaultOrder}
)

// costs times each test alone, as in section 5.3, where tests 2, 3 and 5 include their
// sort; and in the default order, as in section 5.4, where the sort counts toward test 2.
func costs(r *report) {
	var alone, added [2]panel
	for w, way := range ways {
		alone[w] = panel{title: "A test alone over the whole filter: " + way, x: "n", y: "time", logX: true, logY: true}
		added[w] = panel{title: "What each test adds: " + way, x: "n", y: "share of the whole filter's time, %", stacked: true}
		for _, test := range eachAlone {
			alone[w].lines = append(alone[w].lines, line{name: "test " + test})
		}
		added[w].lines = slices.Clone(alone[w].lines)
	}
	detail := table.New("graphs", "reach test 3", "share, literal", "share, bitset", "over a matching")
	for _, n := range []int{10, 20, 50, 100, 200, 350, 500} {
		both := r.race(n, papersGraphs(max(1000, 1e7/n/n)), slices.Concat(eachAlone, inSequence, []string{matcher})...)
		for w, l := range both {
			whole, before := l[adjmat.DefaultOrder].micros, 0.0
			for k := range eachAlone {
				alone[w].lines[k].add(n, l[eachAlone[k]].micros/whole)
				upTo := min(max(before, l[inSequence[k]].micros), whole) // noise must not make a bar negative
				added[w].lines[k].add(n, 100*(upTo-before)/whole)
				before = upTo
			}
		}
		if n == 10 || n == 100 || n == 500 {
			detail.Add(forcedMovesRow("paper's, "+size(n), both)...)
		}
	}
	for _, n := range []int{100, 500} {
		triangles := func(n int, visit func(*bitmatrix.Matrix)) {
			for seed := range uint64(5e6 / n / n) {
				visit(families.Named("triangle").Matrix(n, seed))
			}
		}
		detail.Add(forcedMovesRow("triangle, "+size(n), r.race(n, triangles, "102", "1023", adjmat.DefaultOrder, matcher))...)
	}
	r.put("test3", detail)
	r.draw("alone", alone[1], alone[0])
	r.draw("added", added[1], added[0])
}

// forcedMovesRow has what test 3 adds, which is order 1023 less order 102.
func forcedMovesRow(name string, both [2]laps) []string {
	added := func(l laps) float64 { return l["1023"].micros - l["102"].micros }
	row := []string{name, percent(1-both[0]["102"].noes, 0)}
	for _, l := range slices.Backward(both[:]) {
		row = append(row, fmt.Sprintf("%.0f%%", 100*added(l)/l[adjmat.DefaultOrder].micros))
	}
	return append(row, fmt.Sprintf("%.2f", added(both[0])/both[0][matcher].micros))
}
