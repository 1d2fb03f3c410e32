package priced

import (
	"math"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/simd"
)

// A search is Dijkstra's, by unused edges to the other side and by pairs back. An edge is as long
// as its cost differs from the prices of its ends. A path can end at a vertex of the other side
// that has room, or at one of the own side that may give up a partner. Either must first be
// brought to its level, if it is content as it is, and that adds to the length.
type search struct {
	now, limit float64 // the distance that the search has come to, and that of the nearest end
	end        int32   // a vertex of the other side, the complement of a visit, or noEnd
	mayDrop    bool    // a path may end on the own side

	visits   []visit
	closings []label // the vertices of the other side whose distance is final
	expanded int     // so many of them have had their pairs followed
	heap     heap

	// A scan of a whole line queues nothing, and only notes the nearest vertex.
	scanned  bool
	nearest  int32
	nearness float64
	distLine [1][]float64
	zeros    []float64

	labeled []int32 // the vertices of the other side that a list gave a distance
	hidden  []label
	work    int // in visits
}

// A visit is a way to a vertex of the own side. The Via of the other side are places among the visits.
type visit struct {
	base float64 // the distance less the price
	v    int32
	pair int32 // that it came by, or none
}

// A label is a distance, and what lies there.
type label struct {
	dist float64
	v    int32
	kind int32
}

const (
	otherVertex = iota // v is the vertex
	ownVertex          // v is the place of its visit
	restOfLine         // likewise, for the entries that its shortlist lacks
)

const noEnd = math.MinInt32

// closed is the Dist of a vertex that is done with. No distance is less.
var closed = math.NaN()

func (m *Matcher) begin(now, limit float64, mayDrop bool) {
	m.now, m.limit, m.end, m.mayDrop = now, limit, noEnd, mayDrop
	m.scanned, m.nearness, m.expanded = false, inf, 0
	m.heap, m.visits, m.closings, m.labeled = m.heap[:0], m.visits[:0], m.closings[:0], m.labeled[:0]
}

// run goes on until no end can be nearer than the limit.
func (m *Matcher) run() {
	dist := m.other.Dist
	for m.now < m.limit {
		switch {
		case m.expanded < len(m.closings):
			m.followPairs(m.closings[m.expanded])
			m.expanded++
		case len(m.heap) > 0 && m.heap[0].dist <= m.nearness:
			m.take(m.heap.pop())
		case m.nearness >= m.limit:
			return
		case dist[m.nearest] == m.nearness:
			m.now = m.nearness
			m.close(m.nearest)
		default:
			m.queueNearest()
		}
	}
}

// take deals with a label from the heap, unless it is out of date.
func (m *Matcher) take(l label) {
	switch m.now = l.dist; {
	case l.dist >= m.limit:
	case l.kind == otherVertex:
		if m.other.Dist[l.v] == l.dist {
			m.close(l.v)
		}
	case l.kind == ownVertex:
		if m.own.Dist[m.visits[l.v].v] == l.dist {
			m.followEdges(l.v)
		}
	default:
		at := m.visits[l.v]
		m.hidePartners(at.v)
		m.scan(m.lineOf(at.v), at.base, l.v)
		m.showPartners()
	}
}

// close makes the distance of j final. One that is huge ends no precise search, and must not overflow.
func (m *Matcher) close(j int32) {
	d := m.other.Dist[j]
	if m.other.hasRoom(j) {
		m.offerEnd(j, d)
	}
	if math.Abs(d) > 2*huge {
		d = math.Copysign(2*huge, d)
	}
	m.other.Dist[j], m.closings = closed, append(m.closings, label{dist: d, v: j})
}

func (m *Matcher) offerEnd(j int32, d float64) {
	if other := m.other; other.Price[j] > other.level && other.load[j] >= other.Min[j] {
		d += other.Price[j] - other.level
	}
	if d < m.limit {
		m.limit, m.end = d, j
	}
}

// followPairs reaches the partners of a closed vertex. One that can have no other need not wait its turn.
func (m *Matcher) followPairs(from label) {
	id, shift := m.own.id&1, from.dist+m.other.Price[from.v]
	for p := m.other.first[from.v]; p != none && m.now < m.limit; p = m.pairs[p].next[1-id] {
		if at := (visit{shift - m.pairs[p].cost, m.pairs[p].end[id], p}); m.own.Several {
			m.queueVisit(at)
		} else {
			m.visits = append(m.visits, at)
			m.followEdges(int32(len(m.visits) - 1))
		}
	}
}

