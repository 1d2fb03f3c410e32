package census

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/sorted"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

var full = flag.Bool("full", false, "compare with the plain filter on all of 6x6, and on many more 7x7 and 8x8 prefixes")

// known has Verma and Wiedrick's table, with the 1x1 zero matrix under test 1,
// and OEIS A088672.
var known = []Counts{
	1: {Test1: 1, Perfect: 1, WithoutMatching: 1},
	2: {Test1: 5, Test2: 1, Perfect: 4, WithoutMatching: 9},
	3: {Test1: 49, Test2: 16, Test3: 4, Perfect: 51, WithoutMatching: 265},
	4: {Test1: 1129, Test2: 520, Test3: 229, Perfect: 1998, WithoutMatching: 27713},
	5: {Test1: 70131, Test2: 41630, Test3: 24049, Perfect: 241182, WithoutMatching: 10363361},
	6: {Test1: 13167845, Test2: 9314089, Test3: 5791150, Test4: 2416, Test5: 320, Perfect: 91601652, WithoutMatching: 13906734081},
}

func quietly(Part) error { return nil }

func mustRun(t *testing.T, s Shard) Part {
	t.Helper()
	p, err := Run(t.Context(), Part{Shard: s}, quietly)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestKnownFigures(t *testing.T) {
	for n := 1; n < len(known); n++ {
		if got := byFormula(n).Uint64(); got != known[n].WithoutMatching {
			t.Errorf("byFormula(%d) = %d, want %d", n, got, known[n].WithoutMatching)
		}
		if n == 6 && testing.Short() {
			continue
		}
		if got := mustRun(t, Shard{N: n, Of: 1}).Counts; got != known[n] {
			t.Errorf("n = %d: got %+v, want %+v", n, got, known[n])
		}
	}
}

func TestFormulaAgreesWithTheSevenBySevenCensus(t *testing.T) {
	if got := byFormula(7).Uint64(); got != 68121583929729 {
		t.Errorf("byFormula(7) = %d", got)
	}
}

func TestCheckWholeSeesAWrongTotal(t *testing.T) {
	for _, fault := range []Counts{{Perfect: 1}, {WithoutMatching: 1}} {
		fault.add(known[4])
		if checkWhole(4, fault) == nil {
			t.Errorf("%+v passes", fault)
		}
	}
}

// compare checks the shortcuts against the plain filter on each chunk, and
// returns their sum.
func compare(t *testing.T, chunks []sorted.Chunk) (sum Counts) {
	t.Helper()
	w := newTables(chunks[0].N, chunks[0].Depth).newWalker()
	for _, chunk := range chunks {
		got, want := w.census(chunk), new(judge).oneByOne(chunk)
		if got != want {
			t.Fatalf("%+v:\n got %+v\nwant %+v", chunk, got, want)
		}
		sum.add(got)
	}
	t.Logf("%dx%[1]d: %d chunks, %d matrices: %+v", chunks[0].N, len(chunks), sum.Sorted(), sum)
	return sum
}

func TestShortcutsOnAllSmallMatrices(t *testing.T) {
	largest := 5
	if *full {
		largest = 6
	} else if testing.Short() {
		largest = 4
	}
	for n := lastRows; n <= largest; n++ {
		compare(t, slices.Collect(sorted.All(n).Split(chunkDepth(n))))
	}
}

// randomPrefix returns the first n-3 rows of a random sorted matrix. A cramped
// one has all but its last two rows within n-3 columns, and at least two ones in
// each: that is where the rare matrices are that get past test 3.
func randomPrefix(r *rand.Rand, n int, cramped bool) sorted.Chunk {
	rows, room := make([]uint8, n), uint8(1<<n-1)
	if cramped {
		rows = rows[:n-2]
		for _, j := range r.Perm(n)[:lastRows] {
			room &^= 1 << j
		}
	}
	for i := range rows {
		rows[i] = uint8(r.Uint32()) & room
		for cramped && rows[i]&(rows[i]-1) == 0 {
			rows[i] = uint8(r.Uint32()) & room
		}
	}
	slices.Sort(rows)
	chunk := sorted.Chunk{N: n, Depth: n - lastRows}
	for _, row := range rows[:chunk.Depth] {
		chunk.Prefix = chunk.Prefix<<n | uint64(row)
	}
	return chunk
}

func TestShortcutsOnSampledPrefixes(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	plans := []struct{ n, samples, largest int }{{6, 30, 20_000}, {7, 30, 30_000}, {8, 6, 100_000}}
	if *full {
		plans = []struct{ n, samples, largest int }{{7, 1000, 1 << 30}, {8, 100, 1 << 30}}
	}
	for _, plan := range plans {
		r := testkit.Rand(7)
		var chunks []sorted.Chunk
		for len(chunks) < plan.samples {
			if c := randomPrefix(r, plan.n, len(chunks)%2 == 0); c.Count() <= uint64(plan.largest) {
				chunks = append(chunks, c)
			}
		}
		if sum := compare(t, chunks); plan.n >= 7 && sum.Test4+sum.Test5+sum.Missed == 0 {
			t.Errorf("no %dx%[1]d sample gets past test 3", plan.n)
		}
	}
}

func TestTheKnownMissIsCounted(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: slow under emulation")
	}
	// 0011000/0100011/0100111/1001000/1010000/1011000/1101111 fools every test.
	if compare(t, []sorted.Chunk{{N: 7, Depth: 4, Prefix: 0b0011000_0100011_0100111_1001000}}).Missed == 0 {
		t.Error("nothing is missed")
	}
}

func TestShardsAddUpAndAreEven(t *testing.T) {
	for _, of := range []int{2, 3, 4, 8} {
		var sum Counts
		for i := range of {
			p := mustRun(t, Shard{5, i, of})
			if share := float64(p.Sorted()) * float64(of) / float64(known[5].Sorted()); share < 0.75 || share > 1.25 {
				t.Errorf("%v has %.2f times its share", p.Shard, share)
			}
			sum.add(p.Counts)
		}
		if sum != known[5] {
			t.Errorf("%d shards add up to %+v", of, sum)
		}
	}
}
