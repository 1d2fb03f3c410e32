package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/bitmatch-go/bitmatch/cmd/internal/census"
	"github.com/bitmatch-go/bitmatch/cmd/internal/halt"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// writers are the commands that write a file, whose name goes last, and a part of what they write.
var writers = []struct {
	args []string
	says string
}{
	{[]string{"convert", "--to", "edges", "a.csv", "-o"}, "Ana,art\n"},
	{[]string{"draw", "a.csv", "-o"}, "</svg>"},
	{[]string{"census", "3", "-o"}, `"checksum"`},
}

// A workplace is a folder that anybody may write in, with a graph and a copy of the program.
type workplace struct {
	t   *testing.T
	dir string
}

func newWorkplace(t *testing.T) workplace {
	if testing.Short() {
		t.Skip("skipped: an emulated test binary cannot start itself")
	}
	w := workplace{t, t.TempDir()}
	path, err := exec.LookPath("bitmatch")
	w.must(err)
	program, err := os.ReadFile(path)
	w.must(err, os.Chmod(filepath.Dir(w.dir), 0o755), os.Chmod(w.dir, 0o777))
	w.put("bitmatch", string(program), 0o755)
	w.put("a.csv", "student,course\nAna,art\n", 0o644)
	return w
}

func (w workplace) must(errs ...error) {
	if w.t.Helper(); errors.Join(errs...) != nil {
		w.t.Fatal(errors.Join(errs...))
	}
}

func (w workplace) path(name string) string { return filepath.Join(w.dir, name) }

func (w workplace) put(name, text string, mode os.FileMode) {
	os.Remove(w.path(name))
	w.must(os.WriteFile(w.path(name), []byte(text), mode), os.Chmod(w.path(name), mode))
}

func (w workplace) get(name string) string {
	text, _ := os.ReadFile(w.path(name))
	return string(text)
}

func (w workplace) link(name, target string) {
	os.Remove(w.path(name))
	w.must(os.Symlink(target, w.path(name)))
}

// run returns the exit code and standard error. If we are root, a guest is another user.
func (w workplace) run(stdout io.Writer, guest bool, args ...string) (code int, stderr string) {
	var said strings.Builder
	cmd := exec.Command(w.path("bitmatch"), args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr, cmd.Env = w.dir, stdout, &said, append(os.Environ(), "GORACE=atexit_sleep_ms=0")
	if guest && os.Getuid() == 0 {
		cmd.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: 65534, Gid: 65534}}
	}
	if err := cmd.Run(); cmd.ProcessState == nil && guest {
		w.t.Skip("skipped: cannot run as another user: ", err)
	} else if cmd.ProcessState == nil {
		w.t.Fatal(err)
	}
	return cmd.ProcessState.ExitCode(), said.String()
}

