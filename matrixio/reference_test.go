package matrixio

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

func TestReferenceFiles(t *testing.T) {
	for _, f := range testkit.ExpectedFiles(t) {
		if info, err := os.Stat(f.Path); testing.Short() && err == nil && info.Size() > 20_000 {
			continue
		}
		opts := Options{Note: func(e *Error) {
			if f.Edges == f.EdgesNZ || !strings.Contains(e.Error(), "stored zeros") {
				t.Errorf("unexpected note: %v", e)
			}
		}}
		if strings.HasSuffix(f.Name, "students-choices.csv") {
			opts.Format, opts.IgnoreColumns = Lists, []string{"rank"}
		}
		for _, want := range [][4]int{{f.Rows, f.Cols, f.Edges, f.Rank}, {f.Rows, f.Cols, f.EdgesNZ, f.RankNZ}} {
			g, err := ReadFile(f.Path, opts)
			if err != nil {
				t.Error(err)
				break
			}
			if got := [4]int{g.Matrix.Rows(), g.Matrix.Cols(), int(g.NumEdges()), bitmatch.Solve(g.Matrix).Size}; got != want {
				t.Errorf("%s, DropZeros %v: rows, cols, edges and rank are %v, want %v", f.Name, opts.DropZeros, got, want)
			}
			opts.DropZeros = true
		}
	}
}

func TestInvalidReferenceFiles(t *testing.T) {
	var files []string
	for _, dir := range testkit.DataDirs(t) {
		found, _ := filepath.Glob(filepath.Join(dir, "mtx-invalid", "*"))
		if len(found) == 0 {
			t.Fatalf("no files in %s", dir)
		}
		files = append(files, found...)
	}
	for _, file := range files {
		var fault *Error
		if _, err := ReadFile(file, Options{}); !errors.As(err, &fault) || fault.File != file || fault.Line == 0 {
			t.Errorf("%s: got %v, want an Error with file and line", file, err)
		}
	}
}
