// Package halt knows the two ways in which a command is told to stop: a signal,
// and a reader that closes the pipe.
package halt

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/bitmatch-go/bitmatch/internal/atomicfile"
)

// ErrInterrupted is the cause of a context that a signal has ended.
var ErrInterrupted = errors.New("interrupted")

// grace is the time to clean up in, before a further signal kills. Signals often
// come in pairs: timeout sends one to the command and one to its group.
const grace = time.Second

// OnSignal returns a context that ends on Ctrl-C, SIGTERM or the loss of the
// terminal. After release, those signals kill again.
func OnSignal(parent context.Context) (ctx context.Context, release func()) {
	ctx, cancel := context.WithCancelCause(parent)
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		select {
		case <-signals:
			cancel(ErrInterrupted)
			time.AfterFunc(grace, func() { signal.Stop(signals) })
		case <-ctx.Done():
		}
	}()
	return ctx, func() {
		signal.Stop(signals)
		cancel(nil)
	}
}

// WriteFile is [atomicfile.Write], except that a signal or the end of ctx fails
// it at once, and leaves no unfinished file behind.
func WriteFile(ctx context.Context, path string, write func(io.Writer) error) error {
	ctx, release := OnSignal(ctx)
	defer release()
	return atomicfile.WriteContext(ctx, path, write)
}

// ExitClosedPipe is the exit code that a Unix shell shows for a command whose
// reader has gone. Windows has no SIGPIPE, so there the command must give it.
const ExitClosedPipe = 128 + 13

// IsClosedPipe reports whether err comes of writing to a pipe that has no reader.
func IsClosedPipe(err error) bool { return isClosedPipe(runtime.GOOS, err) }

func isClosedPipe(system string, err error) bool {
	const errorBrokenPipe, errorNoData, errorPipeNotConnected syscall.Errno = 109, 232, 233
	var code syscall.Errno
	return errors.As(err, &code) && (code == syscall.EPIPE ||
		system == "windows" && (code == errorBrokenPipe || code == errorNoData || code == errorPipeNotConnected))
}
