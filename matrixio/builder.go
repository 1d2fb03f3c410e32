package matrixio

import (
	"iter"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A builder makes a labelled graph whose size is known only at the end.
//
// Edges wait in a list until that is as large as the matrix would be. So a sparse
// file that outgrows the limit is refused before there is a matrix, and one that
// repeats its edges for ever takes no more memory for it.
type builder struct {
	*source
	rows, cols labelSet
	waiting    [][2]int32
	m          *bitmatrix.Matrix
}

func newBuilder(s *source) *builder {
	return &builder{
		source: s,
		rows:   labelSet{source: s, noun: "row"},
		cols:   labelSet{source: s, noun: "column"},
		m:      new(bitmatrix.Matrix),
	}
}

// vertex returns the number of a cell's label on a side, and whether it is new there.
func (b *builder) vertex(side *labelSet, line int, cell string) (at int, isNew bool, err error) {
	if at, isNew, err = side.add(line, cell); isNew {
		err = b.checkSize(int64(len(b.rows.labels)), int64(len(b.cols.labels)))
	}
	return at, isNew, err
}

func (b *builder) edge(i, j int) {
	const fewEdges = 1 << 16
	b.waiting = append(b.waiting, [2]int32{int32(i), int32(j)})
	if n := len(b.waiting); n >= fewEdges && n >= len(b.rows.labels)*bitvec.Stride(len(b.cols.labels)) {
		b.flush()
	}
}

// flush brings the matrix up to date.
func (b *builder) flush() {
	if old, rows, cols := b.m, len(b.rows.labels), len(b.cols.labels); old.Rows() != rows || old.Cols() != cols {
		b.m = bitmatrix.New(rows, cols)
		for i := range old.Rows() {
			b.m.SetRow(i, old.Row(i))
		}
	}
	for _, e := range b.waiting {
		b.m.Set(int(e[0]), int(e[1]))
	}
	b.waiting = b.waiting[:0]
}

func (b *builder) graph(format Format) *Graph {
	b.flush()
	return &Graph{Matrix: b.m, RowLabels: b.rows.labels, ColLabels: b.cols.labels, Format: format}
}

// edgesOf yields the row and column of each edge, row by row.
func edgesOf(m *bitmatrix.Matrix) iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for i := range m.Rows() {
			for w, word := range m.Row(i) {
				for ; word != 0; word &= word - 1 {
					if !yield(i, w*64+bits.TrailingZeros64(word)) {
						return
					}
				}
			}
		}
	}
}

// moved returns a copy of m with each row and column where the functions say.
func moved(m *bitmatrix.Matrix, rowTo, colTo func(int) int) *bitmatrix.Matrix {
	to := bitmatrix.New(m.Rows(), m.Cols())
	for i, j := range edgesOf(m) {
		to.Set(rowTo(i), colTo(j))
	}
	return to
}
