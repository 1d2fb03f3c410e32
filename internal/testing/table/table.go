// Package table writes and reads tables of measurements, and puts them into the
// docs. They are Markdown, padded so that they read as well in a terminal.
package table

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Table is rows of cells, the header first. All rows have the same length.
type Table [][]string

// New returns a table with that header.
func New(header ...string) Table { return Table{header} }

// Add appends a row.
func (t *Table) Add(cells ...string) { *t = append(*t, cells) }

// String sets the first column flush left and the others flush right.
func (t Table) String() string {
	widths, rule := make([]int, len(t[0])), make([]string, len(t[0]))
	for k := range widths {
		widths[k] = len("--:")
		for _, row := range t {
			widths[k] = max(widths[k], utf8.RuneCountInString(row[k]))
		}
		rule[k] = strings.Repeat("-", widths[k]-1) + ":"
	}
	rule[0] = strings.Repeat("-", widths[0])
	var text strings.Builder
	for _, row := range slices.Insert(slices.Clone(t), 1, rule) {
		fmt.Fprintf(&text, "| %-*s |", widths[0], row[0])
		for k := 1; k < len(row); k++ {
			fmt.Fprintf(&text, " %*s |", widths[k], row[k])
		}
		text.WriteByte('\n')
	}
	return text.String()
}

// Parse returns the first table in text, or nil if there is none.
func Parse(text string) Table {
	var t Table
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, "|") {
			if t != nil {
				break
			}
			continue
		}
		cells := strings.Split(strings.Trim(line, "|\n"), "|")
		for k, cell := range cells {
			cells[k] = strings.TrimSpace(cell)
		}
		if !strings.HasPrefix(cells[0], "---") {
			t.Add(cells...)
		}
	}
	return t
}

// Column returns the numbers under a heading.
func (t Table) Column(heading string) ([]float64, error) {
	if len(t) < 2 || !slices.Contains(t[0], heading) {
		return nil, fmt.Errorf("the table has no figures under %q", heading)
	}
	k := slices.Index(t[0], heading)
	var numbers []float64
	for _, row := range t[1:] {
		x, err := strconv.ParseFloat(row[k], 64)
		if err != nil {
			return nil, fmt.Errorf("column %q: %w", heading, err)
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

// Geomean returns the geometric mean, which is the fair one for ratios.
func Geomean(ratios []float64) float64 {
	logs := 0.0
	for _, r := range ratios {
		logs += math.Log(r)
	}
	return math.Exp(logs / float64(len(ratios)))
}

// Time writes a time with at least three significant digits.
func Time(x float64) string { return significant(x, 3) }

// Ratio writes a ratio with at least two.
func Ratio(x float64) string { return significant(x, 2) }

// Percent writes a part of a whole.
func Percent(part, whole int) string {
	return fmt.Sprintf("%.0f%%", 100*float64(part)/float64(whole))
}

func significant(x float64, digits int) string {
	decimals := 0
	if x > 0 && !math.IsInf(x, 0) {
		decimals = max(0, digits-1-int(math.Floor(math.Log10(x))))
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}
