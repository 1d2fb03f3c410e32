package seats

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// A Thinner takes the lists out of matrices on which a search would read mostly zeros, and keeps its memory.
type Thinner struct {
	extracted simd.Extractor
	graph     sparse.Graph
}

// Lists returns those of m, good until the next call, or nil if m is better matched as bits.
// That is always so for a backend with a user's kernels, which the lists would pass by.
func (t *Thinner) Lists(k simd.Kernels, m kernels.Rows) *sparse.Graph {
	if m.Stride < minWordsForLists || m.Len == 0 || k.Plugged() {
		return nil
	}
	ones, samples := 0, min(m.Len, thinSamples)
	for sample := range samples {
		ones += bitvec.Count(m.Row(sample * (m.Len / samples)))
	}
	if minWordsPerOneForLists*ones > samples*m.Stride || !k.Extract(&t.extracted, &m, m.Len*m.Stride) {
		return nil
	}
	t.graph = sparse.Graph{Rows: m.Len, Cols: m.Cols, Start: t.extracted.Start, Index: t.extracted.Index}
	return &t.graph
}
