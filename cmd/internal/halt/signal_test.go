//go:build unix

package halt

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
)

func TestASignalLeavesNoFile(t *testing.T) {
	for _, sig := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if sig == syscall.SIGHUP && signal.Ignored(sig) {
			continue
		}
		dir := t.TempDir()
		err := WriteFile(t.Context(), filepath.Join(dir, "out"), func(io.Writer) error {
			syscall.Kill(os.Getpid(), sig)
			<-t.Context().Done() // a picture that takes long to draw
			return nil
		})
		if left, _ := os.ReadDir(dir); !errors.Is(err, ErrInterrupted) || len(left) > 0 {
			t.Errorf("%v: got the error %v and the files %v", sig, err, left)
		}
	}
}
