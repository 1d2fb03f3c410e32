package build

import (
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A meaning is what a mark says of its pair.
type meaning uint8

const (
	noEdge meaning = iota
	anEdge
	aZero   // an edge if the marks turn out to be costs
	anEntry // the values are costs, so it is for [Builder.Entry] to judge
)

// marks reads the cells of one table. A zero means no, unless forbidden pairs stand
// among costs: then it is they that mean no. That may show only in the last cell.
type marks struct {
	b                *Builder
	seen             text.Tally // 1 for each kind that has come, but for zeros
	zeros, blanks    bool
	barred, negative sighting
	negativesDiffer  bool
}

// A sighting is the first cell of some kind.
type sighting struct {
	cell string
	line int
}

// read returns the meaning of a cell, and its kind, which the caller refuses if it is a word.
func (m *marks) read(cell string) (meaning, text.Kind) {
	value := m.b.Respell(cell)
	nonzero, kind := text.Mark(value)
	switch {
	case len(m.b.NoEdge) > 0 && m.b.IsNoEdge(cell):
		nonzero, kind = false, text.Barred
	case kind == text.Barred && m.barred.cell == "":
		m.barred = sighting{strings.Clone(cell), m.b.Line}
	case kind == text.Numeric && cell[0] == '-' && value == cell && nonzero && !m.negativesDiffer:
		if m.negative.cell == "" {
			m.negative = sighting{strings.Clone(cell), m.b.Line}
		}
		m.negativesDiffer = cell != m.negative.cell
	}
	if m.b.Priced() && kind != text.Word {
		return anEntry, kind
	} else if kind == text.Numeric {
		m.b.watchSize(cell)
	}
	return m.meaningOf(nonzero, kind), kind
}

// meaningOf is the part of read that needs no text. Without picky options it is all that a number needs.
func (m *marks) meaningOf(yes bool, kind text.Kind) meaning {
	switch {
	case yes:
		m.seen[kind], m.b.Weighted = 1, m.b.Weighted || kind == text.Numeric
		return anEdge
	case !kind.IsNumber():
		m.seen[kind] = 1
		return noEdge
	case m.b.KeepZeros:
		return anEdge
	case m.b.DropZeros:
		return noEdge
	}
	m.zeros = true
	return aZero
}

// zerosAreEdges decides after the last cell, and says what was doubtful.
func (m *marks) zerosAreEdges() bool {
	b := m.b
	if minus := m.negative; !m.negativesDiffer && slices.Contains([]float64{-1, -9, -99, -999, -9999}, text.Value(minus.cell)) {
		b.noteStandIn(minus)
	}
	if b.Priced() || b.KeepZeros || b.DropZeros {
		return false
	}
	infinite := math.IsInf(text.Value(m.barred.cell), 0) || strings.HasSuffix(m.barred.cell, "∞")
	costs, what := m.seen.Signs() == 0 && (m.seen[text.Numeric] > 0 || infinite), "--no-edge"
	if m.barred.cell != "" {
		what = label.Excerpt(m.barred.cell)
	}
	switch forbids := m.seen[text.Barred] > 0; {
	case !forbids && costs && m.zeros && m.blanks:
		b.NoteAt(0, "there are both blanks and zeros among the numbers, and neither is an edge; use --keep-zeros if a zero is a cost, or --drop-zeros")
	case !forbids, m.barred.cell == "" && !m.zeros:
	case costs:
		b.NoteAt(m.barred.line, "%s marks pairs that are no edge, and the other values are costs, so a zero is an edge; use --drop-zeros if it is none, or --keep-zeros", what)
		return true
	default:
		b.NoteAt(m.barred.line, "%s marks pairs that are no edge, and the other values say yes or no, so a zero is no edge either; use --keep-zeros if it is a cost, or --drop-zeros", what)
	}
	return false
}

// Pairs takes marks that are listed with their pairs, in any order.
type Pairs struct {
	marks
	held edgeSet // the pairs whose mark is a zero
}

// NewPairs starts such a list.
func (b *Builder) NewPairs() *Pairs { return &Pairs{marks{b: b}, edgeSet{b: b}} }

// Mark enters a pair, and returns the kind of its mark, which the caller refuses if it is a word.
func (p *Pairs) Mark(i, j int, cell string) (kind text.Kind, err error) {
	what, kind := p.read(cell)
	isEdge := what == anEdge
	switch what {
	case anEntry:
		isEdge, err = p.b.Entry(i, j, cell)
	case anEdge:
		p.b.Add(i, j)
	case aZero:
		p.held.add(i, j, 0)
	}
	if !isEdge {
		p.b.RuleOut(i, j)
	}
	return kind, err
}

// End enters the zeros if they are edges.
func (p *Pairs) End() {
	if p.zerosAreEdges() {
		for zero := range p.held.all {
			p.b.Add(int(zero.i), int(zero.j))
		}
	}
}
