package simd

import "github.com/bitmatch-go/bitmatch/internal/bitvec"

// Reach takes one step of a breadth-first search. It sets fresh to the columns of
// the listed rows that are in unseen, removes those from unseen, and reports
// whether one of them is in goal.
//
// The assembly does that in one pass, and stands in for a built-in OrRows on a
// list of one portion. All else goes through the backend's OrRows, if that can take m.
func (k Kernels) Reach(fresh, unseen, goal []uint64, m *View, rows []int32) bool {
	width, padded := bitvec.Width(m.Cols), min(len(unseen), bitvec.VectorStride(m.Cols))
	fresh, unseen, goal = fresh[:padded], unseen[:padded], goal[:padded]
	if k.inVectors(padded) && len(rows) > 0 && k.plugged&plugOrRows == 0 && !bitvec.Exceeds(len(rows), width) {
		return k.asm.reach(&fresh[0], &unseen[0], &goal[0], &m.Words[0], m.Stride, width, &rows[0], len(rows))
	}
	clear(fresh)
	if k != builtIn[0] && m.Stride <= padded && len(m.Words) >= m.Len*m.Stride {
		k.OrRows(fresh[:m.Stride], *m, rows)
	} else {
		bitvec.OrRows(fresh[:width], m.Words, m.Stride, rows) // generic's, without the checks
	}
	var met uint64
	for at, w := range fresh {
		w &= unseen[at]
		fresh[at] = w
		unseen[at] ^= w
		met |= w & goal[at]
	}
	return met != 0
}

// Slack is the room that Members and Mates need after the last member.
const Slack = 16

// Members returns the members of set in ascending order, in the storage of list.
// That must have room for Slack more, which Members may overwrite.
func (k Kernels) Members(list []int32, set []uint64) []int32 {
	if k.inVectors(len(set)) {
		return list[:k.asm.members(&list[:Slack][0], &set[0], len(set))]
	}
	return bitvec.AppendMembers(list[:0], set)
}

// MateRoom returns the capacity that Mates needs of the mates of n vertices.
func MateRoom(n int) int { return 64*bitvec.Width(n) + 1 }

// maxCollected is the most words of a layer that the assembly builds in registers.
// It must agree with maxCollected in asm/members.go, which counts vectors.
const maxCollected = 24

// Mates is Members, but lists mate[v] for each member v. Unless layer is empty,
// it makes that the set of those mates. It reads mate up to MateRoom.
func (k Kernels) Mates(list []int32, layer, set []uint64, mate []int32) []int32 {
	switch {
	case !k.inVectors(len(set)):
		list = bitvec.AppendMembers(list[:0], set)
		for at, v := range list {
			list[at] = mate[v]
		}
	case k.inVectors(len(layer)) && len(layer) <= maxCollected:
		return list[:k.asm.mates(&list[:Slack][0], &mate[0], &set[0], len(set), &layer[0], len(layer))]
	default:
		list = list[:k.asm.mates(&list[:Slack][0], &mate[0], &set[0], len(set), nil, 0)]
	}
	if len(layer) > 0 {
		clear(layer)
		for _, v := range list {
			bitvec.Add(layer, int(v))
		}
	}
	return list
}
