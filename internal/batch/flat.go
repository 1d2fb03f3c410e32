package batch

import (
	"context"
	"runtime"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
)

// Flat is Each for len(out) graphs of n x n that follow one another in words, without padding.
func (c *Crew) Flat(ctx context.Context, own Core, n int, words []uint64, out []bool) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	cores := int(min(int64(len(out)), int64(len(out))*int64(work(n, n))/match.WorkPerCore))
	if cores > 1 {
		cores = min(cores, runtime.GOMAXPROCS(0))
	}
	return c.run(ctx, own, job{n: n, words: words, out: out, cores: max(cores, 1)})
}

func (c Core) decideFlat(j *job, from, to int) bool {
	size, run := j.n*bitvec.Width(j.n), packed.Block
	if j.n > 64 {
		run = max(1, match.WorkPerCore/work(j.n, j.n))
	}
	for ; from < to; from += run {
		if closed(j.done) {
			return false
		}
		words, out := j.words[from*size:to*size], j.out[from:min(from+run, to)]
		if j.n <= packed.MaxSide {
			c.decidePacked(j.n, words, out)
		} else {
			c.Engine.HasPerfectFlat(c.Backend, j.n, words, out)
		}
	}
	return true
}

// decidePacked takes up to a block of graphs that fit into a word each.
func (c Core) decidePacked(n int, words []uint64, out []bool) {
	var ids [packed.Block]uint64
	cols := bitvec.Low(n)
	for g := range out {
		var id uint64
		for _, row := range words[g*n:][:n] {
			id = id<<(n&63) | row&cols
		}
		ids[g] = id
	}
	match.HasPerfectPacked(c.Backend, n, ids[:len(out)], out)
}
