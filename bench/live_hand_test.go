package bench

import (
	"context"

	"github.com/bitmatch-go/bitmatch/live"
)

// A handBoard is the rival of live.Board: an incremental breadth-first search, as one would write it
// with care. It looks each key up once, and goes by pointers from there. It marks by number and so
// clears nothing, takes a pod from its node in constant time, and keeps its lists of moves and nodes.
// It searches for a new pod alone, and for the older ones only once a seat has come free, until that is
// taken. Within one Settle no search enters what a failed one reached. It takes only the race's edits.
type handBoard struct {
	pods  map[string]*handPod
	nodes map[string]*handNode

	evicted, fresh, waiting, changed []*handPod
	freed                            int // seats, since the last Settle

	queue      []*handNode
	mark, dead int
	moves      []live.Move[string, string]
}

type handPod struct {
	name             string
	choices          []*handNode
	node, told       *handNode
	at               int
	deleted, changed bool
}

type handNode struct {
	name       string
	pods       []*handPod
	seats      int
	mark, dead int
	via        *handPod
}

func newHandBoard() *handBoard {
	return &handBoard{pods: map[string]*handPod{}, nodes: map[string]*handNode{}}
}

func (h *handBoard) nodeNamed(name string) *handNode {
	n := h.nodes[name]
	if n == nil {
		n = &handNode{name: name}
		h.nodes[name] = n
	}
	return n
}

// SetSeats only raises them.
func (h *handBoard) SetSeats(name string, seats int) {
	n := h.nodeNamed(name)
	n.seats, h.freed = seats, h.freed+seats-n.seats
}

// SetRow takes only new pods.
func (h *handBoard) SetRow(name string, nodes ...string) {
	p := &handPod{name: name, choices: make([]*handNode, len(nodes))}
	for k, node := range nodes {
		p.choices[k] = h.nodeNamed(node)
	}
	h.pods[name], h.fresh = p, append(h.fresh, p)
}

func (h *handBoard) DeleteRow(name string) {
	p := h.pods[name]
	delete(h.pods, name)
	if p.deleted = true; p.node != nil {
		p.leave()
		h.freed++
	}
}

// DeleteCol leaves the node among the choices of its pods, with no seats.
func (h *handBoard) DeleteCol(name string) {
	n := h.nodes[name]
	delete(h.nodes, name)
	for _, p := range n.pods {
		p.node, h.evicted = nil, append(h.evicted, p)
		h.note(p)
	}
	n.pods, n.seats = nil, 0
}

func (p *handPod) leave() {
	n := p.node
	last := n.pods[len(n.pods)-1]
	n.pods[p.at], last.at = last, p.at
	n.pods, p.node = n.pods[:len(n.pods)-1], nil
}

func (h *handBoard) note(p *handPod) {
	if !p.changed {
		p.changed, h.changed = true, append(h.changed, p)
	}
}

func (h *handBoard) Settle(context.Context) ([]live.Move[string, string], error) {
	h.dead++
	older := len(h.waiting)
	h.seatAll(h.evicted)
	for k := 0; k < older && h.freed > 0; k++ {
		if p := h.waiting[k]; p.deleted || h.seat(p) {
			if !p.deleted {
				h.freed--
			}
			h.waiting[k] = h.waiting[0]
			h.waiting, older, k = h.waiting[1:], older-1, k-1
		}
	}
	h.seatAll(h.fresh)
	h.moves = h.moves[:0]
	for _, p := range h.changed {
		if move := (live.Move[string, string]{Row: p.name, Had: p.told != nil, Has: p.node != nil}); p.node != p.told && !p.deleted {
			if move.Had {
				move.From = p.told.name
			}
			if move.Has {
				move.To = p.node.name
			}
			h.moves = append(h.moves, move)
		}
		p.told, p.changed = p.node, false
	}
	h.evicted, h.fresh, h.changed, h.freed = h.evicted[:0], h.fresh[:0], h.changed[:0], 0
	return h.moves, nil
}

func (h *handBoard) seatAll(pods []*handPod) {
	for _, p := range pods {
		if !p.deleted && !h.seat(p) {
			h.waiting = append(h.waiting, p)
		}
	}
}

func (h *handBoard) seat(root *handPod) bool {
	h.mark++
	h.queue = h.queue[:0]
	open := h.look(root)
	for head := 0; open == nil && head < len(h.queue); head++ {
		for _, p := range h.queue[head].pods {
			if open = h.look(p); open != nil {
				break
			}
		}
	}
	if open == nil {
		for _, n := range h.queue {
			n.dead = h.dead
		}
		return false
	}
	for open != nil {
		p, from := open.via, open.via.node
		if from != nil {
			p.leave()
		}
		p.node, p.at, open.pods = open, len(open.pods), append(open.pods, p)
		h.note(p)
		open = from
	}
	return true
}

func (h *handBoard) look(p *handPod) *handNode {
	for _, n := range p.choices {
		if n.mark != h.mark && n.dead != h.dead {
			if n.mark, n.via = h.mark, p; len(n.pods) < n.seats {
				return n
			}
			h.queue = append(h.queue, n)
		}
	}
	return nil
}
