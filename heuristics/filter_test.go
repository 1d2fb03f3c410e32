package heuristics_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

func TestBadOptionsAreNamed(t *testing.T) {
	for want, opt := range map[string]heuristics.Option{
		`order ""`:    heuristics.WithOrder(""),
		`order "7"`:   heuristics.WithOrder("7"),
		`order "1x2"`: heuristics.WithOrder("1x2"),
		`order "1,2"`: heuristics.WithOrder("1,2"),
		`order "1٢"`:  heuristics.WithOrder("1٢"),
		"cutoff -1":   heuristics.WithCutoff(-1),
		"cutoff 101":  heuristics.WithCutoff(101),
	} {
		if f, err := heuristics.New(opt); f != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %s", err, want)
		}
	}
}

func TestShapes(t *testing.T) {
	for _, f := range []*heuristics.Filter{{}, newFilter(t, heuristics.WithOrder("0"))} {
		if got := f.Check(new(bitmatrix.Matrix)); got != (heuristics.Verdict{}) {
			t.Errorf("0x0: got %v, want a pass", got)
		}
		for _, size := range [][2]int{{0, 1}, {1, 0}, {2, 3}, {65, 64}, {64, 65}} {
			if got := f.Check(bitmatrix.New(size[0], size[1])); !got.Rejected || got.By != 7 {
				t.Errorf("%dx%d: got %v, want a rejection by 7", size[0], size[1], got)
			}
		}
	}
}

func TestSparseRowsSeeTheirPresentOrder(t *testing.T) {
	m := testkit.Parse(t, "110/001/001") // the first row hides the twins, until a sort puts it last
	for order, want := range map[string]heuristics.Test{"4": 0, "164": 0, "40": 0, "04": 4, "404": 4} {
		if got := agree(t, m, order, 100); got != want {
			t.Errorf("order %s: got %d, want %d", order, got, want)
		}
	}
	m = testkit.Parse(t, "1001100/1101010/0000101/0010001/0010100/0010101/0100111")
	for order, want := range map[string]heuristics.Test{"4": 0, "24": 4, "34": 4, "54": 4, "4235": 0} {
		if got := agree(t, m, order, 50); got != want {
			t.Errorf("order %s: got %d, want %d", order, got, want)
		}
	}
}

func TestNames(t *testing.T) {
	got := fmt.Sprint([]heuristics.Test{-1, 0, 1, 2, 3, 4, 5, 6, 7, 8})
	want := "[Test(-1) sort empty column below identity forced moves sparse rows twins empty row not square Test(8)]"
	if got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestManyGoroutinesOnOneMatrix(t *testing.T) {
	var f heuristics.Filter
	r := testkit.Rand(3)
	for k := range 24 {
		m := awkward(r, []int{20, 65, 100}[k%3])
		before, want := m.String(), heuristics.Test(literal.Check(m, "102345", 50))
		var wg sync.WaitGroup
		for range 8 {
			wg.Add(1)
			go func() {
				defer wg.Done()
				if got := f.Check(m).By; got != want {
					t.Errorf("matrix %d: got %d, want %d", k, got, want)
				}
			}()
		}
		wg.Wait()
		if m.String() != before {
			t.Errorf("matrix %d was changed", k)
		}
	}
}

func TestWarmFilterAllocatesNothing(t *testing.T) {
	r := testkit.Rand(4)
	var ms []*bitmatrix.Matrix
	for k := range 30 {
		ms = append(ms, awkward(r, []int{6, 64, 65, 130, 90}[k%5]))
	}
	filters := []*heuristics.Filter{{}, newFilter(t, heuristics.WithOrder("543"), filterconf.NoShortcut)}
	if allocs := testing.AllocsPerRun(1, func() {
		for _, m := range ms {
			for _, f := range filters {
				m.SetRow(0, m.Row(0)) // drops the shadow
				f.Check(m)
			}
		}
	}); allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}

func TestPluggedInKernelsAreCalled(t *testing.T) {
	inner, calls := kernels.Default(), 0
	for _, b := range []*kernels.Backend{
		{Name: "count", CountOnes: func(counts []int32, m kernels.Rows) { calls++; inner.CountOnes(counts, m) }},
		{Name: "compare", CompareRows: func(signs []int8, m kernels.Rows, a, b []int32) { calls++; inner.CompareRows(signs, m, a, b) }},
		{Name: "or", OrRows: func(dst []uint64, m kernels.Rows, rows []int32) { calls++; inner.OrRows(dst, m, rows) }},
		{Name: "transpose", Transpose: func(dst, src kernels.Rows) { calls++; inner.Transpose(dst, src) }},
	} {
		calls = 0
		f := newFilter(t, heuristics.WithBackend(b))
		for seed := range uint64(4) {
			if got := f.Check(families.Named("planted").Matrix(100, seed)); got.Rejected {
				t.Errorf("%s: got %v, want a pass", b.Name, got)
			}
		}
		if calls == 0 {
			t.Errorf("%s: the kernel was never called", b.Name)
		}
	}
}
