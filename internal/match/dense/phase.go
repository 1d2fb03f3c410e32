package dense

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// A phase of Hopcroft and Karp's augments along a maximal set of disjoint shortest
// paths. After it all augmenting paths are longer, so there are O(sqrt(n)) phases.
// The searches are here, and the walks along the paths that they find are in walk.go.

// RunPhases runs at most so many, and reports whether the matching is then maximum. It needs the shadow.
func (d *Matcher) RunPhases(most int) bool {
	d.reserveLayers()
	for ; !d.Complete(); most-- {
		if most == 0 {
			return false
		} else if !d.phase() {
			break
		}
	}
	return true
}

// reserveLayers makes room for any phase. Each layer but a side's first and an
// empty last one uses up a matched pair.
func (d *Matcher) reserveLayers() {
	layers := min(len(d.ColOf), len(d.RowOf)) + 3
	d.layerSets = bitvec.Resize(d.layerSets, layers*max(len(d.rows.free), len(d.cols.free)))
}

// phase reports whether there was an augmenting path.
//
// It grows layers from the free rows and from the free columns, each time on
// the side whose last layer is smaller, until the two meet. Every shortest
// augmenting path crosses there. On most graphs, two searches of half the depth
// visit a small part of what one would.
func (d *Matcher) phase() bool {
	d.Phases++
	d.layerSets = d.layerSets[:0]
	d.startSearch(&d.rows)
	d.startSearch(&d.cols)
	for {
		s, o := &d.rows, &d.cols
		if len(o.frontier) < len(s.frontier) {
			s, o = o, s
		}
		if len(s.frontier) == 0 {
			return false
		}
		d.visit(len(s.frontier))
		goal := d.layer(o, len(o.layers)-1)
		if d.k.Reach(o.fresh, o.unseen, goal, &s.adj, s.frontier) {
			for k, w := range goal {
				o.fresh[k] &= w
			}
			for _, v := range d.k.Members(o.queue, o.fresh) {
				if d.augmentThrough(o, v); d.Complete() {
					break
				}
			}
			return true
		}
		d.grow(s)
	}
}

// startSearch starts a search from the free vertices of s.
func (d *Matcher) startSearch(s *side) {
	s.layers = s.layers[:0]
	copy(d.addLayer(s), s.free)
	s.frontier = d.k.Members(s.queue, s.free)
	copy(s.unseen, s.all)
}

// grow makes the mates of the vertices just reached the next layer of s.
func (d *Matcher) grow(s *side) {
	s.frontier = d.k.Mates(s.queue, d.addLayer(s), s.other.fresh, s.other.mate)
}

func (d *Matcher) addLayer(s *side) []uint64 {
	start := len(d.layerSets)
	s.layers, d.layerSets = append(s.layers, start), d.layerSets[:start+len(s.free)]
	return d.layerSets[start:]
}

func (d *Matcher) layer(s *side, k int) []uint64 { return d.layerSets[s.layers[k]:][:len(s.free)] }
