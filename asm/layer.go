package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// reach is one layer of a breadth-first search, with no branch for an edge.
func (isa arch) reach() {
	isa.function("reach", "func(fresh, unseen, goal, words *uint64, stride, width int, rows *int32, n int) bool",
		"moves the columns of n listed rows from unseen to fresh, and reports whether one of them is in goal.")
	fresh, unseen, goal := param("fresh"), param("unseen"), param("goal")
	words, stride, rows, n := param("words"), wordsArgument("stride"), param("rows"), param("n")
	met := isa.widest().zero()
	isa.eachStrip(wordsParam("width"), func(label string, strip []piece, offset reg.Register) {
		for v, sum := range isa.orStrip(label, strip, offset, words, stride, rows, n) {
			p := strip[v]
			p.keep = nil // the sets are padded
			in := func(set reg.Register) operand.Mem { return indexed(set, offset, 1).Offset(p.offset) }
			rest, hit := p.load(indexed(unseen, offset, 1)), isa.widest().register() // a narrow piece clears the rest of hit
			isa.and(rest, sum, sum)
			isa.xor(sum, rest, rest)
			isa.move(rest, in(unseen))
			isa.move(sum, in(fresh))
			isa.and(in(goal), sum, p.of(hit))
			isa.or(hit, met, met)
		}
	})
	if isa.evex {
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
