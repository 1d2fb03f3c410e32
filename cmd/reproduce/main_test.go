package main

import (
	"encoding/xml"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/testing/families"
)

func readPage(t *testing.T, dir string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(dir, page))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func writeFile(t *testing.T, dir, name, text string) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestQuickPartsGiveWhatThePageSays(t *testing.T) {
	dir, want := t.TempDir(), readPage(t, filepath.Join("..", "..", docs))
	writeFile(t, dir, page, strings.Replace(want, "<!-- end sample -->", "stale\n<!-- end sample -->", 1))
	chosen, err := choose([]string{"examples", "readings", "random"})
	if err != nil {
		t.Fatal(err)
	}
	var log strings.Builder
	if !runAll(chosen, dir, &log) || readPage(t, dir) != want {
		t.Errorf("the page is out of date, or a part fails:\n%s", &log)
	}
}

func TestADifferenceFailsAndSavesNothing(t *testing.T) {
	const blank = "<!-- begin t --><!-- end t -->"
	for want, e := range map[string]experiment{
		"rejections: got [392 49 16 4": {n: 3, onlySorted: true, paper: &published{byTest{392, 49, 16, 5}, 100, 0}},
		"trust: got 100%":              {n: 3, onlySorted: true, paper: &published{byTest{392, 49, 16, 4}, 99.999, 0}},
		"test 3: got":                  {n: 7, count: 100_000, paper: &published{byTest{0, 60235, 9126, 3500}, 100, 0}},
		"missed: got":                  {n: 7, count: 100_000, paper: &published{byTest{0, 60235, 9126, 3093}, 99.9, 0}},
	} {
		dir := t.TempDir()
		writeFile(t, dir, page, blank)
		var log strings.Builder
		ok := runAll([]part{{run: func(r *report) { r.compare("t", "1 2 3", []experiment{e}) }}}, dir, &log)
		if ok || !strings.Contains(log.String(), want) || readPage(t, dir) != blank {
			t.Errorf("%v: ok = %t, and the log should have %q:\n%s", e, ok, want, &log)
		}
	}
}

func TestChoose(t *testing.T) {
	chosen, err := choose([]string{timed, "greedy", "orders"})
	var names []string
	for _, p := range chosen {
		names = append(names, p.name)
	}
	if got := strings.Join(names, " "); err != nil || got != "greedy times orders costs growth" {
		t.Errorf("got %q, %v", got, err)
	}
	if all, _ := choose(nil); len(all) != len(parts) {
		t.Errorf("no name gives %d parts of %d", len(all), len(parts))
	}
	if _, err := choose([]string{"gredy"}); err == nil || !strings.Contains(err.Error(), `"gredy"`) {
		t.Errorf("error = %v", err)
	}
}

func TestFiles(t *testing.T) {
	const header = "%%MatrixMarket matrix coordinate pattern general\n"
	folder := t.TempDir()
	t.Setenv("MTX", folder)
	empty := new(report)
	if onFiles(empty); len(empty.faults) == 0 {
		t.Error("an empty folder is no fault")
	}
	writeFile(t, folder, "yes.mtx", header+"2 2 2\n1 2\n2 1\n")
	writeFile(t, folder, "no.mtx", header+"2 2 2\n1 1\n2 1\n")
	writeFile(t, folder, "wide.mtx", header+"1 2 1\n1 1\n")
	r := new(report)
	onFiles(r)
	if want := "Of 2 square matrices, 1 have a perfect matching, and pass. The filter rejects 1 of the other 1."; len(r.faults) > 0 || !strings.HasPrefix(r.blocks[0].text, want) {
		t.Errorf("%v, %v", r.blocks, r.faults)
	}
}

func TestWearStopsAtTheFirstLoss(t *testing.T) {
	for seed := range uint64(20) {
		if got := bitmatch.Solve(wear(families.Named("band").Matrix(30, seed), seed)).Size; got != 29 {
			t.Errorf("seed %d: a maximum matching of %d, want 29", seed, got)
		}
	}
}

func TestRaceJudgesEveryGraphOnce(t *testing.T) {
	const n, count = 6, 25_000 // more than a block
	r, without := new(report), 0
	papersGraphs(count)(n, func(m *bitmatrix.Matrix) {
		if !bitmatch.HasPerfect(m) {
			without++
		}
	})
	both := r.race(n, papersGraphs(count), "102345", matcher)
	for _, l := range []lap{both[0]["102345"], both[1]["102345"], both[0][matcher]} {
		if math.Round(l.noes*count) != float64(without) || len(r.faults) > 0 {
			t.Errorf("%+v, %v; want %d noes of %d", l, r.faults, without, count)
		}
	}
}

func TestFigureIsSVGWithItsLabels(t *testing.T) {
	l := line{name: "a curve"}
	l.add(10, 0.5)
	l.add(100, 2)
	r := new(report)
	r.draw("f", panel{title: "lines", logX: true, logY: true, lines: []line{l}}, panel{title: "more", logY: true, lines: []line{l}})
	r.draw("g", panel{title: "bars", stacked: true, lines: []line{l, l}})
	for _, f := range r.figures {
		if err := xml.Unmarshal([]byte(f.text), new(struct{})); err != nil || !strings.Contains(f.text, ">a curve<") {
			t.Errorf("%s: %v\n%s", f.name, err, f.text)
		}
	}
	if len(r.figures) != 2 {
		t.Errorf("%d figures, %v", len(r.figures), r.faults)
	}
}
