package bench

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// A record is what a test compares by reflection when it asks whether two lists
// hold the same elements.
type record struct {
	Tags []string
	ID   int
}

// recordLists returns two lists of n that are equal, shuffled, or shuffled with a tenth changed.
func recordLists(r *rand.Rand, n int, order string) (lists [2][]record) {
	for k := range n {
		lists[0], lists[1] = append(lists[0], record{[]string{"a"}, k}), append(lists[1], record{[]string{"a"}, k})
		if order == "changed" && k%10 == 0 {
			lists[1][k].ID = -1
		}
	}
	if order != "same" {
		r.Shuffle(n, reflect.Swapper(lists[1]))
	}
	return lists
}

// BenchmarkMatch pairs off two lists with reflect.DeepEqual as the predicate.
func BenchmarkMatch(b *testing.B) {
	for _, order := range []string{"same", "shuffled", "changed"} {
		for _, n := range []int{1, 2, 4, 16, 100, 1000} {
			b.Run(fmt.Sprintf("order=%s/n=%d", order, n), func(b *testing.B) {
				r, predicates := testkit.Rand(1), make([]func(i, j int) bool, max(1, 1000/(n*n)))
				for p := range predicates {
					lists := recordLists(r, n, order)
					predicates[p] = func(i, j int) bool { return reflect.DeepEqual(lists[0][i], lists[1][j]) }
				}
				versus(b, "kuhn", len(predicates), func() (sum int) {
					for _, fits := range predicates {
						_, size := kuhn(askAll(n, fits), n, false)
						sum += size
					}
					return sum
				}, func() (sum int) {
					for _, fits := range predicates {
						sum += bitmatch.Match(n, n, bitmatch.RowSide, fits).Size
					}
					return sum
				})
			})
		}
	}
}

func askAll(n int, fits func(i, j int) bool) [][]int {
	adjacent := make([][]int, n)
	for i := range adjacent {
		for j := range n {
			if fits(i, j) {
				adjacent[i] = append(adjacent[i], j)
			}
		}
	}
	return adjacent
}

// BenchmarkMatchAgainstAMatrix uses the cheapest of predicates, where asking little
// gains least. The rival fills a matrix by the same predicate and solves that.
func BenchmarkMatchAgainstAMatrix(b *testing.B) {
	n := *size
	run := func(name string, draw func(seed uint64) func(i, j int) bool) {
		for _, side := range []bitmatch.Side{bitmatch.RowSide, bitmatch.ColSide} {
			b.Run(fmt.Sprintf("graph=%s/n=%d/side=%v", name, n, side), func(b *testing.B) {
				var predicates []func(i, j int) bool
				for seed := range uint64(max(1, 200_000/(n*n))) {
					predicates = append(predicates, draw(seed))
				}
				var solver bitmatch.Solver
				var m bitmatrix.Matrix
				versus(b, "matrix", len(predicates), func() (sum int) {
					for _, fits := range predicates {
						fill(&m, n, fits)
						sum += solver.Solve(&m).Size
					}
					return sum
				}, func() (sum int) {
					for _, fits := range predicates {
						sum += solver.Match(n, n, side, fits).Size
					}
					return sum
				})
			})
		}
	}
	run("nested", func(seed uint64) func(i, j int) bool {
		r := testkit.Rand(seed)
		need, have := r.Perm(n), r.Perm(n)
		return func(i, j int) bool { return need[i] <= have[j] }
	})
	run("empty", func(uint64) func(i, j int) bool { return func(int, int) bool { return false } })
	for _, f := range families.All() {
		run(f.Name, func(seed uint64) func(i, j int) bool { return f.Matrix(n, seed).Test })
	}
}

func fill(m *bitmatrix.Matrix, n int, fits func(i, j int) bool) {
	m.Reset(n, n)
	for i := range n {
		for j := range n {
			if fits(i, j) {
				m.Set(i, j)
			}
		}
	}
}
