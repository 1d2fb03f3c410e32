// Package dense matches graphs whose rows are bit vectors of any length.
//
// It offers steps, each in a file of its own, and package match decides which to
// take. Every step leaves a valid matching, and only the phases, or probes without
// a limit, are sure to leave a maximum one. The other steps visit O(n log n) rows
// in all, so the worst case is Hopcroft and Karp's.
//
// A layer of a search is the OR of its rows, with no branch for an edge. Steps
// that search from the columns read the shadow: the transposed matrix.
package dense

import (
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A Matcher holds the scratch memory of the steps. Its zero value is ready for Start.
type Matcher struct {
	*simd.Matching

	// The work of all calls so far.
	Phases int // Hopcroft-Karp phases
	Visits int // rows and columns read by sweeps and searches; it may wrap round, so compare only differences

	// Upcoming is fetched a little at a time, while the searches wait for nothing else.
	Upcoming simd.Upcoming

	k          simd.Kernels
	rows, cols side
	greedy     simd.Greedy
	glanced    int      // the rows that Glance has read
	upTo       []int32  // 0, 1, 2, ...
	layerSets  []uint64 // the layers of a phase or a wave, one after the other

	byDegree byDegree
	probes   probes
	waves    waves
	spread   Spread
}

// Start makes m the graph, and found the matching that the steps work on. Its
// pairs mean nothing until a sweep or Adopt has run.
func (d *Matcher) Start(k simd.Kernels, m simd.View, found *simd.Matching) {
	found.Resize(m.Len, m.Cols)
	d.k, d.Matching = k, found
	d.rows.prepare(m, d.ColOf, &d.cols)
	d.cols.prepare(kernels.Rows{}, d.RowOf, &d.rows)
	for i := len(d.upTo); i < m.Len; i++ {
		d.upTo = append(d.upTo, int32(i))
	}
}

// visit counts lines that a step is about to read.
func (d *Matcher) visit(lines int) {
	d.Visits += lines
	d.k.Fetch(&d.Upcoming)
}

// Forget drops the graph, so that the Matcher does not keep it alive.
func (d *Matcher) Forget() { d.rows.adj, d.cols.adj = kernels.Rows{}, kernels.Rows{} }

// SetShadow hands over the columns of the graph, for the steps that need them.
func (d *Matcher) SetShadow(cols kernels.Rows) { d.cols.adj = cols }

// HasShadow reports whether SetShadow has been called since Start.
func (d *Matcher) HasShadow() bool { return d.cols.adj.Len > 0 }
