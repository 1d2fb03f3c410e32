package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// This file reads the layout of a sheet of bounds, which has a line for each vertex of a
// side. The names in a header decide, and else the places: label,max or label,min,max.

var (
	minWords  = strings.Fields("min minimum least lower")
	maxWords  = strings.Fields("max maximum most upper")
	sizeWords = strings.Fields("capacity cap seats places slots spots limit quota") // a maximum, unless a word above says more
	anyBound  = slices.Concat(minWords, maxWords, sizeWords)
	camelWord = regexp.MustCompile(`[A-Z]?[a-z]+|[A-Z]+`)
)

// IsNoLimit reports whether a cell is a word for a bound that is none.
func IsNoLimit(cell string) bool {
	return slices.Contains([]string{"inf", "+inf", "infinity", "∞", "unlimited", "nolimit"}, text.Fold(cell))
}

// boundsRules judge the first line. A vertex with a slip in its number must not be skipped.
var boundsRules = []rule[topVerdict]{
	{"pandas writes ,0 above a series without a name", names, func(p *profile) bool { return slices.Equal(p.top.Cells, []string{"", "0"}) }},
	{"the first line has a bound", data, func(p *profile) bool { return p.names.Numbers() > 0 || slices.ContainsFunc(p.top.Cells[1:], IsNoLimit) }},
	{"a vertex comes before a slip", data, func(p *profile) bool { return p.isVertex(p.corner) && lastNamed(p.top.Cells[1:], anyBound, -1) < 0 }},
	{"the name of a bound stands where the corner should", topVerdict{Top: Cornerless}, func(p *profile) bool {
		return len(p.body) > 0 && len(p.body[0].Cells) == len(p.top.Cells)+1 && lastNamed(p.top.Cells[:1], anyBound, -1) == 0
	}},
	{"bounds have a header", names, always},
}

// lastNamed returns the last column but the one taken whose name has one of the words, or -1.
func lastNamed(header, words []string, taken int) int {
	for k, name := range slices.Backward(header) {
		if k != taken && slices.ContainsFunc(camelWord.FindAllString(name, -1), func(w string) bool { return slices.Contains(words, strings.ToLower(w)) }) {
			return k
		}
	}
	return -1
}

// Bounds returns the reading of all the records of such a sheet, of which there is at least one.
func Bounds(log *text.Log, records []text.Record, isVertex func(cell string) bool) (*Reading, error) {
	r := &Reading{Sample: records}
	p := newProfile(new(Sheet), r)
	p.isVertex = isVertex
	top := p.top
	switch r.Top = decide(boundsRules, p).Top; {
	case r.Top == Data:
		return r, r.boundsByPlace(log, slices.MaxFunc(records, func(a, b text.Record) int { return len(a.Cells) - len(b.Cells) }))
	case len(p.body) == 0:
		return nil, log.ErrorAt(top.At, "there are no bounds below the header")
	case r.Top == Cornerless:
		top.Cells = slices.Concat([]string{""}, top.Cells)
	}
	least := lastNamed(top.Cells, minWords, -1)
	most := lastNamed(top.Cells, maxWords, least)
	if most < 0 {
		most = lastNamed(top.Cells, sizeWords, least)
	}
	if least < 0 && most < 0 {
		err := r.boundsByPlace(log, top)
		if err == nil {
			log.NoteAt(top.At, "%s is read as the maximum; the names min and max settle it", label.Excerpt(top.Cells[len(top.Cells)-1]))
		}
		return r, err
	}
	r.Roles = make([]Role, max(top.Width, len(top.Cells)))
	labels, mostVertices := -1, -1 // the first column with the most
	for k, name := range top.Cells {
		if k == least {
			r.Roles[k] = Min
		} else if k == most {
			r.Roles[k] = Max
		} else if countsLines := k == 0 && name == "" && least != 1 && most != 1; !countsLines {
			if others := slices.DeleteFunc(text.Column(p.body, k), isVertex); len(p.body)-len(others) > mostVertices {
				labels, mostVertices = k, len(p.body)-len(others)
			}
		}
	}
	if labels < 0 {
		return nil, log.ErrorAt(top.At, "the header has no column for the labels")
	}
	r.Roles[labels] = RowLabel
	for k, name := range top.Cells {
		if r.Roles[k] == LeftOut && name != "" {
			log.NoteAt(top.At, "the column %s is left out; the names min and max say which count", label.Excerpt(name))
		}
	}
	return r, nil
}

func (r *Reading) boundsByPlace(log *text.Log, widest text.Record) error {
	if r.Roles = map[int][]Role{2: {RowLabel, Max}, 3: {RowLabel, Min, Max}}[len(widest.Cells)]; r.Roles == nil {
		return log.ErrorAt(widest.At, "a line must be label,max or label,min,max, unless a header names the columns min and max")
	}
	return nil
}

// CellAs returns the cell of a record in the first column that has a role, or nothing.
func (r *Reading) CellAs(role Role, record *text.Record) string {
	if k := slices.Index(r.Roles, role); k >= 0 {
		return record.Cell(k)
	}
	return ""
}
