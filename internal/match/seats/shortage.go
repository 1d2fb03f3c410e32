package seats

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// A search that fails has reached only full columns, and every row that sits in them.
// To any other column, its rows use all the edges that they have. So these rows have
// between them all the pairs that they could ever have. If none is above its minimum
// and one is below, they are a shortage.

// A Shortage is a set of vertices whose minima add up to Need, and that can have only Have pairs.
type Shortage struct {
	Members, Neighbors []int32 // in ascending order
	Need, Have         int64

	set []uint64
}

// RowShortage follows a Fill up to the minima of the rows and the maxima of the columns,
// with no row above its minimum. If one is below, it writes the reason to out and returns true.
func (m *Matcher) RowShortage(out *Shortage, minima []int32) bool {
	for i, least := range minima {
		if m.rows[i].load < least {
			m.explore(int32(i))
			m.describeReached(out, minima)
			return true
		}
	}
	return false
}

// explore reaches all that can be reached from a row for which there is no path.
func (m *Matcher) explore(i int32) {
	bitvec.Fill(m.search.alive, len(m.cols))
	m.findFrom(i, m.open)
}

// describeReached makes out the rows of the last search.
func (m *Matcher) describeReached(out *Shortage, minima []int32) {
	s := &m.search
	out.Need, out.Have, out.set = 0, 0, bitvec.Resize(out.set, bitvec.Width(len(m.rows)))
	clear(out.set)
	for _, i := range s.rows {
		bitvec.Add(out.set, int(i))
		out.Need += int64(minima[i])
		out.Have += int64(m.rows[i].load)
	}
	out.Members = bitvec.AppendMembers(bitvec.Resize(out.Members, len(m.rows))[:0], out.set)
	clear(s.fresh)
	if len(m.cols) > 0 {
		m.k.OrRows(s.fresh, m.edges, s.rows)
	}
	out.Neighbors = bitvec.AppendMembers(bitvec.Resize(out.Neighbors, len(m.cols))[:0], s.fresh)
}

// ColumnsAreShort reports whether a column has fewer pairs than its minimum.
func (m *Matcher) ColumnsAreShort(minima []int32) bool {
	for j, least := range minima {
		if m.cols[j].load() < least {
			return true
		}
	}
	return false
}

// ColShortage follows a Fill up to the maxima of the rows and the minima of the columns
// that has left a column short. No path may lead to such a one from a column above its minimum.
//
// It explores from all that could give a pair away or make a new one. The columns
// that it does not reach have all the pairs that they could ever have.
func (m *Matcher) ColShortage(out *Shortage, rowMaxima, minima []int32) {
	s := &m.search
	bitvec.Fill(s.alive, len(m.cols))
	s.begin()
	for _, held := range m.seats {
		if m.cols[held.col].room < 0 {
			bitvec.Remove(s.unseen, int(held.col))
			if s.seenIn[held.row] != s.number {
				s.addRoot(held.row)
			}
		}
	}
	for i, most := range rowMaxima {
		if m.rows[i].load < most && s.seenIn[i] != s.number {
			s.addRoot(int32(i))
		}
	}
	m.find(m.open)

	out.Need, out.Have = 0, 0
	out.Members, out.Neighbors = bitvec.Resize(out.Members, len(m.cols))[:0], bitvec.Resize(out.Neighbors, len(m.rows))[:0]
	for j, least := range minima {
		if least == 0 {
			bitvec.Remove(s.unseen, j)
		} else if bitvec.Has(s.unseen, j) {
			out.Members = append(out.Members, int32(j))
			out.Need += int64(least)
			out.Have += int64(m.cols[j].load())
		}
	}
	for i := range m.rows {
		if m.k.FirstCommon(m.edges.Words[i*m.edges.Stride:][:m.edges.Stride], s.unseen) >= 0 {
			out.Neighbors = append(out.Neighbors, int32(i))
		}
	}
}
