package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
	"github.com/bitmatch-go/bitmatch/internal/testing/table"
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
		{"-n 1", "decide", len(families.Standard)},
		{"standard -n 65 -family ^tri", "bitset", 2},
		{"hard -n 130", "solve", len(families.Hard)},
		{"edges -n 64", "solve", len(families.Standard)},
		{"filter -n 20", "gain", len(families.Standard)},
		{"growth -sizes 2,63,256,500", "worst", 4},
	} {
		figures, err := table.Parse(output(t, c.line+" -graphs 3 -passes 1")).Column(c.heading)
		if err != nil || len(figures) != c.rows {
			t.Errorf("peers %s: %s is %v, %v; want %d figures", c.line, c.heading, figures, err, c.rows)
		}
	}
}

func TestFilesOfAnyShape(t *testing.T) {
	const banner = "%%MatrixMarket matrix coordinate pattern general\n"
	folder := t.TempDir()
	for name, text := range map[string]string{
		"blank.mtx":  banner + "2 2 0\n",
		"empty.mtx":  banner + "0 0 0\n",
		"square.mtx": banner + "3 3 3\n1 2\n2 1\n3 3\n",
		"tall.mtx":   banner + "3 2 2\n1 2\n3 1\n",
		"wide.mtx":   banner + "2 70 2\n1 70\n2 70\n",
		"notes.txt":  "no matrix",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	ranks, err := table.Parse(output(t, "files -min 1 -passes 1 "+folder)).Column("rank")
	if want := []float64{0, 3, 2, 1}; err != nil || !slices.Equal(ranks, want) {
		t.Errorf("the ranks are %v, %v; want %v", ranks, err, want)
	}
}

func TestAWrongAnswerEndsTheRace(t *testing.T) {
	b := newBatch("hall", []*bitmatrix.Matrix{families.Named("hall").Matrix(20, 1)})
	if err := b.race(1, b.fromColumns(btf, nil)); err != nil {
		t.Fatal(err)
	}
	b.ranks[0] = 20 // no graph of this family has a perfect matching
	for _, e := range []*entrant{
		b.fromColumns(cxsparse, nil), b.fromEdges(btf, b.edgeLists(1)), b.cBitset(), b.decide(), b.solve(), b.maximum(),
	} {
		if b.race(1, e) == nil {
			t.Errorf("%s agrees with a wrong rank", e.name)
		}
	}
}

func TestBadCommandLines(t *testing.T) {
	for line, want := range map[string]string{
		"fastest":           "no mode",
		"files":             "needs a folder",
		"files .":           "no Matrix Market file",
		"-n 0":              "n must be",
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
