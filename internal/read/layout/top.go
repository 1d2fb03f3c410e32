package layout

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A topVerdict says what the first line is.
type topVerdict struct {
	Top
	doubt string
}

var (
	names = topVerdict{Top: Names}
	data  = topVerdict{Top: Data}
)

func hasHeaderFlag(p *profile) bool   { return p.header == HeaderPresent }
func hasNoHeaderFlag(p *profile) bool { return p.header == HeaderAbsent }

// topRules judge the first line, once the columns are arranged.
var topRules = map[Format]*[]rule[topVerdict]{
	Edges: {
		{"three numbers above pairs give the sizes", topVerdict{Top: SizeLine}, (*profile).hasSizeLine},
		{"an edge list has no header by a flag", data, hasNoHeaderFlag},
		{"an edge list has a header by a flag, or as ours", names, func(p *profile) bool { return hasHeaderFlag(p) || p.Ours }},
		{"the labels of the first edge recur, or a comment is the header", data, func(p *profile) bool {
			return !p.usual && (sharesLabel(p.top, p.body) || p.headerIsComment())
		}},
	},
	Table: {
		{"a table has no header by a flag", data, hasNoHeaderFlag},
		{"every row is one cell longer than the header", topVerdict{Top: Cornerless}, func(p *profile) bool {
			return p.corner != "" && !p.Ours && p.rowsAreLonger() && slices.ContainsFunc(p.body, func(r text.Record) bool { return len(r.Cells) == len(p.top.Cells)+1 })
		}},
		{"a table's first line holds marks", topVerdict{Names, "the first line is taken as the header, though it holds marks; --header or --no-header settles it"},
			func(p *profile) bool {
				return p.header == HeaderAuto && !p.Ours && p.corner != "" && p.names[text.Word]+p.names[text.Numeric] == 0
			}},
		{"a table has a header", names, always},
	},
	Matrix: {
		{"a matrix has a header by a flag, or by a word", names, func(p *profile) bool {
			return hasHeaderFlag(p) || p.header == HeaderAuto && text.TallyOf(p.top.Cells)[text.Word] > 0
		}},
		{"a matrix has no header", data, always},
	},
	Lists: {
		{"lists have a header by a flag", names, hasHeaderFlag},
		{"lists have no header by a flag, or by their colons", data, func(p *profile) bool { return hasNoHeaderFlag(p) || p.labelsEndWithColon() }},
		{"a lone label is a row without choices", data, func(p *profile) bool { return len(p.top.Cells) == 1 && !isSideWord(p.corner) }},
		{"a usual name comes before what is no choice", names, func(p *profile) bool {
			return isSideWord(p.corner) && len(p.top.Cells) > 1 && (p.topCountsChoices() || !p.topSharesChoice())
		}},
		{"the name is usual, or no choice recurs yet", topVerdict{Top: Unsure}, func(p *profile) bool { return isSideWord(p.corner) || !p.topSharesChoice() }},
		{"the first choices count up", topVerdict{Data, "the first line is read as data, though it could number the columns; --header or --no-header settles it"},
			func(p *profile) bool { return p.topCountsChoices() && len(p.top.Cells) == p.width }},
		{"a first choice recurs", data, always},
	},
}

func (p *profile) topCountsChoices() bool { return len(p.top.Cells) > 2 && countsUp(p.top.Cells[1:]) }

// topSharesChoice reports whether one of the first line's choices recurs below it.
func (p *profile) topSharesChoice() bool {
	choices := map[string]bool{}
	for _, cell := range p.top.Cells[1:] {
		choices[cell] = cell != ""
	}
	return slices.ContainsFunc(p.body, func(r text.Record) bool {
		return slices.ContainsFunc(r.Cells[1:], func(cell string) bool { return choices[cell] })
	})
}

// Settle decides on a first line that was Unsure, once the others have been read: it is
// a header if its labels appear nowhere else.
func (r *Reading) Settle(isVertex func(cell string) bool) {
	if r.Top != Unsure {
		return
	}
	top := r.Sample[0]
	labels, usual := top.Cells, isSideWord(top.Cells[0])
	if r.Format == Edges {
		labels, usual = labels[:min(2, len(labels))], HasUsualWords(labels)
	}
	if r.Top = Names; slices.ContainsFunc(labels, func(cell string) bool { return cell != "" && isVertex(cell) }) {
		r.Top = Data
	}
	if r.Top == Data && usual {
		r.Doubt = "the first line looks like a header, but is read as data since its words recur below; --header or --no-header settles it"
	} else if r.Top == Names && !usual {
		r.Doubt = fmt.Sprintf("the first line (%s, %s) is taken as the header, since its labels appear nowhere else; use --no-header if it is data, or --header",
			label.Excerpt(top.Cell(0)), label.Excerpt(top.Cell(1)))
	}
}

// Sizes are what an edge list says of itself.
type Sizes struct {
	Rows, Cols, Edges int64 // Edges is -1 if the line is no such thing, and Rows too if it is not even "rows cols"
	At                int   // the line
}

// SizesOf reads r as "rows cols edges".
func SizesOf(r text.Record) Sizes {
	rows, okRows := text.Count(r.Cell(0))
	cols, okCols := text.Count(r.Cell(1))
	edges, okEdges := text.Count(r.Cell(2))
	if !okRows || !okCols {
		rows = -1
	}
	if len(r.Cells) != 3 || rows < 0 || !okEdges || edges > 0 && min(rows, cols) == 0 {
		edges = -1
	}
	return Sizes{rows, cols, edges, r.At}
}

// hasSizeLine reports whether the first line is three numbers that cannot be an edge like the others.
func (p *profile) hasSizeLine() bool {
	switch edges := SizesOf(p.top).Edges; {
	case edges < 0 || p.header == HeaderAbsent:
		return false
	case len(p.body) == 0:
		return edges == 0
	case p.header == HeaderPresent:
		return p.holdsNumbers(0) && p.holdsNumbers(1)
	}
	return every(p.body, func(r text.Record) bool { return len(r.Cells) <= 2 })
}

// An IDRange is how far the labels of some edges reach, if they are all numbers.
type IDRange struct {
	Rows, Cols       int64 // the largest
	HasZero, hasWord bool
}

// Include widens the range to an edge.
func (r *IDRange) Include(edge *text.Record) {
	row, okRow := text.Count(edge.Cell(0))
	col, okCol := text.Count(edge.Cell(1))
	*r = IDRange{max(r.Rows, row), max(r.Cols, col), r.HasZero || row == 0 || col == 0, r.hasWord || !okRow || !okCol}
}

// Within reports whether the sizes have room for the labels, counted from 0 or from 1.
func (r IDRange) Within(sizes Sizes) bool {
	if r.HasZero && sizes.Edges >= 0 {
		return !r.hasWord && r.Rows < sizes.Rows && r.Cols < sizes.Cols
	}
	return !r.hasWord && r.Rows <= sizes.Rows && r.Cols <= sizes.Cols
}
