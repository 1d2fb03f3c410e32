package matrixio

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// This file lists the ways to read a sheet, and says for each what makes it fit.
// None asks whether another fits: guess.go compares them.

const anEdgeList = "an edge list"

var layoutNames = map[Format]string{Edges: anEdgeList, Table: "a table", Matrix: "a matrix without labels", Lists: "a row and its choices on each line"}

func layout(format Format, header Header, f fit) reading {
	return reading{format: format, header: header, what: layoutNames[format], fit: f}
}

// readings returns them in the order that breaks a tie.
func (p *profile) readings() []reading {
	lists, table := layout(Lists, HeaderAuto, p.fitOfLists()), layout(Table, HeaderPresent, p.fitOfTable())
	headless := reading{format: Table, header: HeaderAbsent, what: "a table without a header", fit: p.fitOfHeadlessTable(), byFlag: true}
	lists.byFlag, table.byFlag = true, table.fit == possible && !p.hasNames()
	return slices.Concat(
		[]reading{p.edgesByName(), p.edgesBelowSizes(), lists, p.edgesAfterKey(), layout(Edges, HeaderAuto, p.fitOfEdges())},
		p.matrices(), []reading{p.tableAmongText(), table, headless}, p.withoutOddColumns(table), []reading{p.edgesToLaterColumn()})
}

// fallback is for a sample that nothing fits: the format whose reader will best name the fault.
func (p *profile) fallback() Format {
	if p.width > 2 && (p.hasNames() || p.top.Cells[0] == "") && !p.isText(1) && !p.rowsRepeat() {
		return Table
	}
	return Edges
}

// fitOfEdges judges an edge list with its labels in the first two columns.
func (p *profile) fitOfEdges() fit {
	second, usual := p.columns[1], scan.HasUsualWords(p.top.Cells)
	if len(p.body) == 0 {
		second = scan.TallyOf([]string{p.top.Cell(1)})
	}
	// Letters such as x and y are labels where no other column has signs.
	letters := second[scan.Word]+second.Signs() == len(p.body) && second[scan.Sign] < len(p.body) && p.values.Signs() == second.Signs() && p.values.Numbers() > 0
	words := 2*second[scan.Word] > len(p.body) || second[scan.Word] > 0 && p.values.Marks() == 0 || letters
	switch weighted := isWeightWord(p.top.Cell(2)); {
	case p.top.Cells[0] == "", p.AtMost != nil && p.width <= 2 && len(p.body) == 1 && !p.hasNames():
		return unfit
	case p.width <= 2 && usual && !second.OnlyYesOrNo(), p.headerIsComment(p.top):
		return declared
	case p.width <= 2:
		return likely
	case usual && (weighted || p.repeats > 0 && !second.OnlyYesOrNo() || len(p.body) == 0):
		return declared
	case weighted && (words || p.holdsIDs(1) && p.values[scan.Numeric] > 0):
		return declared
	case words:
		return likely
	case p.hasNames() && p.holdsIDs(1):
		return p.fitOfNamedIDs()
	case !p.hasNames() && p.holdsIDs(1):
		return p.fitOfBareIDs()
	case second[scan.Word] > 0 && p.isFilled(1), p.rowsRepeat() && p.columns[0].Numbers() == 0:
		return possible
	}
	return unfit
}

// fitOfNamedIDs judges an edge list with a header of words, and numbers for its columns' labels.
func (p *profile) fitOfNamedIDs() fit {
	switch {
	case p.values[scan.Numeric]+p.values[scan.Word] == 0 && (p.namesEnds() || p.listsPairsOnce()):
		return possible
	case p.values[scan.Numeric]+p.values[scan.Word] == 0, p.values.Signs() > 0 && p.columns[1][scan.Numeric] == 0 && p.values[scan.Word] == 0:
		return unfit // marks
	case p.width > 3 && isSeries(p.top.Cells[1:]):
		return unfit
	case !p.holdsDigits(1):
		return possible
	case p.rowsRepeat(), scan.HasUsualWords(p.top.Cells) && !scan.IsSideWord(p.top.Cell(2)), p.width == 3 && p.isText(2),
		p.holdsDigits(0) && holes(p.body, 1, p.width) == 0 && p.scalesDiffer(1):
		return likely
	}
	return possible
}

