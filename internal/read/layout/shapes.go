package layout

import (
	"fmt"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A shape is a kind of sheet. None asks whether another fits.
type shape struct {
	format Format
	offers func(p *profile) []offer       // which columns it would take as what
	rules  *[]rule[Fit]                   // how well an offer fits
	bold   func(p *profile, fit Fit) bool // see Reading.Bold; nil is never
}

// An offer is what a shape asks for beyond its format, as flags would.
type offer struct {
	header         Header
	front, ignored []int  // the columns of the labels if they are not the first, and those that do not count
	what           string // for messages, if the name of the format does not say it
}

// shapes are in the order that breaks a tie.
var shapes = []shape{
	{Edges, (*profile).edgesByName, &edgesByNameRules, nil},
	{Edges, only(offer{}), &edgesBelowSizesRules, nil},
	{Lists, only(offer{}), &listsRules, alwaysBold},
	{Edges, only(offer{header: HeaderPresent, ignored: []int{0}, what: "an edge list after a first column that counts the lines"}), &edgesAfterKeyRules,
		func(p *profile, fit Fit) bool { return fit == Plain && p.corner != "" }},
	{Edges, only(offer{}), &edgesRules, nil},
	{Matrix, only(headedMatrix), &pandasMatrixRules, nil},
	{Matrix, only(offer{header: HeaderAbsent}), &matrixRules, nil},
	{Matrix, only(headedMatrix), &headedMatrixRules, nil},
	{Table, (*profile).tableAmongText, &tableAmongTextRules, func(p *profile, _ Fit) bool { return p.offer.front == nil }},
	{Table, only(offer{header: HeaderPresent}), &tableRules, hasDoubtfulHeader},
	{Table, only(offer{header: HeaderAbsent, what: "a table without a header"}), &headlessTableRules, alwaysBold},
	{Table, (*profile).withoutOddColumns, &tableRules, hasDoubtfulHeader},
	{Edges, (*profile).edgesToLaterColumn, &[]rule[Fit]{{"a later column of words may end an edge", Possible, always}}, nil},
}

var headedMatrix = offer{header: HeaderPresent, what: "a matrix with labels for its columns only"}

func only(o offer) func(*profile) []offer { return func(*profile) []offer { return []offer{o} } }

func alwaysBold(*profile, Fit) bool { return true }

func hasDoubtfulHeader(p *profile, fit Fit) bool { return fit == Possible && !p.hasNames() }

// edgesByName offers an edge list whose header names its two ends, in other columns than the first two.
func (p *profile) edgesByName() []offer {
	find := func(word string) int {
		return slices.IndexFunc(p.top.Cells, func(cell string) bool { return isSideWord(cell) && headerWord(cell) == word })
	}
	for _, names := range endNames {
		row, col := find(names[0]), find(names[1])
		if row < 0 || col < 0 || row == 0 && col == 1 || p.columns[row].OnlyYesOrNo() && p.columns[col].OnlyYesOrNo() && p.isText(0) {
			continue
		}
		o := offer{header: HeaderPresent, front: []int{row, col}, what: fmt.Sprintf("an edge list from %s to %s", p.name(row), p.name(col))}
		if min(row, col) > 0 && p.opensWithKey() {
			o.ignored = []int{0}
		}
		return []offer{o}
	}
	return nil
}

// edgesToLaterColumn offers an edge list that ends in a later column of words, as "dept,name,task" does.
func (p *profile) edgesToLaterColumn() []offer {
	for k := 2; k < p.width; k++ {
		if p.isText(k) && p.isFilled(k) {
			o := offer{front: []int{0, k}, what: "an edge list between other columns"}
			if p.isText(1) {
				o.front[0] = 1
			}
			if p.hasNames() && !sharesLabel(p.top, p.body) {
				o.header = HeaderPresent
			}
			return []offer{o}
		}
	}
	return nil
}

// tableAmongText offers a table whose labels are not in the first column, or that has further columns of text.
func (p *profile) tableAmongText() []offer {
	o, labels := offer{header: HeaderPresent}, -1
	for k := range p.width {
		switch {
		case p.isText(k) && labels < 0 && p.isFilled(k) && repeatsIn(p.body, k) == 0:
			labels = k
		case p.isText(k), k == 0 && p.opensWithKey() && p.holdsIDs(0) && repeatsIn(p.body, 0) == 0:
			o.ignored = append(o.ignored, k)
		}
	}
	switch {
	case labels > 0:
		o.front, o.what = []int{labels}, "a table with its labels in the column "+p.name(labels)
	case labels == 0 && o.ignored != nil:
		o.what = "a table where the column " + p.name(o.ignored[0]) + " holds words"
	default:
		return nil
	}
	return []offer{o}
}

// offeredCells counts the cells of the table that tableAmongText offers, and its columns.
func (p *profile) offeredCells() (cells text.Tally, columns int) {
	for k, column := range p.columns[:p.width] {
		if !p.isText(k) && (k > 0 || !slices.Contains(p.offer.ignored, 0)) {
			for kind, count := range column {
				cells[kind] += count
			}
			columns++
		}
	}
	return cells, columns
}

// withoutOddColumns offers a table without a column that is unlike the others: totals, or ages among yes and no.
func (p *profile) withoutOddColumns() (offers []offer) {
	const most = 5 // a note names no more
	if p.width < 3 || len(p.top.Cells) < p.width || p.header == HeaderAbsent {
		return nil
	}
	for k := 1; k < p.width && len(offers) < most; k++ {
		own, how := p.columns[k][text.Numeric], ""
		switch atEdge := k == 1 || k == p.width-1; {
		case atEdge && p.width > 3 && len(p.body) > 1 && p.holdsTotals(k):
			how = " adds up the others"
		case own > 1 && p.holdsNumbers(k) && (p.values.Signs() > 0 || own == p.values[text.Numeric]):
			how = " is unlike the marks"
		default:
			continue
		}
		offers = append(offers, offer{header: HeaderPresent, ignored: []int{k}, what: "a table where the column " + p.name(k) + how})
	}
	return offers
}

func (p *profile) name(k int) string { return label.Excerpt(p.top.Cell(k)) }
