// Package batch spreads graphs over cores: a list of matrices, a flat slice of
// words, or a sequence that a producer is still making.
package batch

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Core is what one goroutine decides graphs with.
type Core struct {
	Engine  *match.Engine
	Backend *kernels.Backend
}

// A job is the arguments of one call. Its graphs are ms or, if that is nil, those of n x n in words.
type job struct {
	ms    []*bitmatrix.Matrix
	n     int
	words []uint64
	out   []bool // an entry for each graph
	done  <-chan struct{}
	cores int
}

// decide reports whether it finished the graphs from one number to before another before done was closed.
func (j *job) decide(c Core, from, to int) bool {
	if j.ms == nil {
		return c.decideFlat(j, from, to)
	}
	return c.decideEach(j.ms[from:to], j.out[from:to], j.done)
}

// A Crew shares a job among the calling goroutine and its helpers, whose memory it keeps.
// Each claims a run of graphs, its share, and comes back for the next. The zero Crew is ready.
type Crew struct {
	job
	next    atomic.Int64 // the first graph that nobody has claimed
	stopped atomic.Bool  // somebody left work undone
	helpers []*helper
	busy    sync.WaitGroup
}

type helper struct {
	engine  match.Engine
	backend *kernels.Backend
	work    func() // made once, so that starting it allocates nothing
}

// run returns nil if it finished the job, and else why ctx ended.
func (c *Crew) run(ctx context.Context, own Core, j job) error {
	if j.done = ctx.Done(); j.cores == 1 {
		if !j.decide(own, 0, len(j.out)) {
			return ctx.Err()
		}
		return nil
	}
	c.job = j
	c.next.Store(0)
	c.stopped.Store(false)
	for len(c.helpers) < j.cores-1 {
		h := new(helper)
		h.work = func() {
			defer c.busy.Done()
			c.work(Core{&h.engine, h.backend})
		}
		c.helpers = append(c.helpers, h)
	}
	for _, h := range c.helpers[:j.cores-1] {
		h.backend = own.Backend
		c.busy.Add(1)
		go h.work()
	}
	if c.join(own); c.stopped.Load() {
		return ctx.Err()
	}
	return nil
}

// join works beside the helpers and waits for them, even if a backend panics.
func (c *Crew) join(own Core) {
	defer func() {
		c.busy.Wait()
		c.job = job{} // the caller's graphs are not ours to keep alive
	}()
	c.work(own)
}

func (c *Crew) work(own Core) {
	for from, to := c.claim(); from < to; from, to = c.claim() {
		if !c.decide(own, from, to) {
			c.stopped.Store(true)
			return
		}
	}
}

// claim takes the next share. Shares shrink towards the end, so that the cores
// finish together.
func (c *Crew) claim() (from, to int) {
	for {
		from = int(c.next.Load())
		if from == len(c.out) {
			return from, from
		}
		rows := c.n
		if c.ms != nil {
			rows = c.ms[from].Rows()
		}
		size := min(match.RowsPerShare/max(rows, packed.MaxSide), (len(c.out)-from)/(2*c.cores))
		to = min(from+max(size, 1), len(c.out))
		if c.next.CompareAndSwap(int64(from), int64(to)) {
			return from, to
		}
	}
}

func closed(done <-chan struct{}) bool {
	select {
	case <-done:
		return true
	default:
		return false
	}
}
