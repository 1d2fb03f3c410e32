package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/bitmatch-go/bitmatch/internal/label"
)

// A progress is a line on a terminal that says what a command is doing, once it has
// printed nothing for a second. Whatever else is printed takes the line away first.
type progress struct {
	patience time.Duration // before the line shows
	read     atomic.Int64  // bytes of the file
	atEnd    atomic.Bool

	mu         sync.Mutex // for the rest
	screen     io.Writer  // nil if there is none
	name       string     // of the file; empty while there is nothing to show
	size       int64      // 0 if it is not known
	started    time.Time
	quietSince time.Time
	shown      int  // the length of the line on the screen
	midLine    bool // other output has left a line unfinished
}

// addProgress has cmd show its progress while it runs, if standard error is a terminal.
func addProgress(cmd *cobra.Command) *progress {
	p := &progress{patience: time.Second}
	cmd.PreRun = func(cmd *cobra.Command, _ []string) {
		screen, run := cmd.ErrOrStderr(), cmd.RunE
		if !isTerminal(screen) {
			return
		}
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			cmd.SetErr(p.sharing(screen))
			if info, err := os.Stdout.Stat(); err != nil || !info.Mode().IsRegular() { // a pipe may end on the screen too
				cmd.SetOut(p.sharing(cmd.OutOrStdout()))
			}
			defer p.start(screen)()
			return run(cmd, args)
		}
	}
	return p
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// start draws the line from time to time, until stop is called.
func (p *progress) start(screen io.Writer) (stop func()) {
	p.screen, p.quietSince = screen, time.Now()
	ticker, done := time.NewTicker(p.patience/5), make(chan struct{})
	go func() {
		for {
			select {
			case <-ticker.C:
				p.draw()
			case done <- struct{}{}:
				return
			}
		}
	}()
	return func() {
		<-done
		ticker.Stop()
		p.clear()
	}
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.name == "" || p.midLine || time.Since(p.quietSince) < p.patience {
		return
	}
	doing := fmt.Sprintf("reading, %d MB", p.read.Load()/1e6)
	if p.atEnd.Load() {
		doing = "working"
	} else if p.size > 0 {
		doing = fmt.Sprintf("reading, %d%%", 100*p.read.Load()/p.size)
	}
	line := fmt.Sprintf("%.30s: %s, %.0f s", p.name, doing, time.Since(p.started).Seconds())
	fmt.Fprintf(p.screen, "\r%-*s", p.shown, line)
	p.shown = max(p.shown, len(line))
}

func (p *progress) clear() {
	if p.shown > 0 {
		fmt.Fprintf(p.screen, "\r%*s\r", p.shown, "")
	}
	p.shown = 0
}

// watch returns r, counting what is read of it.
func (p *progress) watch(r io.Reader, name string) io.Reader {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.screen == nil {
		return r
	}
	p.name, p.size, p.started = label.Safe(filepath.Base(name)), 0, time.Now()
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil {
			p.size = info.Size()
		}
	} else if term.IsTerminal(int(os.Stdin.Fd())) {
		p.name = "" // someone is typing
	}
	p.read.Store(0)
	p.atEnd.Store(false)
	return watchedReader{r, p}
}

type watchedReader struct {
	r io.Reader
	p *progress
}

func (w watchedReader) Read(buf []byte) (int, error) {
	n, err := w.r.Read(buf)
	w.p.read.Add(int64(n))
	w.p.atEnd.Store(err != nil)
	return n, err
}

// sharing returns w for output that may land on the same screen.
func (p *progress) sharing(w io.Writer) io.Writer { return sharedWriter{w, p} }

type sharedWriter struct {
	w io.Writer
	p *progress
}

func (s sharedWriter) Write(text []byte) (int, error) {
	s.p.mu.Lock()
	defer s.p.mu.Unlock()
	s.p.clear()
	n, err := s.w.Write(text)
	s.p.quietSince, s.p.midLine = time.Now(), !bytes.HasSuffix(text, []byte("\n"))
	return n, err
}
