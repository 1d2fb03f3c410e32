package census

import (
	"context"
	"fmt"
	"runtime"
	"sync"

	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// A Part is the census of the first chunks of a shard, or of all of them.
type Part struct {
	Shard
	Done uint64 `json:"chunks_done"`
	Counts
}

// Finished reports whether p covers its whole shard.
func (p Part) Finished() bool { return p.Done == p.Chunks() }

// A task is a chunk on its way to a worker, and then on its way back.
type task struct {
	number uint64
	chunk  sorted.Chunk
	counts Counts
}

// Run continues p on all cores, and calls step each time that it has grown. It
// stops early, with what it has, when ctx ends or step returns an error.
func Run(ctx context.Context, p Part, step func(Part) error) (Part, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	// Chunks join p in order, so that a single number says which it covers.
	ahead := map[uint64]Counts{}
	for t := range work(ctx, p.Shard, p.Done) {
		ahead[t.number] = t.counts
		if t.number != p.Done {
			continue
		}
		for counts, ok := t.counts, true; ok; counts, ok = ahead[p.Done] {
			delete(ahead, p.Done)
			p.add(counts)
			p.Done++
		}
		if ctx.Err() == nil {
			if err := step(p); err != nil {
				stop(err)
			}
		}
	}
	if !p.Finished() {
		return p, context.Cause(ctx)
	}
	if p.Of == 1 {
		return p, checkWhole(p.N, p.Counts)
	}
	return p, nil
}

// work takes the census of the shard's chunks, from the given one on, and closes
// the channel after the last. Once ctx ends, it starts no more of them.
func work(ctx context.Context, s Shard, from uint64) <-chan task {
	const backlog = 256 // most chunks take less time than waking a goroutine
	todo, done := make(chan task, backlog), make(chan task, backlog)
	shared := newTables(s.N, chunkDepth(s.N))
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Add(1)
		go func() {
			defer workers.Done()
			w := shared.newWalker()
			for t := range todo {
				if ctx.Err() == nil {
					t.counts = w.census(t.chunk)
					done <- t
				}
			}
		}()
	}
	go func() {
		for number, chunk := range s.chunks(from) {
			if ctx.Err() != nil {
				break
			}
			todo <- task{number: number, chunk: chunk}
		}
		close(todo)
		workers.Wait()
		close(done)
	}()
	return done
}

// checkWhole compares a whole census with the two totals that formulas give.
func checkWhole(n int, c Counts) error {
	if want := sorted.All(n).Count(); c.Sorted() != want {
		return fmt.Errorf("the census is wrong: it has %d sorted matrices, and there are %d", c.Sorted(), want)
	}
	if want := byFormula(n).Uint64(); c.WithoutMatching != want {
		return fmt.Errorf("the census is wrong: it has %d matrices without a perfect matching, and there are %d", c.WithoutMatching, want)
	}
	return nil
}
