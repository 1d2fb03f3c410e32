package layout

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// tableRules judge a table with a header, and its labels in the first column.
var tableRules = []rule[Fit]{
	{"a blank corner stands above labels", Declared, func(p *profile) bool { return p.corner == "" && !p.holdsNumbers(0) }},
	{"a blank corner stands above numbers, which may be an index", Likely, func(p *profile) bool {
		return p.corner == "" && !slices.ContainsFunc(p.columns[1:], isText)
	}},
	{"words stand where marks should", Unfit, func(p *profile) bool { return p.corner == "" || p.isText(1) && p.isFilled(1) || isText(p.values) }},
	{"rows of numbers repeat", Unfit, func(p *profile) bool { return p.rowsRepeat() && !p.onlyBits() }},
	{"one column of yes and no follows labels", Possible, func(p *profile) bool { return p.width <= 2 && p.columns[1].OnlyYesOrNo() && !p.holdsBits(0) }},
	{"two columns are too few", Unfit, func(p *profile) bool { return p.width <= 2 }},
	{"there is only a header", Possible, func(p *profile) bool { return len(p.body) == 0 }},
	{"the header counts the columns", Declared, func(p *profile) bool {
		return !p.cornerIsValue() && p.width > 3 && p.top.Width >= p.width && countsUp(p.top.Cells[1:])
	}},
	{"whole numbers stand above other marks", Plain, func(p *profile) bool {
		names := p.top.Cells[1:]
		return !p.cornerIsValue() && len(names) == p.width-1 && every(names, text.IsCount) && areDistinct(names) &&
			p.columns[1].Marks() > 0 && !slices.ContainsFunc(text.Column(p.body, 1), text.IsCount)
	}},
	{"numbers without a corner stand above yes and no", Plain, func(p *profile) bool { return p.lacksCorner() && p.values.OnlyYesOrNo() && !p.hasNames() }},
	{"the first line has names, or no corner", Likely, func(p *profile) bool { return p.hasNames() || p.lacksCorner() }},
	{"numbers label columns of yes and no", Plain, func(p *profile) bool {
		return p.onlyBits() && p.names[text.Numeric]+p.names[text.Word] > 0 && (!p.cornerIsValue() || p.width > 3 && p.columns[0][text.Numeric] > 0)
	}},
	{"the corner is a word, or rows and columns are counted", Possible, func(p *profile) bool { return !p.cornerIsValue() || countsUp(p.top.Cells[1:]) && p.countsLines(0) }},
}

// headlessTableRules judge a table whose first line is a row like the others.
var headlessTableRules = []rule[Fit]{
	{"each of its lines is a new label and some marks", Unfit, func(p *profile) bool {
		return p.width <= 2 || p.repeats > 0 || p.corner == "" || p.names[text.Word]+p.values[text.Word] > 0 || p.names.Marks()+p.names[text.Barred] == 0
	}},
	{"numbers above bits are a header", Unfit, func(p *profile) bool { return p.onlyBits() && p.names[text.Numeric] > 0 && len(p.body) > 0 }},
	{"a usual name opens a header", Unfit, func(p *profile) bool { return p.header == HeaderAuto && isSideWord(p.corner) }},
	{"labels come before marks that are no id and weight", Likely, func(p *profile) bool { return p.rowsAreNamed() && (p.width > 3 || p.onlyBits() || !p.holdsIDs(1)) }},
	{"labels come before marks", Possible, (*profile).rowsAreNamed},
	{"ids open wide lines", Possible, func(p *profile) bool { return p.width > 3 && p.holdsDigits(0) && !p.holdsBits(0) }},
}

// tableAmongTextRules judge a table with columns of words.
var tableAmongTextRules = []rule[Fit]{
	{"it needs a header and two columns of marks", Unfit, func(p *profile) bool {
		cells, columns := p.offeredCells()
		return columns < 2 || cells[text.Word] > 0 || cells.Marks() == 0 || !p.hasNames()
	}},
	{"words come before the labels", Possible, func(p *profile) bool { return p.offer.front != nil && p.isText(0) }},
	{"the other columns are yes and no", Plain, func(p *profile) bool { cells, _ := p.offeredCells(); return cells.OnlyYesOrNo() }},
	{"a key comes before the labels of a wide table", Plain, func(p *profile) bool {
		_, columns := p.offeredCells()
		return slices.Equal(p.offer.front, []int{1}) && columns > 2 && slices.Contains(p.offer.ignored, 0)
	}},
	{"the other columns are numbers", Likely, always},
}

