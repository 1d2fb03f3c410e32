package bitmatch

import (
	"context"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// HasPerfectSeq yields each matrix of ms with its answer, in order. It decides
// them on all cores, reads only a bounded way ahead, and never waits for a batch
// to fill: a slow producer sees its answers at once.
//
// Nothing is copied, so the producer must not reuse or change a matrix until it
// has come back out of the result.
//
// The sequence ends early if ctx does, so check ctx.Err() after the loop. The
// producer runs in a goroutine of its own. If the loop runs to its end, the
// producer has returned, and a panic of the producer goes on in the loop. A loop
// that ends early does not wait for it: its next yield returns false.
func HasPerfectSeq(ctx context.Context, ms iter.Seq[*bitmatrix.Matrix]) iter.Seq2[*bitmatrix.Matrix, bool] {
	return func(yield func(*bitmatrix.Matrix, bool) bool) {
		if ctx.Err() != nil {
			return
		}
		q := newQueue()
		defer q.close()
		defer context.AfterFunc(ctx, q.close)()
		go q.fill(ms)

		var out []bool
		done := ctx.Done()
		for taken := q.take(nil); len(taken) > 0; taken = q.take(taken) {
			out = slices.Grow(out[:0], len(taken))[:len(taken)]
			if HasPerfectEach(ctx, taken, out) != nil {
				return
			}
			for k, m := range taken {
				if closed(done) || !yield(m, out[k]) {
					return
				}
			}
		}
	}
}

// A queue carries matrices from a producer to a consumer that takes all that
// are there. Batches thus grow by themselves when the producer is the faster.
type queue struct {
	cores int

	mu      sync.Mutex
	changed sync.Cond // only one side waits at a time
	waiting []*bitmatrix.Matrix
	words   int // their size
	closed  bool
	panic   any // what the producer panicked with
}

func newQueue() *queue {
	q := &queue{cores: runtime.GOMAXPROCS(0)}
	q.changed.L = &q.mu
	return q
}

// full bounds the queue by count and by size, but leaves room for a matrix a core.
func (q *queue) full() bool {
	const matricesPerCore, wordsPerCore = 1 << 12, 1 << 19
	return len(q.waiting) >= q.cores*matricesPerCore || q.words >= q.cores*wordsPerCore && len(q.waiting) >= q.cores
}

func (q *queue) fill(ms iter.Seq[*bitmatrix.Matrix]) {
	defer q.close()
	defer func() {
		q.mu.Lock()
		defer q.mu.Unlock()
		if q.panic = recover(); q.panic != nil && q.closed {
			panic(q.panic) // no loop is left to take it
		}
	}()
	for m := range ms {
		if m == nil {
			panic("bitmatch: HasPerfectSeq: a matrix is nil")
		}
		if !q.put(m) {
			return
		}
	}
}

// put waits for room, and reports whether the consumer is still there.
func (q *queue) put(m *bitmatrix.Matrix) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.full() && !q.closed {
		q.changed.Wait()
	}
	q.waiting = append(q.waiting, m)
	q.words += len(m.Words().Words)
	q.changed.Signal()
	return !q.closed
}

// take waits for matrices and returns all of them, or none at the end.
// It keeps the storage of spent.
func (q *queue) take(spent []*bitmatrix.Matrix) []*bitmatrix.Matrix {
	clear(spent)
	q.mu.Lock()
	defer q.mu.Unlock()
	for len(q.waiting) == 0 && !q.closed {
		q.changed.Wait()
	}
	taken := q.waiting
	if len(taken) == 0 && q.panic != nil {
		panic(q.panic)
	}
	q.waiting, q.words = spent[:0], 0
	q.changed.Signal()
	return taken
}

func (q *queue) close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.closed = true
	q.changed.Broadcast()
}
