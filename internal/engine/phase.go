package engine

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// runPhases makes the matching maximum. It needs the shadow.
func (e *Engine) runPhases() {
	if e.complete() {
		return
	}
	e.reserveLayers()
	for !e.complete() && e.phase() {
	}
}

// reserveLayers makes room for any phase. Each layer but a side's first and an
// empty last one uses up a matched pair.
func (e *Engine) reserveLayers() {
	layers := min(len(e.ColOf), len(e.RowOf)) + 3
	e.masks = bitvec.Resize(e.masks, layers*max(len(e.rows.free), len(e.cols.free)))
}

// phase augments along a maximal set of disjoint shortest paths, as Hopcroft and
// Karp's bound requires, and reports whether there was one.
//
// It grows layers from the free rows and from the free columns, each time on
// the side whose last layer is smaller, until the two meet. Every shortest
// augmenting path crosses there. On most graphs, two searches of half the depth
// visit a small part of what one would.
func (e *Engine) phase() bool {
	e.Phases++
	e.masks = e.masks[:0]
	e.plant(&e.rows)
	e.plant(&e.cols)
	for {
		s, o := &e.rows, &e.cols
		if len(o.frontier) < len(s.frontier) {
			s, o = o, s
		}
		if len(s.frontier) == 0 {
			return false
		}
		e.Visits += len(s.frontier)
		goal := e.layer(o, len(o.layers)-1)
		if e.fused.Reach(o.fresh, o.unseen, goal, &s.adj, s.frontier) {
			for k, w := range goal {
				o.fresh[k] &= w
			}
			for _, v := range e.fused.Members(o.queue, o.fresh) {
				if e.augmentThrough(o, v); e.complete() {
					break
				}
			}
			return true
		}
		e.grow(s)
	}
}

// plant starts a search from the free vertices of s.
func (e *Engine) plant(s *side) {
	s.layers = s.layers[:0]
	copy(e.addLayer(s), s.free)
	s.frontier = e.fused.Members(s.queue, s.free)
	for k := range s.unseen {
		s.unseen[k] = ^uint64(0)
	}
}

// grow makes the mates of the vertices just reached the next layer of s.
func (e *Engine) grow(s *side) {
	s.frontier = e.fused.Mates(s.queue, e.addLayer(s), s.other.fresh, s.other.mate)
}

func (e *Engine) addLayer(s *side) []uint64 {
	start := len(e.masks)
	s.layers, e.masks = append(s.layers, start), e.masks[:start+len(s.free)]
	return e.masks[start:]
}

func (e *Engine) layer(s *side, k int) []uint64 { return e.masks[s.layers[k]:][:len(s.free)] }
