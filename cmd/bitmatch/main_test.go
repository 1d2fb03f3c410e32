package main

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

var commandsThatRead = [][]string{
	{"check"}, {"check", "--json"}, {"match"}, {"match", "--json"}, {"explain"}, {"explain", "--json"},
	{"decompose"}, {"decompose", "--json"}, {"convert", "--to", "edges"}, {"convert", "--to", "table"},
	{"match", "--in-order"}, {"match", "--all"}, {"match", "--all", "--json"}, {"assign"}, {"assign", "--json"}, {"assign", "--per-col", "0:"},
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

// closedPipe fails as a pipe does whose reader has gone.
type closedPipe struct{}

func (closedPipe) Write([]byte) (int, error) { return 0, syscall.EPIPE }

func TestNoCommandOverlooksAFailedWrite(t *testing.T) {
	calls := []string{"", "--help", "--version", "help census", "completion bash", "backends", "census 3", "census 3 --json", "filter", "filter --count"}
	for _, cmd := range newRootCommand().Commands() {
		calls = append(calls, cmd.Name()+" --help")
	}
	for _, call := range calls {
		var stderr strings.Builder
		if code := run(strings.Fields(call), strings.NewReader("1\n"), fullDisk{}, &stderr); code != exitError || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("%q to a full disk: exit code %d, and %q", call, code, &stderr)
		}
		stderr.Reset()
		if code := run(strings.Fields(call), strings.NewReader("1\n"), closedPipe{}, &stderr); code == exitError || stderr.Len() > 0 {
			t.Errorf("%q to a closed pipe: exit code %d, and %q", call, code, &stderr)
		}
	}
}

func TestAnInterruptedWriteLeavesNoFile(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(errors.New("interrupted"))
	for file, command := range map[string]string{"out.mtx": "convert", "out.svg": "draw", "out.png": "draw"} {
		dir, root := t.TempDir(), newRootCommand()
		root.SetArgs([]string{command, "-", "-o", filepath.Join(dir, file)})
		root.SetIn(strings.NewReader("10\n01\n"))
		err := root.ExecuteContext(ctx)
		if left, _ := os.ReadDir(dir); err == nil || !strings.Contains(err.Error(), "interrupted") || len(left) > 0 {
			t.Errorf("%s: got the error %v and the files %v", file, err, left)
		}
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
