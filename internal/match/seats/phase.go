package seats

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A phase grows layers from the columns that have room:
//
//	row layer d       the new rows with an unused edge to column layer d
//	column layer d+1  the new columns in which those rows sit
//
// Each short row then goes down the layers: it takes a seat whose row takes another,
// and so on, to a column with room. A vertex with no way down leaves its layer. All
// paths are shortest ones, so there are O(sqrt(edges)) phases. A short row that is in
// no layer has no path, and no later path gives it one.

func (m *Matcher) runPhases() {
	for m.room > 0 && !isEmpty(m.rows.short) {
		m.mirror()
		depth := m.growLayers()
		clear(m.rows.cursor)
		clear(m.cols.cursor)
		m.path = bitvec.Resize(m.path, 2*min(m.edges.Len, m.edges.Cols))
		for d := range depth {
			roots := m.rows.unseen
			for k, w := range m.rows.layer(d) {
				roots[k] = w & m.rows.short[k]
			}
			for _, i := range m.k.Members(m.rows.listed, roots) {
				for m.room > 0 && m.rows.load[i] < m.rows.quota[i] && m.descend(i, d) {
					m.turnPath(d)
				}
			}
		}
	}
}

func isEmpty(set []uint64) bool {
	return !slices.ContainsFunc(set, func(w uint64) bool { return w != 0 })
}

func (s *side) layer(d int) []uint64 { return s.layers[d*len(s.short):][:len(s.short)] }

// newLayer returns layer d, which is the last one now, with any content.
func (s *side) newLayer(d int) []uint64 {
	s.layers = slices.Grow(s.layers[:d*len(s.short)], len(s.short))[:(d+1)*len(s.short)]
	return s.layer(d)
}

// growLayers stops when all short rows are in one, and returns how many there are.
func (m *Matcher) growLayers() (depth int) {
	rows, cols := &m.rows, &m.cols
	bitvec.Fill(rows.unseen, len(rows.load))
	bitvec.Fill(cols.unseen, len(cols.load))
	copy(cols.newLayer(0), cols.short)
	keepUnseen(cols.layer(0), cols.unseen)
	for {
		listed := m.k.Members(cols.listed, cols.layer(depth))
		if len(listed) == 0 {
			for k, w := range rows.unseen {
				rows.short[k] &^= w
			}
			return depth
		}
		fresh := rows.newLayer(depth)
		depth++
		if m.k.Reach(fresh, rows.unseen, rows.short, &cols.unused.Rows, listed) && m.k.FirstCommon(rows.short, rows.unseen) < 0 {
			return depth
		}
		m.reachPartners(cols.newLayer(depth), rows, cols, fresh)
	}
}

// reachPartners moves the partners of a set of vertices from unseen to fresh.
func (m *Matcher) reachPartners(fresh []uint64, from, to *side, set []uint64) {
	if m.several || from == &m.cols {
		m.k.Reach(fresh, to.unseen, to.short, &from.used.Rows, m.k.Members(from.listed, set))
		return
	}
	m.scratch = bitvec.Resize(m.scratch, len(set))
	for k, w := range set {
		m.scratch[k] = w & m.seated[k]
	}
	m.k.Mates(from.listed, fresh, m.scratch, m.colOf)
	keepUnseen(fresh, to.unseen)
}

func keepUnseen(fresh, unseen []uint64) {
	for k := range fresh {
		fresh[k] &= unseen[k]
		unseen[k] ^= fresh[k]
	}
}

// descend looks for a path from row i of layer top. It leaves the row and the
// column of layer d in path[2*d] and path[2*d+1].
func (m *Matcher) descend(i int32, top int) bool {
	rows, cols, path := &m.rows, &m.cols, m.path
	path[2*top] = i
	for d := top; d <= top; {
		i := path[2*d]
		j := m.next(rows.unused.of(i), cols.layer(d), &rows.cursor[i])
		if path[2*d+1] = j; j < 0 {
			bitvec.Remove(rows.layer(d), int(i))
			d++
		} else if d == 0 {
			return true
		} else if path[2*d-2] = m.next(cols.used.of(j), rows.layer(d-1), &cols.cursor[j]); path[2*d-2] >= 0 {
			d--
		} else {
			bitvec.Remove(cols.layer(d), int(j))
		}
	}
	return false
}

// next returns the first of the edges that leads into the layer, or -1. Within a phase
// those only become fewer, so a cursor lets it skip the long stretches that had none.
func (m *Matcher) next(edges, layer []uint64, cursor *int32) int32 {
	const stretch = 32 // words, which the kernel takes with no branch
	if len(edges) <= stretch {
		return int32(m.k.FirstCommon(edges, layer))
	}
	v := m.k.FirstCommon(edges[*cursor:], layer[*cursor:])
	if v < 0 {
		return -1
	}
	v += 64 * int(*cursor)
	*cursor = int32(v >> 6 &^ (stretch - 1))
	return int32(v)
}

// turnPath moves each row on the path to its column there, which makes one more pair.
func (m *Matcher) turnPath(top int) {
	rows, cols, path := &m.rows, &m.cols, m.path
	for d := range top + 1 {
		i, j := path[2*d], path[2*d+1]
		m.flip(i, j)
		if m.colOf[i] = j; d < top {
			m.flip(i, path[2*d+3])
		}
	}
	root, end := int(path[2*top]), int(path[1])
	if rows.load[root]++; rows.load[root] == rows.quota[root] {
		bitvec.Remove(rows.short, root)
	}
	if !m.several {
		bitvec.Add(m.seated, root)
	}
	if cols.load[end]++; cols.load[end] == cols.quota[end] {
		bitvec.Remove(cols.short, end)
		bitvec.Remove(cols.layer(0), end)
	}
	m.size++
	m.room--
}
