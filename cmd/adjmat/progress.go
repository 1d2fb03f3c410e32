package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A progress is a bar that appears only once a run has proved long. Trouble
// with drawing it is no reason to stop the run, and is ignored.
type progress struct {
	w     io.Writer
	n     int
	start time.Time

	bar     *progressbar.ProgressBar
	shownAt time.Duration
}

const (
	progressDelay = time.Second
	progressPause = 200 * time.Millisecond
	progressSteps = 10000
)

func (p *progress) show(share float64) {
	spent := time.Since(p.start)
	if spent < max(progressDelay, p.shownAt+progressPause) {
		return
	}
	if p.shownAt = spent; p.bar == nil {
		p.bar = progressbar.NewOptions(progressSteps,
			progressbar.OptionSetWriter(p.w),
			progressbar.OptionSetWidth(30),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionShowDescriptionAtLineEnd())
	}
	// The bar's own estimate needs whole steps, and the first can take days.
	p.bar.Describe(fmt.Sprintf("%dx%d: %s so far, about %s left", p.n, p.n, span(spent.Seconds()), span(spent.Seconds()*(1-share)/share)))
	_ = p.bar.Set(min(int(share*progressSteps), progressSteps-1)) // a full bar would not be cleared
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}
