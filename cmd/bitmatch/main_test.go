package main

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

var commandsThatRead = [][]string{
	{"check"}, {"check", "--json"}, {"match"}, {"match", "--json"}, {"explain"}, {"explain", "--json"},
	{"decompose"}, {"decompose", "--json"}, {"convert", "--to", "edges"}, {"convert", "--to", "table"},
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

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, cmd := range newRootCommand().Commands() {
		var help strings.Builder
		code := run([]string{cmd.Name(), "--help"}, nil, &help, io.Discard)
		if _, examples, _ := strings.Cut(help.String(), "Examples:"); code != exitYes || !strings.Contains(examples, "bitmatch "+cmd.Name()) {
			t.Errorf("%s: exit code %d, and the help is %q", cmd.Name(), code, help.String())
		}
	}
}
