package census

import (
	"context"
	"fmt"
	"runtime"

	"github.com/bitmatch-go/bitmatch/cmd/internal/inorder"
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

// slotsPerCore lets the other cores go on past a large chunk. Most chunks take
// less time than waking a goroutine.
const slotsPerCore = 1 << 10

// Run continues p on all cores, and calls step each time that it has grown. It
// stops early, with what it has, when ctx ends or step returns an error.
func Run(ctx context.Context, p Part, step func(Part) error) (Part, error) {
	shared, cores := newTables(p.N, chunkDepth(p.N)), runtime.GOMAXPROCS(0)
	pool := inorder.Pool[sorted.Chunk, Counts]{
		Workers: cores, Slots: slotsPerCore * cores,
		NewWorker: func() func(sorted.Chunk) Counts { return shared.newWalker().census },
	}
	// Chunks join p in order, so that a single number says which it covers.
	err := pool.Run(ctx, p.chunks(p.Done), func(counts Counts) error {
		p.add(counts)
		p.Done++
		return step(p)
	})
	if !p.Finished() {
		return p, err
	}
	if p.Of == 1 {
		return p, checkWhole(p.N, p.Counts)
	}
	return p, nil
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
