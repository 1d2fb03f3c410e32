package match

import (
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/match/lists"
	"github.com/bitmatch-go/bitmatch/internal/simd"
	"github.com/bitmatch-go/bitmatch/kernels"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// InOrder finds a maximum matching that leaves a row out only if it cannot join the
// matched rows before it in order, which lists each row once.
func (e *Engine) InOrder(b *kernels.Backend, m *bitmatrix.Matrix, order []int32) {
	if e.Maximum(b, m); 0 < e.Size && e.Size < m.Rows() {
		e.startDense(m).Prioritize(order)
	}
}

// InOrderSparse is InOrder for lists, which must be valid. A nil order stands for the rows' own.
//
// Where the rows so far are about to fill a large part of the graph, each search reads most
// of that part. So once the searches have cost a few matchings, the rows up to that point
// get new claims from one matching, which spares them their searches.
func (e *Engine) InOrderSparse(b *kernels.Backend, g *sparse.Graph, order []int32) {
	if e.MaximumSparse(b, g); e.Size == 0 || e.Size == g.Rows {
		return
	}
	s, size := &e.inOrder, e.Size
	s.colOf = bitvec.Resize(s.colOf, g.Rows)
	if bitvec.Copy(s.colOf, e.ColOf); order != nil {
		g = s.reorder(g, order, e.ColOf)
	}
	rows := simd.Lists{Start: g.Start, Index: g.Index}
	s.turns.Start(e.k, g.Cols)
	for work := passesBeforeNewClaims * e.lists.Pass(); !s.turns.Serve(e.k, &rows, s.colOf, work); work *= 2 {
		e.renewClaims(b, g)
	}
	e.Resize(g.Rows, g.Cols)
	simd.Unmatch(e.RowOf)
	for turn, j := range s.colOf {
		i := int32(turn)
		if order != nil {
			i = order[turn]
		}
		if e.ColOf[i] = j; j >= 0 {
			e.RowOf[j] = i
		}
	}
	e.Size = size
}

// inOrder is the scratch memory of InOrderSparse, in which a row's number is its turn.
type inOrder struct {
	turns           lists.Turns
	colOf           []int32
	reordered, some sparse.Graph
	crowd, theirs   []int32 // a violator
}

func (s *inOrder) reorder(g *sparse.Graph, order, colOf []int32) *sparse.Graph {
	start, index := bitvec.Resize(s.reordered.Start, g.Rows+1), bitvec.Resize(s.reordered.Index, int(g.Start[g.Rows]))[:0]
	start[0] = 0
	for turn, i := range order {
		index = append(index, g.Index[g.Start[i]:g.Start[i+1]]...)
		start[turn+1], s.colOf[turn] = int32(len(index)), colOf[i]
	}
	s.reordered = sparse.Graph{Rows: g.Rows, Cols: g.Cols, Start: start, Index: index}
	return &s.reordered
}

// renewClaims looks for the most rows of which all but a few, from the next turn on, can be
// matched. If some rows are d too many for their columns, it leaves out their last d and all
// after those, and tries again: Newton's method.
func (e *Engine) renewClaims(b *kernels.Backend, g *sparse.Graph) {
	s := &e.inOrder
	for rows, tries := g.Rows, 0; tries < maxTriesForNewClaims; tries++ {
		s.some = sparse.Graph{Rows: rows, Cols: g.Cols, Start: g.Start[:rows+1], Index: g.Index}
		e.RepairSparse(b, &s.some, s.colOf[:rows])
		bitvec.Copy(s.colOf, e.ColOf)
		simd.Unmatch(s.colOf[rows:])
		surplus := 0
		for _, j := range e.ColOf[s.turns.Next:] {
			surplus += int(uint32(j) >> 31)
		}
		if surplus <= maxRowsWithoutClaim {
			break
		}
		e.startLists(b, &s.some)
		e.lists.TakeOver()
		s.crowd, s.theirs = e.lists.Violator(bitmatrix.RowSide, s.crowd, s.theirs)
		rows = int(s.crowd[len(s.crowd)-surplus])
	}
	s.turns.Follow(e.RowOf)
	s.some = sparse.Graph{}
}
