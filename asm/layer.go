package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// reach is one layer of a breadth-first search, with no branch for an edge.
func reach() {
	function("reach", "func(fresh, unseen, goal, words *uint64, stride int, rows *int32, n int) bool",
		"moves the columns of n listed rows from unseen to fresh, and reports whether one of them is in goal.")
	fresh, unseen, goal := param("fresh"), param("unseen"), param("goal")
	words, stride, rows, n := param("words"), wordsParam("stride"), param("rows"), param("n")
	met := widest().zero()
	eachStrip(stride, func(label string, strip []piece, offset reg.Register) {
		for v, sum := range orStrip(label, strip, offset, words, stride, rows, n) {
			p := strip[v]
			in := func(set reg.Register) operand.Mem { return indexed(set, offset, 1).Offset(p.offset) }
			rest, hit := p.load(indexed(unseen, offset, 1)), widest().register() // a narrow piece clears the rest of hit
			and(rest, sum, sum)
			xor(sum, rest, rest)
			move(rest, in(unseen))
			move(sum, in(fresh))
			and(in(goal), sum, p.of(hit))
			or(hit, met, met)
		}
	})
	if target.evex {
		mask := b.K()
		b.VPTESTMD(met, met, mask)
		b.KORTESTW(mask, mask)
	} else {
		b.VPTEST(met, met)
	}
	result := b.GP8()
	b.SETNE(result)
	b.Store(result, b.ReturnIndex(0))
	leave()
}
