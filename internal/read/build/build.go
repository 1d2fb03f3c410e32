// Package build takes the labels, edges and values that a reader finds, keeps the
// limits, and makes the graph. It knows no file format.
//
// A file has its values in one of two ways. Entries list the pairs, so each is an edge
// unless an option rules it out: see [Builder.Entry]. Marks stand for pairs that may
// be no edges, so it is the value that tells: see [Grid] and [Pairs].
package build

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/sparse"
)

// The limits of a graph that is held as lists.
const (
	MaxSide  = 1 << 25
	MaxEdges = 1 << 30
)

// Options are those of matrixio that say which graph to make of a file.
type Options struct {
	Hold                 Hold
	Sides                Sides
	DropZeros, KeepZeros bool
	Costs                bool
	AtMost               *float64
	NoEdge               []string
	Words                map[string]string // the number that each word counts as, by the word in lower case
	Complement           bool
}

// A Graph is what a file holds, as bits or as lists.
type Graph struct {
	Matrix     *bitmatrix.Matrix
	Sparse     *sparse.Graph
	Costs      []float64 // of each entry of Sparse.Index, under Options.Costs
	Rows, Cols Names
	Weighted   bool // there are weights or costs, and the graph leaves them out
}

// Names say what the vertices of a side are called.
type Names struct {
	Labels []string // nil where the file only numbers them
	Shift  int      // how far those numbers are from counting from 1
}

// Equals reports whether two graphs that are held as lists have the same labels and edges.
func (g *Graph) Equals(other *Graph) bool {
	return other != nil && g.Sparse.Cols == other.Sparse.Cols &&
		slices.Equal(g.Rows.Labels, other.Rows.Labels) && slices.Equal(g.Cols.Labels, other.Cols.Labels) &&
		slices.Equal(g.Sparse.Start, other.Sparse.Start) && slices.Equal(g.Sparse.Index, other.Sparse.Index)
}

// A Symmetry says what an entry implies of its mirror image.
type Symmetry uint8

// The symmetries of a matrix.
const (
	General  Symmetry = iota // nothing
	Mirrored                 // it has the same value
	Skew                     // it has the other sign
)

// A Builder makes one graph. Its messages are about the line that its Log is at.
type Builder struct {
	*text.Log
	Options
	Rows, Cols Side
	Symmetry   Symmetry
	Weighted   bool // there has been a value that is neither 0 nor 1
	Ranked     bool // the costs are places in a list, so of a repeated pair only the least counts

	edges    edgeSet
	ruledOut edgeSet // pairs that are no edges, but do show the sides

	Decimals    decimals
	largest     largest
	storedZeros int64
	firstZeroAt int
}

// New returns a builder of a graph without vertices.
func New(log *text.Log, opts Options) *Builder {
	if opts.Costs {
		opts.Hold = AsLists
	}
	b := &Builder{Log: log, Options: opts}
	b.Reset()
	return b
}

// Reset starts another graph.
func (b *Builder) Reset() {
	*b = Builder{
		Log: b.Log, Options: b.Options, Rows: Side{b: b, Noun: "row"}, Cols: Side{b: b, Noun: "column"},
		edges: edgeSet{b: b, priced: b.Costs}, ruledOut: edgeSet{b: b}, largest: largest{others: smallDigits},
	}
}

// CheckSize refuses a size that the graph cannot have.
func (b *Builder) CheckSize(rows, cols int64) error {
	const pastAnyLimit = 1 << 30 // and still an int everywhere
	switch longer := max(rows, cols); {
	case b.Hold != AsBits && longer > MaxSide:
		return b.Errorf("the size is past the limit of 2^25 (%d) vertices a side", MaxSide)
	case b.Hold != AsBits:
		return nil
	case longer > pastAnyLimit:
		return b.Errorf("the size is past the limit of 2^32 cells (65536 x 65536)")
	}
	if err := bitmatrix.Fits(int(rows), int(cols)); err != nil {
		return b.Errorf("%w", err)
	}
	return nil
}

// TooManyEdges reports that there are.
func (b *Builder) TooManyEdges() error {
	return b.Errorf("the graph is past the limit of 2^30 (%d) edges", MaxEdges)
}

// Grow gives the graph a size that is no less than it was.
func (b *Builder) Grow(rows, cols int64) error {
	err := b.CheckSize(rows, cols)
	if err == nil {
		b.Rows.Len, b.Cols.Len = int(rows), int(cols)
	}
	return err
}