// fitOfBareIDs judges an edge list without a header, and with numbers for its columns' labels.
func (p *profile) fitOfBareIDs() fit {
	first, second := scan.Value(p.top.Cell(0)), scan.Value(p.top.Cell(1))
	numbered := p.columns[0].Numbers() == len(p.body) && !math.IsNaN(first)
	marks := p.values[scan.Numeric] == 0 && p.values[scan.Word] == 0
	switch {
	case second != math.Trunc(second), numbered && (!p.holdsIDs(0) || first != math.Trunc(first)), p.columns[0][scan.Barred] > 0:
		return unfit
	case marks && p.width > 3 && !p.listsPairsOnce():
		return unfit
	case !marks && p.width > 3 && p.holdsPairs(0):
		return plain
	case p.values[scan.Word] > 0:
		return likely
	case p.width > 4, marks && !numbered, !p.holdsDigits(1), p.width == 4 && !numbered && p.repeats == 0:
		return possible
	}
	return likely
}

// edgesByName offers an edge list whose header names its two ends, in other columns than the first two.
func (p *profile) edgesByName() reading {
	find := func(word string) int {
		return slices.IndexFunc(p.top.Cells, func(cell string) bool { return scan.IsSideWord(cell) && scan.HeaderWord(cell) == word })
	}
	for _, names := range endNames {
		row, col := find(names[0]), find(names[1])
		if row < 0 || col < 0 || row == 0 && col == 1 || p.columns[row].OnlyYesOrNo() && p.columns[col].OnlyYesOrNo() && p.isText(0) {
			continue
		}
		r := layout(Edges, HeaderPresent, declared)
		// In "worker,shift,from,to" the first two are the better guess.
		if min(row, col) > 1 && (p.isText(0) || p.isText(1) || scan.HasUsualWords(p.top.Cells)) {
			r.fit = possible
		}
		if min(row, col) > 0 && (p.top.Cells[0] == "" || isKeyWord(p.top.Cells[0])) {
			r.ignored = []int{0}
		}
		r.front, r.what = []int{row, col}, fmt.Sprintf("%s from %s to %s", anEdgeList, label.Excerpt(p.top.Cells[row]), label.Excerpt(p.top.Cells[col]))
		return r
	}
	return reading{}
}

// edgesBelowSizes offers an edge list that opens with "rows cols edges".
func (p *profile) edgesBelowSizes() reading {
	r, sizes := layout(Edges, HeaderAuto, unfit), sizeLine(p.top)
	var ids idRange
	for _, line := range p.body {
		ids.include(line)
	}
	switch count := int64(len(p.body)); {
	case slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Width < 2 }):
	case p.hasSizeLine():
		r.fit = declared
	case p.Header == HeaderAuto && ids.within(sizes) && count > 0 && (sizes.edges == count || sizes.edges > count && len(p.first) == scan.SampleSize):
		r.fit = plain
	}
	return r
}

// edgesAfterKey offers an edge list after a column that numbers its lines: a database's
// key, or the nameless index of pandas and R.
func (p *profile) edgesAfterKey() reading {
	r := reading{format: Edges, header: HeaderPresent, pick: pick{ignored: []int{0}}, what: anEdgeList + " after a first column that counts the lines"}
	nameless, ends := p.top.Cells[0] == "", scan.TallyColumns(p.body, 1, 3)
	switch {
	case len(p.top.Cells) < 3 || len(p.body) == 0 || repeatsIn(p.body, 0) > 0:
	case !p.hasNames() && !(nameless && p.top.Cells[1] == "0" && countsUp(p.top.Cells[1:]) && (p.countsLines(0) || p.isText(1))): // as pandas numbers columns
	case ends.OnlyYesOrNo():
		if nameless && p.hasNames() && p.width == 3 && ends[scan.Bit] == 2*len(p.body) && p.countsLines(0) && !repeatsPair(p.body, 1) {
			r.fit = possible
		}
	case !nameless && isKeyWord(p.top.Cells[0]) && scan.HasUsualWords(p.top.Cells[1:]):
		r.fit, r.byFlag = plain, true
	case p.columns[0].Numbers() < len(p.body):
	case nameless && (scan.HasUsualWords(p.top.Cells[1:]) && !scan.IsSideWord(p.top.Cell(3)) || p.columns[1][scan.Word] == len(p.body)):
		r.fit = declared
	case !p.isText(1) && !p.holdsIDs(1) || !p.isText(2) && !p.holdsIDs(2) || p.width > 4 && p.holdsIDs(3) && isSeries(p.top.Cells[1:]):
	case nameless && (p.isText(2) || isWeightWord(p.top.Cell(3)) || p.isNarrowAndFull() || p.holdsPairs(1)):
		r.fit = plain
	case nameless || isKeyWord(p.top.Cells[0]) || p.countsLines(0):
		r.fit = possible
	}
	return r
}

