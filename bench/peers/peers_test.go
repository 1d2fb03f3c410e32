package main

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/testing/costs"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// output runs a command line, in which all sides check each other's answers.
func output(t *testing.T, line string) string {
	t.Helper()
	var out strings.Builder
	if err := run(&out, strings.Fields(line)); err != nil {
		t.Fatalf("peers %s: %v", line, err)
	}
	return out.String()
}

func TestModesGiveTheirTables(t *testing.T) {
	for _, c := range []struct {
		line, heading string
		rows          int
	}{
		{"-n 1", "bits", len(families.Standard)},
		{"standard -n 65 -unsorted -family ^tri", "PF+", 2},
		{"hard -n 130", "lists", len(families.Hard)},
		{"jobs -n 130", "lists", len(families.Jobs)},
		{"job -n 70 -family ^(dense|twins)$", "ratio", 2},
		{"large -n 2100", "lists", len(families.Large())},
		{"edges -n 64", "lists", len(families.Standard)},
		{"calls -n 70", "bitset", len(families.All())},
		{"filter -n 20", "its gain", len(families.Standard)},
		{"dm -n 1", "bits", len(families.Standard)},
		{"dm -n 130", "lists", len(families.Standard)},
		{"costs -n 1", "over C", len(costs.Tables)},
		{"costs -n 70 -family ^p", "over C", 3},
		{"costlists -n 15", "over C", len(costs.Lists)},
		{"gomega", "ratio", 6},
		{"growth -sizes 2,63,256,500", "from lists", 4},
	} {
		figures, err := table.Parse(output(t, c.line+" -graphs 3 -passes 1")).Column(c.heading)
		if err != nil || len(figures) != c.rows {
			t.Errorf("peers %s: %s is %v, %v; want %d figures", c.line, c.heading, figures, err, c.rows)
		}
	}
}

func TestRivalsAgainstTheSlowTwin(t *testing.T) {
	r, all := testkit.Rand(1), families.All()
	for k := range 3000 {
		m := testkit.Tiny(r, 9)
		if k%3 == 0 {
			m = testkit.Cut(r, all[k/3%len(all)].Matrix(3+r.IntN(130), uint64(k)))
		}
		b, want := options{unsorted: k%2 == 0}.batchOfOne("", testkit.Lists(m)), testkit.Rank(m)
		for _, rival := range rivals {
			if b.ranksBy(rival, nil, 0, b.ranks); int(b.ranks[0]) != want {
				t.Fatalf("%s finds %d pairs, not %d, in %.300s", rival.name, b.ranks[0], want, m)
			}
		}
	}
}

func TestRivalsGiveUpAtTheirLimit(t *testing.T) {
	b := options{}.newBatch("", []*sparse.Graph{families.Named("cycle").Lists(3000, 1), families.Named("lure").Lists(3000, 1)}, nil)
	for _, r := range rivals[:len(rivals)-1] {
		hurried, patient := make([]int32, 2), make([]int32, 2)
		b.ranksBy(r, nil, time.Nanosecond, hurried)
		b.ranksBy(r, nil, time.Hour, patient)
		if slices.Min(hurried) >= 0 || !slices.Equal(patient, b.ranks) {
			t.Errorf("%s finds %v in a nanosecond, and %v in an hour", r.name, hurried, patient)
		}
	}
}

func TestUnsortedListsHoldTheSameGraph(t *testing.T) {
	sorted := families.Named("dense").Lists(50, 1)
	g := options{unsorted: true}.batchOfOne("", families.Named("dense").Lists(50, 1)).graphs[0]
	for i := range g.Rows {
		if list := testkit.Row(g, i); slices.IsSorted(list) || !slices.Equal(slices.Sorted(slices.Values(list)), testkit.Row(sorted, i)) {
			t.Fatalf("row %d is %v", i, list)
		}
	}
}

