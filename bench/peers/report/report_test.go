package main

import (
	"encoding/xml"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = "../../../"

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// inCopyOfThePages moves the test to a folder that has the pages as they are.
func inCopyOfThePages(t *testing.T) {
	folder := t.TempDir()
	for _, path := range []string{pagePath, readmePath} {
		copied := filepath.Join(folder, path)
		if err := errors.Join(os.MkdirAll(filepath.Dir(copied), 0o700), os.WriteFile(copied, []byte(read(t, root+path)), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(folder)
}

// canned stands in for the programs that measure.
func canned(_ string, command ...string) (string, error) {
	if command[0] == "go" {
		return "BenchmarkX/a-2 \t 10\t 90 ns/op\t 2.000 times\nBenchmarkX/b-2 \t 10\t 90 ns/op\t 8.000 times\nPASS\n", nil
	}
	return `a title

| graphs | bits | lists | our gain | its gain | ratio |
| --- | --: | --: | --: | --: | --: |
| a<b | 10 | 0.1 | 1 | 1 | 1 |
| c | 1000 | 0.4 | 1 | 1 | 1 |

| graphs | from bits |
| --- | --: |
| race ` + command[1] + ` | 77 |
`, nil
}

func TestEveryPartReachesItsPage(t *testing.T) {
	inCopyOfThePages(t)
	t.Setenv("CPU", "an abacus")
	if err := (report{"other", 1, []string{"folder"}, canned}).update(nil); err != nil {
		t.Fatal(err)
	}
	for path, wants := range map[string][]string{
		pagePath:   {"race edges | 77 | `edges`", "race files | 77", "`generic` | 77", "`cs_di_dmperm` | 100 | 10–1000 | `ARGS=dm`", "4.0 | 2.0–8.0 | `BENCH=Match`"},
		readmePath: {"race hard | 77 |\n", "an abacus, backend `other`"},
	} {
		page := regexp.MustCompile(" +").ReplaceAllString(read(t, path), " ")
		for _, want := range wants {
			if !strings.Contains(page, want) {
				t.Errorf("%s lacks %q", path, want)
			}
		}
		if marks, measured := strings.Count(page, "<!-- begin "), strings.Count(page, "an abacus"); marks != measured {
			t.Errorf("%s has %d parts, and %d were rewritten", path, marks, measured)
		}
	}
	if svg := read(t, chartPath); xml.Unmarshal([]byte(svg), new(struct{})) != nil || !strings.Contains(svg, "a&lt;b") || !strings.Contains(svg, ">0.2<") {
		t.Errorf("the chart is no XML, or lacks a family or a tick:\n%.300s", svg)
	}
}

func TestNoFiguresLeaveThePagesAlone(t *testing.T) {
	inCopyOfThePages(t)
	before := read(t, pagePath)
	silent := report{"other", 1, []string{"folder"}, func(string, ...string) (string, error) { return "PASS\n", nil }}
	for _, name := range []string{"job", "races", "real", "costs", "calls", "backends", "others", "unknown"} {
		if silent.update([]string{name}) == nil || read(t, pagePath) != before {
			t.Errorf("%s: no error, or a changed page", name)
		}
	}
	if _, err := silent.benchmark("Match$"); err == nil {
		t.Error("no error for output without benchmarks")
	}
}