func (m *Matcher) queueVisit(at visit) {
	if d := at.base + m.own.Price[at.v]; d < m.own.Dist[at.v] && d < m.limit {
		m.heap.push(label{d, int32(len(m.visits)), ownVertex})
		m.own.Dist[at.v], m.visits = d, append(m.visits, at)
	}
}

// followEdges labels the vertices that the unused edges of a visit lead to.
func (m *Matcher) followEdges(place int32) {
	own, i, base := m.own, m.visits[place].v, m.visits[place].base
	m.work++
	if base+own.level < m.limit && m.mayDrop && own.load[i] > own.Min[i] {
		m.limit, m.end = base+own.level, ^place
	}
	if own.Several {
		own.Dist[i] = closed
		m.hidePartners(i)
	}
	if m.Graph != nil || m.listed && m.queueRest(place) {
		index, costs := m.lists.List(i)
		price, dist, sign := m.other.Price, m.other.Dist[:len(m.other.Price)], m.lists.Sign
		for at, cost := range costs[:len(index)] {
			j := index[at]
			if d := cost*sign - price[j] + base; d < min(dist[j], m.limit) && cost-cost == 0 {
				m.label(j, d, place)
			}
		}
	} else if len(m.other.load) > 0 {
		m.scan(m.lineOf(i), base, place)
	}
	if own.Several {
		m.showPartners()
	}
}

func (m *Matcher) label(j int32, d float64, from int32) {
	other := m.other
	other.Dist[j], other.Via[j], m.labeled = d, int64(from), append(m.labeled, j)
	if other.hasRoom(j) {
		m.offerEnd(j, d)
	}
	if d <= m.now { // ties pass the heap by, and so are searched breadth first
		m.close(j)
	} else if d < m.limit {
		m.heap.push(label{d, j, otherVertex})
	}
}

func (m *Matcher) scan(line simd.CostLine, base float64, from int32) {
	m.work += len(m.other.load) / cellsPerVisit
	m.scanned, m.nearness = true, inf
	if m.nearest = m.k.Relax(&m.other.Frontier, line, base, from); m.nearest != none {
		if m.nearness = m.other.Dist[m.nearest]; m.other.hasRoom(m.nearest) {
			m.offerEnd(m.nearest, m.nearness)
		}
	}
}

// queueNearest goes on from a scan whose nearest vertex is closed. It queues the next few, and keeps a bound on the rest.
func (m *Matcher) queueNearest() {
	dist := m.other.Dist
	m.distLine[0], m.zeros = dist, bitvec.Resize(m.zeros, len(dist))
	chosen, cut := m.choose(simd.TableOf(m.distLine[:], 1).Line(0), m.zeros, 0)
	for _, j := range chosen {
		m.heap.push(label{dist[j], j, otherVertex})
	}
	m.nearness = cut
}

// hidePartners closes those of i until showPartners is called, so that no edge is used twice.
func (m *Matcher) hidePartners(i int32) {
	id, dist := m.own.id&1, m.other.Dist
	for p := m.own.first[i]; p != none; p = m.pairs[p].next[id] {
		j := m.pairs[p].end[1-id]
		m.hidden, dist[j] = append(m.hidden, label{dist: dist[j], v: j}), closed
	}
}

func (m *Matcher) showPartners() {
	for _, h := range m.hidden {
		if m.other.Dist[h.v] = h.dist; m.scanned && h.dist < m.nearness {
			m.nearest, m.nearness = h.v, h.dist
		}
	}
	m.hidden = m.hidden[:0]
}

// clearLabels takes time for what the search touched.
func (m *Matcher) clearLabels() {
	dist, unreached := m.other.Dist[:len(m.other.load)], inf
	if m.scanned {
		for j := range dist {
			dist[j] = unreached
		}
	}
	for _, j := range m.labeled {
		dist[j] = unreached
	}
	if m.own.Several || !m.mayDrop {
		for _, at := range m.visits {
			m.own.Dist[at.v] = unreached
		}
	}
}
