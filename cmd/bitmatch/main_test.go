package main

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

var commandsThatRead = [][]string{
	{"check"}, {"check", "--json"}, {"match"}, {"match", "--json"}, {"explain"}, {"explain", "--json"},
	{"decompose"}, {"decompose", "--json"}, {"convert", "--to", "edges"}, {"convert", "--to", "table"},
	{"match", "--in-order"}, {"match", "--all"}, {"match", "--all", "--json"},
}

func TestControlCharactersNeverReachTheTerminal(t *testing.T) {
	const bad = "\x1b[2J\a\x7f\u009b\u202e"
	for _, args := range commandsThatRead {
		for file, text := range map[string]string{
			"-":        "job,slot\na" + bad + ",p" + bad + "\nA" + bad + ",p" + bad + "\n",
			"no" + bad: "",
			"--" + bad: "",
		} {
			var out strings.Builder
			run(append(args, file), strings.NewReader(text), &out, &out)
			if flat := strings.ReplaceAll(out.String(), "\n", ""); flat == "" || label.Safe(flat) != flat {
				t.Errorf("%q %q prints %q", args, file, out.String())
			}
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAFailedWriteIsAnError(t *testing.T) {
	for _, args := range commandsThatRead {
		var stderr strings.Builder
		code := run(append(args, "-"), strings.NewReader("0\n"), fullDisk{}, &stderr)
		if code != exitError || !strings.Contains(stderr.String(), "cannot write the output: no space left") {
			t.Errorf("%q: exit code %d, and %q", args, code, stderr.String())
		}
	}
}

func TestAnInterruptedWriteLeavesNoFile(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("interrupted"))
	dir, root := t.TempDir(), newRootCommand()
	root.SetArgs([]string{"convert", "-", "-o", filepath.Join(dir, "out.mtx")})
	root.SetIn(strings.NewReader("10\n01\n"))
	err := root.ExecuteContext(ctx)
	if left, _ := os.ReadDir(dir); err == nil || !strings.Contains(err.Error(), "interrupted") || len(left) > 0 {
		t.Errorf("got the error %v and the files %v", err, left)
	}
}

func TestEveryFormatOfTheFlagIsRead(t *testing.T) {
	for _, format := range formats {
		var stderr strings.Builder
		if run([]string{"check", "--format", format, "-"}, strings.NewReader(""), io.Discard, &stderr); !strings.HasPrefix(stderr.String(), "bitmatch: standard input:1: ") {
			t.Errorf("%s: an empty file gives %q", format, stderr.String())
		}
	}
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, cmd := range newRootCommand().Commands() {
		var help strings.Builder
		code := run([]string{cmd.Name(), "--help"}, nil, &help, io.Discard)
		if _, examples, _ := strings.Cut(help.String(), "Examples:"); code != exitYes || !strings.Contains(examples, "bitmatch "+cmd.Name()) {
			t.Errorf("%s: exit code %d, and the help is %q", cmd.Name(), code, help.String())
		}
	}
}
