package linefilter

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/internal/testing/files"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// stackOf returns the graphs as an array of a type, or for "packed" as numpy.packbits makes it.
func stackOf(dtype string, ms []*bitmatrix.Matrix) string {
	rows, last, perElement := ms[0].Rows(), ms[0].Cols(), 1
	if dtype == "packed" {
		dtype, last, perElement = "|u1", (last+7)/8, 8
	}
	values := make([]float64, len(ms)*rows*last)
	for g, m := range ms {
		for i := range rows {
			for j := range m.Cols() {
				if m.Test(i, j) {
					values[(g*rows+i)*last+j/perElement] += float64(int(128) >> (j % 8))
				}
			}
		}
	}
	return files.NumPy(dtype, fmt.Sprintf("%d, %d, %d", len(ms), rows, last), values...)
}

// filterStack reads a stack as a file and as a stream, which must agree.
func filterStack(t *testing.T, stack string, opts Options) (numbers string, counts Counts, err error) {
	t.Helper()
	for k, r := range []io.Reader{strings.NewReader(stack), iotest.HalfReader(strings.NewReader(stack))} {
		var out strings.Builder
		file, _ := text.Unpack(r)
		c, e := RunStack(&out, file, "", opts)
		if k > 0 && (out.String() != numbers || c != counts || fmt.Sprint(e) != fmt.Sprint(err)) {
			t.Fatalf("a file gives %v and %v, and a stream %v and %v", counts, err, c, e)
		}
		numbers, counts, err = out.String(), c, e
	}
	return numbers, counts, err
}

func TestStacksAgreeWithLines(t *testing.T) {
	r, rowSide := testkit.Rand(4), bitmatrix.RowSide
	for _, n := range append([]int{2, 7, 8, 9, 20}, testkit.EdgeSizes[1:]...) {
		if testkit.TooLarge(2*n, 2*n) {
			continue
		}
		var ms []*bitmatrix.Matrix
		var lines []string
		for range 2 + testkit.Rounds(300_000)/(n*n+50) {
			m := borderline(r, n, n)
			ms, lines = append(ms, m), append(lines, toDigits(m))
		}
		stacks := []string{stackOf("packed", ms), stackOf("|u1", ms), stackOf(">f4", ms)}
		filter := new(heuristics.Filter)
		for _, opts := range []Options{{}, {Invert: true}, {Cover: &rowSide}, {Heuristics: filter}} {
			var want strings.Builder
			for k, m := range ms {
				if opts.Heuristics != nil && !filter.Check(m).Rejected || opts.Heuristics == nil && testkit.Rank(m) == n != opts.Invert {
					fmt.Fprintln(&want, k)
				}
			}
			wantCounts, _ := filterFile(strings.NewReader(strings.Join(lines, "\n")), opts)
			for k, stack := range stacks {
				for _, opts.Backend = range kernels.Available() {
					if got, counts, err := filterStack(t, stack, opts); got != want.String() || counts != wantCounts || err != nil {
						t.Fatalf("n = %d, stack %d, %+v: got %v and %v, want %v", n, k, opts, counts, err, wantCounts)
					}
				}
			}
		}
	}
}

// Of a large graph that follows a no, the first rows are read alone.
func TestStacksWithEmptyRows(t *testing.T) {
	const n = 300
	var ms []*bitmatrix.Matrix
	for _, emptyRow := range []int{0, 0, -1, 36, 36, 37, n - 1, -1, 5, 5} {
		m := bitmatrix.New(n, n+1)
		for i := range n {
			if i != emptyRow {
				m.Set(i, i)
			}
		}
		ms = append(ms, m)
	}
	stack, rowSide := stackOf("|b1", ms), bitmatrix.RowSide
	if numbers, counts, err := filterStack(t, stack[:len(stack)-1], Options{Cover: &rowSide}); numbers != "2\n7\n" || counts.Graphs != 9 || err == nil {
		t.Errorf("got %q, %v and %v", numbers, counts, err)
	}
}

