package bitmatch

import "github.com/bitmatch-go/bitmatch/hk"

// A Result is an answer with its proof.
type Result struct {
	hk.Matching           // always a maximum matching
	Perfect     bool      // the matching covers both sides, whichever question was asked
	Violator    *Violator // nil if the answer is yes
}

// clone returns a copy of r that shares no memory with it. On a small graph the
// allocations cost more than the answer, so all lists share one.
func (r *Result) clone() *Result {
	c, size := *r, len(r.ColOf)+len(r.RowOf)
	if v := r.Violator; v != nil {
		size += len(v.Members) + len(v.Neighbors)
	}
	room := make([]int32, size)
	keep := func(list []int32) []int32 {
		n := copy(room, list)
		list, room = room[:n:n], room[n:]
		return list
	}
	c.ColOf, c.RowOf = keep(r.ColOf), keep(r.RowOf)
	if v := r.Violator; v != nil {
		c.Violator = &Violator{Side: v.Side, Members: keep(v.Members), Neighbors: keep(v.Neighbors)}
	}
	return &c
}
