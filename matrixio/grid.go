package matrixio

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A grid enters marks line by line, and holds back the zeros until it is known what they mean.
// A line is a row, or a column of a Matrix Market array.
type grid struct {
	markReader
	add func(line, place int)

	line  int        // the one that is being filled
	words []gridWord // its places, 64 to each
	held  []heldLine
}

type gridWord struct{ edges, zeros uint64 }

// A heldLine has the zeros of a line. Without bits, every place from from up to to is
// a zero or an edge, so a table of 0 and 1 takes no room for them.
type heldLine struct {
	line, from, to int32
	bits           []uint64
}

func newGrid(s *source, add func(line, place int)) *grid {
	return &grid{markReader: markReader{source: s}, add: add}
}

func (g *grid) word(place int) *gridWord {
	for len(g.words) <= place>>6 {
		g.words = append(g.words, gridWord{})
	}
	return &g.words[place>>6]
}

func (g *grid) enter(place int, what meaning) {
	switch what {
	case anEdge:
		g.word(place).edges |= 1 << (place & 63)
	case aZero:
		g.word(place).zeros |= 1 << (place & 63)
	}
}

// enterDigit enters a 0 or a 1 without branching on which it is. It reports false for
// any other cell, and where the options give these two another meaning.
func (g *grid) enterDigit(place int, cell string) bool {
	if len(cell) != 1 || cell[0]-'0' > 1 || g.isPicky() || g.KeepZeros {
		return false
	}
	word, bit := g.word(place), uint64(cell[0]-'0')
	word.edges, word.zeros = word.edges|bit<<(place&63), word.zeros|(bit^1)<<(place&63)
	return true
}

// enterNumber enters a cell of a format that knows only numbers and forbidden pairs.
func (g *grid) enterNumber(line, place int, cell string) error {
	if g.enterDigit(place, cell) {
		return nil
	}
	what, kind, err := g.read(line, cell)
	if err == nil && kind != scan.Bit && kind != scan.Numeric && kind != scan.Barred {
		err = g.notANumber(line, cell)
	}
	g.enter(place, what)
	return err
}

func (s *source) notANumber(line int, cell string) error {
	return s.ErrorAt(line, "the value %s is not a number", label.Excerpt(cell))
}

// endLine ends a line that has the places from from up to to.
func (g *grid) endLine(from, to int) {
	edges, zeros := 0, 0
	for k, word := range g.words {
		edges, zeros = edges+bits.OnesCount64(word.edges), zeros+bits.OnesCount64(word.zeros)
		for rest := word.edges; rest != 0; rest &= rest - 1 {
			g.add(g.line, 64*k+bits.TrailingZeros64(rest))
		}
	}
	if zeros > 0 {
		held := heldLine{line: int32(g.line), from: int32(from), to: int32(to)}
		for k := 0; k < len(g.words) && edges+zeros < to-from; k++ {
			held.bits = append(held.bits, g.words[k].zeros)
		}
		g.held, g.zeros = append(g.held, held), true
	}
	g.line, g.words = g.line+1, g.words[:0]
}

// finish enters the zeros if they are edges.
func (g *grid) finish() {
	if !g.zerosAreEdges() {
		return
	}
	for _, held := range g.held {
		for place := int(held.from); place < int(held.to); place++ {
			if held.bits == nil || place/64 < len(held.bits) && bitvec.Has(held.bits, place) {
				g.add(int(held.line), place)
			}
		}
	}
}

// A flowingGrid takes the values of a matrix of known size row by row, wherever their lines break.
type flowingGrid struct {
	*grid
	rows, cols int
	place      int
}

func newFlowingGrid(e *edgeSet) *flowingGrid {
	return &flowingGrid{grid: newGrid(e.source, e.add), rows: e.rows, cols: e.cols}
}

func (f *flowingGrid) done() int64 { return int64(f.line)*int64(f.cols) + int64(f.place) }

func (f *flowingGrid) isFull() bool { return f.line == f.rows || f.cols == 0 }

func (f *flowingGrid) push(cell string) error {
	err := f.enterNumber(f.Line, f.place, cell)
	if f.place++; f.place == f.cols {
		f.endLine(0, f.cols)
		f.place = 0
	}
	return err
}
