package bitmatch

import (
	"context"
	"iter"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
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
		s := solvers.Get().(*Solver)
		defer solvers.Put(s)
		s.crew.Seq(ctx, s.core(), ms, yield)
	}
}
