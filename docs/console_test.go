package docs

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// prelude makes a scratch folder pass for the repository's root. The exit code 1
// is a command's no; any other but 0 spoils the transcript.
const prelude = `
go() { command go -C "$ROOT" "$@"; }
set -o pipefail
trap 'code=$?; [ $code = 1 ] || echo "exit code $code"' ERR
`

// script returns the commands of a console block, each after one that shows it.
// So what the script prints should be the block itself.
func script(transcript string) string {
	text := prelude
	for line := range strings.Lines(transcript) {
		if command, ok := strings.CutPrefix(line, "$ "); ok {
			text += "printf %s '" + strings.ReplaceAll(line, "'", `'\''`) + "'\n" + command
		}
	}
	return text
}

// promised blanks out what depends on which maximum matching is found, as a line
// <!-- may vary: REGEXP --> above the block describes it.
func (b block) promised(transcript string) string {
	pattern, varies := strings.CutPrefix(b.above, "<!-- may vary: ")
	if !varies {
		return transcript
	}
	return regexp.MustCompile(strings.TrimSuffix(pattern, " -->")).ReplaceAllString(transcript, "?")
}

func TestConsoleBlocksPrintWhatTheyShow(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil || runtime.GOOS == "windows" || testing.Short() {
		t.Skip("skipped: it builds the commands, and runs them in bash")
	}
	repository, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	if output, err := exec.Command("go", "build", "-C", root, "-buildvcs=false", "-o", bin, "./cmd/...").CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, output)
	}
	t.Setenv("PATH", bin+":"+os.Getenv("PATH"))
	t.Setenv("ROOT", repository)

	for _, b := range blocksIn(t, "console") {
		t.Run(b.place, func(t *testing.T) {
			testkit.EachBackend(t, func(t *testing.T, backend *kernels.Backend) {
				bash := exec.Command("bash", "-c", script(b.text))
				bash.Dir = t.TempDir()
				bash.Env = append(bash.Environ(), "BITMATCH_BACKEND="+backend.Name, "TMPDIR="+t.TempDir())
				if err := os.CopyFS(filepath.Join(bash.Dir, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
					t.Fatal(err)
				}
				if got, err := bash.CombinedOutput(); b.promised(string(got)) != b.promised(b.text) {
					t.Errorf("the page shows:\n%s\nand bash (error: %v) printed:\n%s", b.text, err, got)
				}
			})
		})
	}
}
