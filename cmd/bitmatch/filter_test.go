package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestFilterReadsGzip(t *testing.T) {
	var zipped bytes.Buffer
	z := gzip.NewWriter(&zipped)
	io.WriteString(z, "1001\n1100\n0110\n")
	z.Close()
	for cut, wantCode := range map[int]int{0: exitYes, 3: exitError} {
		var stdout, stderr strings.Builder
		code := run([]string{"filter"}, bytes.NewReader(zipped.Bytes()[:zipped.Len()-cut]), &stdout, &stderr)
		if code != wantCode || stdout.String() != "1001\n0110\n" {
			t.Errorf("without the last %d bytes: exit code %d, output %q, message %q", cut, code, &stdout, &stderr)
		}
	}
}

func TestFilterReadsTextAsOtherSystemsSaveIt(t *testing.T) {
	for _, file := range []string{"# a comment\r1001\r1100\r", "\ufeff1001\n1100", "\xff\xfe1\x000\x000\x001\x00"} {
		var out strings.Builder
		if code := run([]string{"filter"}, strings.NewReader(file), &out, &out); code != exitYes || out.String() != "1001\n" {
			t.Errorf("%q: exit code %d, output %q", file, code, &out)
		}
	}
}

func TestMaxLineSetsTheLimit(t *testing.T) {
	file := "1" + strings.Repeat(" ", 1<<20)
	for limit, want := range map[string]int{"1": exitError, "2": exitYes} {
		if code := run([]string{"filter", "--max-line", limit}, strings.NewReader(file), io.Discard, io.Discard); code != want {
			t.Errorf("--max-line %s: exit code %d", limit, code)
		}
	}
}

func TestFilterRefusesToReadItsOutput(t *testing.T) {
	path := filepath.Join(t.TempDir(), "graphs.txt")
	if err := os.WriteFile(path, []byte("1001\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	f, err := os.OpenFile(path, os.O_RDWR|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	for _, file := range []string{path, "-"} {
		var stderr strings.Builder
		code := run([]string{"filter", file}, f, f, &stderr)
		if left, _ := os.ReadFile(path); code != exitError || !strings.Contains(stderr.String(), "also the output") || string(left) != "1001\n" {
			t.Errorf("%s: exit code %d, message %q, and the file holds %q", file, code, &stderr, left)
		}
	}
}

// endlessOnes is a stream of 1x1 graphs.
type endlessOnes struct{}

func (endlessOnes) Read(p []byte) (int, error) { return copy(p, "1\n"), nil }

func TestFilterEndsQuietlyOnAClosedPipe(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: an emulated test binary cannot start itself")
	}
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	r.Close()
	var stderr strings.Builder
	cmd := exec.Command("bitmatch", "filter", "--stats") // TestMain has put this binary on the path
	cmd.Stdin, cmd.Stdout, cmd.Stderr = endlessOnes{}, w, &stderr
	if err := cmd.Run(); err != nil || stderr.Len() > 0 {
		t.Errorf("error %v, message %q", err, &stderr)
	}
}
