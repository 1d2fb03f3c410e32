package dense

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A walk looks for half an augmenting path: from a vertex of the other side down
// through the layers of its side, to a free vertex. It goes depth first. Each
// vertex has a neighbor in the layer that reached it, so there are few dead ends.
type walk struct {
	*side       // whose path[k] is the walk's vertex in layer k
	start int32 // on the other side
	top   int   // the number of layers to cross
	at    int   // the lowest layer reached, or top at the start
}

// augmentThrough augments along a path through v, a vertex of the last layer of
// s that the other side's search has reached, if such a path is left.
//
// The halves are walked in step. When one fails, the other has taken no more
// steps than it, and each of those ended at a vertex that is now gone. So a phase
// takes a number of steps that is linear in the vertices.
func (d *Matcher) augmentThrough(s *side, v int32) {
	far := walk{s.other, v, len(s.other.layers), len(s.other.layers)}
	near := walk{s, s.mate[v], len(s.layers) - 1, len(s.layers) - 1}
	for far.at > 0 || near.at > 0 {
		if far.at > 0 && !d.step(&far) || near.at > 0 && !d.step(&near) {
			return
		}
	}
	bitvec.Remove(s.free, int(v)) // it is free if near has no layer to cross
	d.flip(&far)
	d.flip(&near)
	d.Size++
}

// step goes down a layer, or else removes a dead end and goes back up.
// It returns false when the start itself is one.
func (d *Matcher) step(w *walk) bool {
	d.Visits++
	from := w.start
	if w.at < w.top {
		from = w.mate[w.path[w.at]]
	}
	if v := d.k.FirstCommon(w.other.neighbors(from), d.layer(w.side, w.at-1)); v >= 0 {
		w.at--
		w.path[w.at] = int32(v)
		return true
	}
	if w.at == w.top {
		return false
	}
	bitvec.Remove(d.layer(w.side, w.at), int(w.path[w.at]))
	w.at++
	return true
}

// flip rematches the vertices of a finished walk, and takes them out of the layers.
func (d *Matcher) flip(w *walk) {
	from := w.start
	for k := w.top - 1; k >= 0; k-- {
		v := w.path[k]
		bitvec.Remove(d.layer(w.side, k), int(v))
		w.other.mate[from] = v
		from, w.mate[v] = w.mate[v], from
	}
	if w.top > 0 {
		bitvec.Remove(w.free, int(w.path[0]))
	}
}
