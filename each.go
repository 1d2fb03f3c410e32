package bitmatch

import (
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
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
	total := 0 // of work, counted only as far as it decides anything
	for k, m := range ms {
		if m == nil {
			panic(fmt.Sprintf("bitmatch: HasPerfectEach: matrix %d is nil", k))
		} else if k < fewestForABlock && total < match.WorkPerCore {
			total += work(m)
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if len(ms) <= 1 || len(ms) < fewestForABlock && total < match.WorkPerCore { // over before anything could help or stop it
		for k, m := range ms {
			out[k] = s.HasPerfect(m)
		}
		return nil
	}
	b := batch{ms: ms, out: out, done: ctx.Done(), cores: coresFor(ms)}
	if b.cores == 1 {
		if s.decideShare(ms, out, b.done) {
			return nil
		}
		return ctx.Err()
	}
	if s.crew == nil {
		s.crew = new(crew)
	}
	if !s.crew.run(s, b) {
		return ctx.Err()
	}
	return nil
}

// work estimates what deciding m costs, in units of some nanoseconds.
func work(m *bitmatrix.Matrix) int {
	return m.Rows() * min(bitvec.Width(m.Cols()), match.MaxWorkPerRow)
}

// coresFor returns how many cores have enough to do.
func coresFor(ms []*bitmatrix.Matrix) int {
	limit, cores, spare := len(ms), 0, 0
	for _, m := range ms {
		if spare += work(m); spare < match.WorkPerCore {
			continue
		}
		if cores == 0 {
			limit = min(limit, runtime.GOMAXPROCS(0)) // takes a lock, which a small batch would feel
		}
		cores, spare = cores+spare/match.WorkPerCore, spare%match.WorkPerCore
		if cores >= limit {
			return limit
		}
	}
	return max(cores, 1)
}

// A batch is the arguments of one call.
type batch struct {
	ms    []*bitmatrix.Matrix
	out   []bool
	done  <-chan struct{}
	cores int
}

// A crew shares a batch among the calling goroutine and its helpers. Each claims a
// run of matrices, its share, and comes back for the next.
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
	const rowsPerShare = 1 << 13
	for {
		from = int(c.next.Load())
		if from == len(c.ms) {
			return from, from
		}
		size := min(rowsPerShare/max(c.ms[from].Rows(), packed.MaxSide), (len(c.ms)-from)/(2*c.cores))
		to = min(from+max(size, 1), len(c.ms))
		if c.next.CompareAndSwap(int64(from), int64(to)) {
			return from, to
		}
	}
}

// decideShare reports whether it finished before done was closed.
func (s *Solver) decideShare(ms []*bitmatrix.Matrix, out []bool, done <-chan struct{}) bool {
	if len(ms) < fewestForABlock {
		return s.decideLarge(ms, out, done, nil)
	}
	var small smallGraphs
	finished := s.decideLarge(ms, out, done, &small)
	if finished {
		small.decide(s, ms, out)
	}
	return finished
}

// decideLarge decides what does not fit small, or everything if that is nil.
func (s *Solver) decideLarge(ms []*bitmatrix.Matrix, out []bool, done <-chan struct{}, small *smallGraphs) bool {
	for k, m := range ms {
		if (k%packed.Block == 0 || m.Rows() > 64) && closed(done) {
			return false
		}
		if small == nil || !isSmall(m) {
			out[k] = s.HasPerfect(m)
		} else if small.add(k, m); small.count == packed.Block {
			small.decide(s, ms, out)
		}
	}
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

const fewestForABlock = match.SinglesPerPackedSide * packed.MaxSide

// smallGraphs gathers the square matrices of a share that fit the packed path.
type smallGraphs struct {
	count int
	ids   [packed.Block]uint64 // each padded to 8x8
	at    [packed.Block]int    // its place in the share
}

func isSmall(m *bitmatrix.Matrix) bool { return m.Rows() <= packed.MaxSide && m.Rows() == m.Cols() }

// smallID returns a small matrix, padded to 8x8, as a packed graph.
func smallID(m *bitmatrix.Matrix) uint64 {
	rows := m.Words()
	id := packed.Pad(rows.Len, rows.Len)
	for i := range rows.Len {
		id |= rows.Words[i*rows.Stride] << (8 * i & 63)
	}
	return id
}

func (g *smallGraphs) add(at int, m *bitmatrix.Matrix) {
	g.ids[g.count], g.at[g.count] = smallID(m), at
	g.count++
}

func (g *smallGraphs) decide(s *Solver, ms []*bitmatrix.Matrix, out []bool) {
	places := g.at[:g.count]
	g.count = 0
	if len(places) < fewestForABlock {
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
