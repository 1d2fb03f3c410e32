package build

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/label"
	"github.com/bitmatch-go/bitmatch/internal/read/text"
)

// Sides says how labels fall into rows and columns.
type Sides uint8

// These are matrixio's.
const (
	SidesAuto Sides = iota
	SidesByColumn
	SidesByColor
)

// FindSides applies [Options.Sides] to a graph that was read by column. An unordered
// file is one whose writer puts either side first.
func (b *Builder) FindSides(unordered bool) error {
	wanted := unordered || b.Sides == SidesByColor
	if b.Sides == SidesByColumn {
		return nil
	}
	// As one set of labels, the vertices are the rows and then the columns, of which
	// those that share a row's label go unused.
	ofCol, shared := make([]int32, b.Cols.Len), -1
	for j, name := range b.Cols.Labels {
		if ofCol[j] = int32(b.Rows.Find(name)); ofCol[j] < 0 {
			ofCol[j] = int32(b.Rows.Len + j)
		} else if shared < 0 {
			shared = j
		}
	}
	if shared < 0 && !wanted {
		return nil
	}
	colors, clash, loops := b.color(ofCol)
	switch {
	case clash != "" && b.Sides == SidesByColor:
		return b.ErrorAt(0, "--sides color: the graph is not bipartite, since %s are joined and fall on the same side", clash)
	case clash == "" && wanted:
		return b.takeColors(colors, ofCol)
	case clash == "":
		b.NoteAt(0, "%s stands in both columns, and is read as a row and as a column; use --sides color if it is one vertex, or --sides column", label.Excerpt(b.Cols.Labels[shared]))
	case wanted || !loops && !text.IsCount(b.Cols.Labels[shared]): // numbers mostly count each side by itself
		b.NoteAt(0, "as one set of labels the graph is not bipartite, since %s are joined and fall on the same side; "+
			"each line's first label is read as a row and its second as a column, and --sides column settles it", clash)
	}
	return nil
}

// color two-colors the vertices. It names the first pair that cannot cross, if there is
// one, and says whether some label is joined to itself.
func (b *Builder) color(ofCol []int32) (colors coloring, clash string, loops bool) {
	colors = make(coloring, b.Rows.Len+b.Cols.Len)
	for v := range colors {
		colors[v].parent = int32(v)
	}
	for _, set := range []*edgeSet{&b.edges, &b.ruledOut} {
		for p := range set.all {
			if !colors.join(p.i, ofCol[p.j]) && clash == "" {
				clash = label.Excerpt(b.Rows.Labels[p.i]) + " and " + label.Excerpt(b.Cols.Labels[p.j])
			}
			if p.i == ofCol[p.j] {
				return colors, clash, true
			}
		}
	}
	return colors, clash, false
}

// takeColors makes the colors the sides. Rows are numbered in the order of the file, so
// a component's root is the first label of its first line.
func (b *Builder) takeColors(colors coloring, ofCol []int32) error {
	place, components := make([]int32, len(colors)), 0
	var rows, cols []string
	for v, name := range slices.Concat(b.Rows.Labels, b.Cols.Labels) {
		if v >= b.Rows.Len && ofCol[v-b.Rows.Len] != int32(v) {
			continue
		}
		root, opposite := colors.find(int32(v))
		side := &rows
		if opposite {
			side = &cols
		} else if root == int32(v) {
			components++
		}
		place[v], *side = int32(len(*side)), append(*side, name)
	}
	if components > 1 && b.Sides == SidesAuto {
		b.NoteAt(0, "the pairs are not ordered by side, and the graph has %d components; the first label of each is taken as a row, and --sides color or --sides column settles it", components)
	}
	b.Rows.Labels, b.Cols.Labels = rows, cols
	return b.Move(int64(len(rows)), int64(len(cols)), func(i, j int) (int, int) {
		if _, opposite := colors.find(int32(i)); opposite {
			return int(place[ofCol[j]]), int(place[i])
		}
		return int(place[i]), int(place[ofCol[j]])
	})
}

// A coloring splits vertices into two sides so that each edge crosses. It is a
// union-find forest in which a vertex knows whether it is on its parent's side.
// The least vertex of a component is its root.
type coloring []struct {
	parent   int32
	opposite bool
}

// find returns the root of v, and whether v is opposite to it. It halves the path.
func (c coloring) find(v int32) (root int32, opposite bool) {
	for c[v].parent != v {
		up := c[c[v].parent]
		c[v].parent, c[v].opposite = up.parent, c[v].opposite != up.opposite
		v, opposite = c[v].parent, opposite != c[v].opposite
	}
	return v, opposite
}

// join puts a and b on opposite sides, or reports that they are on the same one.
func (c coloring) join(a, b int32) bool {
	rootA, oppositeA := c.find(a)
	rootB, oppositeB := c.find(b)
	if rootA == rootB {
		return oppositeA != oppositeB
	}
	later := &c[max(rootA, rootB)]
	later.parent, later.opposite = min(rootA, rootB), oppositeA == oppositeB
	return true
}
