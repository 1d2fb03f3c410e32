package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/cmd/internal/progress"
)

func TestProgressFollowsTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "digits")
	if err := os.WriteFile(path, []byte("0123456789"), 0o666); err != nil {
		t.Fatal(err)
	}
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	var p fileProgress
	file := p.watch(f, "folder/a\x1b.csv")
	io.CopyN(io.Discard, file, 4)
	if doing, share := p.file.Load().status(); !strings.HasPrefix(doing, `a\x1b.csv: reading, `) || share != 0.4 {
		t.Errorf("after 4 bytes of 10: %q and %v", doing, share)
	}
	io.Copy(io.Discard, file)
	if doing, share := p.file.Load().status(); !strings.Contains(doing, "working") || share != progress.Unknown {
		t.Errorf("at the end: %q and %v", doing, share)
	}
}
