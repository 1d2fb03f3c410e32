package main

import (
	"fmt"
	"io"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/onsi/gomega/matchers/support/goraph/bipartitegraph"
)

func init() {
	modes["gomega"] = mode{"Match on two shuffled lists of numbers, against the matcher behind gomega's ConsistOf", printGomega}
}

// printGomega pairs off the numbers that are alike but for their remainders, so that each has so many partners.
func printGomega(w io.Writer, o options) error {
	var batches []*batch
	entrants, r := map[*batch][]entrant{}, rand.New(rand.NewPCG(o.seed, 0))
	for _, n := range []int{10, 30, 100} {
		for _, partners := range []int{1, 5} {
			b := &batch{name: fmt.Sprintf("n=%d, %d each", n, partners), ranks: make([]int32, 1000/n), micros: map[string]float64{}}
			lists := make([][2][]any, len(b.ranks)) // gomega's type
			for k := range lists {
				for i, j := range r.Perm(n) {
					lists[k][0], lists[k][1] = append(lists[k][0], i/partners), append(lists[k][1], j/partners)
				}
			}
			enter := func(name string, size func(left, right []any) int) entrant {
				return entrant{name: name, prepare: func() {}, pass: func() bool {
					for _, l := range lists {
						if size(l[0], l[1]) != n {
							return false
						}
					}
					return true
				}}
			}
			batches, entrants[b] = append(batches, b), []entrant{enter("gomega", sizeByGomega), enter("Match", sizeByMatch)}
		}
	}
	if err := race(o.passes, batches, func(b *batch) []entrant { return entrants[b] }); err != nil {
		return err
	}
	t := table.New("lists", "gomega", "Match", "ratio")
	for _, b := range batches {
		t.Add(b.name, table.Time(b.time("gomega")), table.Time(b.time("Match")), table.Ratio(b.time("gomega")/b.time("Match")))
	}
	title(w, "two lists and a predicate")
	_, err := fmt.Fprint(w, t)
	return err
}

func sizeByGomega(left, right []any) int {
	g, _ := bipartitegraph.NewBipartiteGraph(left, right, func(a, b any) (bool, error) { return a == b, nil }) // fails only if that does
	return len(g.LargestMatching())
}

func sizeByMatch(left, right []any) int {
	return bitmatch.Match(len(left), len(right), bitmatch.RowSide, func(i, j int) bool { return left[i] == right[j] }).Size
}
