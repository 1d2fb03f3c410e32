// Package progress shows on a terminal how far a command has come.
package progress

import (
	"bytes"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// Pause is the least time between two drawings.
const Pause = 200 * time.Millisecond

// Unknown is the share of work whose size is not known.
const Unknown = -1

// A Bar appears once a command has printed nothing for a second. Trouble with drawing it is no
// reason to stop the work, and is ignored. A nil Bar shows nothing.
type Bar struct {
	mu      sync.Mutex
	screen  io.Writer
	drawn   *progressbar.ProgressBar // nil while there is none on the screen
	next    time.Time                // when it may be drawn
	midLine bool                     // other output has left a line unfinished
}

const patience = time.Second

// On returns a bar, or nil if screen is no terminal.
func On(screen io.Writer) *Bar {
	if !IsTerminal(screen) {
		return nil
	}
	return &Bar{screen: screen, next: time.Now().Add(patience)}
}

// IsTerminal reports whether w is one.
func IsTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// Show says what is being done, and what share of it is, from 0 to 1. It may be called often.
func (b *Bar) Show(doing string, share float64) {
	if b == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.midLine || time.Now().Before(b.next) {
		return
	}
	steps := int64(10000)
	if share == Unknown {
		steps = -1 // a spinner
	}
	if b.drawn == nil || b.drawn.State().Max != steps {
		b.clear()
		b.drawn = progressbar.NewOptions64(steps, progressbar.OptionSetWriter(b.screen), progressbar.OptionSetWidth(20), progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false), progressbar.OptionShowDescriptionAtLineEnd(), progressbar.OptionSetSpinnerChangeInterval(0))
	}
	_ = b.drawn.Set64(max(0, min(int64(share*float64(steps)), steps-1))) // a full bar would not be cleared
	b.drawn.Describe(doing)
	b.next = time.Now().Add(Pause)
}

// Clear takes the bar off the screen.
func (b *Bar) Clear() {
	if b != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.clear()
	}
}

func (b *Bar) clear() {
	if b.drawn != nil {
		_ = b.drawn.Clear()
	}
	b.drawn = nil
}

// Sharing returns w for output that may land on the same screen, and so takes the bar away first.
func (b *Bar) Sharing(w io.Writer) io.Writer { return sharedWriter{w, b} }

type sharedWriter struct {
	w io.Writer
	b *Bar
}

func (s sharedWriter) Write(text []byte) (int, error) {
	s.b.mu.Lock()
	defer s.b.mu.Unlock()
	s.b.clear()
	n, err := s.w.Write(text)
	s.b.next, s.b.midLine = time.Now().Add(patience), !bytes.HasSuffix(text, []byte("\n"))
	return n, err
}
