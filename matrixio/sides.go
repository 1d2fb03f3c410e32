package matrixio

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/scan"
)

// Sides says how the labels of edges or lists fall into rows and columns.
type Sides uint8

// The choices for [Options.Sides].
const (
	SidesAuto     Sides = iota // by color for what NetworkX wrote, and else by column; with a note if there is doubt
	SidesByColumn              // a line's first label is a row, and the two sides are separate name spaces
	SidesByColor               // a label is one vertex wherever it stands; the first of each component is a row
)

// A coloring splits vertices into two sides so that each edge crosses. It is a
// union-find forest in which a vertex knows whether it is on its parent's side.
// The least vertex of a component is its root.
type coloring struct {
	parent   []int32
	opposite []bool
}

func newColoring(vertices int) *coloring {
	c := &coloring{parent: make([]int32, vertices), opposite: make([]bool, vertices)}
	for v := range c.parent {
		c.parent[v] = int32(v)
	}
	return c
}

// find returns the root of v, and whether v is opposite to it. It halves the path.
func (c *coloring) find(v int32) (root int32, opposite bool) {
	for c.parent[v] != v {
		up := c.parent[v]
		c.parent[v], c.opposite[v] = c.parent[up], c.opposite[v] != c.opposite[up]
		v, opposite = c.parent[v], opposite != c.opposite[v]
	}
	return v, opposite
}

// join puts a and b on opposite sides, or reports that they are on the same one.
func (c *coloring) join(a, b int32) bool {
	rootA, oppositeA := c.find(a)
	rootB, oppositeB := c.find(b)
	if rootA == rootB {
		return oppositeA != oppositeB
	}
	later := max(rootA, rootB)
	c.parent[later], c.opposite[later] = min(rootA, rootB), oppositeA == oppositeB
	return true
}

// A nameSpace is a builder's two sides taken as one set of labels. Its vertices are
// the rows, and then the columns, of which those that share a row's label go unused.
type nameSpace struct {
	*builder
	*coloring
	ofCol  []int32 // each column's vertex
	shared string  // a label that stands on both sides, if there is one
	shares bool
}

func newNameSpace(b *builder) *nameSpace {
	n := &nameSpace{builder: b, ofCol: make([]int32, len(b.cols.labels))}
	for j, text := range b.cols.labels {
		if n.ofCol[j] = int32(b.rows.find(text)); n.ofCol[j] < 0 {
			n.ofCol[j] = int32(len(b.rows.labels) + j)
		} else if !n.shares {
			n.shared, n.shares = text, true
		}
	}
	return n
}

// color returns a pair that cannot cross, if there is one. The pairs that a value
// rules out are no edges, but do show the sides.
func (n *nameSpace) color(ruledOut *edgeSet) (clash string, loops bool) {
	n.coloring = newColoring(len(n.rows.labels) + len(n.cols.labels))
	for _, set := range []*edgeSet{n.edges, ruledOut} {
		for i, j := range set.all {
			if !n.join(int32(i), n.ofCol[j]) && clash == "" {
				clash = label.Excerpt(n.rows.labels[i]) + " and " + label.Excerpt(n.cols.labels[j])
			}
			if int32(i) == n.ofCol[j] {
				return clash, true
			}
		}
	}
	return clash, false
}

// findSides applies [Options.Sides] to a graph that was read by column. An unordered
// file is one whose writer puts either side first.
func (b *builder) findSides(unordered bool, ruledOut *edgeSet) error {
	if b.Sides == SidesByColumn {
		return nil
	}
	n, wanted := newNameSpace(b), unordered || b.Sides == SidesByColor
	if !n.shares && !wanted {
		return nil
	}
	clash, loops := n.color(ruledOut)
	_, numbered := scan.Count(n.shared)
	switch {
	case clash != "" && b.Sides == SidesByColor:
		return b.ErrorAt(0, "--sides color: the graph is not bipartite, since %s are joined and fall on the same side", clash)
	case clash == "" && wanted:
		return n.rebuild()
	case clash == "":
		b.NoteAt(0, "%s stands in both columns, and is read as a row and as a column; use --sides color if it is one vertex, or --sides column", label.Excerpt(n.shared))
	case wanted || !numbered && !loops: // numbers mostly count each side by itself
		b.NoteAt(0, "as one set of labels the graph is not bipartite, since %s are joined and fall on the same side; "+
			"each line's first label is read as a row and its second as a column, and --sides column settles it", clash)
	}
	return nil
}

// rebuild makes the colors the sides. Rows are numbered in the order of the file, so
// a component's root is the first label of its first line.
func (n *nameSpace) rebuild() (err error) {
	rows := len(n.rows.labels)
	place, components := make([]int32, len(n.parent)), 0
	var newRows, newCols []string
	for v, text := range slices.Concat(n.rows.labels, n.cols.labels) {
		if v >= rows && n.ofCol[v-rows] != int32(v) {
			continue
		}
		root, opposite := n.find(int32(v))
		side := &newRows
		if opposite {
			side = &newCols
		} else if root == int32(v) {
			components++
		}
		place[v], *side = int32(len(*side)), append(*side, text)
	}
	if components > 1 && n.Sides == SidesAuto {
		n.NoteAt(0, "the pairs are not ordered by side, and the graph has %d components; the first label of each is taken as a row, and --sides color or --sides column settles it", components)
	}
	n.rows.labels, n.cols.labels = newRows, newCols
	n.edges, err = n.edges.moved(len(newRows), len(newCols), func(i, j int) (int, int) {
		if _, opposite := n.find(int32(i)); opposite {
			return int(place[n.ofCol[j]]), int(place[i])
		}
		return int(place[i]), int(place[n.ofCol[j]])
	})
	return err
}
