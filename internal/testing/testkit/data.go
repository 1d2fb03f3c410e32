package testkit

import (
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// folders returns the folder of our own samples, and that of the reference
// files: shared/data beside the checkout. Those are not ours to redistribute.
func folders() (samples, reference string) {
	_, self, _, _ := runtime.Caller(0)
	here := filepath.Dir(self)
	return filepath.Join(here, "testdata"), filepath.Join(here, "..", "..", "..", "..", "shared", "data")
}

// DataDir returns the folder of reference files, or skips the test where it is absent.
func DataDir(t testing.TB) string {
	t.Helper()
	_, dir := folders()
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("skipped: no reference files in %s", dir)
	}
	return dir
}

// DataDirs returns the folder of our own samples and, where it is present, that
// of the reference files. Each has an expected.tsv and a folder mtx-invalid.
func DataDirs(t testing.TB) []string {
	t.Helper()
	samples, reference := folders()
	if _, err := os.Stat(reference); err != nil {
		t.Logf("only our own samples: no reference files in %s", reference)
		return []string{samples}
	}
	return []string{samples, reference}
}

// Expected holds the known figures of one reference file.
type Expected struct {
	Name, Path              string // Name is relative to its folder of DataDirs
	Rows, Cols, Edges, Rank int
	EdgesNZ, RankNZ         int // with stored zeros dropped
	Blocks, Allowed         int // -1 unless the matrix has a perfect matching
}

// ExpectedFiles lists the files of DataDirs whose figures are known.
func ExpectedFiles(t testing.TB) (files []Expected) {
	t.Helper()
	for _, dir := range DataDirs(t) {
		files = append(files, expectedIn(t, dir)...)
	}
	return files
}

func expectedIn(t testing.TB, dir string) []Expected {
	t.Helper()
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