// Claim starts a graph of the size that a file claims, with about so many edges.
func (b *Builder) Claim(rows, cols, edges int64) error {
	if err := b.Grow(rows, cols); err != nil {
		return err
	}
	if b.takesBits(edges) {
		b.edges.bits = bitmatrix.New(b.Rows.Len, b.Cols.Len)
	} else if edges > MaxEdges {
		return b.TooManyEdges()
	}
	return nil
}

// ClaimGrid is Claim for a file that spells out every cell, beside which bits are small.
func (b *Builder) ClaimGrid(rows, cols int64) error {
	if err := b.Grow(rows, cols); err != nil || !b.takesBits(rows*cols) {
		return err
	}
	return b.Claim(rows, cols, rows*cols)
}

// Add enters an edge that has no cost, and its mirror image if it has one.
func (b *Builder) Add(i, j int) {
	b.edges.add(i, j, 0)
	if b.Symmetry != General {
		b.edges.add(j, i, 0)
	}
}

// Bits returns the matrix in which a reader's inner loop may set an edge of a claimed
// size instead of calling Add, or nil if an edge needs more than its bit.
func (b *Builder) Bits() *bitmatrix.Matrix {
	if b.Symmetry != General {
		return nil
	}
	return b.edges.bits
}

// RuleOut enters a listed pair that is no edge, for [Builder.FindSides].
func (b *Builder) RuleOut(i, j int) {
	if b.Rows.exact.used > 0 { // the sides of numbered vertices are known
		b.ruledOut.add(i, j, 0)
	}
}

// Move gives the graph another size, and puts each edge where to says. Labels are left to the caller.
func (b *Builder) Move(rows, cols int64, to func(i, j int) (int, int)) error {
	old := b.edges
	if old.full {
		return b.TooManyEdges()
	}
	b.edges = edgeSet{b: b, priced: old.priced}
	if err := b.Claim(rows, cols, min(old.count(), MaxEdges)); err != nil {
		return err
	}
	for pair, cost := range old.all {
		i, j := to(int(pair.i), int(pair.j))
		b.edges.add(i, j, cost)
	}
	return nil
}

// Graph ends the work.
func (b *Builder) Graph() (*Graph, error) {
	e := &b.edges
	if e.finish(); b.Complement && !e.full {
		if err := b.complement(); err != nil {
			return nil, err
		}
	}
	if e.full {
		return nil, b.TooManyEdges()
	}
	b.noteLargest()
	b.noteDecimals()
	if b.storedZeros > 0 && !b.KeepZeros && !b.Priced() {
		b.NoteAt(b.firstZeroAt, "stored zeros count as edges (the file has %d); --drop-zeros leaves them out, and --keep-zeros settles it", b.storedZeros)
	}
	return &Graph{e.bits, e.lists, e.costs, b.Rows.Names, b.Cols.Names, b.Weighted && !b.Priced() && !b.Complement}, nil
}

// complement replaces the edges, which are settled, with all the other pairs.
func (b *Builder) complement() error {
	listed, rows, cols := b.edges, int64(b.Rows.Len), int64(b.Cols.Len)
	b.edges = edgeSet{b: b}
	if err := b.Claim(rows, cols, rows*cols-listed.count()); err != nil {
		return err
	}
	row := make([]uint64, bitvec.Width(b.Cols.Len))
	for i := range b.Rows.Len {
		if bitvec.Fill(row, b.Cols.Len); listed.bits != nil {
			for k, word := range listed.bits.Row(i) {
				row[k] &^= word
			}
		} else {
			for _, j := range listed.lists.Index[listed.lists.Start[i]:listed.lists.Start[i+1]] {
				bitvec.Remove(row, int(j))
			}
		}
		b.edges.addRow(i, row)
	}
	b.edges.finish()
	b.noteOneSided()
	return nil
}

// noteOneSided is for two sides that seem to be one set, as in a draw of who gives to whom.
// A file of exclusions then easily omits someone from one side.
func (b *Builder) noteOneSided() {
	inRows := make(map[string]bool, len(b.Rows.Labels))
	for _, name := range b.Rows.Labels {
		inRows[name] = true
	}
	oneSided, shared := "", 0
	for _, name := range b.Cols.Labels {
		if inRows[name] {
			shared++
		} else {
			oneSided = name
		}
		delete(inRows, name)
	}
	if k := slices.IndexFunc(b.Rows.Labels, func(name string) bool { return inRows[name] }); k >= 0 {
		oneSided = b.Rows.Labels[k]
	}
	if shared > 0 && oneSided != "" && !text.IsCount(oneSided) {
		b.NoteAt(0, "--complement knows only the rows and columns that the file names, and it names %s on one side only, but others on both", label.Excerpt(oneSided))
	}
}
