// Package engine finds maximum matchings, for packages hk and bitmatch.
//
// A matrix goes through these steps, and leaves as soon as the answer is known:
//
//  1. greedy.go: a greedy sweep, with a look for empty lines if only a yes or no is wanted.
//  2. degrees.go: if that did far worse than on a random graph of the same
//     density, another one, in order of degree and with forced moves first.
//  3. probe.go: if few rows are left, a search from each, on a budget. This needs no shadow.
//  4. wave.go: if many are left, waves that move them all at once.
//  5. phase.go: Hopcroft-Karp phases, which search from both ends.
//
// The first four visit O(n log n) rows in all, so the worst case is Hopcroft-Karp's.
// Rows of one word go to package oneword instead.
package engine

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/backend"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/fused"
	"github.com/bitmatch-go/bitmatch/internal/oneword"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// An Engine holds a matching and the scratch memory to find it. It serves one
// goroutine, and its zero value is ready.
type Engine struct {
	// The result of Maximum or Repair.
	Size         int
	ColOf, RowOf []int32

	// The work of all calls so far, for matrices of more than 64 columns.
	Phases int // Hopcroft-Karp phases
	Visits int // rows and columns read by sweeps and searches; it may wrap round, so compare only differences

	small      oneword.Matching
	backend    kernels.Backend
	fused      fused.Kernels
	rows, cols side
	swept      fused.Greedy
	degrees    fused.Degrees
	upTo       []int32  // 0, 1, 2, ...
	masks      []uint64 // the layers of a phase
	transposed []uint64
}

// Covers reports whether every vertex of that side can be matched. It leaves no result in e.
func (e *Engine) Covers(b *kernels.Backend, m *bitmatrix.Matrix, side bitmatrix.Side) bool {
	need := m.Rows()
	if side == bitmatrix.ColSide {
		need = m.Cols()
	}
	switch {
	case need == 0 || need > min(m.Rows(), m.Cols()):
		return need == 0
	case m.Cols() <= 64:
		e.small.Find(b, m.Words().Words, need)
		return e.small.Size() == need
	}
	e.solve(b, m, need)
	return e.Size == need
}

// Maximum finds a maximum matching.
func (e *Engine) Maximum(b *kernels.Backend, m *bitmatrix.Matrix) {
	if m.Cols() <= 64 || m.Rows() == 0 {
		e.small.Find(b, m.Words().Words, 0)
		e.unpackSmall(m)
		return
	}
	e.solve(b, m, 0)
}

// solve finds a maximum matching, unless it finds that there is none of need
// pairs: then it may stop short.
func (e *Engine) solve(b *kernels.Backend, m *bitmatrix.Matrix, need int) {
	e.prepare(b, m)
	if !e.greedy(need) || e.complete() {
		return
	}
	if m.Rows() <= 64 {
		e.probeAll(need, unlimited) // at most 64 searches of 64 rows
		return
	}
	if e.looksStructured() {
		if e.greedyByDegree(m); e.complete() {
			return
		}
	}
	if !e.shadowed() && fewLeft*(m.Rows()-e.Size) <= m.Rows() && e.probeAll(need, probeBudget*m.Rows()) {
		return
	}
	e.loadShadow(m)
	e.runWaves()
	e.runPhases()
}

// complete reports whether the shorter side is covered.
func (e *Engine) complete() bool { return e.Size == min(len(e.ColOf), len(e.RowOf)) }

// prepare sizes the scratch memory for m. It keeps a matching of that shape.
func (e *Engine) prepare(b *kernels.Backend, m *bitmatrix.Matrix) {
	e.backend, e.fused = backend.Complete(b), fused.For(b)
	e.ColOf, e.RowOf = resizeMates(e.ColOf, m.Rows()), resizeMates(e.RowOf, m.Cols())
	e.rows.prepare(m.Words(), e.ColOf, &e.cols)
	e.cols.prepare(kernels.Rows{}, e.RowOf, &e.rows)
	for i := len(e.upTo); i < m.Rows(); i++ {
		e.upTo = append(e.upTo, int32(i))
	}
}

// maxPrivateShadow is the size in words up to which a shadow is built in the
// engine's own memory. That is still in the cache from the last matrix, and
// spares each new matrix an allocation. A larger one is worth keeping and sharing.
const maxPrivateShadow = 1 << 16

func (e *Engine) shadowed() bool { return e.cols.adj.Len > 0 }

func (e *Engine) loadShadow(m *bitmatrix.Matrix) {
	stride := bitvec.Stride(m.Rows())
	switch size := stride * m.Cols(); {
	case e.shadowed():
	case size > maxPrivateShadow:
		e.cols.adj = m.Shadow(&e.backend)
	default:
		e.transposed = bitvec.ResizeAligned(e.transposed, size)
		e.cols.adj = kernels.Rows{Words: e.transposed, Len: m.Cols(), Cols: m.Rows(), Stride: stride}
		e.backend.Transpose(e.cols.adj, e.rows.adj)
	}
}

// unpackSmall makes e.small the result.
func (e *Engine) unpackSmall(m *bitmatrix.Matrix) {
	colOf, rowOf := resizeMates(e.ColOf, m.Rows()), resizeMates(e.RowOf, m.Cols())
	unmatch(colOf)
	used := e.small.Used
	for j := range rowOf {
		rowOf[j] = -1
		if used&1 != 0 {
			i := e.small.RowOf[j]
			rowOf[j], colOf[i] = i, int32(j)
		}
		used >>= 1
	}
	e.Size, e.ColOf, e.RowOf = e.small.Size(), colOf, rowOf
}
