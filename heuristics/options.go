package heuristics

import (
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// An Option changes one setting of the Filter that [New] makes.
type Option func(*filterconf.Config)

// WithOrder sets which tests run and in which order, as one or more of the
// digits 0 to 6. The default is "102345". A digit may come twice: "404" tries
// the sparse rows both before and after the sort.
func WithOrder(order string) Option {
	return func(c *filterconf.Config) { c.Order = order }
}

// WithCutoff sets which rows are sparse for [SparseRows]: those in which at most
// that percentage of the entries are ones. It is from 0 to 100, by default 50.
func WithCutoff(percent int) Option {
	return func(c *filterconf.Config) { c.Cutoff = percent }
}

// WithBackend sets the kernels. Nil stands for the default backend, which also
// supplies those that b lacks. Matrices of up to 64x64 call none of b's functions.
func WithBackend(b *kernels.Backend) Option {
	return func(c *filterconf.Config) { c.Backend = b }
}
