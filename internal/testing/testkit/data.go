package testkit

import (
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// DataDir returns the folder of reference files, shared/data beside the
// checkout. They are not ours to redistribute, so where the folder is absent
// the test is skipped.
func DataDir(t testing.TB) string {
	t.Helper()
	_, self, _, _ := runtime.Caller(0)
	dir := filepath.Join(filepath.Dir(self), "..", "..", "..", "..", "shared", "data")
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("skipped: no reference files in %s", dir)
	}
	return dir
}

// Expected holds the known figures of one reference file.
type Expected struct {
	Name, Path              string // Name is relative to DataDir
	Rows, Cols, Edges, Rank int
	EdgesNZ, RankNZ         int // with stored zeros dropped
	Blocks, Allowed         int // -1 unless the matrix has a perfect matching
}

// ExpectedFiles lists the reference files, or skips the test where they are absent.
func ExpectedFiles(t testing.TB) []Expected {
	t.Helper()
	dir := DataDir(t)
	table, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var files []Expected
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells := strings.Split(line, "\t")
		f := Expected{Name: cells[0], Path: filepath.Join(dir, cells[0])}
		for k, figure := range []*int{&f.Rows, &f.Cols, &f.Edges, &f.Rank, &f.EdgesNZ, &f.RankNZ, &f.Blocks, &f.Allowed} {
			if cells[k+1] == "-" {
				*figure = -1
			} else if *figure, err = strconv.Atoi(cells[k+1]); err != nil {
				t.Fatal(err)
			}
		}
		files = append(files, f)
	}
	return files
}
