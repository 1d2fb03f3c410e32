package linefilter

import (
	"bytes"
	"fmt"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/read/digits"
	"github.com/bitmatch-go/bitmatch/internal/read/graph6"
)

// A parser reads the graph on a line: it is a digits.Line or a graph6.Line. Only Strip takes an empty line.
type parser interface {
	Strip(line []byte) []byte
	CheckStart(start []byte) error
	Small(line []byte) (cells uint64, rows, cols int, ok bool)
	Load(line []byte, m *bitmatrix.Matrix) error
}

// Every graph joins a block for HasPerfectPacked as the id of an 8x8 graph, which keeps
// the lines in order. One whose answer is known already stands there as yes or no.
const (
	blockSize = 256
	yes, no   = ^uint64(0), uint64(0)
)

// A worker decides chunks on one core.
type worker struct {
	Options
	parser parser
	solver bitmatch.Solver
	matrix bitmatrix.Matrix
	counts Counts // of the present chunk

	queued int // graphs in the block
	ids    [blockSize]uint64
	spans  [blockSize]span // their lines, with the newline
}

type span struct{ from, to int }

func newWorker(opts Options) *worker {
	w := &worker{Options: opts, parser: new(digits.Line)}
	w.solver.Backend = opts.Backend
	if opts.Graph6 {
		w.parser = &graph6.Line{Rows: opts.Rows}
	}
	return w
}

// decide moves the lines that pass to the front of the chunk. It stops at a bad line.
func (w *worker) decide(c *chunk) *chunk {
	text, kept := c.text, c.text[:0]
	var lines int64
	w.counts = Counts{}
	for from, to := 0, 0; from < len(text); from, lines = to, lines+1 {
		to = from + bytes.IndexByte(text[from:], '\n') + 1
		line := w.parser.Strip(withoutCR(text[from : to-1]))
		if len(line) == 0 {
			continue
		}
		var id uint64
		if cells, rows, cols, ok := w.parser.Small(line); ok {
			id = w.smallID(cells, rows, cols)
		} else if err := w.parser.Load(line, &w.matrix); err == nil {
			id = w.answer()
		} else {
			c.err = w.advise(line, err)
			break
		}
		w.ids[w.queued], w.spans[w.queued] = id, span{from, to}
		if w.queued++; w.queued == blockSize {
			kept = w.flush(kept, text)
		}
	}
	c.text = w.flush(kept, text)
	c.lines, c.counts = lines, w.counts
	return c
}

// advise adds to the fault of a line, if it has one, that it may be in the other format.
func (w *worker) advise(line []byte, fault error) error {
	if fault == nil || w.Graph6 {
		return fault
	}
	return fmt.Errorf("%w%s", fault, graph6.Advice(line))
}

// smallID returns an 8x8 graph that has a perfect matching if the answer for the given one is yes.
func (w *worker) smallID(cells uint64, rows, cols int) uint64 {
	switch {
	case w.Heuristics != nil:
		w.matrix.Reset(rows, cols)
		for i := range rows {
			w.matrix.SetRow(i, []uint64{cells >> (8 * i)})
		}
		return w.answer()
	case rows == cols, w.Cover != nil && (*w.Cover == bitmatrix.RowSide) == (rows < cols):
		return cells | bitvec.Pad8x8(rows, cols)
	}
	return no
}

// answer decides w.matrix.
func (w *worker) answer() uint64 {
	switch {
	case w.Heuristics != nil:
		if verdict := w.Heuristics.Check(&w.matrix); verdict.Rejected {
			w.counts.RejectedBy[verdict.By]++
			return no
		}
	case w.Cover != nil:
		if !w.solver.Covers(&w.matrix, *w.Cover) {
			return no
		}
	case !w.solver.HasPerfect(&w.matrix):
		return no
	}
	return yes
}

// flush decides the block, and appends the lines of text that pass to kept.
func (w *worker) flush(kept, text []byte) []byte {
	var answers [blockSize]bool
	w.solver.HasPerfectPacked(8, w.ids[:w.queued], answers[:])
	var run span // neighbors that pass are copied together
	for k, line := range w.spans[:w.queued] {
		if answers[k] == w.Invert {
			continue
		}
		w.counts.Passed++
		if line.from != run.to {
			kept = append(kept, text[run.from:run.to]...)
			run.from = line.from
		}
		run.to = line.to
	}
	w.counts.Graphs += int64(w.queued)
	w.queued = 0
	return append(kept, text[run.from:run.to]...)
}

func withoutCR(line []byte) []byte {
	if last := len(line) - 1; last >= 0 && line[last] == '\r' {
		return line[:last]
	}
	return line
}
