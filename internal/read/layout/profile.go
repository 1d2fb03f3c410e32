package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// A profile is what the sample of a sheet shows, for the rules to go by.
type profile struct {
	*Sheet
	flagged  *Reading // how the columns have been arranged
	header   Header
	offer    offer                  // that is being judged
	block    []text.Record          // that numbersRules judge
	isVertex func(cell string) bool // for boundsRules

	lines  []text.Record
	top    text.Record   // the first of them, which may be a header
	body   []text.Record // the others
	corner string        // the first cell
	usual  bool          // the first two cells are usual names for the ends of an edge
	width  int

	columns []text.Tally // of the body, without its blank cells
	names   text.Tally   // of the first line, after the corner
	values  text.Tally   // of the body, after its first column
	repeats int          // lines whose first cell has come before
}

func newProfile(s *Sheet, r *Reading) *profile {
	p := &profile{Sheet: s, flagged: r, header: r.Header, lines: s.respelled(r.Sample)}
	p.top, p.body, p.repeats = p.lines[0], p.lines[1:], repeatsIn(p.lines, 0)
	p.corner, p.usual, p.names = p.top.Cells[0], HasUsualWords(p.top.Cells), text.TallyOf(p.top.Cells[1:])
	for _, line := range p.lines {
		p.width = max(p.width, len(line.Cells))
	}
	p.columns = make([]text.Tally, max(p.width, 3))
	for _, line := range p.body {
		for k, cell := range line.Cells {
			if kind := text.KindOf(cell); kind != text.Blank {
				p.columns[k][kind]++
				p.values[kind] += min(k, 1)
			}
		}
	}
	return p
}

// The first line.

// hasNames reports whether it is, or looks like, a header of words.
func (p *profile) hasNames() bool {
	return p.header == HeaderPresent ||
		p.header == HeaderAuto && (p.names.Numbers() == 0 && p.names[text.Barred] <= p.names[text.Word] || isSideWord(p.corner))
}

func (p *profile) namesWeight(k int) bool { return isWeightWord(p.top.Cell(k)) }

func (p *profile) namesEnds() bool {
	return slices.Contains(endNames, [2]string{headerWord(p.corner), headerWord(p.top.Cell(1))})
}

func (p *profile) opensWithKey() bool { return p.corner == "" || isKeyWord(p.corner) }

func (p *profile) cornerIsValue() bool {
	return text.KindOf(p.corner).IsNumber() || text.IsBarred(p.corner)
}

// headerIsComment reports whether the line above it is a comment such as "# source target".
func (p *profile) headerIsComment() bool {
	words := text.Words(p.above, "#% \t,;")
	return len(words) == len(p.top.Cells) && HasUsualWords(words)
}

func (p *profile) rowsAreLonger() bool {
	return every(p.body, func(r text.Record) bool { return r.Width == p.top.Width+1 })
}

// lacksCorner reports whether it looks as R writes a header: one cell shorter than all the rows.
func (p *profile) lacksCorner() bool {
	return len(p.body) > 1 && p.rowsAreLonger() && len(p.top.Cells) == p.top.Width && repeatsIn(p.body, 0) == 0 && areDistinct(p.top.Cells)
}

// The lines.

func (p *profile) spaced() bool { return p.Scanner.Delimiter == ' ' }

func (p *profile) hasLoneCell() bool {
	return !every(p.body, func(r text.Record) bool { return r.Width > 1 })
}

// rowsRepeat reports whether first cells recur more often than a slip would explain.
func (p *profile) rowsRepeat() bool { return p.repeats > 1 && 4*p.repeats >= len(p.body) }

func (p *profile) rowsAreNumbered() bool {
	return p.holdsNumbers(0) && !math.IsNaN(text.Value(p.corner))
}

func (p *profile) rowsAreNamed() bool {
	return p.columns[0].Numbers()+p.columns[0][text.Barred] < len(p.body) || text.KindOf(p.corner) == text.Word
}

// listsPairsOnce reports whether first cells that are no marks recur, but never with the same second.
func (p *profile) listsPairsOnce() bool {
	return p.repeats > 0 && p.columns[0][text.Numeric] > 0 && !repeatsPair(p.body, 0)
}

// labelsEndWithColon knows lines such as "Ana: early, late".
func (p *profile) labelsEndWithColon() bool {
	return every(p.lines, func(r text.Record) bool { return !r.Quoted && strings.Contains(r.Cells[0]+" ", ": ") })
}

// onlyBits reports whether the values have no number but 0 and 1, and onlyMarks that they have no word either.
func (p *profile) onlyBits() bool  { return p.values[text.Numeric] == 0 }
func (p *profile) onlyMarks() bool { return p.onlyBits() && p.values[text.Word] == 0 }

// sharesChoices reports whether a cell of the given kind recurs in another row and another column.
func (p *profile) sharesChoices(kind text.Kind) bool {
	type place struct{ row, column int }
	first := map[string]place{}
	for i, r := range p.lines {
		for k, cell := range r.Cells[1:] {
			if other, seen := first[cell]; seen && other.row != i && other.column != k {
				return true
			} else if !seen && text.KindOf(cell) == kind {
				first[cell] = place{i, k}
			}
		}
	}
	return false
}

// The columns of the body.

func isText(t text.Tally) bool { return t[text.Word] > t.Marks() }

func (p *profile) isText(k int) bool       { return isText(p.columns[k]) }
func (p *profile) isFilled(k int) bool     { return !slices.Contains(text.Column(p.body, k), "") }
func (p *profile) holdsBits(k int) bool    { return p.columns[k][text.Bit] == len(p.body) }
func (p *profile) holdsNumbers(k int) bool { return p.columns[k].Numbers() == len(p.body) }

