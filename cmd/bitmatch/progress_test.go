package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestProgressShowsAfterASilence(t *testing.T) {
	var screen strings.Builder
	p := &progress{patience: time.Hour, screen: &screen, quietSince: time.Now()}
	path := filepath.Join(t.TempDir(), "digits")
	if err := os.WriteFile(path, []byte("0123456789"), 0o666); err != nil {
		t.Fatal(err)
	}
	f, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	file := p.watch(f, "folder/a\x1b.csv")
	step := func(want string, do func()) {
		t.Helper()
		screen.Reset()
		if do(); screen.String() != want {
			t.Fatalf("the screen gets %q, want %q", screen.String(), want)
		}
	}
	step("", p.draw)
	p.patience = 0
	io.CopyN(io.Discard, file, 4)
	step("\ra\\x1b.csv: reading, 40%, 0 s", func() { p.started = time.Now(); p.draw() })
	io.Copy(io.Discard, file)
	step("\ra\\x1b.csv: working, 0 s     ", func() { p.started = time.Now(); p.draw() })
	step("\r"+strings.Repeat(" ", 28)+"\rhalf a line", func() { io.WriteString(p.sharing(&screen), "half a line") })
	step("", p.draw)
}
