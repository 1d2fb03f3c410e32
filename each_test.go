package bitmatch_test

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func ExampleHasPerfectEach() {
	cycle, _ := bitmatrix.Parse("011/101/110")
	crowded, _ := bitmatrix.Parse("100/100/111")
	out := make([]bool, 2)
	err := bitmatch.HasPerfectEach(context.Background(), []*bitmatrix.Matrix{cycle, crowded}, out)
	fmt.Println(out, err)
	// Output: [true false] <nil>
}

// mixedBatch returns small, large and oblong matrices with their answers. Each
// is listed several times.
var mixedBatch = sync.OnceValues(func() (ms []*bitmatrix.Matrix, want []bool) {
	r := testkit.Rand(2)
	for k := range 701 {
		rows := r.IntN(11)
		if k%50 == 49 {
			rows = 63 + r.IntN(70)
		}
		m := testkit.Random(r, rows, rows+r.IntN(10)/9, 0.06+2/float64(2+rows*rows/16)/2)
		ms, want = append(ms, m), append(want, m.Rows() == m.Cols() && testkit.Rank(m) == rows)
	}
	return slices.Repeat(ms, 5), slices.Repeat(want, 5)
})

func withCores(t *testing.T, cores int) {
	before := runtime.GOMAXPROCS(cores)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

func TestEachAgreesWithKuhn(t *testing.T) {
	ms, want := mixedBatch()
	testkit.EachBackend(t, func(t *testing.T, b *kernels.Backend) {
		s := bitmatch.Solver{Backend: b}
		for _, cores := range []int{1, 5, 2} {
			withCores(t, cores)
			for _, count := range append([]int{len(ms)}, testkit.EdgeSizes...) {
				out := make([]bool, count)
				for k := range out {
					out[k] = !want[k]
				}
				if err := s.HasPerfectEach(t.Context(), ms[:count], out); err != nil || !slices.Equal(out, want[:count]) {
					t.Fatalf("%d matrices on %d cores: error %v, or wrong answers", count, cores, err)
				}
			}
		}
	})
}

// endsLater is a context that is alive when first asked, and done from then on.
type endsLater struct {
	context.Context
	cancel func()
}

func (c endsLater) Err() error {
	defer c.cancel()
	return c.Context.Err()
}

func TestEachStopsWithItsContext(t *testing.T) {
	withCores(t, 3)
	ms, want := mixedBatch()
	var s bitmatch.Solver
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	for _, when := range []string{"during", "before"} {
		out := make([]bool, len(ms))
		if err := s.HasPerfectEach(endsLater{ctx, cancel}, ms, out); !errors.Is(err, context.Canceled) || slices.Contains(out, true) {
			t.Errorf("ended %s the call: error %v, or the work went on", when, err)
		}
	}
	out := make([]bool, len(ms))
	if err := s.HasPerfectEach(t.Context(), ms, out); err != nil || !slices.Equal(out, want) {
		t.Errorf("the next call: error %v, or wrong answers", err)
	}
}

func TestWarmEachAllocatesNothing(t *testing.T) {
	ms, _ := mixedBatch()
	var s bitmatch.Solver
	out := make([]bool, len(ms))
	if allocs := testing.AllocsPerRun(2, func() { _ = s.HasPerfectEach(t.Context(), ms, out) }); allocs != 0 {
		t.Errorf("%v allocations a call", allocs)
	}
}
