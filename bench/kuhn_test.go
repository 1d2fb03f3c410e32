package bench

import (
	"slices"
	"testing"
	"time"
)

// kuhn is the matcher that a Go programmer writes by hand, on adjacency lists.
// It returns a maximum matching and its size or, if hasty, gives up at the first
// row that it cannot place.
func kuhn(adjacent [][]int, cols int, hasty bool) (rowOf []int, size int) {
	rowOf, seen := slices.Repeat([]int{-1}, cols), make([]bool, cols)
	var place func(i int) bool
	place = func(i int) bool {
		for _, j := range adjacent[i] {
			if !seen[j] {
				if seen[j] = true; rowOf[j] < 0 || place(rowOf[j]) {
					rowOf[j] = i
					return true
				}
			}
		}
		return false
	}
	for i := range adjacent {
		if clear(seen); place(i) {
			size++
		} else if hasty {
			break
		}
	}
	return rowOf, size
}

// versus times two passes over the same count of problems by turns, and reports
// the time of each for one problem and their ratio. A pass returns a sum of its
// answers, on which the two must agree.
func versus(b *testing.B, rivalName string, count int, rival, ours func() int) {
	rival() // off the clock, the first passes allocate scratch memory and build shadows
	ours()
	var theirs, mine time.Duration
	for b.Loop() {
		start := time.Now()
		want := rival()
		middle := time.Now()
		got := ours()
		theirs, mine = theirs+middle.Sub(start), mine+time.Since(middle)
		if got != want {
			b.Fatalf("the answers add up to %d, but those of %s to %d", got, rivalName, want)
		}
	}
	problems := float64(b.N) * float64(count)
	b.ReportMetric(float64(mine)/problems, "ns/op")
	b.ReportMetric(float64(theirs)/problems, rivalName+"-ns/op")
	b.ReportMetric(float64(theirs)/float64(mine), "times")
}
