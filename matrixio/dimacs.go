package matrixio

import (
	"strconv"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// mostInBits is the most that the two sides of a matrix can add up to.
const mostInBits = 1<<23 + 512

// dimacsReader reads an assignment problem: "p asn NODES ARCS", an "n ID" line for
// each row, and "a ROW COLUMN COST" lines. The nodes without an n line are the columns.
type dimacsReader struct {
	*source
	isRow                []bool   // for each node
	place                []int32  // of each node on its side
	edges                *edgeSet // nil until the sides are known
	rowLabels, colLabels []string // nil if the rows come first
	arcs, done           int64
}

func readDIMACS(s *source) (*Graph, error) {
	r := &dimacsReader{source: s}
	var fields [][]byte
	for line, ok := s.Next(); ok; line, ok = s.Next() {
		if fields = splitFields(fields[:0], line, 5); len(fields) > 0 {
			if err := r.readLine(fields); err != nil {
				return nil, err
			}
		}
	}
	if r.isRow == nil {
		return nil, s.Errorf(`the file has no line "p asn NODES ARCS"`)
	}
	if r.done != r.arcs {
		return nil, s.Errorf("the p line promises %d arcs, and the file has %d", r.arcs, r.done)
	}
	if err := r.fixSides(); err != nil {
		return nil, err
	}
	g, err := r.edges.graph(DIMACS)
	if err == nil {
		g.RowLabels, g.ColLabels, g.colShift = r.rowLabels, r.colLabels, g.Rows()
	}
	return g, err
}

func (r *dimacsReader) readLine(fields [][]byte) error {
	switch kind := fields[0]; {
	case kind[0]|0x20 == 'c':
		return nil
	case r.isRow == nil && scan.EqualFold(kind, "p"):
		return r.readProblem(fields)
	case r.isRow == nil:
		return r.Errorf(`expected a line "p asn NODES ARCS", and found %s`, label.Excerpt(kind))
	case scan.EqualFold(kind, "n") && len(fields) >= 2:
		if r.edges != nil {
			return r.Errorf("the n lines must come before the arcs")
		}
		node, err := r.index("node", fields[1], 1, len(r.isRow))
		if err == nil {
			r.isRow[node] = true
		}
		return err
	case scan.EqualFold(kind, "a") && len(fields) >= 3:
		return r.readArc(fields[1], fields[2], fields[3:])
	}
	return r.Errorf(`expected a line "n NODE" or "a FROM TO COST"`)
}

func (r *dimacsReader) readProblem(fields [][]byte) error {
	if len(fields) != 4 || !scan.EqualFold(fields[1], "asn") {
		return r.Errorf(`of the DIMACS problems only "p asn NODES ARCS", the assignment problem, names the two sides`)
	}
	nodes, okNodes := scan.Count(fields[2])
	arcs, okArcs := scan.Count(fields[3])
	if !okNodes || !okArcs {
		return r.Errorf("the numbers of nodes and arcs must be whole numbers from 0 up")
	}
	if nodes > 2*maxSide || nodes > mostInBits && r.Hold == AsBits {
		return r.checkSize(nodes/2, nodes-nodes/2)
	}
	if arcs > maxEdges && (nodes > mostInBits || r.Hold == AsLists) {
		return r.tooManyEdges()
	}
	r.isRow, r.arcs = make([]bool, nodes), arcs
	return nil
}

func (r *dimacsReader) readArc(from, to []byte, cost [][]byte) error {
	if err := r.fixSides(); err != nil {
		return err
	}
	a, b, err := r.indexPair("node", from, to, len(r.isRow))
	if err != nil {
		return err
	}
	if !r.isRow[a] || r.isRow[b] {
		return r.Errorf("the arc from %d to %d must lead from a node with an n line to one without", a+1, b+1)
	}
	r.done++
	yes := true
	if len(cost) == 0 {
		err = r.needValues("this arc has none")
	} else if r.isPicky() || !r.weighted && string(cost[0]) != "1" {
		yes, err = r.admitsEntry(r.Line, string(cost[0]))
	}
	if yes {
		r.edges.add(int(r.place[a]), int(r.place[b]))
	}
	return err
}

// fixSides makes the graph, if that has not been done.
func (r *dimacsReader) fixSides() error {
	if r.edges != nil {
		return nil
	}
	rows, rowsComeFirst := 0, true
	for node, isRow := range r.isRow {
		if isRow {
			rowsComeFirst = rowsComeFirst && node == rows
			rows++
		}
	}
	var err error
	if r.edges, err = r.newEdgeSet(int64(rows), int64(len(r.isRow)-rows), r.arcs); err != nil {
		return err
	}
	r.place = make([]int32, len(r.isRow))
	var nextRow, nextCol int32
	for node, isRow := range r.isRow {
		next, labels := &nextCol, &r.colLabels
		if isRow {
			next, labels = &nextRow, &r.rowLabels
		}
		r.place[node] = *next
		*next++
		if !rowsComeFirst {
			*labels = append(*labels, strconv.Itoa(node+1))
		}
	}
	return nil
}
