package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// No matrix could hold this graph. Worker k can do the tasks k and k+1, but the last two share one.
func TestEveryCommandTakesALargeSparseFile(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: reads some megabytes")
	}
	const n = 70_000
	file := []byte("worker,task\n")
	for k := range n - 2 {
		file = fmt.Appendf(file, "w%d,t%[1]d\nw%[1]d,t%d\n", k, k+1)
	}
	file = append(file, "Ana,cook\nBo,cook\n"...)
	picture := filepath.Join(t.TempDir(), "large.svg")
	for _, c := range []struct {
		args []string
		code int
		says string
	}{
		{[]string{"check"}, exitNo, "70000 x 70000, 139998 edges, maximum matching 69999; rejected by test"},
		{[]string{"match"}, exitNo, "left over: 1 row and 1 column"},
		{[]string{"match", "--in-order"}, exitNo, "\nAna,cook\n"},
		{[]string{"assign"}, exitNo, "2 rows (Ana, Bo) need 2 places, but their 1 column (cook) has only 1."},
		{[]string{"assign", "--per-col", "0:2"}, exitYes, "\nAna,cook\nBo,cook\n"},
		{[]string{"explain"}, exitNo, "2 rows (Ana, Bo) can only use 1 column (cook)."},
		{[]string{"decompose"}, exitYes, "in some maximum matching: 139998 of 139998"},
		{[]string{"convert", "--to", "mtx"}, exitYes, "\n70000 70000 139998\n1 1\n1 2\n2 2\n"},
		{[]string{"convert", "--to", "table"}, exitError, "use mtx or edges"},
		{[]string{"draw", "-o", picture}, exitYes, ""},
	} {
		var out strings.Builder
		if code := run(append(c.args, "-"), strings.NewReader(string(file)), &out, &out); code != c.code || !strings.Contains(out.String(), c.says) {
			t.Errorf("%q: exit code %d and %.300q, want %d and %q", c.args, code, out.String(), c.code, c.says)
		}
	}
	if svg, err := os.ReadFile(picture); err != nil || len(svg) > 1<<20 || !strings.Contains(string(svg), "more edges in a pixel") {
		t.Errorf("the picture has %d bytes and perhaps no density, or %v", len(svg), err)
	}
}

// This graph is smaller as lists, and is read so.
func TestAssignTakesASparseFile(t *testing.T) {
	const file = "%%MatrixMarket matrix coordinate pattern general\n2000 2000 2\n1 7\n2000 7\n"
	var out strings.Builder
	code := run([]string{"assign", "--per-row", "0:1", "--per-col", "0:2", "-"}, strings.NewReader(file), &out, &out)
	if want := "row,col\n1,7\n2000,7\nbitmatch: note: -: left out: 1998 rows (2, 3, 4, 5, 6, 7, 8, 9, 10, 11, and 1988 more)\n"; code != exitYes || out.String() != want {
		t.Errorf("exit code %d and %q, want %q", code, out.String(), want)
	}
}
