package bounds

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// A layout says which columns of a file hold what. The names in a header decide,
// and else the places.
type layout struct{ label, min, max, width int }

const none = -1

var (
	minWords  = strings.Fields("min minimum least lower")
	maxWords  = strings.Fields("max maximum most upper")
	sizeWords = strings.Fields("capacity cap seats places slots spots limit quota") // a maximum, unless a word above says more
	word      = regexp.MustCompile(`[A-Z]?[a-z]+|[A-Z]+`)
)

// columnWith returns the last column but the one taken whose name has one of the words.
func columnWith(header scan.Record, words []string, taken int) int {
	for k, name := range slices.Backward(header.Cells) {
		if k != taken && slices.ContainsFunc(word.FindAllString(name, -1), func(w string) bool { return slices.Contains(words, strings.ToLower(w)) }) {
			return k
		}
	}
	return none
}

// isHeader is false for a vertex with a slip in its number, which must not be skipped.
func isHeader(r scan.Record, isVertex func(string) bool) bool {
	isCount := func(cell string) bool { _, err := count(cell); return err == nil || isNumber(cell) }
	if slices.ContainsFunc(r.Cells[1:], isCount) {
		return slices.Equal(r.Cells, []string{"", "0"}) // as pandas writes a series without a name
	}
	return !isVertex(r.Cells[0]) || columnWith(r, slices.Concat(minWords, maxWords, sizeWords), 0) != none
}

// findLayout also returns the records below any header.
func (f *File) findLayout(isVertex func(string) bool) (l layout, records []scan.Record, err error) {
	header, records := f.records[0], f.records
	if !isHeader(header, isVertex) {
		widest := slices.MaxFunc(records, func(a, b scan.Record) int { return len(a.Cells) - len(b.Cells) })
		l, err = f.byPlace(widest)
		return l, records, err
	}
	if records = records[1:]; len(records) == 0 {
		return l, nil, f.errorAt(header.At, "there are no bounds below the header")
	}
	if len(header.Cells) == len(records[0].Cells)-1 && columnWith(scan.Record{Cells: header.Cells[:1]}, slices.Concat(minWords, maxWords, sizeWords), none) == 0 {
		header.Cells = slices.Insert(slices.Clone(header.Cells), 0, "") // R writes no corner
	}
	l = layout{min: columnWith(header, minWords, none), width: max(header.Width, len(header.Cells))}
	if l.max = columnWith(header, maxWords, l.min); l.max == none {
		l.max = columnWith(header, sizeWords, l.min)
	}
	if l.min == none && l.max == none {
		if l, err = f.byPlace(header); err == nil {
			f.note(f.errorAt(header.At, "%s is read as the maximum; the names min and max settle it", label.Excerpt(header.Cell(l.max))))
		}
		return l, records, err
	}
	if l.label = l.findLabels(header, records, isVertex); l.label == none {
		return l, nil, f.errorAt(header.At, "the header has no column for the labels")
	}
	for k, name := range header.Cells {
		if k != l.label && k != l.min && k != l.max && name != "" {
			f.note(f.errorAt(header.At, "the column %s is left out; the names min and max say which count", label.Excerpt(name)))
		}
	}
	return l, records, nil
}

func (f *File) byPlace(r scan.Record) (layout, error) {
	switch len(r.Cells) {
	case 2:
		return layout{min: none, max: 1, width: 2}, nil
	case 3:
		return layout{min: 1, max: 2, width: 3}, nil
	}
	return layout{}, f.errorAt(r.At, "a line must be label,max or label,min,max, unless a header names the columns min and max")
}

// findLabels returns the first column with the most vertices. An unnamed column
// before a named one is a count of the lines.
func (l layout) findLabels(header scan.Record, records []scan.Record, isVertex func(string) bool) int {
	best, most := none, -1
	for k := range header.Cells {
		if k == l.min || k == l.max || k == 0 && header.Cells[0] == "" && l.min != 1 && l.max != 1 {
			continue
		}
		hits := 0
		for _, r := range records {
			if isVertex(r.Cell(k)) {
				hits++
			}
		}
		if hits > most {
			best, most = k, hits
		}
	}
	return best
}
