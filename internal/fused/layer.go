package fused

import (
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Reach takes one step of a breadth-first search. It sets fresh to the columns of
// the listed rows that are in unseen, removes those from unseen, and reports
// whether one of them is in goal.
func (k Kernels) Reach(fresh, unseen, goal []uint64, m *kernels.Rows, rows []int32) bool {
	fresh, unseen, goal = fresh[:m.Stride], unseen[:m.Stride], goal[:m.Stride]
	if k.inVectors(m.Stride) && len(rows) > 0 {
		return reachAsm(&fresh[0], &unseen[0], &goal[0], &m.Words[0], m.Stride, &rows[0], len(rows))
	}
	clear(fresh)
	bitvec.OrRows(fresh, m.Words, rows)
	var met uint64
	for at, w := range fresh {
		w &= unseen[at]
		fresh[at] = w
		unseen[at] ^= w
		met |= w & goal[at]
	}
	return met != 0
}

// Slack is the room that Members needs after the last member.
const Slack = 3

// Members returns the members of set in ascending order, in the storage of list.
// That must have room for Slack more, which Members may overwrite.
func (k Kernels) Members(list []int32, set []uint64) []int32 {
	if k.inVectors(len(set)) {
		return list[:membersAsm(&list[:Slack][0], &set[0], len(set))]
	}
	return bitvec.AppendMembers(list[:0], set)
}