func TestANameForADescriptorIsWrittenThrough(t *testing.T) {
	w := newWorkplace(t)
	for _, writer := range writers {
		for _, target := range []string{"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "/proc/thread-self/fd/1", "the caller's"} {
			for _, flag := range []int{os.O_APPEND, 0} {
				log, err := os.OpenFile(w.path("log"), os.O_WRONLY|os.O_CREATE|os.O_TRUNC|flag, 0o666)
				w.must(err)
				if w.link("out.svg", target); target == "the caller's" {
					w.link("out.svg", fmt.Sprintf("/proc/%d/fd/%d", os.Getpid(), log.Fd()))
					if flag == 0 { // no other process can move this descriptor on
						log.Close()
						continue
					}
				}
				log.WriteString("earlier\n")
				code, said := w.run(log, false, append(writer.args, "out.svg")...)
				log.WriteString("later\n")
				w.must(log.Close())
				if got := w.get("log"); code != 0 || !strings.HasPrefix(got, "earlier\n") || !strings.Contains(got, writer.says) || !strings.HasSuffix(got, "\nlater\n") {
					t.Errorf("%q to %s: exit code %d and %q, and the log has %.200q", writer.args, target, code, said, got)
				}
			}
		}
	}
	if entries, _ := os.ReadDir(w.dir); len(entries) != 4 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestAClosedPipeByNameEndsQuietly(t *testing.T) {
	w := newWorkplace(t)
	w.link("out.svg", "/dev/stdout")
	for _, writer := range writers {
		reader, pipe, err := os.Pipe()
		w.must(err, reader.Close())
		if code, said := w.run(pipe, false, append(writer.args, "out.svg")...); code != halt.ExitClosedPipe || said != "" {
			t.Errorf("%q: exit code %d and %q", writer.args, code, said)
		}
		pipe.Close()
	}
}

// notForGuests is a mode with a write bit that is not the guest's.
func notForGuests() os.FileMode {
	if os.Getuid() == 0 {
		return 0o644
	}
	return 0o464
}

func TestAFileThatIsNotOursToWriteStays(t *testing.T) {
	w := newWorkplace(t)
	var checkpoint strings.Builder
	w.must(census.Part{Shard: census.Shard{N: 3, Of: 1}}.Encode(&checkpoint))
	for _, writer := range writers {
		name, text := "out.svg", "precious"
		if writer.args[0] == "census" { // which replaces only a checkpoint of its own shard
			name, text = "out.svg.checkpoint", checkpoint.String()
		}
		w.put(name, text, notForGuests())
		if code, said := w.run(nil, true, append(writer.args, "out.svg")...); code != exitError || !strings.Contains(said, name+": permission denied") || w.get(name) != text {
			t.Errorf("%q: exit code %d and %q, and the file has %.40q", writer.args, code, said, w.get(name))
		}
		w.must(os.Remove(w.path(name)))
	}
}

func TestASecondUserRespectsTheLock(t *testing.T) {
	w, args := newWorkplace(t), []string{"census", "3", "-o", "s.json"}
	unlock, err := census.Store{Path: w.path("s.json")}.Lock(t.Context())
	w.must(err)
	for mode, want := range map[os.FileMode]string{notForGuests(): "another census is writing s.json", 0: "if none is, remove .s.json.lock"} {
		w.must(os.Chmod(w.path(".s.json.lock"), mode))
		code, said := w.run(nil, true, args...)
		if _, err := os.Stat(w.path(".s.json.lock")); err != nil || code != exitError || !strings.Contains(said, want) || w.get("s.json") != "" {
			t.Errorf("exit code %d and %q, and the lock: %v", code, said, err)
		}
	}
	unlock()
	w.put(".s.json.lock", "", notForGuests()) // as a killed run leaves it
	if code, said := w.run(nil, true, args...); code != 0 || w.get("s.json") == "" {
		t.Errorf("after a killed run: exit code %d and %q", code, said)
	}
}

func TestTheNextWriteClearsAKilledOnesFile(t *testing.T) {
	w := newWorkplace(t)
	temps := func() []string {
		names, _ := filepath.Glob(w.path(".tmp-*"))
		return names
	}
	for _, writer := range writers {
		stuck := exec.Command(os.Args[0], "-test.run=^TestAWriterThatWaits$")
		stuck.Env = append(os.Environ(), "BITMATCH_TEST_WRITES="+w.path("out.svg"))
		_, inErr := stuck.StdinPipe()
		ready, outErr := stuck.StdoutPipe()
		w.must(inErr, outErr, stuck.Start())
		ready.Read(make([]byte, 1))
		write := func(want []string) {
			if code, said := w.run(nil, false, append(writer.args, "out.svg")...); code != 0 || !slices.Equal(temps(), want) {
				t.Errorf("%q: exit code %d and %q; the temporary files are %q, want %q", writer.args, code, said, temps(), want)
			}
			os.Remove(w.path("out.svg"))
		}
		if len(temps()) != 1 {
			t.Errorf("the writer has made %q", temps())
		}
		write(temps())
		stuck.Process.Kill()
		stuck.Wait()
		write(nil)
	}
}

// This is the process that the test above kills.
func TestAWriterThatWaits(t *testing.T) {
	path := os.Getenv("BITMATCH_TEST_WRITES")
	if path == "" {
		t.Skip("skipped: only another test starts it")
	}
	t.Error(halt.WriteFile(t.Context(), path, func(io.Writer) error {
		fmt.Println()
		_, err := io.ReadAll(os.Stdin)
		return err
	}))
}

// The backend is chosen as a program starts, so this too needs the program.
func TestDecomposePrintsTheSameOnEveryBackend(t *testing.T) {
	w := newWorkplace(t)
	for _, shape := range [][2]int{{100, 120}, {200, 150}, {900, 1000}} {
		w.put("graph", testkit.Random(testkit.Rand(1), shape[0], shape[1], 6/float64(shape[1])).String(), 0o644)
		outputs := map[string]bool{}
		for _, backend := range kernels.Available() {
			var out strings.Builder
			t.Setenv("BITMATCH_BACKEND", backend.Name)
			if code, said := w.run(&out, false, "decompose", "--json", "--format", "lines", "graph"); code != 0 {
				t.Fatalf("%s: exit code %d and %q", backend.Name, code, said)
			}
			outputs[out.String()] = true
		}
		if len(outputs) != 1 {
			t.Errorf("%v: the backends print %d orders", shape, len(outputs))
		}
	}
}
