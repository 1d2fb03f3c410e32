package matrixio

import (
	"strconv"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// maxVertices is the most that the two sides of a matrix can add up to.
const maxVertices = 1<<23 + 512

// dimacsReader reads an assignment problem: "p asn NODES ARCS", an "n ID" line for
// each row, and "a ROW COLUMN COST" lines. The nodes without an n line are the columns.
type dimacsReader struct {
	*source
	isRow      []bool  // for each node
	place      []int32 // of each node on its side
	g          *Graph  // nil until the sides are known
	arcs, done int64
}

func readDIMACS(s *source) (*Graph, error) {
	r := &dimacsReader{source: s}
	var fields [][]byte
	for line, ok := s.next(); ok; line, ok = s.next() {
		if fields = splitFields(fields[:0], line, 5); len(fields) > 0 {
			if err := r.readLine(fields); err != nil {
				return nil, err
			}
		}
	}
	if r.isRow == nil {
		return nil, s.errorf(`the file has no line "p asn NODES ARCS"`)
	}
	if r.done != r.arcs {
		return nil, s.errorf("the p line promises %d arcs, and the file has %d", r.arcs, r.done)
	}
	if err := r.fixSides(); err != nil {
		return nil, err
	}
	return r.g, nil
}

func (r *dimacsReader) readLine(fields [][]byte) error {
	switch kind := fields[0]; {
	case kind[0]|0x20 == 'c':
		return nil
	case r.isRow == nil && equalFold(kind, "p"):
		return r.readProblem(fields)
	case r.isRow == nil:
		return r.errorf(`expected a line "p asn NODES ARCS", and found %s`, excerpt(kind))
	case equalFold(kind, "n") && len(fields) >= 2:
		if r.g != nil {
			return r.errorf("the n lines must come before the arcs")
		}
		node, err := r.index("node", fields[1], 1, len(r.isRow))
		if err == nil {
			r.isRow[node] = true
		}
		return err
	case equalFold(kind, "a") && len(fields) >= 3:
		return r.readArc(fields[1], fields[2])
	}
	return r.errorf(`expected a line "n NODE" or "a FROM TO COST"`)
}

func (r *dimacsReader) readProblem(fields [][]byte) error {
	if len(fields) != 4 || !equalFold(fields[1], "asn") {
		return r.errorf(`of the DIMACS problems only "p asn NODES ARCS", the assignment problem, names the two sides`)
	}
	nodes, okNodes := parseCount(fields[2])
	arcs, okArcs := parseCount(fields[3])
	if !okNodes || !okArcs {
		return r.errorf("the numbers of nodes and arcs must be whole numbers from 0 up")
	}
	if nodes > maxVertices {
		return r.checkSize(nodes/2, nodes-nodes/2)
	}
	r.isRow, r.arcs = make([]bool, nodes), arcs
	return nil
}

func (r *dimacsReader) readArc(from, to []byte) error {
	if err := r.fixSides(); err != nil {
		return err
	}
	a, b, err := r.indexPair("node", from, to, len(r.isRow))
	if err != nil {
		return err
	}
	if !r.isRow[a] || r.isRow[b] {
		return r.errorf("the arc from %d to %d must lead from a node with an n line to one without", a+1, b+1)
	}
	r.g.Matrix.Set(int(r.place[a]), int(r.place[b]))
	r.done++
	return nil
}

// fixSides makes the graph, if that has not been done.
func (r *dimacsReader) fixSides() error {
	if r.g != nil {
		return nil
	}
	rows, rowsComeFirst := 0, true
	for node, isRow := range r.isRow {
		if isRow {
			rowsComeFirst = rowsComeFirst && node == rows
			rows++
		}
	}
	cols := len(r.isRow) - rows
	if err := r.checkSize(int64(rows), int64(cols)); err != nil {
		return err
	}
	r.g = &Graph{Matrix: bitmatrix.New(rows, cols), Format: DIMACS, colShift: rows}
	r.place = make([]int32, len(r.isRow))
	var nextRow, nextCol int32
	for node, isRow := range r.isRow {
		next, labels := &nextCol, &r.g.ColLabels
		if isRow {
			next, labels = &nextRow, &r.g.RowLabels
		}
		r.place[node] = *next
		*next++
		if !rowsComeFirst {
			*labels = append(*labels, strconv.Itoa(node+1))
		}
	}
	return nil
}

// indexPair reads two numbers from 1 to count, as index does.
func (s *source) indexPair(what string, first, second []byte, count int) (a, b int, err error) {
	if a, err = s.index(what, first, 1, count); err == nil {
		b, err = s.index(what, second, 1, count)
	}
	return a, b, err
}