// holdsDigits reports whether column k is written in digits alone.
func (p *profile) holdsDigits(k int) bool {
	return every(p.body, func(r text.Record) bool { return text.IsCount(r.Cell(k)) })
}

// holdsIDs reports whether column k is whole numbers from 0 up, though perhaps written as floats.
func (p *profile) holdsIDs(k int) bool {
	return p.holdsNumbers(k) && (p.holdsDigits(k) || every(p.body, func(r text.Record) bool { return isWhole(r.Cell(k)) && text.Value(r.Cell(k)) >= 0 }))
}

// countsLines reports whether column k is 0, 1, 2, ... or 1, 2, 3, ...
func (p *profile) countsLines(k int) bool {
	cells := text.Column(p.body, k)
	return countsUp(cells) && (cells[0] == "0" || cells[0] == "1")
}

// holdsTotals reports whether column k adds up the other values in every row.
func (p *profile) holdsTotals(k int) bool {
	return p.columns[k].Numbers() > 0 && holes(p.body, k, k+1) < len(p.body) && every(p.body, func(r text.Record) bool {
		return text.AddsUp(r.Cell(k), slices.Concat(r.Cells[1:min(k, len(r.Cells))], r.Cells[min(k+1, len(r.Cells)):]))
	})
}

// scalesDiffer reports whether, from column from on, one column's numbers are all ten
// times another's. The cells of a table measure one thing, and those of an edge several.
func (p *profile) scalesDiffer(from int) bool {
	lowestTop, highestBottom := math.Inf(1), 0.0
	for k := from; k < p.width; k++ {
		least, most := math.Inf(1), 0.0
		for _, r := range p.body {
			value := math.Abs(text.Value(r.Cell(k)))
			least, most = min(least, value), max(most, value)
		}
		if most > 0 { // and not NaN
			lowestTop, highestBottom = min(lowestTop, most), max(highestBottom, least)
		}
	}
	return len(p.body) > 1 && highestBottom > 10*lowestTop
}

// holdsPairs reports whether columns k and k+1 look like the two ends of edges: no pair comes
// twice, though the values recur so often that chance would have repeated some, or the
// first come in runs, as where a program writes row after row.
func (p *profile) holdsPairs(k int) bool {
	const expectedRepeats = 4 // none then come by chance in one sheet of 50
	var alike [2]float64      // pairs of lines that agree in a column
	for side := range alike {
		counts := map[string]int{}
		for _, cell := range text.Column(p.body, k+side) {
			alike[side] += float64(counts[cell])
			counts[cell]++
		}
	}
	n, runs := len(p.body), len(slices.Compact(text.Column(p.body, k)))
	return n > 2*p.width && !repeatsPair(p.body, k) &&
		(alike[0]*alike[1] >= expectedRepeats*float64(n*(n-1)/2) || runs == n-repeatsIn(p.body, k) && 2*runs <= n && runs > 2)
}

// Any cells and records.

func every[T string | text.Record](all []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(all, func(one T) bool { return !holds(one) })
}

func isWhole(cell string) bool { value := text.Value(cell); return value == math.Trunc(value) }

func distinct(cells []string) int { return len(slices.Compact(slices.Sorted(slices.Values(cells)))) }

func areDistinct(cells []string) bool { return distinct(cells) == len(cells) }

// repeatsIn counts the records whose cell k has come before.
func repeatsIn(records []text.Record, k int) int {
	return len(records) - distinct(text.Column(records, k))
}

// RowsAreDistinct reports whether no line of the sample has the first cell of another.
func (r *Reading) RowsAreDistinct() bool { return repeatsIn(r.Sample, 0) == 0 }

// repeatsPair reports whether two records agree in cells k and k+1.
func repeatsPair(records []text.Record, k int) bool {
	seen := map[[2]string]bool{}
	for _, r := range records {
		seen[[2]string{r.Cell(k), r.Cell(k + 1)}] = true
	}
	return len(seen) < len(records)
}

// sharesLabel reports whether either of r's first two cells recurs among the others' first two.
func sharesLabel(r text.Record, others []text.Record) bool {
	return slices.ContainsFunc(others, func(o text.Record) bool {
		return slices.ContainsFunc(r.Cells[:min(2, len(r.Cells))], func(cell string) bool { return cell != "" && (cell == o.Cell(0) || cell == o.Cell(1)) })
	})
}

// countsUp reports whether cells are consecutive whole numbers.
func countsUp(cells []string) bool {
	var first int64
	for k, cell := range cells {
		n, ok := text.Count(cell)
		if k == 0 {
			first = n
		}
		if !ok || n != first+int64(k) {
			return false
		}
	}
	return len(cells) > 0
}

// isSeries reports whether names are one word with consecutive numbers, as R's V1, V2, V3.
func isSeries(names []string) bool {
	numbers := make([]string, len(names))
	for k, name := range names {
		var ok bool
		if numbers[k], ok = strings.CutPrefix(name, strings.TrimRight(names[0], "0123456789")); !ok {
			return false
		}
	}
	return len(names) > 1 && countsUp(numbers)
}

// holes counts the cells of the columns from from up to to that a table would take for no edge.
func holes(records []text.Record, from, to int) (count int) {
	for _, r := range records {
		for k := from; k < to; k++ {
			if isEdge, kind := text.Mark(r.Cell(k)); !isEdge && kind != text.Word {
				count++
			}
		}
	}
	return count
}
