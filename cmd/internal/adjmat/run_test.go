package adjmat

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/literal"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func mustRun(t *testing.T, job Job) Stats {
	t.Helper()
	stats, err := Run(t.Context(), job)
	if err != nil {
		t.Fatal(err)
	}
	return stats
}

func filtering(n int, source Source) Job {
	return Job{N: n, Source: source, Order: DefaultOrder, Cutoff: DefaultCutoff}
}

func TestExhaustiveTableOfThePaper(t *testing.T) {
	table := [][7]uint64{{0, 1}, {6, 5, 1}, {392, 49, 16, 4}, {61660, 1129, 520, 229}, {33177440, 70131, 41630, 24049}}
	if testing.Short() {
		table = table[:4]
	}
	for k, want := range table {
		job := filtering(k+1, Exhaustive{})
		job.IgnoreUnsorted, job.Prove = true, true
		s := mustRun(t, job)
		if s.Rejected != want || s.Unfiltered+s.BadFailures != 0 || s.Total().Uint64() != 1<<(job.N*job.N) {
			t.Errorf("n = %d: %+v, want rejections %v", job.N, s, want)
		}
		if job.Source = Everything; job.N <= 4 && mustRun(t, job) != s {
			t.Errorf("n = %d: sieving out the unsorted matrices gives other counts", job.N)
		}
	}
}

func TestMatricesWithoutAPerfectMatching(t *testing.T) {
	for k, want := range []uint64{1, 9, 265, 27713} { // OEIS A088672
		if got := mustRun(t, Job{N: k + 1, Source: Exhaustive{}}).Unfiltered; got != want {
			t.Errorf("n = %d: %d, want %d", k+1, got, want)
		}
	}
}

func TestRandomModelFitsThePaper(t *testing.T) {
	const ours, papers = 20_000, 100_000
	s := mustRun(t, filtering(7, Random{Count: ours}))
	for k, count := range []float64{60235, 9126, 3093} {
		got, want := float64(s.Rejected[k+1])/ours, count/papers
		if math.Abs(got-want) > 4*math.Sqrt(want*(1-want)*(1.0/ours+1.0/papers)) {
			t.Errorf("test %d rejects a share of %.4f, and %.4f in the paper", k+1, got, want)
		}
	}
}

// slowStats is Run for random graphs, on rows of text.
func slowStats(job Job) (s Stats) {
	job.Source.(Random).Each(job.N, func(m *bitmatrix.Matrix) {
		rows := strings.Split(m.String(), "/")
		if job.IgnoreUnsorted && !slices.IsSorted(rows) {
			s.Rejected[0]++
			return
		}
		if by := literal.Check(m, job.Order, job.Cutoff); by != 0 {
			s.Rejected[by]++
			return
		}
		if s.Passed++; testkit.Rank(m) < job.N {
			s.Unfiltered++
			return
		}
		if s.Matchings++; strings.ContainsAny(job.Order, "0235") {
			slices.Sort(rows)
		}
		if slowGreedy(rows, job.Rightmost) {
			s.Greedy++
		}
	})
	return s
}

func slowGreedy(rows []string, rightmost bool) bool {
	taken := map[int]bool{}
	for _, row := range rows {
		for j := range row {
			if rightmost {
				j = len(row) - 1 - j
			}
			if row[j] == '1' && !taken[j] {
				taken[j] = true
				break
			}
		}
	}
	return len(taken) == len(rows)
}

func TestStatisticsAgreeWithTheSlowTwin(t *testing.T) {
	sizes := []int{1, 3, 9, 32, 33, 63, 64, 65, 130}
	if testing.Short() {
		sizes = []int{3, 33, 65}
	}
	for _, n := range sizes {
		for k, order := range []string{DefaultOrder, "16", "", "4", "41602"} {
			job := Job{N: n, Source: Random{Count: uint64(600 / n), Density: 90 * (k % 2), Seed: uint64(k)},
				Order: order, Cutoff: 40, Rightmost: k == 1 || k == 4, IgnoreUnsorted: k == 3, Prove: true}
			if got, want := mustRun(t, job), slowStats(job); got != want {
				t.Errorf("%+v:\n got %+v\nwant %+v", job, got, want)
			}
		}
	}
}

func printID(text []byte, c *Case) []byte { return fmt.Appendln(text, c.ID, c.Matrix, c.Fate) }

func TestCoresChangeNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, job := range []Job{
		filtering(100, Random{Count: 90, Density: 5}),
		filtering(8, HalfNormal{Of: Listed{{0, 1 << 40}, {1 << 60, 1 << 63}, {5, 900}}, Count: 300}),
	} {
		var out [2]bytes.Buffer
		var stats [2]Stats
		for k, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			job.Print, job.Out = printID, &out[k]
			stats[k] = mustRun(t, job)
		}
		if stats[0] != stats[1] || out[0].Len() == 0 || out[0].String() != out[1].String() {
			t.Errorf("%T: one core and five disagree", job.Source)
		}
	}
}

func TestInterruptedRunCoversTheFirstMatrices(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	job := filtering(8, Exhaustive{})
	job.IgnoreUnsorted, job.Progress = true, func(float64) { cancel() }
	s, err := Run(ctx, job)
	if !errors.Is(err, context.Canceled) || s.Caught() == 0 {
		t.Fatalf("%+v, %v", s, err)
	}
	total, sortedBefore := s.Total().Uint64(), uint64(0)
	for id := range sorted.All(8).IDs() {
		if id >= total {
			break
		}
		sortedBefore++
	}
	if s.Caught()+s.Passed != sortedBefore {
		t.Errorf("%+v, but %d of the first %v matrices are sorted", s, sortedBefore, s.Total())
	}
}

func TestInterruptedRunDoesNotWaitForAMatrix(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	job := filtering(3, Random{Count: 1})
	job.Print = func(text []byte, _ *Case) []byte {
		cancel()
		<-t.Context().Done() // a matrix that takes longer than the test
		return text
	}
	if s, err := Run(ctx, job); !errors.Is(err, context.Canceled) || s != (Stats{}) {
		t.Errorf("%+v, %v", s, err)
	}
}

func TestFailedWriteEndsTheRun(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	_, err := Run(t.Context(), Job{N: 100, Source: Random{Count: math.MaxUint64, Density: 1}, Print: printID, Out: w})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("error = %v", err)
	}
}

func TestTotalOf8x8DoesNotOverflow(t *testing.T) {
	s := Stats{Rejected: [7]uint64{sorted.Unsorted(8), 5}, Passed: sorted.All(8).Count() - 5}
	if got := s.Total().String(); got != "18446744073709551616" {
		t.Errorf("total = %s, want 2^64", got)
	}
}

// No test rejects wrongly, so the proof is shown a rejection that never happened.
func TestProofCatchesAWrongRejection(t *testing.T) {
	j := newJudge(&Job{N: 2, Prove: true}, nil)
	for id, want := range map[uint64]Fate{0b0110: BadFailure, 0b0101: Rejected} {
		var s Stats
		Load(j.now.Matrix, id)
		if fate := j.afterRejection(&s); fate != want || (s.BadFailures == 1) != (want == BadFailure) {
			t.Errorf("%v: fate %d, %+v", j.now.Matrix, fate, s)
		}
	}
}
