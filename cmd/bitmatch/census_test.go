//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// startCensus starts a census of a day in the present folder, and waits for its checkpoint.
func startCensus(t *testing.T, stderr *strings.Builder) *exec.Cmd {
	t.Helper()
	if testing.Short() {
		t.Skip("skipped: an emulated test binary cannot start itself")
	}
	os.Remove("x.json.checkpoint")
	cmd := exec.CommandContext(t.Context(), "bitmatch", "census", "8", "-o", "x.json", "--checkpoint-every", "0s")
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOMAXPROCS=1"), stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	for start := time.Now(); !slices.Contains(filesHere(), "x.json.checkpoint"); time.Sleep(time.Millisecond) {
		if time.Since(start) > time.Minute {
			t.Fatal("no checkpoint")
		}
	}
	return cmd
}

func filesHere() []string {
	names, _ := filepath.Glob("*")
	return names
}

func runCensus(args string) (code int, said string) {
	var out strings.Builder
	return run(strings.Fields("census "+args), nil, &out, &out), out.String()
}

func TestASecondCensusRefusesAndAnInterruptedOneCleansUp(t *testing.T) {
	t.Chdir(t.TempDir())
	var stderr strings.Builder
	first := startCensus(t, &stderr)
	if code, said := runCensus("4 -o x.json"); code != exitError || !strings.Contains(said, "another census is writing x.json") {
		t.Errorf("the second run: exit code %d, %q", code, said)
	}
	first.Process.Signal(syscall.SIGTERM)
	first.Process.Signal(os.Interrupt) // as when both a shell and its user say so
	first.Wait()
	if code := first.ProcessState.ExitCode(); code != exitError || !strings.Contains(stderr.String(), "interrupted after") ||
		!slices.Equal(filesHere(), []string{"x.json.checkpoint"}) {
		t.Errorf("the first run: exit code %d, %q, files %q", code, &stderr, filesHere())
	}
}

func TestAKilledCensusBlocksNobodyAndItsLitterGoes(t *testing.T) {
	t.Chdir(t.TempDir())
	isTemp := func(name string) bool { return strings.HasPrefix(name, ".tmp-") }
	for tries := 0; !slices.ContainsFunc(filesHere(), isTemp); tries++ {
		if tries == 100 {
			t.Fatal("no run was killed amid a checkpoint")
		}
		killed := startCensus(t, new(strings.Builder))
		for start := time.Now(); !slices.ContainsFunc(filesHere(), isTemp) && time.Since(start) < time.Second; {
		}
		killed.Process.Kill()
		killed.Wait()
	}
	os.Remove("x.json.checkpoint") // so that a census of a moment may follow
	if code, said := runCensus("4 -o x.json"); code != exitYes || !slices.Equal(filesHere(), []string{"x.json"}) {
		t.Errorf("exit code %d, %q, files %q", code, said, filesHere())
	}
}
