// Package linefilter passes on those lines of a stream whose graph has a
// perfect matching. It is the engine of the command "bitmatch filter".
//
// One goroutine cuts the input into chunks of whole lines, a worker on each core
// parses and decides a chunk at a time, and the caller's goroutine writes the
// chunks in order. A fixed number of chunks goes round, which bounds the memory.
package linefilter

import (
	"fmt"
	"io"
	"runtime"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/heuristics"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Options say how lines are read and which of them pass.
type Options struct {
	Graph6     bool               // the lines are graph6, not digits
	Rows       *int               // how many of a graph6 graph's vertices are rows; nil: half, rounded down
	Cover      *bitmatrix.Side    // ask only whether this side can be covered
	Heuristics *heuristics.Filter // ask only whether this filter lets the graph through
	Invert     bool               // pass the graphs whose answer is no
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

// Run copies the lines of r that pass to w, each as soon as it and all before it
// are decided. A last line gets a newline if it lacks one.
//
// An error is either w's or a *LineError. With the latter, all earlier lines
// have been written and counted. After an error, one Read of r may be under way.
func Run(w io.Writer, r io.Reader, opts Options) (Counts, error) {
	cores := runtime.GOMAXPROCS(0)
	p := newPipeline(2*cores + 2)
	defer close(p.stop)
	go p.read(r, opts)
	for range cores {
		go p.work(opts)
	}

	var total Counts
	var lines int64
	for c := range p.inOrder {
		<-c.decided
		if len(c.text) > 0 {
			if _, err := w.Write(c.text); err != nil {
				return total, err
			}
		}
		total.Add(c.counts)
		lines += c.lines
		if c.err != nil {
			return total, &LineError{Line: lines + 1, Err: c.err}
		}
		p.free <- c
	}
	return total, nil
}

// A chunk is a run of whole lines on its way through the pipeline.
type chunk struct {
	text    []byte // the lines; once decided, those that pass
	lines   int64  // how many lines were good
	counts  Counts
	err     error // what is wrong with the line after those
	decided chan struct{}
}

// Every channel of a pipeline has room for all its chunks, so no send blocks.
type pipeline struct {
	free, undecided, inOrder chan *chunk
	stop                     chan struct{}
}

func newPipeline(chunks int) *pipeline {
	p := &pipeline{
		free:      make(chan *chunk, chunks),
		undecided: make(chan *chunk, chunks),
		inOrder:   make(chan *chunk, chunks),
		stop:      make(chan struct{}),
	}
	for range chunks {
		p.free <- &chunk{decided: make(chan struct{}, 1)}
	}
	return p
}

// next waits for a chunk. It returns nil if there are no more, or the run is over.
func (p *pipeline) next(from <-chan *chunk) *chunk {
	select {
	case <-p.stop:
		return nil
	default:
	}
	select {
	case c := <-from:
		return c
	case <-p.stop:
		return nil
	}
}

func (p *pipeline) read(r io.Reader, opts Options) {
	defer close(p.inOrder)
	lines := cutter{r: r, limit: maxLine}
	var header blocks
	for !lines.ended {
		c := p.next(p.free)
		if c == nil {
			return
		}
		c.text, c.err = lines.cut(c.text)
		if !opts.Graph6 {
			header.hide(c.text)
		}
		if header.open && lines.ended && c.err == nil {
			c.err = errOpenBlock
		}
		p.inOrder <- c
		p.undecided <- c
	}
}

func (p *pipeline) work(opts Options) {
	w := newWorker(opts)
	for c := p.next(p.undecided); c != nil; c = p.next(p.undecided) {
		w.decide(c)
		c.decided <- struct{}{}
	}
}
