package bitmatch

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/hk"
)

// A Result is an answer with its proof.
type Result struct {
	hk.Matching           // always a maximum matching
	Perfect     bool      // the matching covers both sides, whichever question was asked
	Violator    *Violator // nil if the answer is yes
}

// clone returns a copy of r that shares no memory with it.
func (r *Result) clone() *Result {
	c := *r
	c.ColOf, c.RowOf = slices.Clone(r.ColOf), slices.Clone(r.RowOf)
	if v := r.Violator; v != nil {
		c.Violator = &Violator{Side: v.Side, Members: slices.Clone(v.Members), Neighbors: slices.Clone(v.Neighbors)}
	}
	return &c
}
