package main

import (
	"math"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file finds the two best entries of a line of a table, or of lists with costs.

// offerSize is the size of a simd.Offer: two values, and the cost and the index of the best entry.
const offerSize = 32

// A podium holds for each lane the two least values so far, and the place of the first.
type podium struct {
	piece
	best, second, where reg.VecVirtual
}

func (p piece) newPodium(inf reg.VecVirtual) podium {
	return podium{p, p.copyOf(inf), p.copyOf(inf), p.zero()}
}

// enter leaves out the lanes of value that are NaN.
func (p podium) enter(value, place reg.VecVirtual) {
	worse := p.register()
	p.replaceIf(value, less, p.best, place, p.where)
	b.VMAXPD(value, p.best, worse)
	b.VMINPD(p.best, value, p.best)
	b.VMINPD(p.second, worse, p.second)
}

func (p podium) merge(other podium) {
	b.VMINPD(other.second, p.second, p.second)
	p.enter(other.best, other.where)
}

// store merges the lanes, writes the two values to an Offer, and returns the place. To spare every
// entry a test, -Inf has counted as a cost. If it has won, store leaves the loop over the lines.
func (p podium) store(out reg.Register) reg.GPVirtual {
	for apart := p.size / 16; apart > 0; apart /= 2 {
		p.merge(podium{p.piece, p.swapped(p.best, apart), p.swapped(p.second, apart), p.swapped(p.where, apart)})
	}
	b.VUCOMISD(floatAt(math.Inf(-1)), p.best.AsX())
	b.JEQ(to("line_end"))
	place := b.GP64()
	b.VMOVQ(p.where.AsX(), place)
	b.VMOVSD(p.best.AsX(), at(out, 0))
	b.VMOVSD(p.second.AsX(), at(out, 8))
	return place
}

// storeEntry writes the rest of an Offer, and moves on to the next.
func storeEntry(out reg.Register, cost operand.Mem, costSize int, sign reg.VecVirtual, index reg.GPVirtual) {
	x := b.XMM()
	if costSize == 4 {
		b.VCVTSS2SD(cost, sign.AsX(), x)
	} else {
		b.VMOVSD(cost, x)
	}
	b.VPXOR(sign.AsX(), x, x)
	b.VMOVSD(x, at(out, 16))
	b.MOVL(index.As32(), at(out, 24))
	b.ADDQ(operand.U8(offerSize), out)
}

// laneNumbers returns a register whose 64-bit lanes count from zero.
func (p piece) laneNumbers() reg.VecVirtual {
	v := p.register()
	b.VPMOVZXBQ(byteTable("laneNumbers", func(k int) int { return k }), v)
	return v
}

// tableOffers keeps two podiums, so that a minimum need not wait for the one before it.
func (isa arch) tableOffers(costSize int) {
	l := isa.startScans("offers", costSize, "price, out *float64) int", "writes an Offer for each line, and counts them. It stops at one that has -Inf.")
	price, out := param("price"), param("out")
	inf, lanes, step := l.everyFloat(math.Inf(1)), l.laneNumbers(), l.everyInt(uint64(2*l.lanes))
	done := l.eachLine(func() {
		here, podiums := l.copyOf(lanes), []podium{l.newPodium(inf), l.newPodium(inf)}
		l.each(2, func(ahead int, value reg.VecVirtual) {
			b.VSUBPD(l.in(price, ahead), value, value)
			if podiums[ahead].enter(value, here); ahead == 1 {
				b.VPADDQ(step, here, here)
			}
		})
		b.VPADDQ(l.everyInt(uint64(l.lanes)), podiums[1].where, podiums[1].where)
		podiums[0].merge(podiums[1])
		j := podiums[0].store(out)
		storeEntry(out, indexed(l.costs, j, uint8(costSize)), costSize, l.sign, j)
	})
	b.Store(done, b.ReturnIndex(0))
	leave()
}

// listOffers reads four entries at a time, even past the end of a list, and leaves out those that
// do not belong. Plain loads fetch the prices, since gathers are slow on many CPUs.
func (isa arch) listOffers() {
	isa.function("listOffers", "func(out *float64, lines *int32, n int, start, index *int32, costs *float64, size int, sign float64, price *float64) int",
		"writes an Offer for each of n lists, and counts them. It stops at one that has -Inf or is among the last entries.")
	out, lines, n, start := param("out"), param("lines"), param("n"), param("start")
	index, costs, price := param("index"), param("costs"), param("price")
	p, k := isa.ymm(), zeroGP()
	span := func() (first, end reg.GPVirtual) {
		first, end = b.GP64(), b.GP64()
		b.MOVL(indexed(lines, k, 4), end.As32())
		b.MOVL(indexed(start, end, 4), first.As32())
		b.MOVL(indexed(start, end, 4).Offset(4), end.As32())
		return first, end
	}
	countUp("fetch", k, n, 1, func() {
		first, end := span()
		b.PREFETCHT0(indexed(index, first, 4))
		b.PREFETCHT0(indexed(index, end, 4).Offset(-4))
		b.PREFETCHT0(indexed(costs, first, 8))
		b.PREFETCHT0(indexed(costs, first, 8).Offset(64))
		b.PREFETCHT0(indexed(costs, end, 8).Offset(-8))
	})

	inf, step, lanes, sign := p.everyFloat(math.Inf(1)), p.everyInt(4), p.laneNumbers(), p.signBits()
	k = zeroGP()
	countUp("line", k, n, 1, func() {
		first, end := span()
		word, last := b.GP64(), b.YMM()
		b.LEAQ(at(end, 4), word)
		b.CMPQ(word, argument("size"))
		b.JGT(to("line_end"))
		b.LEAQ(at(end, -1), word)
		b.SUBQ(first, word)
		b.VMOVQ(word, last.AsX())
		b.VPBROADCASTQ(last.AsX(), last)
		entry, here, podium := copyGP(first), p.copyOf(lanes), p.newPodium(inf)

		b.Label("entries")
		var prices reg.VecVirtual
		for lane := range 4 {
			b.MOVL(indexed(index, entry, 4).Offset(4*lane), word.As32())
			if one := p.everyWord(indexed(price, word, 8)); lane == 0 {
				prices = one
			} else {
				b.VBLENDPD(operand.U8(1<<lane), one, prices, prices)
			}
		}
		value, past := b.YMM(), b.YMM()
		b.VPCMPGTQ(last, here, past)
		p.xor(indexed(costs, entry, 8), sign, value)
		p.or(past, value, value)
		b.VSUBPD(prices, value, value)
		podium.enter(value, here)
		b.VPADDQ(step, here, here)
		b.ADDQ(operand.U8(4), entry)
		b.CMPQ(entry, end)
		b.JLT(to("entries"))

		b.ADDQ(podium.store(out), first)
		b.MOVL(indexed(index, first, 4), word.As32())
		storeEntry(out, indexed(costs, first, 8), 8, sign, word)
	})
	b.Store(k, b.ReturnIndex(0))
	leave()
}
