package bitmatch_test

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

func ExampleHasPerfectSeq() {
	graphs := func(yield func(*bitmatrix.Matrix) bool) {
		for _, s := range []string{"01/10", "11/00", "011/101/110"} {
			m, _ := bitmatrix.Parse(s) // a new matrix each time
			if !yield(m) {
				return
			}
		}
	}
	for m, perfect := range bitmatch.HasPerfectSeq(context.Background(), graphs) {
		fmt.Println(m, perfect)
	}
	// Output:
	// 01/10 true
	// 11/00 false
	// 011/101/110 true
}

func TestSeqKeepsOrder(t *testing.T) {
	withCores(t, 2)
	ms, want := mixedBatch()
	ms, want = slices.Repeat(ms, 6), slices.Repeat(want, 6) // more than the queue holds
	answers := bitmatch.HasPerfectSeq(t.Context(), slices.Values(ms))
	for range 2 {
		k := 0
		for m, perfect := range answers {
			if m != ms[k] || perfect != want[k] {
				t.Fatalf("result %d is %v, %v", k, m, perfect)
			}
			k++
		}
		if k != len(ms) {
			t.Fatalf("%d results for %d matrices", k, len(ms))
		}
	}
}

// The producer here waits for each answer, and then reuses its one matrix.
func TestSeqAnswersASlowProducer(t *testing.T) {
	answered := make(chan struct{})
	var got []bool
	for _, perfect := range bitmatch.HasPerfectSeq(t.Context(), func(yield func(*bitmatrix.Matrix) bool) {
		m := bitmatrix.New(3, 3)
		for i := range 3 {
			m.Set(i, i)
			yield(m)
			<-answered
		}
	}) {
		got = append(got, perfect)
		answered <- struct{}{}
	}
	if !slices.Equal(got, []bool{false, false, true}) {
		t.Errorf("got %v", got)
	}
}

func TestSeqReadsABoundedWayAheadAndStopsItsProducer(t *testing.T) {
	withCores(t, 2)
	for _, c := range []struct{ rows, cols, limit int }{{2, 2, 20000}, {4096, 4097, 10}} {
		m := bitmatrix.New(c.rows, c.cols)
		var produced atomic.Int64
		returned := make(chan struct{})
		seen := 0
		for range bitmatch.HasPerfectSeq(t.Context(), func(yield func(*bitmatrix.Matrix) bool) {
			defer close(returned)
			for yield(m) {
				produced.Add(1)
			}
		}) {
			if ahead := int(produced.Load()) - seen; ahead > c.limit {
				t.Fatalf("%d matrices of %d rows were read ahead", ahead, c.rows)
			}
			if seen++; seen == 3*c.limit {
				break
			}
		}
		<-returned
	}
}

func TestSeqStopsWithItsContext(t *testing.T) {
	for _, offered := range []int{0, 1, 100} {
		ctx, cancel := context.WithCancel(t.Context())
		seen := 0
		for range bitmatch.HasPerfectSeq(ctx, func(yield func(*bitmatrix.Matrix) bool) {
			for k := 0; k < offered && yield(new(bitmatrix.Matrix)); k++ {
			}
			if offered == 0 {
				cancel()
			}
			<-t.Context().Done() // a producer that is stuck must not hold the loop
		}) {
			seen++
			cancel()
		}
		cancel()
		if seen != min(offered, 1) {
			t.Errorf("%d results of %d came out", seen, offered)
		}
	}
}

func TestSeqAllocatesNothingForAGraph(t *testing.T) {
	withCores(t, 2)
	ms, _ := mixedBatch()
	ms = slices.Repeat(ms, 50)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	for range bitmatch.HasPerfectSeq(t.Context(), slices.Values(ms)) {
	}
	runtime.ReadMemStats(&after)
	if bytes := after.TotalAlloc - before.TotalAlloc; bytes > 1<<20 {
		t.Errorf("%d bytes for %d graphs", bytes, len(ms))
	}
}

func TestSeqAnswersAllThatCameBeforeAPanic(t *testing.T) {
	ms, _ := mixedBatch()
	seen := 0
	defer func() {
		if got := recover(); got != "broken" || seen != len(ms) {
			t.Errorf("%d results of %d, and then the panic %v", seen, len(ms), got)
		}
	}()
	for range bitmatch.HasPerfectSeq(t.Context(), func(yield func(*bitmatrix.Matrix) bool) {
		slices.Values(ms)(yield)
		panic("broken")
	}) {
		seen++
	}
}
