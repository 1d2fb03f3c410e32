// Package linefilter passes on those lines of a stream whose graph has a perfect matching,
// or the numbers of such graphs in a NumPy stack. It is the engine of "bitmatch filter".
//
// One goroutine cuts the input into chunks of whole lines, a worker on each core
// parses and decides a chunk at a time, and the caller's goroutine writes the
// chunks in order. A fixed number of chunks goes round, which bounds the memory.
package linefilter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"runtime"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/inorder"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Options say how lines are read and which of them pass.
type Options struct {
	Graph6     bool               // the lines are graph6, not digits
	Rows       *int               // how many of a graph6 graph's vertices are rows; nil: half, rounded down
	Cover      *bitmatrix.Side    // ask only whether this side can be covered
	Heuristics *heuristics.Filter // ask only whether this filter lets the graph through
	Invert     bool               // pass the graphs whose answer is no
	MaxLine    int                // in bytes, at least 1 MiB; 0: the limit of every reader of files
	Backend    *kernels.Backend   // nil: the default
}

// Counts tell what a run has seen.
type Counts struct {
	Graphs, Passed int64
	RejectedBy     [heuristics.NotSquare + 1]int64 // by test, if there are Heuristics
}

// Add adds d to c.
func (c *Counts) Add(d Counts) {
	c.Graphs += d.Graphs
	c.Passed += d.Passed
	for test, n := range d.RejectedBy {
		c.RejectedBy[test] += n
	}
}

// A LineError is a line that could not be read or holds no graph.
type LineError struct {
	Line int64 // from 1
	Err  error
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *LineError) Unwrap() error { return e.Err }

// Run copies the lines of a file that pass to w, each as soon as it and all before it
// are decided. A line that ends with a lone CR, or with nothing, gets LF instead.
//
// After a *LineError, all earlier lines have been written and counted. After any
// error, one Read of the file may be under way.
func Run(w io.Writer, file text.File, opts Options) (Counts, error) {
	src, err := text.NewSource(file, &text.Log{Wrap: func(_ int, cause error) error { return cause }}, "")
	if err != nil {
		return Counts{}, err
	}
	cores := runtime.GOMAXPROCS(0)
	pool := inorder.Pool[*chunk, *chunk]{
		Workers: cores, Slots: 2*cores + 1,
		NewWorker: func() func(*chunk) *chunk { return newWorker(opts).decide },
	}
	var total Counts
	var lines int64
	err = pool.Run(context.Background(), chunksOf(src, opts, pool.Slots+1), func(c *chunk) error {
		if len(c.text) > 0 {
			if _, err := w.Write(c.text); err != nil {
				return err
			}
		}
		total.Add(c.counts)
		if lines += c.lines; c.err != nil {
			return &LineError{Line: lines + 1, Err: c.err}
		}
		return nil
	})
	return total, err
}

// A chunk is a run of whole lines on its way through a worker.
type chunk struct {
	text   []byte // the lines; once decided, those that pass
	lines  int64  // how many lines were good
	counts Counts
	err    error // what is wrong with the line after those
}

// chunkSize stays in a core's cache between the read and the write.
const chunkSize = 256 << 10

// chunksOf cuts a stream into chunks, of which the given number take turns.
func chunksOf(src *text.Source, opts Options, turns int) iter.Seq[*chunk] {
	var header blocks
	src.KeepCRs, src.ReadSize, src.MaxLine = true, chunkSize, cmp.Or(opts.MaxLine, text.MaxLine)
	src.CheckStart = func(start []byte) error {
		w := newWorker(opts)
		if start = w.parser.Strip(start); header.open || len(start) == 0 {
			return nil
		}
		return w.advise(start, w.parser.CheckStart(start))
	}
	return func(yield func(*chunk) bool) {
		ring := make([]chunk, turns)
		for k, ended := 0, false; !ended; k = (k + 1) % turns {
			c := &ring[k]
			if c.text, c.err = src.Take(c.text); !opts.Graph6 {
				header.hide(c.text)
			}
			switch ended = c.err != nil; {
			case c.err == io.EOF && header.open:
				c.err = errOpenBlock
			case c.err == io.EOF:
				return
			case errors.Is(c.err, text.ErrLongLine):
				c.err = fmt.Errorf("%w; --max-line raises it", c.err)
			}
			if !yield(c) {
				return
			}
		}
	}
}
