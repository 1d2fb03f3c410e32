package dm

import (
	"fmt"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// VertexCover returns a smallest set of rows and columns that touches every
// edge. By König's theorem it has as many members as the matching has pairs.
func (d *Decomposition) VertexCover() Part {
	return d.part(0, len(d.Rows)-len(d.Over.Rows), len(d.Cols)-len(d.Over.Cols), len(d.Cols))
}

// Forced returns the edges that lie in every maximum matching, each as Rows[k]
// and Cols[k], in block order. They are the blocks of one row and one column.
func (d *Decomposition) Forced() Part {
	most := min(len(d.Rows), len(d.Cols))
	rows, cols := bitvec.Resize(d.forced.Rows, most)[:0], bitvec.Resize(d.forced.Cols, most)[:0]
	for _, b := range d.Blocks {
		if len(b.Rows) == 1 {
			rows, cols = append(rows, b.Rows[0]), append(cols, b.Cols[0])
		}
	}
	d.forced = Part{rows, cols}
	return d.forced
}

// Allows reports whether the edge between row i and column j lies in some maximum
// matching, in constant time. It does not look at the graph: for a pair that is no
// edge, the answer means nothing.
func (d *Decomposition) Allows(i, j int) bool {
	if uint(i) >= uint(len(d.Matching.ColOf)) || uint(j) >= uint(len(d.group)) {
		panic(fmt.Sprintf("dm: row %d, column %d is outside a %dx%d graph", i, j, len(d.Rows), len(d.Cols)))
	}
	return d.groupOfRow(i) == d.group[j]
}

func (d *Decomposition) groupOfRow(i int) int32 {
	if j := d.Matching.ColOf[i]; j >= 0 {
		return d.group[j]
	}
	return 0
}

// Allowed makes dst the matrix of the edges that lie in some maximum matching,
// and returns their number. If the matching covers the rows, that is the full
// pruning of an all-different constraint whose variables are the rows (Régin, 1994).
//
// The decomposed graph must be as it was. A matrix that is not wrapped may itself be dst,
// and d is then the decomposition of what is left. Any other dst is reset to its shape. On lists of
// a size that [bitmatrix.Fits] refuses, Allowed panics: use [Decomposition.Allows].
func (d *Decomposition) Allowed(dst *bitmatrix.Matrix) int64 {
	if dst == nil {
		panic("dm: Allowed: the Matrix is nil")
	}
	if d.checkSource(); d.lists != nil {
		return d.allowedOfLists(dst)
	}
	m := d.matrix
	if dst != m {
		dst.Reset(m.Rows(), m.Cols())
	} else if m.Rows() > 0 && m.Cols() > 0 {
		mustBeWritable(m)
	}
	width := bitvec.Width(m.Cols())
	d.mask, d.row = bitvec.Resize(d.mask, width), bitvec.Resize(d.row, width)
	clear(d.mask)
	edges := d.keepWithin(dst, d.Under) + d.keepWithin(dst, d.Over)
	for _, b := range d.Blocks {
		edges += d.keepWithin(dst, b)
	}
	return edges
}

// keepWithin writes the rows of p to dst without the edges that leave p, and counts the rest.
func (d *Decomposition) keepWithin(dst *bitmatrix.Matrix, p Part) (edges int64) {
	mask, kept := d.mask, d.row[:len(d.mask)]
	for _, j := range p.Cols {
		bitvec.Add(mask, int(j))
	}
	for _, i := range p.Rows {
		var dropped uint64
		for k, w := range d.matrix.Row(int(i))[:len(mask)] {
			kept[k] = w & mask[k]
			dropped |= w &^ mask[k]
			edges += int64(bits.OnesCount64(kept[k]))
		}
		if dropped != 0 || dst != d.matrix { // a needless write would cost the matrix its shadow
			dst.SetRow(int(i), kept)
		}
	}
	for _, j := range p.Cols {
		mask[j>>6] = 0
	}
	return edges
}

func (d *Decomposition) allowedOfLists(dst *bitmatrix.Matrix) (edges int64) {
	g := d.lists
	if err := bitmatrix.Fits(g.Rows, g.Cols); err != nil {
		panic(fmt.Sprintf("dm: Allowed: %v; ask Allows about each edge instead", err))
	}
	dst.Reset(g.Rows, g.Cols)
	for i := range g.Rows {
		group := d.groupOfRow(i)
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			if d.group[j] == group && !dst.Test(i, int(j)) {
				dst.Set(i, int(j))
				edges++
			}
		}
	}
	return edges
}

// checkSource makes such a check of the decomposed graph for misuse as is cheap.
func (d *Decomposition) checkSource() {
	var rows, cols int
	switch {
	case d.matrix != nil:
		rows, cols = d.matrix.Rows(), d.matrix.Cols()
	case d.lists != nil:
		rows, cols = d.lists.Rows, d.lists.Cols
	default:
		panic("dm: the Decomposition did not come from Decompose")
	}
	if rows != len(d.Rows) || cols != len(d.Cols) {
		panic(fmt.Sprintf("dm: the graph was %dx%d when it was decomposed, and is now %dx%d", len(d.Rows), len(d.Cols), rows, cols))
	}
}
