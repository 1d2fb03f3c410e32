package main

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// A shortPipe has a reader that goes away after so many writes.
type shortPipe int

func (left *shortPipe) Write(p []byte) (int, error) {
	if *left--; *left < 0 {
		return 0, syscall.EPIPE
	}
	return len(p), nil
}

// The graph has 31! matchings, and a row to spare.
func TestMatchAllEndsQuietlyOnAClosedPipe(t *testing.T) {
	for _, format := range []string{"--json=false", "--json"} {
		var stderr strings.Builder
		pipe, graph := shortPipe(100), strings.Repeat(strings.Repeat("1", 30)+"\n", 31)
		if code := run([]string{"match", "--all", format, "-"}, strings.NewReader(graph), &pipe, &stderr); code != halt.ExitClosedPipe || stderr.Len() > 0 {
			t.Errorf("%s: exit code %d, and %q", format, code, &stderr)
		}
	}
}

// differentMatchings counts what match --all prints, and fails if it repeats itself.
func differentMatchings(t *testing.T, file, stdin string) int {
	var out strings.Builder
	run([]string{"match", "--all", file}, strings.NewReader(stdin), &out, io.Discard)
	all := slices.Sorted(strings.SplitSeq(strings.TrimSpace(out.String()), "\n\n"))
	if len(slices.Compact(all)) != len(all) {
		t.Errorf("%s: a matching is printed twice", file)
	}
	return len(all)
}

func TestMatchAllOnTheReferenceFile(t *testing.T) {
	if n := differentMatchings(t, filepath.Join(testkit.DataDir(t), "written", "all-maximum.csv"), ""); n != 8 {
		t.Errorf("%d matchings, want 8", n)
	}
}

// A long path is read as lists. Any one of its rows can stay out.
func TestMatchOnALongPath(t *testing.T) {
	const cols = 400
	var path, out strings.Builder
	fmt.Fprintln(&path, "row,col")
	for j := range cols {
		fmt.Fprintf(&path, "r%d,c%[1]d\nr%d,c%[1]d\n", j, j+1)
	}
	if n := differentMatchings(t, "-", path.String()); n != cols+1 {
		t.Errorf("%d matchings, want %d", n, cols+1)
	}
	run([]string{"match", "--in-order", "-"}, strings.NewReader(path.String()), &out, io.Discard)
	if !strings.HasPrefix(out.String(), "row,col\nr0,c0\n") || !strings.HasSuffix(out.String(), "\nr399,c399\n") {
		t.Errorf("--in-order prints %.50q...", &out)
	}
}
