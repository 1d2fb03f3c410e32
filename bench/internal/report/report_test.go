package main

import (
	"encoding/xml"
	"os"
	"slices"
	"strings"
	"testing"
)

func TestThePageHasEveryPart(t *testing.T) {
	page, err := os.ReadFile("../../../" + pagePath)
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range parts {
		for _, mark := range []string{"<!-- begin " + p.name + " -->", "<!-- end " + p.name + " -->"} {
			if strings.Count(string(page), mark) != 1 {
				t.Errorf("want the mark %s once in %s", mark, pagePath)
			}
		}
	}
}

func TestByBackendTakesTheBestTimes(t *testing.T) {
	got, err := byBackend(`goos: linux
BenchmarkTest/test=3/n=100/backend=generic-2   	 10	 9000 ns/op
BenchmarkTest/test=3/n=100/backend=generic-2   	 10	 8000 ns/op
BenchmarkTest/test=3/n=100/backend=avx2-2      	 10	 500.0 ns/op
BenchmarkTest/test=3/n=100/backend=avx2-2      	 10	 700.0 ns/op
PASS`)
	if want := "| Test 3    |    8.00 | 0.500 |       16 |\n"; err != nil || !strings.HasSuffix(got, want) {
		t.Errorf("got %q, %v; want the last row %q", got, err, want)
	}
	if _, err := byBackend("PASS"); err == nil {
		t.Error("no error for output without benchmarks")
	}
}

func TestBarsStartAtATie(t *testing.T) {
	svg, err := chart("n = 9. Times\n\n| family | decide | solve |\n| --- | --: | --: |\n| a<b | 10 | 0.1 |\n")
	if err != nil {
		t.Fatal(err)
	}
	type rect struct {
		X     float64 `xml:"x,attr"`
		Width float64 `xml:"width,attr"`
	}
	var drawn struct {
		Rects []rect `xml:"rect"`
	}
	if err := xml.Unmarshal([]byte(svg), &drawn); err != nil {
		t.Fatal(err)
	}
	const half = (plotRight - plotLeft) / 2
	if got, want := drawn.Rects[len(drawn.Rects)-2:], []rect{{plotLeft + half, half}, {plotLeft, half}}; !slices.Equal(got, want) {
		t.Errorf("the bars are %v, want %v", got, want)
	}
}