func TestFaultyStacks(t *testing.T) {
	two := files.NumPy("|b1", "2, 2, 2", 1, 0, 0, 1, 1, 1, 1, 1)
	for _, c := range []struct{ stack, numbers, err string }{
		{two[:len(two)-1], "0\n", "graph 1: the array is cut short"},
		{two + "\x01", "0\n1\n", "goes on after its array"},
		{files.NumPy("|u1", "2, 2, 1", 128, 64, 1, 2), "0\n", "graph 1: bits are set past the last column"},
		{files.NumPy("|b1", "99999999999999999999, 2, 2", 1, 0, 0, 1), "0\n", "graph 1: the array is cut short"},
		{files.NumPy("|b1", "1, 99999, 99999"), "", "past the limit"},
		{files.NumPy("|b1", "99999999999, 0, 0"), "", "no cells"},
		{files.NumPy("|b1", "1, 2, 3"), "", "--cover takes graphs that are not square"},
		{files.NumPy("|b1", "2, 2"), "", "bitmatch check reads one graph"},
		{files.NumPy("|O", "1, 2, 2"), "", "pickled"},
		{strings.Replace(two, "False", "True ", 1), "", "Fortran order"},
	} {
		if numbers, _, err := filterStack(t, c.stack, Options{}); numbers != c.numbers || err == nil || !strings.Contains(err.Error(), c.err) {
			t.Errorf("%q: got %q and %v, want %q and %q", c.stack, numbers, err, c.numbers, c.err)
		}
	}
}

func TestOblongStacksUnderCover(t *testing.T) {
	rowSide := bitmatrix.RowSide
	if numbers, _, err := filterStack(t, files.NumPy("<i2", "2, 1, 2", 0, 0, 0, 256), Options{Cover: &rowSide}); numbers != "1\n" || err != nil {
		t.Errorf("got %q and %v", numbers, err)
	}
	for stack, want := range map[string]string{
		files.NumPy("|u1", "1, 2, 3", 1, 0, 0, 0, 0, 1):       "0\n",
		files.NumPy("|u1", "1, 2, 1", 128, 64):                "0\n",
		files.NumPy("|u1", "1, 8, 1", 1, 1, 1, 1, 1, 1, 1, 1): "", // 8 x 1, or 8 x 8 packed
		files.NumPy("|u1", "1, 3, 2", 128, 0, 64, 0, 32, 0):   "", // 3 x 2, or 3 x 16 packed
	} {
		if numbers, _, err := filterStack(t, stack, Options{Cover: &rowSide}); numbers != want || want == "" != strings.Contains(fmt.Sprint(err), "packed or not") {
			t.Errorf("%q: got %q and %v", stack, numbers, err)
		}
	}
}

// BenchmarkStack sets a packed file, in the system's cache, against the same graphs in memory.
func BenchmarkStack(b *testing.B) {
	const n, kinds, copies = 1000, 10, 200
	for _, chance := range []float64{0.5, 0.05, 0.0085, 0.004} {
		b.Run(fmt.Sprint("chance=", chance), func(b *testing.B) {
			var ms []*bitmatrix.Matrix
			var words []uint64
			for r := testkit.Rand(5); len(ms) < kinds; {
				ms = append(ms, testkit.Random(r, n, n, chance))
				for i := range n {
					words = append(words, ms[len(ms)-1].Row(i)...)
				}
			}
			_, cells, _ := strings.Cut(stackOf("packed", ms), "}\n")
			path, out := filepath.Join(b.TempDir(), "stack.npy"), make([]bool, kinds*copies)
			if err := os.WriteFile(path, []byte(files.NumPy("|u1", fmt.Sprint(len(out), ", 1000, 125"))+strings.Repeat(cells, copies)), 0o666); err != nil {
				b.Fatal(err)
			}
			words = slices.Repeat(words, copies)
			var flat, filter time.Duration
			for b.Loop() {
				start := time.Now()
				bitmatch.HasPerfectFlat(context.Background(), n, words, out)
				flat, start = flat+time.Since(start), time.Now()
				f, _ := os.Open(path)
				file, _ := text.Unpack(f)
				counts, err := RunStack(io.Discard, file, "", Options{})
				filter += time.Since(start)
				if f.Close(); err != nil || counts.Passed != int64(strings.Count(fmt.Sprint(out), "true")) {
					b.Fatalf("got %v and %v", counts, err)
				}
			}
			b.ReportMetric(float64(flat)/float64(filter), "of-flat")
			b.ReportMetric(float64(filter.Nanoseconds())/float64(b.N*len(out)), "ns/graph")
		})
	}
}

func FuzzStack(f *testing.F) {
	f.Add(files.NumPy("|u1", "2, 2, 1", 128, 64, 128, 128))
	f.Add(files.NumPy("<f4", "1, 2, 2", 1, 0, 0, 1))
	f.Fuzz(func(t *testing.T, stack string) {
		if numbers, counts, _ := filterStack(t, "\x93NUM"+stack[min(4, len(stack)):], Options{}); int64(strings.Count(numbers, "\n")) != counts.Passed {
			t.Fatalf("got %q and %v", numbers, counts)
		}
	})
}