// isNarrowAndFull reports whether the columns after the first would make a poor table,
// as they hardly rule out a pair, and are too few or measure different things.
func (p *profile) isNarrowAndFull() bool {
	return 3*holes(p.body, 1, p.width) <= len(p.body)*2 && (p.width == 3 && len(p.body) > 2 || p.scalesDiffer(1))
}

// edgesToLaterColumn offers an edge list that ends in a later column of words, as "dept,name,task" does.
func (p *profile) edgesToLaterColumn() reading {
	for k := 2; k < p.width; k++ {
		if from := min(k-1, 1); p.isText(k) && p.isFilled(k) {
			if !p.isText(from) {
				from = 0
			}
			r := reading{format: Edges, pick: pick{front: []int{from, k}}, what: anEdgeList + " between other columns", fit: possible}
			if p.hasNames() && !scan.SharesLabel(p.top, p.body) {
				r.header = HeaderPresent
			}
			return r
		}
	}
	return reading{}
}

// fitOfTable judges a table with a header, and its labels in the first column.
func (p *profile) fitOfTable() fit {
	corner := p.top.Cells[0]
	_, kind := scan.Mark(corner)
	numbered := kind == scan.Bit || kind == scan.Numeric || kind == scan.Barred
	switch {
	case corner == "" && p.columns[0].Numbers() < len(p.body):
		return declared
	case corner == "" && !p.hasText():
		return likely // the first column may be pandas' index
	case corner == "" || p.isText(1) && p.isFilled(1) || p.values[scan.Word] > p.values.Marks() || p.rowsRepeat() && p.values[scan.Numeric] > 0:
		return unfit
	case p.width <= 2:
		if p.columns[1].OnlyYesOrNo() && p.columns[0][scan.Bit] < len(p.body) {
			return possible
		}
		return unfit
	case len(p.body) == 0:
		return possible
	case !numbered && p.width > 3 && p.top.Width >= p.width && countsUp(p.top.Cells[1:]):
		return declared
	case !numbered && p.hasNumberedHeader(), p.lacksCorner() && p.values.OnlyYesOrNo() && !p.hasNames():
		return plain
	case p.hasNames(), p.lacksCorner():
		return likely
	case p.values[scan.Numeric] == 0 && p.names[scan.Numeric]+p.names[scan.Word] > 0 && (!numbered || p.width > 3 && p.columns[0][scan.Numeric] > 0):
		return plain // numbers that label columns of yes and no
	case numbered && !countsUp(p.top.Cells[1:]) || numbered && !p.countsLines(0):
		return unfit
	}
	return possible
}

// fitOfHeadlessTable judges a table whose first line is a row like the others.
func (p *profile) fitOfHeadlessTable() fit {
	switch {
	case p.width <= 2 || p.repeats > 0 || p.top.Cells[0] == "" || p.names[scan.Word]+p.values[scan.Word] > 0 || p.names.Marks()+p.names[scan.Barred] == 0:
	case p.values[scan.Numeric] == 0 && p.names[scan.Numeric] > 0 && len(p.body) > 0, p.Header == HeaderAuto && scan.IsSideWord(p.top.Cells[0]):
	case p.columns[0].Numbers()+p.columns[0][scan.Barred] < len(p.body) || scan.TallyOf(p.top.Cells[:1])[scan.Word] > 0:
		if p.width > 3 || p.values[scan.Numeric] == 0 || !p.holdsIDs(1) {
			return likely
		}
		return possible
	case p.width > 3 && p.holdsDigits(0) && p.columns[0][scan.Bit] < len(p.body):
		return possible
	}
	return unfit
}

