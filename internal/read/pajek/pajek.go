// Package pajek reads a two-mode network: "*Vertices TOTAL ROWS", the vertices' labels,
// and sections of edges. The vertices after the rows are the columns.
package pajek

import (
	"regexp"
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Announces reports whether a line opens a network.
var Announces = regexp.MustCompile(`(?i)^\*(vertices|net|network)(\s|$)`).Match

type reader struct {
	*build.Builder
	sized   bool // there has been a line *Vertices
	section string
	matrix  *build.Grid // of a *Matrix section
	totals  bool        // its lines end in their totals
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b}
	records := &text.Scanner{Source: src, Delimiter: ' ', Backslash: true}
	for records.Scan() {
		var err error
		if cells := records.Cells; strings.HasPrefix(cells[0], "*") {
			err = r.openSection(cells)
		} else if !strings.HasPrefix(cells[0], "%") {
			err = r.readLine(cells)
		}
		if err != nil {
			return err
		}
	}
	if records.Fault == nil && !r.sized {
		return b.Errorf(`the file has no line "*Vertices TOTAL ROWS"`)
	} else if records.Fault != nil {
		return records.Fault
	}
	err := r.closeSection()
	b.Rows.FillLabels()
	b.Cols.FillLabels()
	return err
}

func (r *reader) openSection(cells []string) error {
	if err := r.closeSection(); err != nil {
		return err
	}
	previous := r.section
	switch r.section = strings.ToLower(cells[0]); r.section {
	case "*net", "*network":
		r.section = "*network"
		return nil
	case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		return nil
	case "*vertices":
		if previous != "" && previous != "*network" && !isGraphSection(previous) {
			r.section = previous // a project file's partitions and vectors have such a line too
			return nil
		}
		return r.readSizes(cells)
	}
	if !isGraphSection(r.section) {
		return r.Errorf("%s is not a section of a Pajek network", label.Excerpt(cells[0]))
	}
	if !r.sized {
		return r.Errorf("%s comes before *Vertices", label.Excerpt(cells[0]))
	}
	if r.section == "*matrix" {
		r.matrix, r.totals = r.NewGrid(), false
	}
	return nil
}

func isGraphSection(name string) bool {
	switch name {
	case "*vertices", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix":
		return true
	}
	return false
}

func (r *reader) closeSection() error {
	if r.section != "*matrix" {
		return nil
	}
	if !r.matrix.IsFull() {
		return r.Errorf("the *Matrix has %d values, and %d x %d calls for %d", r.matrix.Pushed(), r.Rows.Len, r.Cols.Len, int64(r.Rows.Len)*int64(r.Cols.Len))
	}
	r.matrix.End()
	return nil
}

func (r *reader) readSizes(cells []string) error {
	if r.sized {
		return r.Errorf("the file holds a second network; save each in a file of its own")
	}
	if len(cells) < 3 {
		return r.Errorf(`this is a one-mode network; a two-mode one opens with "*Vertices TOTAL ROWS"`)
	}
	total, okTotal := text.Count(cells[1])
	rows, okRows := text.Count(cells[2])
	if !okTotal || !okRows {
		return r.Errorf("*Vertices needs two whole numbers: of all vertices, and of those in the first mode")
	}
	if rows > total {
		return r.Errorf("the first mode has %d vertices, and the whole network only %d", rows, total)
	}
	err := r.Claim(rows, total-rows, 0)
	r.sized, r.Cols.Shift = true, r.Rows.Len
	return err
}

func (r *reader) readLine(cells []string) error {
	switch r.section {
	case "":
		r.NoteTitle(strings.Join(cells, " "))
	case "*vertices":
		return r.readVertex(cells)
	case "*edges", "*arcs":
		if len(cells) < 2 {
			return r.Errorf("an edge needs two vertices")
		}
		if len(cells) > 2 && text.KindOf(cells[2]) != text.Word {
			return r.readEdge(cells[0], cells[1], cells[2])
		}
		return r.readEdge(cells[0], cells[1], r.UnitWeight())
	case "*edgeslist", "*arcslist":
		return r.readList(cells)
	case "*matrix":
		return r.readMatrixCells(cells)
	}
	return nil
}

func (r *reader) readVertex(cells []string) error {
	v, err := text.Index(r.Log, "vertex", cells[0], 1, r.Rows.Len+r.Cols.Len)
	if err != nil || len(cells) < 2 {
		return err
	} else if r.Rows.Labels == nil {
		r.Rows.Labels, r.Cols.Labels = make([]string, r.Rows.Len), make([]string, r.Cols.Len)
	}
	side := &r.Rows
	if v >= r.Rows.Len {
		side = &r.Cols
	}
	name := &side.Labels[v-side.Shift]
	if *name != "" {
		return r.Errorf("vertex %d is listed twice; is a line *Edges missing above?", v+1)
	}
	*name, err = side.Keep(cells[1])
	return err
}

// readEdge enters an edge with its weight.
func (r *reader) readEdge(from, to, weight string) error {
	a, b, err := text.IndexPair(r.Log, "vertex", from, to, r.Rows.Len+r.Cols.Len)
	if err != nil {
		return err
	} else if a < r.Rows.Len == (b < r.Rows.Len) {
		return r.Errorf("vertices %d and %d are in the same mode; the first mode is 1 to %d", a+1, b+1, r.Rows.Len)
	}
	r.NoteBarred([]byte(weight))
	_, err = r.Entry(min(a, b), max(a, b)-r.Rows.Len, weight)
	return err
}

// readList reads a vertex and its neighbors. A minus before a number is no part of it.
func (r *reader) readList(cells []string) error {
	for _, to := range cells[1:] {
		if err := r.readEdge(strings.TrimPrefix(cells[0], "-"), strings.TrimPrefix(to, "-"), r.UnitWeight()); err != nil {
			return err
		}
	}
	return nil
}

// readMatrixCells reads values, of which a row may take several lines. A whole row may end in its total.
func (r *reader) readMatrixCells(cells []string) error {
	if len(cells) == r.Cols.Len+1 && r.matrix.Place == 0 {
		if text.AddsUp(cells[r.Cols.Len], cells[:r.Cols.Len]) && (r.totals || r.matrix.Line == 0) {
			r.totals = true
			r.NoteOnce("each line of the *Matrix has one value more than there are columns; it adds up the others, and is left out")
		} else if r.totals {
			r.NoteOnce("the last value of this line is left out like those above, though it is not the row's total")
		}
		if r.totals {
			cells = cells[:r.Cols.Len]
		}
	}
	for _, cell := range cells {
		if r.matrix.IsFull() {
			return r.Errorf("the *Matrix has more values than %d x %d calls for", r.Rows.Len, r.Cols.Len)
		}
		if err := r.matrix.Push(cell); err != nil {
			return err
		}
	}
	return nil
}
