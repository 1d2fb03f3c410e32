package main

import (
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// allocated returns the bytes that a command takes for a graph of n x n with one edge.
func allocated(t *testing.T, n int, args ...string) int64 {
	file := fmt.Sprintf("%%%%MatrixMarket matrix coordinate real general\n%d %[1]d 1\n1 1 2\n", n)
	var before, after runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pool of solvers
	runtime.ReadMemStats(&before)
	if code := run(append(args, "-"), strings.NewReader(file), io.Discard, io.Discard); code == exitError {
		t.Fatalf("%q failed", args)
	}
	runtime.ReadMemStats(&after)
	return int64(after.TotalAlloc - before.TotalAlloc)
}

func TestEmptyLinesCostLittleMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: takes a hundred megabytes")
	}
	const n = 1 << 19
	growth := func(args ...string) int64 { return allocated(t, 2*n, args...) - allocated(t, n, args...) }
	check := growth("check")
	for _, args := range [][]string{{"explain"}, {"decompose"}, {"assign"}, {"assign", "--minimize", "total"}, {"assign", "--minimize", "worst", "--per-row", "0:1"},
		{"match", "--in-order"}, {"draw", "-o", filepath.Join(t.TempDir(), "empty.svg")}} {
		if got := growth(args...); got > 2*check {
			t.Errorf("%q takes %d bytes for a row and a column, and check %d", args, got/n, check/n)
		}
	}
}

// A heapWatcher notes the most memory that is alive while it is written to.
type heapWatcher struct{ writes, most uint64 }

func (h *heapWatcher) Write(p []byte) (int, error) {
	if h.writes++; h.writes%100 == 1 {
		var now runtime.MemStats
		runtime.GC()
		runtime.GC() // the second empties the pool of solvers
		runtime.ReadMemStats(&now)
		h.most = max(h.most, now.HeapAlloc)
	}
	return len(p), nil
}

func TestJSONHoldsFewLabelsAtOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: prints some megabytes")
	}
	const file = "%%MatrixMarket matrix coordinate pattern general\n500000 500000 1\n1 1\n"
	const stringsAlone = 1_000_000 * 16 // of all labels, without their text
	most := func(command string) uint64 {
		var h heapWatcher
		run([]string{command, "--json", "-"}, strings.NewReader(file), &h, io.Discard)
		return h.most
	}
	for _, command := range []string{"explain", "decompose"} {
		if got, check := most(command), most("check"); got > check+stringsAlone {
			t.Errorf("%s holds %d bytes, and check %d", command, got, check)
		}
	}
}

func TestJudgeAgreesWithSolve(t *testing.T) {
	r := testkit.Rand(1)
	for range 500 {
		m := testkit.Random(r, r.IntN(4), r.IntN(4), r.Float64())
		for cover, want := range map[coverFlag]*bitmatch.Result{
			{}:                       bitmatch.Solve(m),
			{true, bitmatch.RowSide}: bitmatch.SolveFor(m, bitmatch.RowSide),
			{true, bitmatch.ColSide}: bitmatch.SolveFor(m, bitmatch.ColSide),
		} {
			if got := cover.judge(want.Matching).Violator; (got == nil) != (want.Violator == nil) || got != nil && got.Side != want.Violator.Side {
				t.Fatalf("%v\n%+v: got %+v, want %+v", m, cover, got, want.Violator)
			}
		}
	}
}
