package matrixio

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A profile is what the sample of a sheet shows, for the readings to go by. The body
// is all but the first line, which may be a header.
type profile struct {
	*sheet
	top     scan.Record
	body    []scan.Record
	width   int
	columns []scan.Tally // of the body, without its blank cells
	names   scan.Tally   // of the first line, after its first cell
	values  scan.Tally   // of the body, after its first column
	repeats int          // lines whose first cell has come before
}

func newProfile(h *sheet) *profile {
	p := &profile{sheet: h, top: h.first[0], body: h.first[1:], repeats: repeatsIn(h.first, 0)}
	for _, r := range h.first {
		p.width = max(p.width, len(r.Cells))
	}
	p.columns, p.names = make([]scan.Tally, max(p.width, 3)), scan.TallyOf(p.top.Cells[1:])
	for _, r := range p.body {
		for k, cell := range r.Cells {
			if _, kind := scan.Mark(cell); kind != scan.Blank {
				p.columns[k][kind]++
				p.values[kind] += min(k, 1)
			}
		}
	}
	return p
}

// repeatsIn counts the records whose cell k has come before.
func repeatsIn(records []scan.Record, k int) int {
	seen := map[string]bool{}
	for _, r := range records {
		seen[r.Cell(k)] = true
	}
	return len(records) - len(seen)
}

// repeatsPair reports whether two records agree in cells k and k+1.
func repeatsPair(records []scan.Record, k int) bool {
	seen := map[[2]string]bool{}
	for _, r := range records {
		seen[[2]string{r.Cell(k), r.Cell(k + 1)}] = true
	}
	return len(seen) < len(records)
}

// listsPairsOnce reports whether first cells that are no marks recur, but never with the same second.
func (p *profile) listsPairsOnce() bool {
	return p.repeats > 0 && p.columns[0][scan.Numeric] > 0 && !repeatsPair(p.body, 0)
}

// namesEnds reports whether the first line opens with names such as source and target.
func (p *profile) namesEnds() bool {
	return slices.Contains(endNames, [2]string{scan.HeaderWord(p.top.Cell(0)), scan.HeaderWord(p.top.Cell(1))})
}

// hasNames reports whether the first line is, or looks like, a header of words.
func (p *profile) hasNames() bool {
	return p.Header == HeaderPresent || p.Header == HeaderAuto &&
		(p.names.Numbers() == 0 && p.names[scan.Barred] <= p.names[scan.Word] || scan.IsSideWord(p.top.Cells[0]))
}

// lacksCorner reports whether the first line is one cell shorter than all the others, as R writes a header.
func (p *profile) lacksCorner() bool {
	return len(p.body) > 1 && len(p.top.Cells) == p.top.Width && repeatsIn(p.body, 0) == 0 &&
		len(slices.Compact(slices.Sorted(slices.Values(p.top.Cells)))) == p.top.Width &&
		!slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Width != p.top.Width+1 })
}

// hasNumberedHeader reports whether the first line has a whole number above each column,
// and the second column holds something else: signs, or numbers with a point.
func (p *profile) hasNumberedHeader() bool {
	isCount := func(cell string) bool { _, ok := scan.Count(cell); return ok }
	return len(p.top.Cells) == p.width && !slices.ContainsFunc(p.top.Cells[1:], func(cell string) bool { return !isCount(cell) }) &&
		len(slices.Compact(slices.Sorted(slices.Values(p.top.Cells[1:])))) == p.width-1 &&
		p.columns[1].Marks() > 0 && !slices.ContainsFunc(p.body, func(r scan.Record) bool { return isCount(r.Cell(1)) })
}

// rowsRepeat reports whether first cells recur more often than a slip would explain.
func (p *profile) rowsRepeat() bool { return p.repeats > 1 && 4*p.repeats >= len(p.body) }

// isText reports whether column k holds more words than marks.
func (p *profile) isText(k int) bool { return p.columns[k][scan.Word] > p.columns[k].Marks() }

// hasText reports whether a column after the first is text.
func (p *profile) hasText() bool {
	return slices.ContainsFunc(p.columns[1:], func(t scan.Tally) bool { return t[scan.Word] > t.Marks() })
}

// isFilled reports whether no cell of column k is blank.
func (p *profile) isFilled(k int) bool {
	return !slices.ContainsFunc(p.body, func(r scan.Record) bool { return r.Cell(k) == "" })
}

// holdsIDs reports whether column k is whole numbers from 0 up, though perhaps written as floats.
func (p *profile) holdsIDs(k int) bool {
	return p.columns[k].Numbers() == len(p.body) && !slices.ContainsFunc(p.body, func(r scan.Record) bool {
		value := scan.Value(r.Cell(k))
		return value < 0 || value != math.Trunc(value)
	})
}

