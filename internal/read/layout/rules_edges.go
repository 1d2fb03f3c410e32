package layout

import (
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// edgesRules judge an edge list with its labels in the first two columns.
var edgesRules = slices.Concat([]rule[Fit]{
	{"a blank corner is a table's", Unfit, func(p *profile) bool { return p.corner == "" }},
	{"two lines of two costs are a matrix", Unfit, func(p *profile) bool { return p.Priced && p.width <= 2 && len(p.body) == 1 && !p.hasNames() }},
	{"two columns have usual names", Declared, func(p *profile) bool { return p.width <= 2 && p.usual && !p.second().OnlyYesOrNo() }},
	{"a comment names the two ends", Declared, (*profile).headerIsComment},
	{"there are only two columns", Likely, func(p *profile) bool { return p.width <= 2 }},
	{"the names are usual, and a weight follows or a row repeats", Declared, func(p *profile) bool {
		return p.usual && (p.namesWeight(2) || p.repeats > 0 && !p.second().OnlyYesOrNo() || len(p.body) == 0)
	}},
	{"a weight follows a column of labels", Declared, func(p *profile) bool {
		return p.namesWeight(2) && (p.secondHoldsWords() || p.holdsIDs(1) && !p.onlyBits())
	}},
	{"the second column holds words", Likely, (*profile).secondHoldsWords},
}, where(func(p *profile) bool { return !p.holdsIDs(1) }, []rule[Fit]{
	{"the second column is full, and has some words", Possible, func(p *profile) bool { return p.columns[1][text.Word] > 0 && p.isFilled(1) }},
	{"named rows repeat", Possible, func(p *profile) bool { return p.rowsRepeat() && p.columns[0].Numbers() == 0 }},
	{"the second column is neither words nor ids", Unfit, always},
}), where((*profile).hasNames, []rule[Fit]{ // from here on the second column is ids
	{"marks stand below names for two ends, or list each pair once", Possible, func(p *profile) bool {
		return p.onlyMarks() && (p.namesEnds() || p.usual && !isSideWord(p.top.Cell(2)) || p.listsPairsOnce())
	}},
	{"marks below a header are a table", Unfit, func(p *profile) bool {
		return p.onlyMarks() || p.values.Signs() > 0 && p.columns[1][text.Numeric]+p.values[text.Word] == 0
	}},
	{"a series of names heads a table", Unfit, func(p *profile) bool { return p.width > 3 && isSeries(p.top.Cells[1:]) }},
	{"the ids below a header are written as floats", Possible, func(p *profile) bool { return !p.holdsDigits(1) }},
	{"rows repeat below a header", Likely, (*profile).rowsRepeat},
	{"just the first two names are usual", Likely, func(p *profile) bool { return p.usual && !isSideWord(p.top.Cell(2)) }},
	{"a last column of words follows the ids", Likely, func(p *profile) bool { return p.width == 3 && p.isText(2) }},
	{"full columns measure different things", Likely, func(p *profile) bool { return p.holdsDigits(0) && holes(p.body, 1, p.width) == 0 && p.scalesDiffer(1) }},
	{"ids stand below a header", Possible, always},
}), []rule[Fit]{ // and from here on there is no header
	{"a fraction or a forbidden pair stands where an id should", Unfit, func(p *profile) bool {
		return !isWhole(p.top.Cell(1)) || p.rowsAreNumbered() && (!p.holdsIDs(0) || !isWhole(p.corner)) || p.columns[0][text.Barred] > 0
	}},
	{"wide lines of marks are a matrix", Unfit, func(p *profile) bool { return p.onlyMarks() && p.width > 3 && !p.listsPairsOnce() }},
	{"wide lines open with the ends of edges", Plain, func(p *profile) bool { return !p.onlyMarks() && p.width > 3 && p.holdsPairs(0) }},
	{"words follow the ids", Likely, func(p *profile) bool { return p.values[text.Word] > 0 }},
	{"the lines are wide for edges", Possible, func(p *profile) bool { return p.width > 4 || p.width == 4 && !p.rowsAreNumbered() && p.repeats == 0 }},
	{"marks follow named rows, or the ids are written as floats", Possible, func(p *profile) bool { return p.onlyMarks() && !p.rowsAreNumbered() || !p.holdsDigits(1) }},
	{"narrow lines open with ids", Likely, always},
})

// second counts the cells of the second column, or of the first line if that is all.
func (p *profile) second() text.Tally {
	if len(p.body) == 0 {
		return text.TallyOf([]string{p.top.Cell(1)})
	}
	return p.columns[1]
}

// secondHoldsWords takes letters such as x and y for words too, where no other column has signs.
func (p *profile) secondHoldsWords() bool {
	t, lines := p.second(), len(p.body)
	letters := t[text.Word]+t.Signs() == lines && t[text.Sign] < lines && p.values.Signs() == t.Signs() && p.values.Numbers() > 0
	return 2*t[text.Word] > lines || t[text.Word] > 0 && p.values.Marks() == 0 || letters
}

// edgesByNameRules judge an edge list between the columns that a header calls source and target, or the like.
var edgesByNameRules = []rule[Fit]{
	{"labels come first, as in worker,shift,from,to", Possible, func(p *profile) bool {
		return slices.Min(p.offer.front) > 1 && (p.isText(0) || p.isText(1) || p.usual)
	}},
	{"the header names the two ends", Declared, always},
}

// edgesBelowSizesRules judge an edge list that opens with "rows cols edges".
var edgesBelowSizesRules = []rule[Fit]{
	{"a line of one cell is no edge", Unfit, (*profile).hasLoneCell},
	{"the first line cannot be an edge", Declared, (*profile).hasSizeLine},
	{"the first line bounds the ids and counts the lines", Plain, func(p *profile) bool {
		sizes, count := SizesOf(p.top), int64(len(p.body))
		var ids IDRange
		for k := range p.body {
			ids.Include(&p.body[k])
		}
		return p.header == HeaderAuto && ids.Within(sizes) && count > 0 && (sizes.Edges == count || sizes.Edges > count && len(p.lines) == SampleSize)
	}},
}

// edgesAfterKeyRules judge an edge list after a column that numbers its lines: a
// database's key, or the nameless index of pandas and R.
var edgesAfterKeyRules = []rule[Fit]{
	{"a key is distinct, and two columns follow it", Unfit, func(p *profile) bool { return len(p.top.Cells) < 3 || len(p.body) == 0 || repeatsIn(p.body, 0) > 0 }},
	{"the columns have neither names nor pandas' numbers", Unfit, func(p *profile) bool {
		return !p.hasNames() && !(p.corner == "" && p.top.Cells[1] == "0" && countsUp(p.top.Cells[1:]) && (p.countsLines(0) || p.isText(1)))
	}},
	{"distinct pairs of bits follow an index", Possible, func(p *profile) bool {
		return p.corner == "" && p.hasNames() && p.width == 3 && p.values[text.Bit] == 2*len(p.body) && p.countsLines(0) && !repeatsPair(p.body, 1)
	}},
	{"yes and no are no ends of edges", Unfit, func(p *profile) bool { return text.TallyColumns(p.body, 1, 3).OnlyYesOrNo() }},
	{"usual names follow the name of a key", Plain, func(p *profile) bool { return isKeyWord(p.corner) && HasUsualWords(p.top.Cells[1:]) }},
	{"an index is numbers", Unfit, func(p *profile) bool { return !p.holdsNumbers(0) }},
	{"usual names or a column of words follow an index", Declared, func(p *profile) bool {
		return p.corner == "" && (HasUsualWords(p.top.Cells[1:]) && !isSideWord(p.top.Cell(3)) || p.columns[1][text.Word] == len(p.body))
	}},
	{"an end is neither words nor ids", Unfit, func(p *profile) bool { return !p.isText(1) && !p.holdsIDs(1) || !p.isText(2) && !p.holdsIDs(2) }},
	{"a series of names after an index heads a table", Unfit, func(p *profile) bool { return p.width > 4 && p.holdsIDs(3) && isSeries(p.top.Cells[1:]) }},
	{"words, a weight or the ends of edges follow an index", Plain, func(p *profile) bool { return p.corner == "" && (p.isText(2) || p.namesWeight(3) || p.holdsPairs(1)) }},
	{"what follows an index would rule out hardly a pair as a table", Plain, func(p *profile) bool {
		return p.corner == "" && 3*holes(p.body, 1, p.width) <= 2*len(p.body) && (p.width == 3 && len(p.body) > 2 || p.scalesDiffer(1))
	}},
	{"the first column may be a key", Possible, func(p *profile) bool { return p.opensWithKey() || p.countsLines(0) }},
}

// listsRules judge lines that each name a row and its choices.
var listsRules = []rule[Fit]{
	{"a blank corner heads no lists", Unfit, func(p *profile) bool { return p.corner == "" }},
	{"a colon and a choice follow each label", Declared, func(p *profile) bool {
		return !p.spaced() && p.labelsEndWithColon() && !strings.HasSuffix(p.corner, ":")
	}},
	{"the header names choices", Declared, func(p *profile) bool { return isChoiceWord(p.top.Cell(1)) && isChoiceWord(p.top.Cell(2)) }},
	{"lists are wide, and name each row once", Unfit, func(p *profile) bool { return p.width <= 2 || p.repeats > 0 || len(p.body) == 0 }},
	{"a word recurs in another row and column", Plain, func(p *profile) bool {
		return p.values[text.Word]+p.names[text.Word] > p.values.Marks()+p.names.Marks() && p.sharesChoices(text.Word)
	}},
	{"some row has no choice", Plain, func(p *profile) bool { return p.hasLoneCell() && !p.hasNames() && p.values.Signs() == 0 }},
	{"two columns of words follow the label", Possible, func(p *profile) bool { return p.isText(1) && p.isText(2) }},
	{"the lines are ragged", Possible, func(p *profile) bool {
		return !p.hasNames() && !every(p.body, func(r text.Record) bool { return r.Width == p.top.Width })
	}},
	{"a number recurs in another row and column", Possible, func(p *profile) bool {
		return p.holdsDigits(1) && p.holdsDigits(2) && p.values[text.Numeric] > p.values[text.Bit] && p.values[text.Word] == 0 &&
			holes(p.body, 1, 3) == 0 && p.sharesChoices(text.Numeric)
	}},
}
