package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"github.com/bitmatch-go/bitmatch/cmd/internal/progress"
	"github.com/bitmatch-go/bitmatch/internal/label"
)

// A fileProgress shows how far a command is with the file that it has opened last.
type fileProgress struct{ file atomic.Pointer[watchedFile] }

// addProgress has cmd show its progress while it runs, if standard error is a terminal.
func addProgress(cmd *cobra.Command) *fileProgress {
	p := new(fileProgress)
	cmd.PreRun = func(cmd *cobra.Command, _ []string) {
		bar, run := progress.On(cmd.ErrOrStderr()), cmd.RunE
		if bar == nil {
			return
		}
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			cmd.SetErr(bar.Sharing(cmd.ErrOrStderr()))
			if info, err := os.Stdout.Stat(); err != nil || !info.Mode().IsRegular() { // a pipe may end on the screen too
				cmd.SetOut(bar.Sharing(cmd.OutOrStdout()))
			}
			stop := make(chan struct{})
			defer func() { stop <- struct{}{}; bar.Clear() }()
			go p.follow(bar, stop)
			return run(cmd, args)
		}
	}
	return p
}

func (p *fileProgress) follow(bar *progress.Bar, stop <-chan struct{}) {
	for {
		select {
		case <-stop:
			return
		case <-time.After(progress.Pause):
			if file := p.file.Load(); file != nil {
				bar.Show(file.status())
			}
		}
	}
}

// watch returns r, counting what is read of it.
func (p *fileProgress) watch(r io.Reader, name string) io.Reader {
	w := &watchedFile{r: r, name: label.Safe(filepath.Base(name)), opened: time.Now()}
	if f, ok := r.(*os.File); ok {
		if info, err := f.Stat(); err == nil {
			w.size = info.Size()
		}
	} else if progress.IsTerminal(os.Stdin) { // someone is typing
		p.file.Store(nil)
		return r
	}
	if p.file.Store(w); w.size > 0 {
		return seekableFile{w, r.(*os.File)}
	}
	return w
}

// A seekableFile lets an archive be read where it lies.
type seekableFile struct {
	*watchedFile
	f *os.File
}

func (s seekableFile) Seek(offset int64, whence int) (int64, error) { return s.f.Seek(offset, whence) }

func (s seekableFile) ReadAt(buf []byte, offset int64) (int, error) {
	s.atEnd.Store(true) // its parts come in any order, so there is no share to show
	return s.f.ReadAt(buf, offset)
}

type watchedFile struct {
	r      io.Reader
	name   string
	size   int64 // 0 if it is not known
	opened time.Time
	read   atomic.Int64
	atEnd  atomic.Bool
}

func (w *watchedFile) Read(buf []byte) (int, error) {
	n, err := w.r.Read(buf)
	w.read.Add(int64(n))
	w.atEnd.Store(err != nil)
	return n, err
}

func (w *watchedFile) status() (doing string, share float64) {
	doing, share = fmt.Sprintf("reading, %d MB", w.read.Load()/1e6), progress.Unknown
	if w.atEnd.Load() {
		doing = "working"
	} else if w.size > 0 {
		doing, share = "reading", float64(w.read.Load())/float64(w.size)
	}
	return fmt.Sprintf("%.30s: %s, %.0f s", w.name, doing, time.Since(w.opened).Seconds()), share
}
