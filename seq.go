package bitmatch

import (
	"context"
	"iter"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
)

// HasPerfectSeq yields each matrix of ms with its answer, in order. It decides
// them on all cores, reads only a bounded way ahead, and never waits for a batch
// to fill: a slow producer sees its answers at once.
//
// Nothing is copied, so the producer must not reuse or change a matrix until it
// has come back out of the result. One that takes those matrices back needs only
// as many as are under way: a few MiB a core.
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
		q := startQueue(ms)
		defer q.leave()
		d := decider{solver: solvers.Get().(*Solver)}
		defer solvers.Put(d.solver)
		done := ctx.Done()
		for taken, ids := q.take(done); len(taken) > 0; taken, ids = q.take(done) {
			if d.decide(ctx, taken, ids) != nil {
				return
			}
			for k, m := range taken {
				if ctx.Err() != nil || !yield(m, d.out[k]) {
					return
				}
			}
		}
	}
}

// A decider answers what is taken from a queue.
type decider struct {
	solver        *Solver
	large         []*bitmatrix.Matrix // those without an id
	out, largeOut []bool
}

func (d *decider) decide(ctx context.Context, ms []*bitmatrix.Matrix, ids []uint64) error {
	d.out = slices.Grow(d.out[:0], len(ms))[:len(ms)]
	if !slices.ContainsFunc(ids, func(id uint64) bool { return id != noID }) {
		return d.solver.HasPerfectEach(ctx, ms, d.out)
	}
	d.solver.HasPerfectPacked(packed.MaxSide, ids, d.out)
	d.large = d.large[:0]
	for k, id := range ids {
		if id == noID {
			d.large = append(d.large, ms[k])
		}
	}
	defer clear(d.large)
	d.largeOut = slices.Grow(d.largeOut[:0], len(d.large))[:len(d.large)]
	err := d.solver.HasPerfectEach(ctx, d.large, d.largeOut)
	answers := d.largeOut
	for k, id := range ids {
		if id == noID {
			d.out[k], answers = answers[0], answers[1:]
		}
	}
	return err
}