// holdsDigits reports whether column k is written in digits alone.
func (p *profile) holdsDigits(k int) bool {
	return !slices.ContainsFunc(p.body, func(r scan.Record) bool { _, ok := scan.Count(r.Cell(k)); return !ok })
}

// countsLines reports whether column k is 0, 1, 2, ... or 1, 2, 3, ...
func (p *profile) countsLines(k int) bool {
	cells := make([]string, len(p.body))
	for at, r := range p.body {
		cells[at] = r.Cell(k)
	}
	return countsUp(cells) && (cells[0] == "0" || cells[0] == "1")
}

// countsUp reports whether cells are consecutive whole numbers.
func countsUp(cells []string) bool {
	if len(cells) == 0 {
		return false
	}
	first, _ := scan.Count(cells[0])
	for k, cell := range cells {
		if n, ok := scan.Count(cell); !ok || n != first+int64(k) {
			return false
		}
	}
	return true
}

// isSeries reports whether names are one word with consecutive numbers, as R's V1, V2, V3.
func isSeries(names []string) bool {
	if len(names) < 2 {
		return false
	}
	stem, numbers := strings.TrimRight(names[0], "0123456789"), make([]string, len(names))
	for k, name := range names {
		var ok bool
		if numbers[k], ok = strings.CutPrefix(name, stem); !ok {
			return false
		}
	}
	return countsUp(numbers)
}

// holes counts the cells from column from on that a table would take for no edge.
func holes(records []scan.Record, from, width int) (count int) {
	for _, r := range records {
		for k := from; k < width; k++ {
			if yes, kind := scan.Mark(r.Cell(k)); !yes && kind != scan.Word {
				count++
			}
		}
	}
	return count
}

// scalesDiffer reports whether, from column from on, one column's numbers are all ten
// times another's. The cells of a table measure one thing, and those of an edge several.
func (p *profile) scalesDiffer(from int) bool {
	lowestTop, highestBottom := math.Inf(1), 0.0
	for k := from; k < p.width; k++ {
		least, most := math.Inf(1), 0.0
		for _, r := range p.body {
			value := math.Abs(scan.Value(r.Cell(k)))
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
	var counts [2]map[string]int
	var alike [2]float64 // pairs of lines that agree in a column
	counts[0], counts[1] = map[string]int{}, map[string]int{}
	runs := 0
	for at, r := range p.body {
		pair := [2]string{r.Cell(k), r.Cell(k + 1)}
		for side, cell := range pair {
			alike[side] += float64(counts[side][cell])
			counts[side][cell]++
		}
		if at == 0 || pair[0] != p.body[at-1].Cell(k) {
			runs++
		}
	}
	n := len(p.body)
	return n > 2*p.width && !repeatsPair(p.body, k) &&
		(alike[0]*alike[1] >= expectedRepeats*float64(n*(n-1)/2) || runs == len(counts[0]) && 2*runs <= n && runs > 2)
}

// sharesChoices reports whether a cell of the given kind recurs in another row and another column.
func (p *profile) sharesChoices(want scan.Kind) bool {
	type place struct{ row, column int }
	first := map[string]place{}
	for i, r := range p.first {
		for k, cell := range r.Cells[1:] {
			if _, kind := scan.Mark(cell); kind != want {
				continue
			}
			if other, seen := first[cell]; !seen {
				first[cell] = place{i, k}
			} else if other.row != i && other.column != k {
				return true
			}
		}
	}
	return false
}

// holdsTotals reports whether column k adds up the other values in every row.
func (p *profile) holdsTotals(k int) bool {
	return p.columns[k].Numbers() > 0 && holes(p.body, k, k+1) < len(p.body) && !slices.ContainsFunc(p.body, func(r scan.Record) bool {
		return !addsUp(r.Cell(k), len(r.Cells), func(at int) string {
			if at == 0 || at == k {
				return ""
			}
			return r.Cells[at]
		})
	})
}

var (
	// weightWords are what people call the third column of an edge list.
	weightWords = strings.Fields(`weight cost score rating value count distance capacity preference priority`)

	// keyWords are what people call a column that numbers the lines.
	keyWords = []string{"id", "no", "nr", "index", "key", "#"}

	// endNames are the pairs of names that say which end of an edge is the row, wherever they stand.
	endNames = [][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"row", "col"}, {"row", "column"}}

	// choiceHeading matches what people call a column of lists: "choice 1", "2nd preference", "first".
	choiceHeading = regexp.MustCompile(`(?i)choice|preference|wish|^(first|second|1st|2nd)$`)
)

func isWeightWord(cell string) bool { return slices.Contains(weightWords, scan.HeaderWord(cell)) }

func isKeyWord(cell string) bool { return slices.Contains(keyWords, scan.Fold(cell)) }
