package testkit

import (
	"math/rand/v2"
	"testing"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/guard"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Stray returns the rows of m with gap words between them and none after the last.
// Every bit that is no cell is a one, or else each is drawn at random.
func Stray(r *rand.Rand, m *bitmatrix.Matrix, gap int) kernels.Rows {
	width, ones := bitvec.Width(m.Cols()), -uint64(r.IntN(2))
	rows := kernels.Rows{Len: m.Rows(), Cols: m.Cols(), Stride: width + gap}
	for i := range m.Rows() {
		for len(rows.Words) < i*rows.Stride {
			rows.Words = append(rows.Words, r.Uint64()|ones)
		}
		if rows.Words = append(rows.Words, m.Row(i)...); width > 0 {
			rows.Words[len(rows.Words)-1] |= (r.Uint64() | ones) &^ bitvec.LastWord(m.Cols())
		}
	}
	return rows
}

// Wrapped returns a view of [Stray] rows of m, in read-only memory with a guard page at that edge.
func Wrapped(t testing.TB, r *rand.Rand, m *bitmatrix.Matrix, gap int, edge guard.Edge) *bitmatrix.Matrix {
	rows, view := Stray(r, m, gap), new(bitmatrix.Matrix)
	view.Wrap(guard.ReadOnly(t, edge, rows.Words), rows.Len, rows.Cols, rows.Stride)
	return view
}

// Plugged returns a backend whose kernels are a user's. They fail the test unless
// their rows have the clean padding that they are promised.
func Plugged(t testing.TB) *kernels.Backend {
	check, b := func(m kernels.Rows) {
		for i := range m.Len {
			if row := m.Words[i*m.Stride:][:m.Stride]; m.Cols > 0 &&
				(row[(m.Cols-1)/64]&^bitvec.LastWord(m.Cols) != 0 || !bitvec.IsEmpty(row[bitvec.Width(m.Cols):])) {
				t.Errorf("a plugged kernel got stray bits in row %d", i)
				return
			}
		}
	}, kernels.Default()
	return &kernels.Backend{
		Name:        "plugged",
		CountOnes:   func(counts []int32, m kernels.Rows) { check(m); b.CountOnes(counts, m) },
		CompareRows: func(signs []int8, m kernels.Rows, x, y []int32) { check(m); b.CompareRows(signs, m, x, y) },
		Transpose:   func(dst, src kernels.Rows) { check(src); b.Transpose(dst, src) },
		OrRows: func(dst []uint64, m kernels.Rows, rows []int32) {
			for _, i := range rows {
				check(kernels.Rows{Words: m.Words[int(i)*m.Stride:], Len: 1, Cols: m.Cols, Stride: m.Stride})
			}
			b.OrRows(dst, m, rows)
		},
	}
}
