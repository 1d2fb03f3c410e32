package bitmatch

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
)

// HasPerfectEach sets out[k] to HasPerfect(ms[k]), on all cores. The matrices
// may differ in size, and one may be listed more than once.
//
// If ctx ends first, each core finishes the matrix that it is at, or its run of
// small ones, and the call returns ctx.Err(). The contents of out are then
// unspecified. Nothing reads ms or writes out once the call has returned.
// It panics if a matrix is nil or out is shorter than ms.
func HasPerfectEach(ctx context.Context, ms []*bitmatrix.Matrix, out []bool) error {
	s := solvers.Get().(*Solver)
	defer solvers.Put(s)
	return s.HasPerfectEach(ctx, ms, out)
}

// HasPerfectEach is like the function [HasPerfectEach]. The Solver keeps the
// memory of every core, and all of them use its Backend.
func (s *Solver) HasPerfectEach(ctx context.Context, ms []*bitmatrix.Matrix, out []bool) error {
	if len(out) < len(ms) {
		panic(fmt.Sprintf("bitmatch: HasPerfectEach: out has length %d, need %d", len(out), len(ms)))
	}
	if k := slices.Index(ms, nil); k >= 0 {
		panic(fmt.Sprintf("bitmatch: HasPerfectEach: matrix %d is nil", k))
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if s.crew == nil {
		s.crew = new(crew)
	}
	if !s.crew.run(s, batch{ms: ms, out: out, done: ctx.Done(), cores: coresFor(ms)}) {
		return ctx.Err()
	}
	return nil
}

// Work is counted in rows, which cost some nanoseconds each.
const (
	rowsPerCore  = 1 << 11 // less is not worth waking a core for
	rowsPerShare = 1 << 13 // what a core claims at once
)

func coresFor(ms []*bitmatrix.Matrix) int {
	cores, rows := min(runtime.GOMAXPROCS(0), len(ms)), 0
	for _, m := range ms {
		if rows += m.Rows(); rows >= cores*rowsPerCore {
			return cores
		}
	}
	return 1 + rows/rowsPerCore
}

// A batch is the arguments of one call.
type batch struct {
	ms    []*bitmatrix.Matrix
	out   []bool
	done  <-chan struct{}
	cores int
}

// A crew shares a batch among the calling goroutine and its helpers.
type crew struct {
	batch
	next    atomic.Int64 // the first matrix that nobody has claimed
	stopped atomic.Bool  // somebody left work undone
	helpers []*helper
	busy    sync.WaitGroup
}

type helper struct {
	Solver
	work func() // made once, so that starting it allocates nothing
}

// run reports whether it finished the batch.
func (c *crew) run(s *Solver, b batch) bool {
	c.batch = b
	c.next.Store(0)
	c.stopped.Store(false)
	for len(c.helpers) < b.cores-1 {
		h := new(helper)
		h.work = func() {
			defer c.busy.Done()
			c.work(&h.Solver)
		}
		c.helpers = append(c.helpers, h)
	}
	for _, h := range c.helpers[:b.cores-1] {
		h.Backend = s.Backend
		c.busy.Add(1)
		go h.work()
	}
	c.join(s)
	return !c.stopped.Load()
}

// join works beside the helpers and waits for them, even if a backend panics.
func (c *crew) join(s *Solver) {
	defer func() {
		c.busy.Wait()
		c.batch = batch{} // the caller's matrices are not ours to keep alive
	}()
	c.work(s)
}

func (c *crew) work(s *Solver) {
	for from, to := c.claim(); from < to; from, to = c.claim() {
		if !s.decideShare(c.ms[from:to], c.out[from:to], c.done) {
			c.stopped.Store(true)
			return
		}
	}
}

// claim takes the next share. Shares shrink towards the end, so that the cores
// finish together.
func (c *crew) claim() (from, to int) {
	for {
		from = int(c.next.Load())
		if from == len(c.ms) {
			return from, from
		}
		size := rowsPerShare / max(c.ms[from].Rows(), packed.MaxSide)
		if c.cores > 1 {
			size = min(size, (len(c.ms)-from)/(2*c.cores))
		}
		to = min(from+max(size, 1), len(c.ms))
		if c.next.CompareAndSwap(int64(from), int64(to)) {
			return from, to
		}
	}
}

// decideShare reports whether it finished before done was closed.
func (s *Solver) decideShare(ms []*bitmatrix.Matrix, out []bool, done <-chan struct{}) bool {
	var small smallGraphs
	for k, m := range ms {
		n := m.Rows()
		if (k == 0 || n > 64) && closed(done) {
			return false
		}
		if n > packed.MaxSide || n != m.Cols() {
			out[k] = s.HasPerfect(m)
		} else if small.add(k, m); small.count == packed.Block {
			small.decide(s, ms, out)
		}
	}
	small.decide(s, ms, out)
	return true
}

func closed(done <-chan struct{}) bool {
	select {
	case <-done:
		return true
	default:
		return false
	}
}

// smallGraphs gathers the square matrices of a share that fit the packed path.
type smallGraphs struct {
	count int
	ids   [packed.Block]uint64 // each padded to 8x8
	at    [packed.Block]int32  // its place in the share
}

func (g *smallGraphs) add(at int, m *bitmatrix.Matrix) {
	rows := m.Words()
	id := packed.Pad(rows.Len, rows.Len)
	for i := range rows.Len {
		id |= rows.Words[i*rows.Stride] << (8 * i & 63)
	}
	g.ids[g.count], g.at[g.count] = id, int32(at)
	g.count++
}

func (g *smallGraphs) decide(s *Solver, ms []*bitmatrix.Matrix, out []bool) {
	const few = 16 // a block costs about as much as this many single graphs
	places := g.at[:g.count]
	g.count = 0
	if len(places) < few {
		for _, k := range places {
			out[k] = s.HasPerfect(ms[k])
		}
		return
	}
	var perfect [packed.Block]bool
	s.HasPerfectPacked(packed.MaxSide, g.ids[:len(places)], perfect[:])
	for i, k := range places {
		out[k] = perfect[i]
	}
}
