package dm

import (
	"fmt"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/hk"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match"
	"github.com/bitmatch-go/bitmatch/internal/match/narrow"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// Prune is the propagator of an all-different constraint (Régin, 1994), whose variables
// are the rows and whose values are the columns. It clears every edge of m that lies in
// no matching of all rows, and returns their number. If there is no such matching, ok
// is false and nothing is cleared.
//
// The slice colOf is a hint, with one entry for each row and any content. It is left
// holding a maximum matching, with -1 for a row that is left out. Keep one for each
// constraint: it need not be restored on backtracking. Prune panics on another length.
func (w *Workspace) Prune(m *bitmatrix.Matrix, colOf []int32) (cleared int, ok bool) {
	if len(colOf) != m.Rows() {
		panic(fmt.Sprintf("dm: Prune: colOf has %d entries for %d rows", len(colOf), m.Rows()))
	}
	switch {
	case m.Rows() == 0 || m.Cols() == 0:
		simd.Unmatch(colOf)
		return 0, m.Rows() == 0
	case m.Cols() <= 64:
		return w.pruneNarrow(m, colOf)
	}
	e := &w.engine
	e.Mend(w.Backend, m, colOf)
	if bitvec.Copy(colOf, e.ColOf); e.Size < m.Rows() {
		return 0, false
	}
	matching := hk.Matching{Size: e.Size, ColOf: e.ColOf, RowOf: e.RowOf}
	if g := e.ListsIfThin(m); g != nil {
		return w.pruneThin(m, g, &matching), true
	}
	if cleared = w.pruner.prune(simd.For(w.Backend), m.Words(), &matching); cleared > 0 {
		dropShadow(m)
	}
	return cleared, true
}

// dropShadow follows writes through a view of m, which is not empty.
func dropShadow(m *bitmatrix.Matrix) { m.SetRow(0, m.Row(0)) }

// pruneThin prunes m by the blocks of g, which is its lists.
func (w *Workspace) pruneThin(m *bitmatrix.Matrix, g *sparse.Graph, matching *hk.Matching) (cleared int) {
	w.listFinder.find(&w.groups, g, matching)
	group, under := w.groups.group, int32(len(w.groups.sizes)-1)
	for j, i := range matching.RowOf {
		if i < 0 {
			group[j] = under
		}
	}
	for i, own := range matching.ColOf {
		for _, j := range g.Index[g.Start[i]:g.Start[i+1]] {
			if group[j] != group[own] {
				m.Clear(i, int(j))
				cleared++
			}
		}
	}
	return cleared
}

// A pruner clears the edges that leave their row's block, or Under, in a matrix whose
// rows are all matched. Unlike a finder it needs the blocks in no order, and taking one
// away changes no other. So it first takes what it can have from passes over many rows,
// with no branch for each: the rows that lead to no other, Under, and large blocks.
// A depth-first search takes the rest.
type pruner struct {
	finder // whose unseen holds the columns of the live rows

	live    []int32  // the rows that have no block yet
	alive   []uint64 // their columns, and the unmatched ones until Under is taken
	block   []uint64 // the columns of the block in hand
	members []int32  // its rows
	spare   []int32
	outside []uint64
	under   bool // there is an Under yet to take
	cleared int

	narrow narrow.Matching
}

func (p *pruner) prune(k simd.Kernels, rows kernels.Rows, matching *hk.Matching) (cleared int) {
	p.start(k, rows, matching)
	p.live, p.members = k.SplitRows(p.live[:0], p.members[:0], p.live, &p.rows, p.alive, p.colOf)
	for _, i := range p.members { // assigned rows have nothing to clear
		bitvec.Remove(p.alive, int(p.colOf[i]))
	}
	if !p.under || p.takeUnder() {
		for p.trim(); len(p.live) >= match.MinRowsForLayers && p.takeBlock(); {
			p.trim()
		}
	}
	if len(p.live) > 0 {
		p.searchRest(matching)
	}
	return p.cleared
}

func (p *pruner) start(k simd.Kernels, rows kernels.Rows, matching *hk.Matching) {
	p.k, p.rows, p.colOf, p.rowOf = k, rows, matching.ColOf, matching.RowOf
	p.under, p.cleared = rows.Cols > rows.Len, 0
	if len(p.alive) != rows.Stride || cap(p.live) < rows.Len+simd.Slack {
		for _, set := range [...]*[]uint64{&p.alive, &p.block, &p.outside, &p.left, &p.unseen} {
			*set = bitvec.Resize(*set, rows.Stride)
		}
		for _, list := range [...]*[]int32{&p.live, &p.members, &p.spare, &p.ahead, &p.open.cols} {
			*list = bitvec.Resize(*list, rows.Len+simd.Slack)
		}
	}
	p.live = p.live[:rows.Len]
	simd.Count(p.live)
	bitvec.Fill(p.alive, rows.Cols)
}

// trim takes the rows that have no live column but their own. Each is a block.
func (p *pruner) trim() {
	for len(p.live) > 0 {
		p.live, p.members = p.k.SplitRows(p.live[:0], p.members[:0], p.live, &p.rows, p.alive, p.colOf)
		for _, i := range p.members {
			row, j := p.rows.Row(int(i)), int(p.colOf[i])
			p.cleared += bitvec.Count(row) - 1
			clear(row)
			bitvec.Add(row, j)
			bitvec.Remove(p.alive, j)
		}
		if match.TrimTakesOneIn*len(p.members) < len(p.live) {
			return
		}
	}
}

// takeUnder takes the rows that lead to an unmatched column, unless those lie in too many layers.
func (p *pruner) takeUnder() bool {
	copy(p.block, p.alive)
	for _, i := range p.live {
		bitvec.Remove(p.block, int(p.colOf[i]))
	}
	p.members = p.members[:0]
	p.under = !p.takeLeading(append(p.ahead[:0], p.live...))
	return !p.under
}

// takeBlock takes the block of some live row, unless that lies in too many layers. It is
// what the row both reaches and is reached by. It reports whether that was much of the rest.
func (p *pruner) takeBlock() bool {
	pivot, before := p.live[len(p.live)/2], len(p.live)
	unseen, fresh := p.left, p.outside
	copy(unseen, p.alive)
	bitvec.Remove(unseen, int(p.colOf[pivot]))
	ahead := append(p.ahead[:0], pivot)
	for read, layers := 0, 0; read < len(ahead) && len(ahead) < before; layers++ {
		if layers == match.MaxLayersForBlock {
			return false
		}
		p.k.Reach(fresh, unseen, unseen, &p.rows, ahead[read:])
		read = len(ahead)
		ahead = ahead[:read+len(p.k.Mates(ahead[read:cap(ahead)], nil, fresh, p.rowOf))]
	}
	clear(p.block)
	bitvec.Add(p.block, int(p.colOf[pivot]))
	p.members = append(p.members[:0], pivot)
	return p.takeLeading(ahead[1:]) && 8*len(ahead) >= before
}

// takeLeading adds to the block in hand those of some rows that lead to it, and takes
// it. If they lie in too many layers it takes nothing, and returns false.
func (p *pruner) takeLeading(doubtful []int32) bool {
	for layers := 0; len(doubtful) > 0; layers++ {
		if layers == match.MaxLayersForBlock {
			return false
		}
		known := len(p.members)
		if p.members, doubtful = p.k.SplitRows(p.members, doubtful[:0], doubtful, &p.rows, p.block, p.colOf); len(p.members) == known {
			break
		}
		for _, i := range p.members[known:] {
			bitvec.Add(p.block, int(p.colOf[i]))
		}
	}
	for k, w := range p.block {
		p.outside[k] = ^w
		p.alive[k] &^= w
	}
	leaving, _ := p.k.SplitRows(p.members[:0], p.spare[:0], p.members, &p.rows, p.outside, p.colOf)
	for _, i := range leaving {
		p.keepInBlock(i)
	}
	p.live = p.k.Mates(p.live[:cap(p.live)], nil, p.alive, p.rowOf)
	return true
}

func (p *pruner) keepInBlock(i int32) {
	row := p.rows.Row(int(i))
	for k, within := range p.block[:len(row)] {
		p.cleared += bits.OnesCount64(row[k] &^ within)
		row[k] &= within
	}
}

// searchRest takes all that is left.
func (p *pruner) searchRest(matching *hk.Matching) {
	p.unseen, p.first = append(p.unseen[:0], p.alive[:bitvec.Width(p.rows.Cols)]...), 0
	p.open.cols = p.open.cols[:0]
	if !p.under {
		matching = &hk.Matching{}
	}
	p.open.reset(p.unseen, matching)
	clear(p.block)
	path := p.path[:0]
	for _, i := range p.live {
		j := p.colOf[i]
		if !bitvec.Has(p.unseen, int(j)) {
			continue
		}
		for {
			if j >= 0 {
				bitvec.Remove(p.unseen, int(j))
				p.open.enter(j, p.rowAt(j))
				path = append(path, step{col: j})
			}
			last := &path[len(path)-1]
			if j = p.nextChild(last); j >= 0 {
				continue
			}
			if p.open.startsTop(last.col) {
				p.keepCols(p.open.closeTop())
			}
			if path = path[:len(path)-1]; len(path) == 0 {
				break
			}
		}
	}
	p.path = path
	copy(p.block, p.open.all)
	p.keepCols(p.open.cols)
}

func (p *pruner) keepCols(cols []int32) {
	for _, j := range cols {
		bitvec.Add(p.block, int(j))
	}
	for _, j := range cols {
		p.keepInBlock(p.rowOf[j])
	}
	for _, j := range cols {
		p.block[j>>6] = 0
	}
}
