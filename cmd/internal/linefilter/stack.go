package linefilter

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"strconv"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/cmd/internal/inorder"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/read/numpy"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// RunStack is Run for a NumPy array of graphs. It writes a line for each that passes: the
// prefix, and its number from 0. Where the file allows it, each core reads its own graphs.
func RunStack(w io.Writer, file text.File, prefix string, opts Options) (total Counts, err error) {
	stack, err := numpy.OpenStack(file, opts.Cover != nil)
	if err != nil {
		return total, err
	}
	cores := runtime.GOMAXPROCS(0)
	pool := inorder.Pool[*slab, *slab]{
		Workers: cores, Slots: 2*cores + 1,
		NewWorker: func() func(*slab) *slab {
			return (&stackWorker{worker: newWorker(opts), stack: stack, prefix: prefix}).decide
		},
	}
	slabs := func(yield func(*slab) bool) {
		ring, each := make([]slab, pool.Slots+1), stack.GraphsIn(chunkSize)
		if file.Whole != nil {
			each *= 16 // a worker reads them piece by piece, and has to wait for its turn less often
		}
		for first, k := int64(0), 0; first < stack.Count; first, k = first+each, (k+1)%len(ring) {
			s := &ring[k]
			if s.first, s.count, s.err = first, min(each, stack.Count-first), nil; file.Whole == nil {
				s.raw, s.err = stack.Next(s.raw, s.count)
			}
			if broken := s.err != nil; !yield(s) || broken {
				return
			}
		}
	}
	err = pool.Run(context.Background(), slabs, func(s *slab) error {
		if total.Add(s.counts); len(s.text) > 0 {
			if _, err := w.Write(s.text); err != nil {
				return err
			}
		}
		return s.err
	})
	if err == nil {
		err = stack.End()
	}
	return total, err
}

// readSize is how much a worker reads of a file at once. It stays in the cache beside the rows that it becomes.
const readSize = 128 << 10

// A slab is a run of graphs on its way through a worker.
type slab struct {
	first, count int64
	raw          []byte // as the file has them, if it is a stream
	chunk
}

type stackWorker struct {
	*worker
	stack  *numpy.Stack
	prefix string

	raw        []byte
	words      []uint64
	answers    []bool
	lastAnswer bool
}

func (w *stackWorker) decide(s *slab) *slab {
	s.text, w.counts = s.text[:0], Counts{}
	each, end := w.stack.GraphsIn(readSize), s.first+s.count
	// Reading a large graph costs far more than finding an empty row in it. Where noes come, more do.
	mayPeek := each == 1 && w.Heuristics == nil && (w.Cover == nil || *w.Cover == bitmatrix.RowSide)
	if s.raw != nil {
		s.err = w.decideRead(s, s.first, s.raw, s.err)
	}
	for first := s.first; s.raw == nil && first < end && s.err == nil; first += each {
		hasEmptyRow := false
		if mayPeek && !w.lastAnswer {
			w.raw, hasEmptyRow, s.err = w.stack.AtUnlessEmpty(w.raw, first)
		} else {
			w.raw, s.err = w.stack.At(w.raw, first, min(each, end-first))
		}
		if hasEmptyRow {
			w.record(s, first, false)
		} else {
			s.err = w.decideRead(s, first, w.raw, s.err)
		}
	}
	s.counts = w.counts
	return s
}

// decideRead decides the graphs from first on, which have been read up to any fault.
func (w *stackWorker) decideRead(s *slab, first int64, raw []byte, fault error) (err error) {
	var count int
	w.words, count, err = w.stack.Rows(w.words, raw, w.Heuristics != nil)
	for k, answer := range w.answerAll(count) {
		w.record(s, first+int64(k), answer)
	}
	if err = cmp.Or(err, fault); err != nil {
		return fmt.Errorf("graph %d: %w", first+int64(count), err)
	}
	return nil
}

func (w *stackWorker) record(s *slab, graph int64, answer bool) {
	w.counts.Graphs++
	if w.lastAnswer = answer; answer != w.Invert {
		w.counts.Passed++
		s.text = append(strconv.AppendInt(append(s.text, w.prefix...), graph, 10), '\n')
	}
}

// answerAll decides the graphs in w.words.
func (w *stackWorker) answerAll(count int) []bool {
	rows, cols := w.stack.NumRows, w.stack.NumCols
	if w.answers = bitvec.Resize(w.answers, count); w.Cover == nil && w.Heuristics == nil {
		_ = w.solver.HasPerfectFlat(context.Background(), rows, w.words, w.answers) // only the context could fail
		return w.answers
	}
	width := bitvec.Width(cols)
	for k := range w.answers {
		w.matrix.Wrap(w.words[k*rows*width:], rows, cols, width)
		w.answers[k] = w.answer() == yes
	}
	return w.answers
}
