package matrixio

import (
	"strings"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// pajekReader reads a two-mode network: "*Vertices TOTAL ROWS", the vertices'
// labels, and sections of edges. The vertices after the rows are the columns.
type pajekReader struct {
	*source
	edges      *edgeSet
	rows, cols int
	labels     []string // of all vertices; nil if the file has none
	labelBytes int
	section    string
	matrix     *flowingGrid // of a *Matrix section
	totals     bool         // its lines end in their totals
}

func readPajek(s *source) (*Graph, error) {
	r := &pajekReader{source: s}
	records := &scan.Scanner{Source: s.Source, Delimiter: ' ', Backslash: true}
	for records.Scan() {
		var err error
		if cells := records.Cells; strings.HasPrefix(cells[0], "*") {
			err = r.openSection(cells)
		} else if !strings.HasPrefix(cells[0], "%") {
			err = r.readLine(cells)
		}
		if err != nil {
			return nil, err
		}
	}
	if records.Fault != nil {
		return nil, records.Fault
	}
	if r.edges == nil {
		return nil, s.Errorf(`the file has no line "*Vertices TOTAL ROWS"`)
	}
	if err := r.closeSection(); err != nil {
		return nil, err
	}
	g, err := r.edges.graph(Pajek)
	if err != nil {
		return nil, err
	}
	if g.colShift = r.rows; r.labels != nil {
		g.RowLabels, g.ColLabels = s.fillLabels("row", r.labels[:r.rows], 1), s.fillLabels("column", r.labels[r.rows:], r.rows+1)
	}
	return g, nil
}

func (r *pajekReader) openSection(cells []string) error {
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
		if previous != "" && previous != "*network" && !isPajekGraphSection(previous) {
			r.section = previous // a project file's partitions and vectors have such a line too
			return nil
		}
		return r.readSizes(cells)
	}
	if !isPajekGraphSection(r.section) {
		return r.Errorf("%s is not a section of a Pajek network", label.Excerpt(cells[0]))
	}
	if r.edges == nil {
		return r.Errorf("%s comes before *Vertices", label.Excerpt(cells[0]))
	}
	if r.section == "*matrix" {
		r.matrix, r.totals = newFlowingGrid(r.edges), false
	}
	return nil
}

func isPajekGraphSection(name string) bool {
	switch name {
	case "*vertices", "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix":
		return true
	}
	return false
}

func (r *pajekReader) closeSection() error {
	if r.section != "*matrix" {
		return nil
	}
	if !r.matrix.isFull() {
		return r.Errorf("the *Matrix has %d values, and %d x %d calls for %d", r.matrix.done(), r.rows, r.cols, int64(r.rows)*int64(r.cols))
	}
	r.matrix.finish()
	return nil
}

func (r *pajekReader) readSizes(cells []string) error {
	if r.edges != nil {
		return r.Errorf("the file holds a second network; save each in a file of its own")
	}
	if len(cells) < 3 {
		return r.Errorf(`this is a one-mode network; a two-mode one opens with "*Vertices TOTAL ROWS"`)
	}
	total, okTotal := scan.Count(cells[1])
	rows, okRows := scan.Count(cells[2])
	if !okTotal || !okRows {
		return r.Errorf("*Vertices needs two whole numbers: of all vertices, and of those in the first mode")
	}
	if rows > total {
		return r.Errorf("the first mode has %d vertices, and the whole network only %d", rows, total)
	}
	var err error
	if r.edges, err = r.newEdgeSet(rows, total-rows, 0); err == nil {
		r.rows, r.cols = r.edges.rows, r.edges.cols
	}
	return err
}

func (r *pajekReader) readLine(cells []string) error {
	switch r.section {
	case "":
		r.NoteTitle(r.Line, strings.Join(cells, " "))
	case "*vertices":
		return r.readVertex(cells)
	case "*edges", "*arcs":
		if len(cells) < 2 {
			return r.Errorf("an edge needs two vertices")
		}
		if len(cells) > 2 && scan.TallyOf(cells[2:3])[scan.Word] == 0 {
			return r.readEdge(cells[0], cells[1], cells[2])
		}
		return r.readEdge(cells[0], cells[1], r.unitWeight())
	case "*edgeslist", "*arcslist":
		return r.readList(cells)
	case "*matrix":
		return r.readMatrixCells(cells)
	}
	return nil
}

func (r *pajekReader) readVertex(cells []string) error {
	v, err := r.index("vertex", []byte(cells[0]), 1, r.rows+r.cols)
	if err != nil || len(cells) < 2 {
		return err
	}
	if r.labels == nil {
		r.labels = make([]string, r.rows+r.cols)
	}
	if r.labels[v] != "" {
		return r.Errorf("vertex %d is listed twice; is a line *Edges missing above?", v+1)
	}
	r.labels[v] = strings.Clone(cells[1])
	return r.checkLabel(r.Line, cells[1], &r.labelBytes)
}

// readEdge enters an edge with its weight.
func (r *pajekReader) readEdge(from, to, weight string) error {
	a, b, err := r.indexPair("vertex", []byte(from), []byte(to), r.rows+r.cols)
	if err != nil {
		return err
	}
	if a < r.rows == (b < r.rows) {
		return r.Errorf("vertices %d and %d are in the same mode; the first mode is 1 to %d", a+1, b+1, r.rows)
	}
	r.noteStoredBar([]byte(weight))
	yes, err := r.admitsEntry(r.Line, weight)
	if yes {
		r.edges.add(min(a, b), max(a, b)-r.rows)
	}
	return err
}

// readList reads a vertex and its neighbors. A minus before a number is no part of it.
func (r *pajekReader) readList(cells []string) error {
	for _, to := range cells[1:] {
		if err := r.readEdge(strings.TrimPrefix(cells[0], "-"), strings.TrimPrefix(to, "-"), r.unitWeight()); err != nil {
			return err
		}
	}
	return nil
}

// readMatrixCells reads values, of which a row may take several lines. A whole row may end in its total.
func (r *pajekReader) readMatrixCells(cells []string) error {
	if len(cells) == r.cols+1 && r.matrix.place == 0 {
		if addsUp(cells[r.cols], r.cols, func(k int) string { return cells[k] }) && (r.totals || r.matrix.line == 0) {
			r.totals = true
			r.NoteOnce(r.Line, "each line of the *Matrix has one value more than there are columns; it adds up the others, and is left out")
		} else if r.totals {
			r.NoteOnce(r.Line, "the last value of this line is left out like those above, though it is not the row's total")
		}
		if r.totals {
			cells = cells[:r.cols]
		}
	}
	for _, cell := range cells {
		if r.matrix.isFull() {
			return r.Errorf("the *Matrix has more values than %d x %d calls for", r.rows, r.cols)
		}
		if err := r.matrix.push(cell); err != nil {
			return err
		}
	}
	return nil
}