// matrixRules judge numbers without any labels.
var matrixRules = []rule[Fit]{
	{"a rare word among numbers is a slip, for the reader to point at", Plain, (*profile).isMatrixWithSlip},
	{"a matrix is a block of numbers", Unfit, func(p *profile) bool { return !p.isBlockOfNumbers() || !p.topIsNumbers() || p.corner == "" }},
	{"the numbers are plainly a matrix", Plain, func(p *profile) bool { return p.fitOfNumbers(p.lines) == Plain }},
	{"the numbers may be a matrix", Possible, func(p *profile) bool { return p.fitOfNumbers(p.lines) == Possible }},
}

// pandasMatrixRules judge numbers below 0,1,2,...
var pandasMatrixRules = where((*profile).hasPandasHeader, []rule[Fit]{
	{"a square stands below pandas' numbers", Plain, func(p *profile) bool { return len(p.body) == p.width && (p.width > 3 || p.onlyBits()) }},
	{"floats stand below pandas' numbers", Plain, func(p *profile) bool { return p.holdsNumbers(0) && !p.holdsDigits(0) }},
})

// headedMatrixRules judge numbers below a line that names the columns.
var headedMatrixRules = []rule[Fit]{
	{"it needs a name for each column of numbers", Unfit, func(p *profile) bool { return !p.mayHeadMatrix() }},
	{"the first line counts as pandas does", Possible, (*profile).hasPandasHeader},
	{"other numbers are no header", Unfit, func(p *profile) bool { return p.topIsNumbers() && p.header != HeaderPresent }},
	{"a series of names stands above a plain matrix", Plain, func(p *profile) bool { return p.width > 2 && isSeries(p.top.Cells) && p.fitOfNumbers(p.body) == Plain }},
	{"a long series of names stands above numbers", Likely, func(p *profile) bool { return p.width > 3 && isSeries(p.top.Cells) }},
	{"a series of three names stands above numbers", Possible, func(p *profile) bool { return p.width > 2 && isSeries(p.top.Cells) }},
	{"the first column is values and no ids", Likely, func(p *profile) bool {
		return p.width > 2 && p.columns[0].Numbers() > 0 && (!p.holdsIDs(0) || p.holdsBits(0) && !p.countsLines(0))
	}},
	{"the first column is labels, or the numbers are no matrix", Unfit, func(p *profile) bool {
		return isSideWord(p.corner) || p.countsLines(0) || text.TallyOf(p.top.Cells).Numbers() > 0 || p.fitOfNumbers(p.body) == Unfit
	}},
	{"a first cell recurs, as a label would not", Likely, func(p *profile) bool { return p.repeats > 0 && !p.rowsRepeat() }},
	{"names stand above numbers", Possible, always},
}

