package build

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A Grid takes the marks of a table line by line, and holds back the zeros until it is
// known what they mean.
type Grid struct {
	marks

	// Pair says which pair a place in a line stands for. If it is nil, a line is a row.
	Pair func(line, place int) (i, j int)

	Line  int // the one that is being filled, from 0
	Place int // where Push goes on

	picky        bool
	plain        bool     // the options give 0 and 1 their usual meaning
	edges, zeros []uint64 // the places of the line
	held         []heldLine
}

// A heldLine has the zeros of a line. Without bits, every place from from up to to is
// a zero or an edge, so a table of 0 and 1 takes no room for them.
type heldLine struct {
	line, from, to int32
	bits           []uint64
}

// NewGrid starts a table.
func (b *Builder) NewGrid() *Grid {
	return &Grid{marks: marks{b: b}, picky: b.Picky(), plain: !b.Picky() && !b.KeepZeros}
}

func (g *Grid) pair(line, place int) (i, j int) {
	if g.Pair == nil {
		return line, place
	}
	return g.Pair(line, place)
}

// enter does not branch on the meaning, which in a table is as good as random.
func (g *Grid) enter(place int, what meaning) {
	for len(g.edges) <= place>>6 {
		g.edges, g.zeros = append(g.edges, 0), append(g.zeros, 0)
	}
	g.edges[place>>6] |= uint64(what&anEdge) << (place & 63)
	g.zeros[place>>6] |= uint64(what/aZero) << (place & 63)
}

// Blank says that some cell is blank.
func (g *Grid) Blank() { g.blanks = true }

// Mark enters a cell, and returns its kind, which the caller refuses if it is a word.
func (g *Grid) Mark(place int, cell string) (kind text.Kind, err error) {
	if g.plain && len(cell) == 1 && cell[0]-'0' <= 1 {
		g.enter(place, aZero-meaning(cell[0]-'0'))
		return text.Bit, nil
	}
	what, kind := g.read(cell)
	if what != anEntry {
		g.enter(place, what)
		return kind, nil
	}
	i, j := g.pair(g.Line, place)
	_, err = g.b.Entry(i, j, cell)
	return kind, err
}

// Number is Mark for a format that knows only numbers and forbidden pairs.
func (g *Grid) Number(place int, cell string) error {
	kind, err := g.Mark(place, cell)
	if err == nil && !kind.IsNumber() && kind != text.Barred {
		return g.b.NotANumber(cell)
	}
	return err
}

// NeedsText reports whether a finite number with that sign and [text.Magnitude] has to go
// through Number: the options may be picky, or it may be one that stands for no.
func (g *Grid) NeedsText(negative bool, magnitude int) bool {
	return g.picky || negative && !g.negativesDiffer || g.b.MayBeLargest(magnitude)
}

// Finite is Number for one that does not. The caller keeps Weighted.
func (g *Grid) Finite(place int, nonzero bool) {
	kind := text.Bit
	if g.b.Weighted {
		kind = text.Numeric
	}
	g.enter(place, g.meaningOf(nonzero, kind))
}

// DroppedZeros reports whether End has taken a zero for no edge, without an option or a note to say so.
func (g *Grid) DroppedZeros() bool {
	return g.marks.zeros && !g.b.DropZeros && g.seen[text.Barred] == 0
}

// Push is Number for the next cell of a matrix of known size, wherever the file's lines break.
func (g *Grid) Push(cell string) error {
	err := g.Number(g.Place, cell)
	if g.Place++; g.Place == g.b.Cols.Len {
		g.EndLine(0, g.Place)
	}
	return err
}

// Pushed returns how many cells have been.
func (g *Grid) Pushed() int64 { return int64(g.Line)*int64(g.b.Cols.Len) + int64(g.Place) }

// IsFull reports whether those are all.
func (g *Grid) IsFull() bool { return g.Line == g.b.Rows.Len || g.b.Cols.Len == 0 }

// EndLine ends a line that has the places from from up to to.
func (g *Grid) EndLine(from, to int) {
	if zeros := bitvec.Count(g.zeros); zeros > 0 {
		held := heldLine{line: int32(g.Line), from: int32(from), to: int32(to)}
		if bitvec.Count(g.edges)+zeros < to-from {
			held.bits = append(held.bits, g.zeros...)
		}
		g.held, g.marks.zeros = append(g.held, held), true
	}
	g.addLine(g.Line, g.edges)
	g.Line, g.Place, g.edges, g.zeros = g.Line+1, 0, g.edges[:0], g.zeros[:0]
}

func (g *Grid) addLine(line int, places []uint64) {
	if g.Pair == nil {
		g.b.edges.addRow(line, places)
		return
	}
	for place := range members(places) {
		g.b.Add(g.Pair(line, place))
	}
}

// End enters the zeros if they are edges.
func (g *Grid) End() {
	if !g.zerosAreEdges() {
		return
	}
	for _, held := range g.held {
		g.addLine(int(held.line), held.bits)
		for place := held.from; held.bits == nil && place < held.to; place++ {
			g.b.Add(g.pair(int(held.line), int(place)))
		}
	}
}