func TestAnEntrantSeesAllBatchesBetweenTwoPasses(t *testing.T) {
	var order string
	batches := []*batch{options{}.batchOfOne("a", new(sparse.Graph)), options{}.batchOfOne("b", new(sparse.Graph))}
	err := race(2, batches, func(b *batch) (entrants []entrant) {
		for _, name := range []string{"X", "Y"} {
			entrants = append(entrants, entrant{name: name, prepare: func() {}, pass: func() bool { order += name + b.name; return true }})
		}
		return entrants
	})
	if want := "XaXbYaYbXaXbYaYb"; err != nil || order != want {
		t.Errorf("the order is %s, %v; want %s", order, err, want)
	}
}

func TestSummaryTakesTheBestRivalOfEachBatch(t *testing.T) {
	got := summary("all", []*batch{
		{name: "a", micros: map[string]float64{"BTF": 8, "PR": 90, "Solve": 1, "SolveSparse": 16}},
		{name: "b", micros: map[string]float64{"BTF": math.Inf(1), "PF+": 32, "SolveSparse": 4}},
	})
	if want := []string{"all", "8.0", "8.0 (a)", "2.0", "0.50 (a)"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFilesOfAnyShape(t *testing.T) {
	const banner = "%%MatrixMarket matrix coordinate pattern general\n"
	folder := t.TempDir()
	for name, text := range map[string]string{
		"blank.mtx":  banner + "2 2 0\n",
		"empty.mtx":  banner + "0 0 0\n",
		"huge.mtx":   banner + "70000 70000 1\n70000 1\n",
		"square.mtx": banner + "3 3 4\n1 2\n2 1\n3 3\n3 3\n",
		"tall.mtx":   banner + "3 2 2\n1 2\n3 1\n",
		"wide.mtx":   banner + "2 70 2\n1 70\n2 70\n",
		"notes.txt":  "no matrix",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	ranks, err := table.Parse(output(t, "files -min 1 -passes 1 "+folder)).Column("rank")
	if want := []float64{1, 1, 3, 3, 2, 2, 1, 1}; err != nil || !slices.Equal(ranks, want) {
		t.Errorf("the ranks are %v, %v; want %v", ranks, err, want)
	}
}

func TestAWrongAnswerEndsTheRace(t *testing.T) {
	fails := func(b *batch, e entrant) bool {
		return race(1, []*batch{b}, func(*batch) []entrant { return []entrant{e} }) != nil
	}
	b := options{}.batchOfOne("hall", families.Named("hall").Lists(20, 1))
	b.ranks[0] = 20 // no graph of this family has a perfect matching
	edges := b.edgeLists(1)
	for _, e := range append(b.oursFromEdges(edges),
		b.fromLists(cxsparse, nil), b.fromEdges(btf, edges), b.dmperm([]int32{0}), b.cBitset(), b.hasPerfect(), b.solve(), b.solveSparse()) {
		if !fails(b, e) {
			t.Errorf("%s agrees with a wrong rank", e.name)
		}
	}
	b = options{}.batchOfOne("triangle", families.Named("triangle").Lists(20, 1))
	for _, e := range b.decompose([]int32{19}) {
		if !fails(b, e) {
			t.Errorf("%s takes a triangle of 20 for 19 blocks", e.name)
		}
	}
}

func TestBadCommandLines(t *testing.T) {
	for line, want := range map[string]string{
		"fastest":           "no mode",
		"files":             "needs a folder",
		"files .":           "no Matrix Market file",
		"-n 0":              "n must be",
		"-n 50000":          "n must be",
		"-n 20 hard":        "the mode comes before",
		"-passes 0":         "positive",
		"-family (":         "-family",
		"-family none":      "no family",
		"growth -sizes 5,x": "-sizes",
	} {
		if err := run(new(strings.Builder), strings.Fields(line)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("peers %s: error %v, want %q in it", line, err, want)
		}
	}
}