// numbersRules judge a block of numbers as a matrix. A narrow one that is tall and has
// hardly a zero would be a complete graph, which no one asks about.
var numbersRules = slices.Concat(where(func(p *profile) bool { return p.width == 2 }, []rule[Fit]{
	{"two pairs have a fraction", Plain, func(p *profile) bool { return p.mayBePairs() && len(p.block) == 2 && !p.opensWithIDs() }},
	{"two pairs may be a square", Possible, func(p *profile) bool { return p.mayBePairs() && len(p.block) == 2 }},
	{"pairs repeat, and many are zero", Possible, func(p *profile) bool { return p.mayBePairs() && p.hasHoles(5) && repeatsPair(p.block, 0) }},
	{"pairs without a header may be a tall matrix", Possible, func(p *profile) bool { return len(p.block) > 2 && len(p.block) == len(p.lines) }},
	{"pairs of ids are edges", Unfit, (*profile).mayBePairs},
}), []rule[Fit]{
	{"the first two columns are no ids", Plain, func(p *profile) bool { return !p.opensWithIDs() }},
	{"wide lines measure one thing", Plain, func(p *profile) bool { return p.width > 4 && !p.scalesDiffer(0) }},
	{"a block that is not tall has many zeros", Plain, func(p *profile) bool {
		return p.hasHoles(5) && holes(p.block, 2, p.width) > 0 && len(p.block) <= 2*p.width
	}},
	{"a small block has columns that are alike", Plain, func(p *profile) bool {
		return p.columnsAreAlike() && (p.width == 4 && len(p.block) <= 4 || len(p.block) == 3 && !sharesLabel(p.block[0], p.block[1:]))
	}},
	{"the block is square or wide, or has some zeros", Possible, func(p *profile) bool { return len(p.block) == p.width || p.width > 4 || p.hasHoles(10) }},
	{"the columns are alike", Possible, func(p *profile) bool {
		return p.columnsAreAlike() && (len(p.block) <= 2*p.width || p.width > 3 || p.Priced)
	}},
})

func (p *profile) fitOfNumbers(block []text.Record) Fit {
	p.block = block
	return decide(numbersRules, p)
}

// opensWithIDs reports whether the first two columns of the block are written in digits.
func (p *profile) opensWithIDs() bool {
	return every(p.block, func(r text.Record) bool { return text.IsCount(r.Cell(0)) && text.IsCount(r.Cell(1)) })
}

func (p *profile) mayBePairs() bool {
	return p.values[text.Barred]+p.columns[0][text.Barred] == 0 && (p.opensWithIDs() || p.holdsIDs(0) && p.holdsIDs(1))
}

// hasHoles reports whether at least one cell of the block in so many is no edge.
func (p *profile) hasHoles(oneIn int) bool {
	return oneIn*holes(p.block, 0, p.width) >= len(p.block)*p.width
}

func (p *profile) columnsAreAlike() bool { return p.holdsDigits(p.width-1) && !p.scalesDiffer(0) }

func onlyNumbers(t text.Tally) bool { return t[text.Word]+t.Signs() == 0 }

func (p *profile) topIsNumbers() bool { return onlyNumbers(text.TallyOf(p.top.Cells)) }

// isBlockOfNumbers reports whether the body is full lines of numbers.
func (p *profile) isBlockOfNumbers() bool {
	return onlyNumbers(p.values) && onlyNumbers(p.columns[0]) && !p.lacksCorner() &&
		every(p.body, func(r text.Record) bool { return r.Width >= p.width && (r.Width == p.top.Width || !p.spaced()) })
}

func (p *profile) mayHeadMatrix() bool {
	return len(p.body) > 0 && p.width > 1 && len(p.top.Cells) == p.width && !isKeyWord(p.corner) &&
		p.isBlockOfNumbers() && (p.corner != "" || p.topIsNumbers()) && !p.isMatrixWithSlip()
}

func (p *profile) hasPandasHeader() bool {
	return p.width > 2 && p.corner == "0" && countsUp(p.top.Cells) && p.header != HeaderPresent && p.mayHeadMatrix()
}

// isMatrixWithSlip reports whether a rare word, such as #DIV/0!, stands among numbers that are square,
// or whose first two columns could not be the ends of edges. In the corner it would be a table's.
func (p *profile) isMatrixWithSlip() bool {
	if corner := text.KindOf(p.corner); corner == text.Word || corner == text.Blank || p.width <= 2 {
		return false
	}
	all := text.TallyColumns(p.lines, 0, p.width)
	isNoID := func(cell string) bool { return math.Abs(math.Mod(text.Value(cell), 1)) > 0 || text.IsBarred(cell) }
	return all[text.Word] > 0 && 8*all[text.Word] <= all.Numbers()+all[text.Barred] && all.Signs() == 0 &&
		(slices.ContainsFunc(slices.Concat(text.Column(p.lines, 0), text.Column(p.lines, 1)), isNoID) || p.width > 3 && len(p.lines) == p.width)
}