// tableAmongText offers a table whose labels are not in the first column, or that has further columns of text.
func (p *profile) tableAmongText() reading {
	r := reading{format: Table, header: HeaderPresent}
	labels, values, count := -1, scan.Tally{}, 0
	for k, column := range p.columns[:p.width] {
		switch {
		case p.isText(k) && labels < 0 && p.isFilled(k) && repeatsIn(p.body, k) == 0:
			labels = k
		case p.isText(k), k == 0 && (p.top.Cells[0] == "" || isKeyWord(p.top.Cells[0])) && p.holdsIDs(0) && repeatsIn(p.body, 0) == 0:
			r.ignored = append(r.ignored, k)
		default:
			for kind, n := range column {
				values[kind] += n
			}
			count++
		}
	}
	if labels < 0 || labels == 0 && r.ignored == nil || count < 2 || values[scan.Word] > 0 || values.Marks() == 0 || !p.hasNames() {
		return reading{}
	}
	r.what = "a table with its labels in the column " + label.Excerpt(p.top.Cell(labels))
	if labels > 0 {
		r.front = []int{labels}
	} else {
		r.what, r.byFlag = "a table where the column "+label.Excerpt(p.top.Cell(r.ignored[0]))+" holds words", true
	}
	switch {
	case labels > 0 && p.isText(0):
		r.fit = possible
	case values.OnlyYesOrNo(), labels == 1 && count > 2 && slices.Contains(r.ignored, 0):
		r.fit = plain
	default:
		r.fit = likely
	}
	return r
}

// withoutOddColumns offers, beside a table and as fitting as it, the same table without
// a column that is unlike the others: totals, or ages among yes and no.
func (p *profile) withoutOddColumns(table reading) (readings []reading) {
	if table.fit == unfit || len(p.body) == 0 || p.width < 3 || len(p.top.Cells) < p.width || p.Header == HeaderAbsent {
		return nil
	}
	for k := 1; k < p.width; k++ {
		own, r := p.columns[k][scan.Numeric], table
		switch atEdge := k == 1 || k == p.width-1; {
		case atEdge && p.width > 3 && len(p.body) > 1 && p.holdsTotals(k):
			r.what = "a table where the column %s adds up the others"
		case own > 1 && p.columns[k].Numbers() == len(p.body) && (p.values.Signs() > 0 || own == p.values[scan.Numeric]):
			r.what = "a table where the column %s is unlike the marks"
		default:
			continue
		}
		r.what, r.header, r.ignored = fmt.Sprintf(r.what, label.Excerpt(p.top.Cells[k])), HeaderPresent, []int{k}
		readings = append(readings, r)
	}
	return readings
}

// fitOfLists judges lines that each name a row and its choices.
func (p *profile) fitOfLists() fit {
	hasLone := slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Width == 1 })
	ragged := slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Width != p.top.Width })
	switch {
	case p.top.Cells[0] == "":
		return unfit
	case p.Delimiter != ' ' && p.labelsEndWithColon() && !strings.HasSuffix(p.top.Cells[0], ":"),
		choiceHeading.MatchString(p.top.Cell(1)) && choiceHeading.MatchString(p.top.Cell(2)):
		return declared
	case p.width <= 2 || p.repeats > 0 || len(p.body) == 0:
		return unfit
	case p.values[scan.Word]+p.names[scan.Word] > p.values.Marks()+p.names.Marks() && p.sharesChoices(scan.Word), hasLone && !p.hasNames() && p.values.Signs() == 0:
		return plain
	case p.isText(1) && p.isText(2), ragged && !p.hasNames():
		return possible
	case p.holdsDigits(1) && p.values[scan.Numeric] > p.values[scan.Bit] && p.values[scan.Word] == 0 && holes(p.body, 1, 3) == 0 && p.holdsDigits(2) && p.sharesChoices(scan.Numeric):
		return possible
	}
	return unfit
}
