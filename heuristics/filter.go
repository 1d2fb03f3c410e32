package heuristics

import (
	"fmt"
	"strings"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/literal"
)

// A Filter runs a series of tests. It is safe for many goroutines. The zero
// Filter is the paper's default: the order "102345" and a cutoff of 50.
type Filter struct {
	config *filterconf.Config
}

// New returns a filter with the given options, or an error that names a bad
// order or cutoff.
func New(opts ...Option) (*Filter, error) {
	c := filterconf.Config{Order: defaultOrder, Cutoff: defaultCutoff}
	for _, opt := range opts {
		opt(&c)
	}
	if c.Order == "" || strings.Trim(c.Order, "0123456") != "" {
		return nil, fmt.Errorf("order %q: want one or more of the digits 0 to 6", c.Order)
	}
	if c.Cutoff < 0 || c.Cutoff > 100 {
		return nil, fmt.Errorf("cutoff %d: want a percentage from 0 to 100", c.Cutoff)
	}
	return &Filter{&c}, nil
}

// Check returns the verdict on m.
func (f *Filter) Check(m *bitmatrix.Matrix) Verdict {
	order, cutoff := defaultOrder, defaultCutoff
	if f.config != nil {
		order, cutoff = f.config.Order, f.config.Cutoff
	}
	by := Test(literal.Check(m, order, cutoff))
	return Verdict{Rejected: by != Sort, By: by}
}
