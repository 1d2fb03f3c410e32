package linefilter

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A format reads the graph on a line. The line is not empty, and has slack
// bytes of capacity after it.
type format interface {
	// strip takes from a line all that is not a graph, such as padding or a comment.
	// This line may be empty.
	strip(line []byte) []byte

	// faultInStart says why no stripped line can start so, if it can tell.
	faultInStart(start []byte) error

	// open returns the size of the graph, and the part of the line that has its cells.
	open(line []byte) (rows, cols int, body []byte, err error)

	// small returns a graph of up to 8x8 with cell (i, j) in bit 8i+j. If the
	// body is faulty it returns false, and fill tells why.
	small(body []byte, rows, cols int) (cells uint64, ok bool)

	// fill sets the cells of m, which is empty and has the graph's size.
	fill(body []byte, m *bitmatrix.Matrix) error
}

// Every graph joins a block of packed 8x8 graphs, which keeps the lines in
// order. One whose answer is known already is represented by one of these.
const (
	yes = ^uint64(0)
	no  = uint64(0)
)

// A worker decides chunks on one core.
type worker struct {
	Options
	format format
	solver bitmatch.Solver
	matrix bitmatrix.Matrix
	counts Counts // of the present chunk

	queued int // graphs in the block
	ids    [packed.Block]uint64
	spans  [packed.Block]span // their lines, with the newline
}

type span struct{ from, to int }

func newWorker(opts Options) *worker {
	w := &worker{Options: opts, format: new(digits)}
	w.solver.Backend = opts.Backend
	if opts.Graph6 {
		w.format = &graph6{rows: opts.Rows}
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
		line := w.format.strip(text[from : to-1])
		if len(line) == 0 {
			continue
		}
		id, err := w.id(line)
		if err != nil {
			if id, err = w.looseID(line, err); err != nil {
				c.err = err
				break
			}
		}
		w.ids[w.queued], w.spans[w.queued] = id, span{from, to}
		if w.queued++; w.queued == packed.Block {
			kept = w.flush(kept, text)
		}
	}
	c.text = w.flush(kept, text)
	c.lines, c.counts = lines, w.counts
	return c
}

// faultInStart says why a line that starts so holds no graph, if it can tell.
func (w *worker) faultInStart(start []byte) error {
	if start = w.format.strip(start); len(start) == 0 {
		return nil
	}
	return w.format.faultInStart(start)
}

// id returns an 8x8 graph that has a perfect matching if the answer for the line is yes.
func (w *worker) id(line []byte) (uint64, error) {
	rows, cols, body, err := w.format.open(line)
	if err != nil {
		return no, err
	}
	if max(rows, cols) <= packed.MaxSide {
		if cells, ok := w.format.small(body, rows, cols); ok {
			return w.smallID(cells, rows, cols), nil
		}
	}
	if rows > scan.MaxCells {
		return no, fmt.Errorf("the line is past the limit of %d rows", scan.MaxCells)
	}
	if err := bitmatrix.Fits(rows, cols); err != nil {
		return no, err
	}
	w.matrix.Reset(rows, cols)
	if err := w.format.fill(body, &w.matrix); err != nil {
		return no, err
	}
	return w.answer(), nil
}

// looseID is id for the rare spellings that the quick parser refuses with fault, but
// matrixio reads: space around a slash, and rows without digits.
func (w *worker) looseID(line []byte, fault error) (uint64, error) {
	if slashes := bytes.Count(line, []byte{'/'}); w.Graph6 || slashes == 0 || slashes >= scan.MaxCells {
		return no, fault
	}
	m, err := bitmatrix.Parse(string(line))
	switch {
	case err == nil:
		w.matrix.CopyFrom(m)
		return w.answer(), nil
	case bytes.ContainsFunc(line, unicode.IsSpace): // which fault would blame
		return no, errors.New(strings.TrimPrefix(err.Error(), "bitmatrix: "))
	}
	return no, fault
}

func (w *worker) smallID(cells uint64, rows, cols int) uint64 {
	switch {
	case w.Heuristics != nil:
		w.matrix.Reset(rows, cols)
		for i := range rows {
			w.matrix.SetRow(i, []uint64{cells >> (8 * i)})
		}
		return w.answer()
	case rows == cols, w.Cover != nil && (*w.Cover == bitmatrix.RowSide) == (rows < cols):
		return cells | packed.Pad(rows, cols)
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
	var answers [packed.Block]bool
	w.solver.HasPerfectPacked(packed.MaxSide, w.ids[:w.queued], answers[:])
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
