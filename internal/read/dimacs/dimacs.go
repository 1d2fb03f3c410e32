// Package dimacs reads an assignment problem: "p asn NODES ARCS", an "n ID" line for each
// row, and "a ROW COLUMN COST" lines. The nodes without an n line are the columns.
package dimacs

import (
	"regexp"
	"strconv"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/build"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// mostInBits is the most that the two sides of a matrix can add up to.
const mostInBits = 1<<23 + 512

// Announces reports whether a line states a DIMACS problem, of whichever kind.
var Announces = regexp.MustCompile(`(?i)^p\s+(asn|edge|col|min|max|sp|mat|cnf)\s+\d+\s+\d+$`).Match

type reader struct {
	*build.Builder
	isRow      []bool  // for each node
	place      []int32 // of each node on its side; nil until the sides are known
	arcs, done int64
}

// Read reads a file into b.
func Read(src *text.Source, b *build.Builder) error {
	r := &reader{Builder: b}
	var fields [][]byte
	for line, ok := src.Next(); ok; line, ok = src.Next() {
		if fields = text.AppendFields(fields[:0], line, 5); len(fields) > 0 {
			if err := r.readLine(fields); err != nil {
				return err
			}
		}
	}
	if r.isRow == nil {
		return b.Errorf(`the file has no line "p asn NODES ARCS"`)
	} else if r.done != r.arcs {
		return b.Errorf("the p line promises %d arcs, and the file has %d", r.arcs, r.done)
	}
	return r.fixSides()
}

func (r *reader) readLine(fields [][]byte) error {
	switch kind := fields[0]; {
	case kind[0]|0x20 == 'c':
		return nil
	case r.isRow == nil && text.EqualFold(kind, "p"):
		return r.readProblem(fields)
	case r.isRow == nil:
		return r.Errorf(`expected a line "p asn NODES ARCS", and found %s`, label.Excerpt(kind))
	case len(kind) == 1 && kind[0]|0x20 == 'a' && len(fields) >= 3:
		return r.readArc(fields[1], fields[2], fields[3:])
	case text.EqualFold(kind, "n") && len(fields) >= 2:
		if r.place != nil {
			return r.Errorf("the n lines must come before the arcs")
		}
		node, err := text.Index(r.Log, "node", fields[1], 1, len(r.isRow))
		if err == nil {
			r.isRow[node] = true
		}
		return err
	}
	return r.Errorf(`expected a line "n NODE" or "a FROM TO COST"`)
}

func (r *reader) readProblem(fields [][]byte) error {
	if len(fields) != 4 || !text.EqualFold(fields[1], "asn") {
		return r.Errorf(`of the DIMACS problems only "p asn NODES ARCS", the assignment problem, names the two sides`)
	}
	nodes, okNodes := text.Count(fields[2])
	arcs, okArcs := text.Count(fields[3])
	if !okNodes || !okArcs {
		return r.Errorf("the numbers of nodes and arcs must be whole numbers from 0 up")
	}
	if nodes > 2*build.MaxSide || nodes > mostInBits && r.Hold == build.AsBits {
		return r.CheckSize(nodes/2, nodes-nodes/2)
	}
	if arcs > build.MaxEdges && (nodes > mostInBits || r.Hold == build.AsLists) {
		return r.TooManyEdges()
	}
	r.isRow, r.arcs = make([]bool, nodes), arcs
	return nil
}

func (r *reader) readArc(fromNumber, toNumber []byte, cost [][]byte) error {
	if err := r.fixSides(); err != nil {
		return err
	}
	from, to, err := text.IndexPair(r.Log, "node", fromNumber, toNumber, len(r.isRow))
	if err != nil {
		return err
	} else if !r.isRow[from] || r.isRow[to] {
		return r.Errorf("the arc from %d to %d must lead from a node with an n line to one without", from+1, to+1)
	}
	i, j := int(r.place[from]), int(r.place[to])
	if r.done++; len(cost) == 0 {
		r.Add(i, j)
		return r.NeedCosts("this arc has none")
	}
	if r.Weighted && !r.MayBeLargest(len(cost[0])) && text.IsCount(cost[0]) && !r.Picky() {
		r.Add(i, j) // such a cost can change nothing
		return nil
	}
	value := string(cost[0])
	if !text.IsCount(value) {
		if kind := text.KindOf(r.Respell(value)); !kind.IsNumber() && kind != text.Barred && !r.IsNoEdge(value) {
			return r.NotANumber(value)
		}
		r.NoteBarred(cost[0])
	}
	_, err = r.Entry(i, j, value)
	return err
}

// fixSides starts the graph, if that has not been done.
func (r *reader) fixSides() error {
	if r.place != nil {
		return nil
	}
	r.place = make([]int32, len(r.isRow))
	var rows, cols int32
	rowsComeFirst := true
	for node, isRow := range r.isRow {
		if isRow {
			r.place[node], rows, rowsComeFirst = rows, rows+1, cols == 0
		} else {
			r.place[node], cols = cols, cols+1
		}
	}
	if err := r.Claim(int64(rows), int64(cols), r.arcs); err != nil || rowsComeFirst {
		r.Cols.Shift = int(rows)
		return err
	}
	for node, isRow := range r.isRow {
		side := &r.Cols
		if isRow {
			side = &r.Rows
		}
		side.Labels = append(side.Labels, strconv.Itoa(node+1))
	}
	return nil
}
