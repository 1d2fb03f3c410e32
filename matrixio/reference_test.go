package matrixio

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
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
			zeros, infinite := f.Edges != f.EdgesNZ, strings.HasSuffix(f.Name, "inf-values.mtx")
			if !(zeros && strings.Contains(e.Error(), "stored zeros") || infinite && strings.Contains(e.Error(), "--no-edge")) {
				t.Errorf("unexpected note: %v", e)
			}
		}}
		if strings.HasSuffix(f.Name, "students-choices.csv") {
			opts = withFlags(opts, "--format=lists", "--header", "--label-column=name", "--ignore-column=rank")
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

// The files that other programs write, and the large ones, have tables of their own.
func TestWrittenAndLargeReferenceFiles(t *testing.T) {
	for _, folder := range []string{"written", "large"} {
		if folder == "large" && testing.Short() {
			continue
		}
		dir := filepath.Join(testkit.DataDir(t), folder)
		table, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
			name, want, _ := strings.Cut(line, "\t")
			g, err := ReadFile(filepath.Join(dir, name), Options{Hold: AsLists})
			if name == "nx-spaces.edgelist" && err != nil && strings.Contains(err.Error(), "a label holds a space") {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprintf("%d\t%d\t%d\t%d", g.Rows(), g.Cols(), g.NumEdges(), bitmatch.SolveSparse(g.Sparse).Size); got != want {
				t.Errorf("%s: rows, cols, edges and rank are %s, want %s", name, got, want)
			}
		}
	}
}

// Each form gives its graph, or else the note or the error that may stand in for that.
func TestReferenceForms(t *testing.T) {
	dir := filepath.Join(testkit.DataDir(t), "forms")
	table, err := os.ReadFile(filepath.Join(dir, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		cells, said, got := strings.Split(line, "\t"), "", ""
		opts := asAdvised(Options{Note: func(note *Error) { said += "note:" + note.Error() + "\n" }}, cells[1])
		if g, err := ReadFile(filepath.Join(dir, cells[0]), opts); err != nil {
			said = "error:" + err.Error()
		} else {
			got = fmt.Sprint(g.Rows(), g.Cols(), g.NumEdges(), bitmatch.Solve(g.Matrix).Size)
		}
		if got != strings.Join(cells[2:6], " ") && !regexp.MustCompile("(?m)^"+strings.Replace(cells[6], ":", ":.*", 1)).MatchString(said) {
			t.Errorf("%s: got %q and %q", line, got, said)
		}
	}
}

func TestDoubtfulReferenceFilesAreNotReadInSilence(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testkit.DataDir(t), "doubtful", "*.[ct]*"))
	if len(files) == 0 {
		t.Fatal("no files")
	}
	for _, file := range files {
		noted := false
		if _, err := ReadFile(file, Options{Note: func(*Error) { noted = true }}); err == nil && !noted {
			t.Errorf("%s gets no note and no error", file)
		}
	}
}
