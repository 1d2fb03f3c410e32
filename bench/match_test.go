package bench

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/bitmatch-go/bitmatch"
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
