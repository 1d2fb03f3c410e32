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
	bar   *progressbar.ProgressBar
}

const (
	progressDelay = time.Second
	progressSteps = 10000
)

func (p *progress) show(share float64) {
	if p.bar == nil {
		if time.Since(p.start) < progressDelay {
			return
		}
		p.bar = progressbar.NewOptions(progressSteps,
			progressbar.OptionSetWriter(p.w),
			progressbar.OptionSetDescription(fmt.Sprintf("%dx%d", p.n, p.n)),
			progressbar.OptionThrottle(200*time.Millisecond),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetRenderBlankState(true))
	}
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
