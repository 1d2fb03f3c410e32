package assign

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// This file is plain code that shares nothing with the solver.

// Verify returns nil if all that a [Plan] promises is true of p, for that graph and
// those bounds. Otherwise it says what is not. It reads the matrix a few times, and
// takes any Plan, such as one from a file.
func (p *Plan) Verify(m *bitmatrix.Matrix, rows, cols []Bounds) error {
	if m == nil {
		panic(errNilMatrix)
	}
	var list []int32
	return p.verify(plainGraph{m.Rows(), m.Cols(), func(i int32) []int32 {
		list = list[:0]
		for k, w := range m.Row(int(i)) {
			for ; w != 0; w &= w - 1 {
				list = append(list, int32(64*k+bits.TrailingZeros64(w)))
			}
		}
		return list
	}}, rows, cols, true)
}

// VerifySparse is [Plan.Verify] for a graph held as lists. One that is not valid is an error.
func (p *Plan) VerifySparse(g *sparse.Graph, rows, cols []Bounds) error {
	if g == nil {
		panic(errNilGraph)
	}
	if err := g.Validate(); err != nil {
		return fmt.Errorf("assign: the Graph is not valid: %w", err)
	}
	var list []int32
	return p.verify(plainGraph{g.Rows, g.Cols, func(i int32) []int32 {
		list = append(list[:0], g.Index[g.Start[i]:g.Start[i+1]]...)
		slices.Sort(list)
		return slices.Compact(list)
	}}, rows, cols, true)
}

// A plainGraph lists the columns of a row in ascending order, each once. A list is good until the next call.
type plainGraph struct {
	rows, cols int
	columnsOf  func(i int32) []int32
}

// verify leaves out that no plan is larger, unless largest is set.
func (p *Plan) verify(g plainGraph, rows, cols []Bounds, largest bool) error {
	r, err := newTally("row", rows, g.rows)
	if err != nil {
		return err
	}
	c, err := newTally("column", cols, g.cols)
	if err != nil {
		return err
	}
	var list []int32
	for k, pair := range p.Pairs {
		i, j := pair[0], pair[1]
		if r.has(i) && (k == 0 || i != p.Pairs[k-1][0]) {
			list = g.columnsOf(i)
		}
		if _, listed := slices.BinarySearch(list, j); !r.has(i) || !listed {
			return fmt.Errorf("assign: the pair %v is no edge", pair)
		}
		if k > 0 && slices.Compare(p.Pairs[k-1][:], pair[:]) >= 0 {
			return fmt.Errorf("assign: the pair %v is repeated or out of order", pair)
		}
		r.partners[i], c.partners[j] = append(r.partners[i], j), append(c.partners[j], i)
	}
	for _, side := range []tally{r, c} {
		for v, b := range side.bounds {
			if n := len(side.partners[v]); n > b.Max || n < b.Min && p.Shortage == nil {
				return fmt.Errorf("assign: %s %d has %d partners, but Min %d and Max %d", side.noun, v, n, b.Min, b.Max)
			}
		}
	}
	if j, found := roomForMore(g, r, c); found && largest {
		return fmt.Errorf("assign: there is a larger plan, with one more pair in column %d", j)
	}
	if p.Shortage == nil {
		return nil
	}
	return p.Shortage.verify(g, r, c)
}

// A tally holds the bounds and the partners of one side.
type tally struct {
	noun     string
	bounds   []Bounds
	partners [][]int32
}

func newTally(noun string, bounds []Bounds, n int) (tally, error) {
	if bounds == nil {
		bounds = slices.Repeat([]Bounds{{0, 1}}, n)
	}
	if len(bounds) != n {
		return tally{}, fmt.Errorf("assign: %d Bounds for %d %ss", len(bounds), n, noun)
	}
	for v, b := range bounds {
		if !b.valid() {
			return tally{}, invalidBounds{noun, v, b}
		}
	}
	return tally{noun, bounds, make([][]int32, n)}, nil
}

func (t tally) has(v int32) bool     { return v >= 0 && int(v) < len(t.bounds) }
func (t tally) hasRoom(v int32) bool { return len(t.partners[v]) < t.bounds[v].Max }

// roomForMore looks for a path from a row with room to a column with room, by unused
// and used edges in turn. A plan is a largest one exactly if there is none.
func roomForMore(g plainGraph, rows, cols tally) (col int32, found bool) {
	var queue []int32
	rowSeen, colSeen := make([]bool, g.rows), make([]bool, g.cols)
	for i := range int32(g.rows) {
		if rows.hasRoom(i) {
			queue, rowSeen[i] = append(queue, i), true
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, j := range g.columnsOf(queue[0]) {
			if colSeen[j] {
				continue
			}
			if _, used := slices.BinarySearch(rows.partners[queue[0]], j); used {
				continue
			}
			if colSeen[j] = true; cols.hasRoom(j) {
				return j, true
			}
			for _, i := range cols.partners[j] {
				if !rowSeen[i] {
					queue, rowSeen[i] = append(queue, i), true
				}
			}
		}
	}
	return 0, false
}

func (s *Shortage) verify(g plainGraph, rows, cols tally) error {
	own, other := rows, cols
	if s.Side == bitmatrix.ColSide {
		own, other = cols, rows
	} else if s.Side != bitmatrix.RowSide {
		return fmt.Errorf("assign: the shortage is on the unknown side %v", s.Side)
	}
	var need, have int64
	isMember := make([]bool, len(own.bounds))
	for k, v := range s.Members {
		if !own.has(v) || k > 0 && v <= s.Members[k-1] {
			return fmt.Errorf("assign: the member %d is no %s, repeated or out of order", v, own.noun)
		}
		isMember[v] = true
		need += int64(own.bounds[v].Min)
	}
	edges := make([]int, len(other.bounds))
	for i := range int32(g.rows) {
		for _, j := range g.columnsOf(i) {
			if s.Side == bitmatrix.RowSide && isMember[i] {
				edges[j]++
			} else if s.Side == bitmatrix.ColSide && isMember[j] {
				edges[i]++
			}
		}
	}
	var neighbors []int32
	for v, n := range edges {
		if n > 0 {
			neighbors = append(neighbors, int32(v))
			have += int64(min(n, other.bounds[v].Max))
		}
	}
	switch {
	case !slices.Equal(s.Neighbors, neighbors):
		return errors.New("assign: the shortage's Neighbors are not those of its Members, in ascending order")
	case s.Need != need || s.Have != have:
		return fmt.Errorf("assign: the shortage says that it needs %d and has %d, but it needs %d and has %d", s.Need, s.Have, need, have)
	case have >= need:
		return fmt.Errorf("assign: the members need %d and have %d, which is no shortage", need, have)
	}
	return nil
}
