package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/match/predicate"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Ask leaves in p a maximum matching of a graph whose edges are known only by asking.
// A graph that is hard, and small enough, goes on as a matrix.
func (e *Engine) Ask(b *kernels.Backend, p *predicate.Matcher, rows, cols int, q predicate.Question) {
	budget := int64(rows)*int64(cols)/pairsPerSearchStep + searchStepsPerVertex*(int64(rows)+int64(cols))
	if max(rows, cols) > 1<<16 && bitmatrix.Fits(rows, cols) != nil {
		budget = predicate.Unlimited
	}
	if !p.Match(rows, cols, q, budget) {
		e.Maximum(b, p.Matrix(q))
		p.Adopt(e.Size, e.ColOf, e.RowOf)
	}
}
