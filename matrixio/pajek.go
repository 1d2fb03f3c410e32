package matrixio

import (
	"strconv"
	"strings"
)

// pajekReader reads a two-mode network: "*Vertices TOTAL ROWS", the vertices'
// labels, and sections of edges. The vertices after the rows are the columns.
type pajekReader struct {
	*source
	g          *Graph
	rows, cols int
	labels     []string // of all vertices; nil if the file has none
	labelBytes int
	section    string
	cell       int64 // the next of a *Matrix section
}

func readPajek(s *source) (*Graph, error) {
	r := &pajekReader{source: s}
	records := &recordScanner{source: s, delimiter: ' '}
	for records.scan() {
		var err error
		if cells := records.cells; strings.HasPrefix(cells[0], "*") {
			err = r.openSection(cells)
		} else if !strings.HasPrefix(cells[0], "%") {
			err = r.readLine(cells)
		}
		if err != nil {
			return nil, err
		}
	}
	if records.fault != nil {
		return nil, records.fault
	}
	if r.g == nil {
		return nil, s.errorf(`the file has no line "*Vertices TOTAL ROWS"`)
	}
	if err := r.closeSection(); err != nil {
		return nil, err
	}
	if r.labels != nil {
		r.g.RowLabels, r.g.ColLabels = r.sideLabels("row", 0, r.rows), r.sideLabels("column", r.rows, r.rows+r.cols)
	}
	return r.g, nil
}

func (r *pajekReader) openSection(cells []string) error {
	if err := r.closeSection(); err != nil {
		return err
	}
	previous := r.section
	switch r.section = strings.ToLower(cells[0]); r.section {
	case "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
		return nil
	case "*vertices":
		if previous != "" && previous != "*network" && !isPajekGraphSection(previous) {
			r.section = previous // a project file's partitions and vectors have such a line too
			return nil
		}
		return r.readSizes(cells)
	}
	if !isPajekGraphSection(r.section) {
		return r.errorf("%s is not a section of a Pajek network", excerpt(cells[0]))
	}
	if r.g == nil {
		return r.errorf("%s comes before *Vertices", excerpt(cells[0]))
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
	if want := int64(r.rows) * int64(r.cols); r.section == "*matrix" && r.cell != want {
		return r.errorf("the *Matrix has %d values, and %d x %d calls for %d", r.cell, r.rows, r.cols, want)
	}
	r.cell = 0
	return nil
}

func (r *pajekReader) readSizes(cells []string) error {
	if r.g != nil {
		return r.errorf("the file holds a second network; save each in a file of its own")
	}
	if len(cells) < 3 {
		return r.errorf(`this is a one-mode network; a two-mode one opens with "*Vertices TOTAL ROWS"`)
	}
	total, okTotal := parseCount(cells[1])
	rows, okRows := parseCount(cells[2])
	if !okTotal || !okRows {
		return r.errorf("*Vertices needs two whole numbers: of all vertices, and of those in the first mode")
	}
	if rows > total {
		return r.errorf("the first mode has %d vertices, and the whole network only %d", rows, total)
	}
	m, err := r.newMatrix(rows, total-rows)
	if err != nil {
		return err
	}
	r.rows, r.cols = m.Rows(), m.Cols()
	r.g = &Graph{Matrix: m, Format: Pajek, colShift: r.rows}
	return nil
}

func (r *pajekReader) readLine(cells []string) error {
	switch r.section {
	case "":
		r.noteTitle(r.line, strings.Join(cells, " "))
	case "*vertices":
		return r.readVertex(cells)
	case "*edges", "*arcs":
		if len(cells) < 2 {
			return r.errorf("an edge needs two vertices")
		}
		return r.readEdges(cells[0], cells[1:2])
	case "*edgeslist", "*arcslist":
		return r.readEdges(cells[0], cells[1:])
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
		return r.errorf("vertex %d is listed twice; is a line *Edges missing above?", v+1)
	}
	r.labels[v] = strings.Clone(cells[1])
	return r.checkLabel(r.line, cells[1], &r.labelBytes)
}

func (r *pajekReader) readEdges(from string, others []string) error {
	for _, to := range others {
		a, b, err := r.indexPair("vertex", []byte(from), []byte(to), r.rows+r.cols)
		if err != nil {
			return err
		}
		if a < r.rows == (b < r.rows) {
			return r.errorf("vertices %d and %d are in the same mode; the first mode is 1 to %d", a+1, b+1, r.rows)
		}
		r.g.Matrix.Set(min(a, b), max(a, b)-r.rows)
	}
	return nil
}

func (r *pajekReader) readMatrixCells(cells []string) error {
	for _, cell := range cells {
		nonzero, ok := parseNumber([]byte(cell))
		if !ok {
			return r.errorf("the value %s is not a number", excerpt(cell))
		}
		if r.cell == int64(r.rows)*int64(r.cols) {
			return r.errorf("the *Matrix has more values than %d x %d calls for", r.rows, r.cols)
		}
		if nonzero {
			r.g.Matrix.Set(int(r.cell/int64(r.cols)), int(r.cell%int64(r.cols)))
		}
		r.cell++
	}
	return nil
}

// sideLabels returns the labels of a range of vertices. Their numbers tell them
// apart, so a repeated label is no fault here.
func (r *pajekReader) sideLabels(noun string, from, to int) []string {
	labels := r.labels[from:to:to]
	seen := labelSet{source: r.source, noun: noun}
	for k, text := range labels {
		if text == "" {
			labels[k] = strconv.Itoa(from + k + 1)
		} else if _, repeated := seen.index[text]; repeated {
			r.noteAt(0, "two %ss have the label %s; they are kept apart", noun, excerpt(text))
		} else {
			seen.insert(0, text)
		}
	}
	return labels
}
