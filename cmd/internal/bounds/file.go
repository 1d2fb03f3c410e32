package bounds

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

// A File is a spreadsheet with a line for each vertex: label,max or label,min,max.
// Its errors and notes are of the type [*matrixio.Error].
type File struct {
	name    string
	note    func(error)
	records []scan.Record
}

// Read takes in a file, however it was saved. What its lines mean depends on the
// graph, and is left to [File.For].
func Read(r io.Reader, name string, note func(error)) (*File, error) {
	f := &File{name: name, note: note}
	var err error
	if f.records, err = scan.ReadAll(r, scan.Reporter{Wrap: f.wrap, Tell: note}); err != nil {
		return nil, err
	}
	if len(f.records) == 0 {
		return nil, f.errorAt(0, "the file holds no bounds")
	}
	dropBlankColumns(f.records)
	return f, nil
}

func dropBlankColumns(records []scan.Record) {
	var filled []bool
	for _, r := range records {
		filled = append(filled, make([]bool, max(0, len(r.Cells)-len(filled)))...)
		for k, cell := range r.Cells {
			filled[k] = filled[k] || cell != ""
		}
	}
	for at, r := range records {
		records[at].Cells = nil
		for k := range min(r.Width, len(filled)) {
			if !filled[k] {
				records[at].Width--
			} else if k < len(r.Cells) {
				records[at].Cells = append(records[at].Cells, r.Cells[k])
			}
		}
	}
}

func (f *File) wrap(line int, cause error) error {
	return &matrixio.Error{File: f.name, Line: line, Err: cause}
}

func (f *File) errorAt(line int, format string, args ...any) error {
	return f.wrap(line, fmt.Errorf(format, args...))
}

// A Side is the rows or the columns of a graph.
type Side struct {
	Noun    string // "row" or "column"
	Labels  []string
	Default assign.Bounds // for a vertex that the file omits
}

// A Fit is what a file says of a side.
type Fit struct {
	Bounds  []assign.Bounds // one for each vertex
	Omitted []string        // the vertices that have the default
	Unknown []string        // the labels that the graph lacks; none has a minimum
}

// An entry is a line of the file.
type entry struct {
	at    int
	label string
	assign.Bounds
}

// For gives each vertex its bounds. A label that the graph lacks is an error if it
// has a minimum: to pass over that could turn a no into a yes.
func (f *File) For(side Side) (fit Fit, err error) {
	vertices := map[string][]int{} // some formats let two have one label
	for v, text := range side.Labels {
		vertices[text] = append(vertices[text], v)
	}
	entries, err := f.entries(func(cell string) bool { return vertices[scan.Label(cell)] != nil })
	if err != nil {
		return fit, err
	}
	fit.Bounds = slices.Repeat([]assign.Bounds{side.Default}, len(side.Labels))
	take := func(e entry, text string) bool {
		found := vertices[text]
		for _, v := range found {
			fit.Bounds[v] = e.Bounds
		}
		delete(vertices, text)
		return found != nil
	}
	unknown := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return take(e, e.label) })

	alike := map[string][]string{}
	for text := range vertices {
		alike[scan.Fold(text)] = append(alike[scan.Fold(text)], text)
	}
	respelled := 0
	unknown = slices.DeleteFunc(unknown, func(e entry) bool {
		like := alike[scan.Fold(e.label)]
		if len(like) != 1 || !take(e, like[0]) {
			return false
		}
		if respelled++; respelled <= scan.MaxNotes {
			f.note(f.errorAt(e.at, "%s is taken for the %s %s", label.Excerpt(e.label), side.Noun, label.Excerpt(like[0])))
		}
		return true
	})

	if len(unknown) == len(entries) {
		return fit, f.errorAt(entries[0].at, "the graph has no %s %s, nor any other of this file; is it for the other side?", side.Noun, label.Excerpt(entries[0].label))
	}
	for _, e := range unknown {
		if e.Min > 0 {
			return fit, f.errorAt(e.at, "the graph has no %s %s, so its minimum of %d cannot be kept", side.Noun, label.Excerpt(e.label), e.Min)
		}
		fit.Unknown = append(fit.Unknown, e.label)
	}
	for _, text := range side.Labels {
		if vertices[text] != nil {
			fit.Omitted = append(fit.Omitted, text)
		}
	}
	return fit, nil
}

// entries reads the lines below any header. There is at least one.
func (f *File) entries(isVertex func(cell string) bool) (entries []entry, err error) {
	l, records, err := f.findLayout(isVertex)
	if err != nil {
		return nil, err
	}
	lineOf, noted := map[string]int{}, false
	for _, r := range records {
		e := entry{at: r.At, label: scan.Label(r.Cell(l.label))}
		if r.Cell(l.label) == "" {
			return nil, f.errorAt(r.At, "the line has no label")
		} else if first := lineOf[e.label]; first > 0 {
			return nil, f.errorAt(r.At, "%s has bounds already, on line %d", label.Excerpt(e.label), first)
		}
		if e.Bounds, err = l.read(r); err != nil {
			return nil, f.errorAt(r.At, "%s: %w", label.Excerpt(e.label), err)
		}
		if l.max != none && r.Cell(l.max) == "" && !noted {
			f.note(f.errorAt(r.At, "%s has a blank maximum, which is read as no limit; inf says so too", label.Excerpt(e.label)))
			noted = true
		}
		lineOf[e.label], entries = r.At, append(entries, e)
	}
	return entries, nil
}

func (l layout) read(r scan.Record) (assign.Bounds, error) {
	least, most := cellOf(r, l.min), cellOf(r, l.max)
	switch {
	case len(r.Cells) > l.width:
		return assign.Bounds{}, fmt.Errorf("the line has %d cells, and the header only %d", len(r.Cells), l.width)
	case least+most == "":
		return assign.Bounds{}, errors.New("the line has no number; inf means no limit")
	case r.Width <= l.max:
		return assign.Bounds{}, errors.New("the line has one number where others have two; give both the minimum and the maximum")
	}
	return parse(least, most)
}

func cellOf(r scan.Record, column int) string {
	if column == none {
		return ""
	}
	return r.Cell(column)
}
