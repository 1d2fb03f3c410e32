package heuristics

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/filterconf"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A Filter runs a series of tests. It is safe for many goroutines. The zero
// Filter is the paper's default: the order "102345" and a cutoff of 50.
type Filter struct {
	steps   []step // nil in the zero Filter
	cutoff  int
	kernels simd.Kernels

	// The first step that may take longer than a search for a perfect matching, or -1 for no such search.
	shortcut int
}

// A step is a test that can reject, and whether the rows count as sorted by then.
type step struct {
	test   Test
	sorted bool
}

// costly reports whether the step may take longer than a search for a matching.
func (s step) costly() bool {
	return s.test == ForcedMoves || s.test == Twins || s.test == SparseRows && s.sorted
}

var defaultConfig = filterconf.Config{Order: "102345", Cutoff: 50}

// defaultFilter stands in for the zero Filter. It is made on first use.
var defaultFilter = sync.OnceValue(func() *Filter { return build(defaultConfig) })

// New returns a filter with the given options, or an error that names a bad
// order or cutoff.
func New(opts ...Option) (*Filter, error) {
	c := defaultConfig
	for _, opt := range opts {
		opt(&c)
	}
	if c.Order == "" || strings.Trim(c.Order, "0123456") != "" {
		return nil, fmt.Errorf("order %q: want one or more of the digits 0 to 6", c.Order)
	}
	if c.Cutoff < 0 || c.Cutoff > 100 {
		return nil, fmt.Errorf("cutoff %d: want a percentage from 0 to 100", c.Cutoff)
	}
	return build(c), nil
}

func build(c filterconf.Config) *Filter {
	steps, sorted := make([]step, 0, len(c.Order)), false
	for _, digit := range c.Order {
		test := Test(digit - '0')
		sorted = sorted || test == Sort || test == BelowIdentity || test == ForcedMoves || test == Twins
		if test != Sort {
			steps = append(steps, step{test, sorted})
		}
	}
	if c.Backend != nil {
		backend := *c.Backend // the caller may change theirs
		c.Backend = &backend
	}
	f := &Filter{steps: steps, cutoff: c.Cutoff, kernels: simd.For(c.Backend), shortcut: -1}
	if !c.NoShortcut {
		f.shortcut = slices.IndexFunc(steps, step.costly)
	}
	return f
}

// Check returns the verdict on m. Once warm, it allocates nothing.
func (f *Filter) Check(m *bitmatrix.Matrix) Verdict {
	if f.steps == nil {
		f = defaultFilter()
	}
	var by Test
	switch n := m.Rows(); {
	case n != m.Cols():
		by = NotSquare
	case n > 64:
		by = f.checkWide(m)
	case n > 0:
		by = f.checkOneWord(m.Words().Words[:n])
	}
	return Verdict{Rejected: by != Sort, By: by}
}

// sparseLimit returns the most ones that a sparse row of n entries has.
func (f *Filter) sparseLimit(n int) int { return int(int64(f.cutoff) * int64(n) / 100) }
