package inorder

import (
	"context"
	"errors"
	"iter"
	"runtime"
	"sync/atomic"
	"testing"
	"time"
)

func poolOf(workers, slots int, do func(int) int) Pool[int, int] {
	return Pool[int, int]{Workers: workers, Slots: slots, NewWorker: func() func(int) int { return do }}
}

// upTo yields 0 to n-1, counts them in made, and closes ended when it returns.
func upTo(n int, made *atomic.Int64, ended chan<- struct{}) iter.Seq[int] {
	return func(yield func(int) bool) {
		defer close(ended)
		for k := range n {
			if made.Add(1); !yield(k) {
				return
			}
		}
	}
}

func TestResultsComeInOrderAndTasksAreMadeABoundedWayAhead(t *testing.T) {
	unevenly := func(k int) int {
		for range k * k % 7 {
			runtime.Gosched()
		}
		return -k
	}
	for _, c := range [][2]int{{1, 1}, {3, 1}, {1, 4}, {3, 4}, {8, 64}} {
		for _, n := range []int{0, 1, 3, 4, 5, 500} {
			var made atomic.Int64
			next := 0
			err := poolOf(c[0], c[1], unevenly).Run(t.Context(), upTo(n, &made, make(chan struct{})), func(result int) error {
				if ahead := int(made.Load()) - next; result != -next || ahead > c[1]+1 {
					t.Fatalf("workers and slots %v: result %d is %d, with %d tasks open", c, next, result, ahead)
				}
				next++
				return nil
			})
			if err != nil || next != n {
				t.Errorf("workers and slots %v: %d results of %d, error %v", c, next, n, err)
			}
		}
	}
}

func TestWorkersRunSideBySide(t *testing.T) {
	second := make(chan struct{})
	firstWaitsForSecond := func(k int) int {
		if k == 1 {
			close(second)
		}
		<-second
		return k
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	if err := poolOf(2, 2, firstWaitsForSecond).Run(ctx, upTo(2, new(atomic.Int64), make(chan struct{})), func(int) error { return nil }); err != nil {
		t.Error(err)
	}
}

func TestAStoppedRunWaitsForNothingAndStartsNothing(t *testing.T) {
	failure := errors.New("failure")
	for _, byContext := range []bool{false, true} {
		var made, started atomic.Int64
		release, ended := make(chan struct{}), make(chan struct{})
		stuckAfterFirst := func(k int) int {
			if started.Add(1); k > 0 {
				<-release
			}
			return k
		}
		ctx, cancel := context.WithCancelCause(t.Context())
		err := poolOf(1, 8, stuckAfterFirst).Run(ctx, upTo(1000, &made, ended), func(int) error {
			if byContext {
				cancel(failure)
				return nil
			}
			return failure
		})
		close(release)
		<-ended
		time.Sleep(10 * time.Millisecond) // a worker that went on would show by then
		if err != failure || started.Load() > 2 || made.Load() > 9 {
			t.Errorf("by context %v: error %v, %d tasks started and %d made", byContext, err, started.Load(), made.Load())
		}
		cancel(nil)
	}
}
