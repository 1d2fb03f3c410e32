package batch

import (
	"context"
	"iter"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/packed"
)

// Seq yields each matrix of ms with its answer, in order, until ctx ends.
func (c *Crew) Seq(ctx context.Context, own Core, ms iter.Seq[*bitmatrix.Matrix], yield func(*bitmatrix.Matrix, bool) bool) {
	if ctx.Err() != nil {
		return
	}
	q := startQueue(ms)
	defer q.leave()
	d, done := decider{crew: c, own: own}, ctx.Done()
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

// A decider answers what is taken from a queue.
type decider struct {
	crew          *Crew
	own           Core
	large         []*bitmatrix.Matrix // those without an id
	out, largeOut []bool
}

func (d *decider) decide(ctx context.Context, ms []*bitmatrix.Matrix, ids []uint64) error {
	d.out = slices.Grow(d.out[:0], len(ms))[:len(ms)]
	if !slices.ContainsFunc(ids, func(id uint64) bool { return id != noID }) {
		return d.crew.Each(ctx, d.own, ms, d.out)
	}
	match.HasPerfectPacked(d.own.Backend, packed.MaxSide, ids, d.out)
	d.large = d.large[:0]
	for k, id := range ids {
		if id == noID {
			d.large = append(d.large, ms[k])
		}
	}
	defer clear(d.large)
	d.largeOut = slices.Grow(d.largeOut[:0], len(d.large))[:len(d.large)]
	err := d.crew.Each(ctx, d.own, d.large, d.largeOut)
	answers := d.largeOut
	for k, id := range ids {
		if id == noID {
			d.out[k], answers = answers[0], answers[1:]
		}
	}
	return err
}
