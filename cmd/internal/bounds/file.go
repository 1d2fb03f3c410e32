package bounds

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/bitmatch-go/bitmatch/assign"
	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read"
	"github.com/bitmatch-go/bitmatch/internal/read/layout"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
	"github.com/bitmatch-go/bitmatch/matrixio"
)

// A File is a spreadsheet with a line for each vertex: label,max or label,min,max.
// Its errors and notes are of the type [*matrixio.Error].
type File struct {
	log     *text.Log
	records []text.Record
}

// Read takes in a file, however it was saved. The encoding of text may be named. What its lines
// mean depends on the graph, and is left to [File.For].
func Read(r io.Reader, name, encoding string, note func(error)) (*File, error) {
	f := &File{log: &text.Log{NoFlags: true, Tell: note, Wrap: func(line int, cause error) error {
		return &matrixio.Error{File: name, Line: line, Err: cause}
	}}}
	file, err := read.Open(r, f.log, encoding, "")
	if err != nil {
		return nil, err
	}
	defer file.Close()
	src := file.Text
	if src == nil {
		return nil, f.log.ErrorAt(0, "bounds need labels, and a NumPy array has none; save them as CSV or .xlsx")
	}
	defer src.NoteEncoding()
	sheet, err := layout.Open(src, layout.Hints{})
	for err == nil && sheet.Scan() {
		f.records = append(f.records, sheet.Clone())
	}
	if err == nil {
		err = sheet.Fault
	}
	if err = src.FirstFault(err); err != nil {
		return nil, err
	} else if len(f.records) == 0 {
		return nil, f.log.ErrorAt(0, "the file holds no bounds")
	}
	dropBlankColumns(f.records)
	return f, nil
}

func dropBlankColumns(records []text.Record) {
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
	for v, name := range side.Labels {
		vertices[name] = append(vertices[name], v)
	}
	entries, err := f.entries(func(cell string) bool { return vertices[text.Label(cell)] != nil })
	if err != nil {
		return fit, err
	}
	fit.Bounds = slices.Repeat([]assign.Bounds{side.Default}, len(side.Labels))
	take := func(e entry, name string) bool {
		found := vertices[name]
		for _, v := range found {
			fit.Bounds[v] = e.Bounds
		}
		delete(vertices, name)
		return found != nil
	}
	unknown := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return take(e, e.label) })

	alike := map[string][]string{}
	for name := range vertices {
		alike[text.Fold(name)] = append(alike[text.Fold(name)], name)
	}
	unknown = slices.DeleteFunc(unknown, func(e entry) bool {
		like := alike[text.Fold(e.label)]
		if len(like) != 1 || !take(e, like[0]) {
			return false
		}
		f.log.NoteAt(e.at, "%s is taken for the %s %s", label.Excerpt(e.label), side.Noun, label.Excerpt(like[0]))
		return true
	})

	if len(unknown) == len(entries) {
		return fit, f.log.ErrorAt(entries[0].at, "the graph has no %s %s, nor any other of this file; is it for the other side?", side.Noun, label.Excerpt(entries[0].label))
	}
	for _, e := range unknown {
		if e.Min > 0 {
			return fit, f.log.ErrorAt(e.at, "the graph has no %s %s, so its minimum of %d cannot be kept", side.Noun, label.Excerpt(e.label), e.Min)
		}
		fit.Unknown = append(fit.Unknown, e.label)
	}
	for _, name := range side.Labels {
		if vertices[name] != nil {
			fit.Omitted = append(fit.Omitted, name)
		}
	}
	return fit, nil
}

// entries reads the lines below any header. There is at least one.
func (f *File) entries(isVertex func(cell string) bool) (entries []entry, err error) {
	reading, err := layout.Bounds(f.log, f.records, isVertex)
	if err != nil {
		return nil, err
	}
	records, lineOf := f.records, map[string]int{}
	if reading.Top != layout.Data {
		records = records[1:]
	}
	for _, r := range records {
		cell := reading.CellAs(layout.RowLabel, &r)
		e := entry{at: r.At, label: text.Label(cell)}
		if f.log.Line = r.At; cell == "" {
			return nil, f.log.Errorf("the line has no label")
		} else if first := lineOf[e.label]; first > 0 {
			return nil, f.log.Errorf("%s has bounds already, on line %d", label.Excerpt(e.label), first)
		}
		if e.Bounds, err = boundsOf(reading, &r); err != nil {
			return nil, f.log.Errorf("%s: %w", label.Excerpt(e.label), err)
		}
		if slices.Contains(reading.Roles, layout.Max) && reading.CellAs(layout.Max, &r) == "" {
			f.log.NoteOnce("%s has a blank maximum, which is read as no limit; inf says so too", label.Excerpt(e.label))
		}
		lineOf[e.label], entries = r.At, append(entries, e)
	}
	return entries, nil
}

func boundsOf(reading *layout.Reading, r *text.Record) (assign.Bounds, error) {
	least, most := reading.CellAs(layout.Min, r), reading.CellAs(layout.Max, r)
	switch {
	case len(r.Cells) > len(reading.Roles):
		return assign.Bounds{}, fmt.Errorf("the line has %d cells, and the header only %d", len(r.Cells), len(reading.Roles))
	case least+most == "":
		return assign.Bounds{}, errors.New("the line has no number; inf means no limit")
	case r.Width <= slices.Index(reading.Roles, layout.Max):
		return assign.Bounds{}, errors.New("the line has one number where others have two; give both the minimum and the maximum")
	}
	return parse(least, most)
}
