package matrixio

import (
	"math"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// This file holds the readings of a sheet as a matrix without row labels.

// matrices offers numbers without row labels, with and without a line that names the columns.
func (p *profile) matrices() []reading {
	numeric := func(t scan.Tally) bool { return t[scan.Word]+t.Signs() == 0 }
	top, bare, named := scan.TallyOf(p.top.Cells), layout(Matrix, HeaderAbsent, unfit), layout(Matrix, HeaderPresent, unfit)
	if p.isMatrixWithSlip() {
		return []reading{layout(Matrix, HeaderAbsent, plain)} // whose reader points at it
	}
	if !numeric(p.values) || !numeric(p.columns[0]) || p.top.Cells[0] == "" && !numeric(top) || p.lacksCorner() ||
		slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Width < p.width || r.Width != p.top.Width && p.Delimiter == ' ' }) {
		return nil
	}
	named.what = "a matrix with labels for its columns only"
	switch {
	case len(p.body) == 0 || len(p.top.Cells) < p.width || isKeyWord(p.top.Cells[0]) || p.width < 2:
	case numeric(top) && p.Header != HeaderPresent:
		if p.width > 2 && p.top.Cells[0] == "0" && countsUp(p.top.Cells) { // as pandas numbers them
			if named.fit = possible; len(p.body) == p.width && (p.width > 3 || p.values[scan.Numeric] == 0) || p.columns[0].Numbers() == len(p.body) && !p.holdsDigits(0) {
				named.fit = plain
			}
		}
	case p.width > 2 && isSeries(p.top.Cells):
		named.fit = max(p.fitOfNumbers(p.body), min(likely, fit(p.width-2)))
	case p.width > 2 && (!p.holdsIDs(0) || p.columns[0][scan.Bit] == len(p.body) && !p.countsLines(0)) && p.columns[0].Numbers() > 0:
		named.fit = likely
	case !scan.IsSideWord(p.top.Cells[0]) && !p.countsLines(0) && top.Numbers() == 0:
		named.fit = min(p.fitOfNumbers(p.body), possible)
		if named.fit == possible && p.repeats > 0 && !p.rowsRepeat() {
			named.fit = likely
		}
	}
	if numeric(top) && p.top.Cells[0] != "" {
		bare.fit = p.fitOfNumbers(p.first)
	}
	if named.fit == plain {
		return []reading{named, bare}
	}
	return []reading{bare, named}
}

// isMatrixWithSlip reports whether a rare word, such as #DIV/0!, stands among numbers that are square,
// or whose first two columns could not be the ends of edges. In the corner it would be a table's.
func (p *profile) isMatrixWithSlip() bool {
	all, corner := scan.TallyColumns(p.first, 0, p.width), scan.TallyOf(p.top.Cells[:1])
	hasFractions := func(k int) bool {
		return slices.ContainsFunc(p.first, func(r scan.Record) bool { value := scan.Value(r.Cell(k)); return math.Abs(value-math.Trunc(value)) > 0 })
	}
	return all[scan.Word] > 0 && 8*all[scan.Word] <= all.Numbers()+all[scan.Barred] && all.Signs()+corner[scan.Word]+corner[scan.Blank] == 0 &&
		p.width > 2 && (hasFractions(0) || hasFractions(1) || scan.TallyColumns(p.first, 0, 2)[scan.Barred] > 0 || p.width > 3 && len(p.first) == p.width)
}

// fitOfNumbers judges lines of numbers as a matrix. A narrow one that is tall and has
// hardly a zero would be a complete graph, which no one asks about.
func (p *profile) fitOfNumbers(lines []scan.Record) fit {
	cells, gaps := len(lines)*p.width, holes(lines, 0, p.width)
	ids := !slices.ContainsFunc(lines, func(r scan.Record) bool {
		_, first := scan.Count(r.Cell(0))
		_, second := scan.Count(r.Cell(1))
		return !first || !second
	})
	alike := ids == p.holdsDigits(p.width-1) && !p.scalesDiffer(0)
	switch {
	case p.width == 2 && p.values[scan.Barred]+p.columns[0][scan.Barred] == 0 && (ids || p.holdsIDs(0) && p.holdsIDs(1)):
		if len(lines) == 2 && !ids {
			return plain
		}
		if len(lines) == 2 || 5*gaps >= cells && repeatsPair(lines, 0) {
			return possible
		}
		return unfit
	case p.width == 2 && len(lines) > 2:
		return possible
	case !ids, p.width > 4 && !p.scalesDiffer(0), 5*gaps >= cells && holes(lines, 2, p.width) > 0 && len(lines) <= 2*p.width:
		return plain
	case alike && (p.width == 4 && len(lines) <= 4 || len(lines) == 3 && !scan.SharesLabel(lines[0], lines[1:])):
		return plain
	case len(lines) == p.width, p.width > 4, 10*gaps >= cells, alike && (len(lines) <= 2*p.width || p.width > 3 || p.AtMost != nil):
		return possible
	}
	return unfit
}
