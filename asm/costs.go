package main

import (
	"fmt"
	"math"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// This file scans a line of a table of costs. NaN stands for "leave this out": a comparison
// with it is false, and VMINPD and VMAXPD then return the operand that is written first.

// The predicates of VCMPPD. Only the last is true for NaN.
const less, equal, unequal = operand.U8(0x11), operand.U8(0x00), operand.U8(0x04)

// classes is the number of minima that reduce keeps apart, and cutRank of them are below its cut.
const classes, cutRank = 16, 9

// everyWord returns a register whose 64-bit lanes all hold the word at that address.
func (p piece) everyWord(word operand.Mem) reg.VecVirtual {
	v := p.register()
	b.VBROADCASTSD(word, v)
	return v
}

// wordAt returns the address of a constant.
func wordAt(x uint64) operand.Mem {
	return byteTable(fmt.Sprintf("word%x", x), func(k int) int { return int(uint8(x >> (k % 8 * 8))) })
}

func floatAt(x float64) operand.Mem { return wordAt(math.Float64bits(x)) }

func (p piece) everyInt(x uint64) reg.VecVirtual    { return p.everyWord(wordAt(x)) }
func (p piece) everyFloat(x float64) reg.VecVirtual { return p.everyWord(floatAt(x)) }

// signBits returns a register with the top bit of the argument sign in each lane.
func (p piece) signBits() reg.VecVirtual {
	v := p.everyWord(argument("sign"))
	p.and(p.everyInt(1<<63), v, v)
	return v
}

// replaceIf sets the lanes of dst to those of src where "x predicate y" holds.
func (p piece) replaceIf(x reg.Register, predicate operand.U8, y, src, dst reg.Register) {
	if p.evex {
		mask := b.K()
		b.VCMPPD(predicate, y, x, mask)
		b.VMOVAPD(src, mask, dst)
		return
	}
	mask := p.register()
	b.VCMPPD(predicate, y, x, mask)
	b.VBLENDVPD(mask, src, dst, dst)
}

func (p piece) copyOf(from reg.VecVirtual) reg.VecVirtual {
	v := p.register()
	b.VMOVAPD(from, v)
	return v
}

// swapped returns v with the 64-bit lanes that are 1, 2 or 4 apart exchanged.
func (p piece) swapped(v reg.VecVirtual, apart int) reg.VecVirtual {
	other := p.register()
	switch apart {
	case 1:
		b.VPERMILPD(operand.U8(0x55), v, other)
	case 2:
		b.VPERMPD(operand.U8(0b01_00_11_10), v, other)
	case 4:
		b.VSHUFF64X2(operand.U8(0b01_00_11_10), v, v, other)
	}
	return other
}

// across combines the 64-bit lanes of v, and leaves the result in all of them.
func (p piece) across(combine func(...operand.Op), v reg.VecVirtual) {
	for apart := p.size / 16; apart > 0; apart /= 2 {
		combine(p.swapped(v, apart), v, v)
	}
}

// A costLine reads n costs of some size in bytes, as float64 with a sign.
type costLine struct {
	piece
	costSize, lanes int
	costs, n, j     reg.Register
	sign, minusInf  reg.VecVirtual
}

// startScan starts a function that takes a line, and then more.
func (isa arch) startScan(name string, costSize int, more, doc string) costLine {
	isa.function(fmt.Sprint(name, 8*costSize), "func(costs *byte, n int, sign float64, "+more, doc)
	return isa.newCostLine(costSize, param("costs"))
}

// startScans starts a function that takes a table, the numbers of count lines, and then more.
func (isa arch) startScans(name string, costSize int, more, doc string) costLine {
	isa.function(fmt.Sprint(name, 8*costSize), "func(table *[]byte, lines *int32, count, n int, sign float64, "+more, doc)
	return isa.newCostLine(costSize, b.GP64())
}

func (isa arch) newCostLine(costSize int, costs reg.Register) costLine {
	p := isa.widest()
	return costLine{p, costSize, p.size / 8, costs, param("n"), zeroGP(), p.signBits(), p.everyFloat(math.Inf(-1))}
}

// eachLine follows startScans. It runs body with l at each line, and returns how many that finished.
func (l costLine) eachLine(body func()) (done reg.Register) {
	table, lines, count, k := param("table"), param("lines"), param("count"), zeroGP()
	countUp("line", k, count, 1, func() {
		i := b.GP64()
		b.MOVL(indexed(lines, k, 4), i.As32())
		b.LEAQ(indexed(i, i, 2), i) // a slice has three words
		b.MOVQ(indexed(table, i, 8), l.costs)
		b.XORQ(l.j, l.j)
		body()
	})
	return k
}

// in returns the address of an array's vector that is so many vectors after j.
func (l costLine) in(array reg.Register, ahead int) operand.Mem {
	return indexed(array, l.j, 8).Offset(ahead * l.size)
}

// each runs body on so many vectors at a time. In the last run, the costs past the end are zeros.
func (l costLine) each(vectors int, body func(ahead int, costs reg.VecVirtual)) {
	step, whole := vectors*l.lanes, copyGP(l.n)
	run := func(last bool) {
		for ahead := range vectors {
			x := l.load(ahead, last)
			l.xor(l.sign, x, x)
			body(ahead, x)
		}
	}
	b.ANDQ(operand.I8(-step), whole)
	countUp("whole", l.j, whole, uint32(step), func() { run(false) })
	b.CMPQ(l.j, l.n)
	b.JEQ(to("done"))
	run(true)
	b.Label("done")
}

// forbid turns the lanes of x that are -Inf into NaN.
func (l costLine) forbid(x reg.VecVirtual) {
	if l.evex {
		mask := b.K()
		b.VPCMPEQQ(l.minusInf, x, mask)
		b.VSUBPD(x, x, mask, x)
		return
	}
	mask := l.register()
	b.VPCMPEQQ(l.minusInf, x, mask)
	l.or(mask, x, x)
}

func (l costLine) load(ahead int, last bool) reg.VecVirtual {
	x, from := l.register(), indexed(l.costs, l.j, uint8(l.costSize)).Offset(ahead*l.lanes*l.costSize)
	if !last {
		if ahead*l.lanes*l.costSize%64 == 0 {
			b.PREFETCHT0(from.Offset(readAhead / 2))
		}
		if l.costSize == 4 {
			b.VCVTPS2PD(from, x)
		} else {
			l.move(from, x)
		}
		return x
	}
	left := copyGP(l.n)
	b.SUBQ(l.j, left)
	if l.evex {
		bits, mask := b.GP32(), b.K()
		b.MOVL(operand.U32(math.MaxUint32), bits)
		b.BZHIL(left.As32(), bits, bits)
		b.SHRL(operand.U8(ahead*l.lanes), bits)
		b.KMOVW(bits, mask)
		if l.costSize == 4 {
			b.VCVTPS2PD_Z(from, mask, x)
		} else {
			b.VMOVUPD_Z(from, mask, x)
		}
		return x
	}
	mask := b.YMM()
	b.VMOVD(left.As32(), mask.AsX())
	b.VPBROADCASTB(mask.AsX(), mask)
	b.VPCMPGTB(byteTable(fmt.Sprint("lanes", l.costSize, "at", ahead), func(k int) int { return ahead*l.lanes + k/l.costSize }), mask, mask)
	if l.costSize == 4 {
		b.VMASKMOVPS(from, mask.AsX(), x.AsX())
		b.VCVTPS2PD(x.AsX(), x)
	} else {
		b.VMASKMOVPD(from, mask, x)
	}
	return x
}

func (isa arch) costKernels(costSize int) {
	isa.lower(costSize)
	isa.tableOffers(costSize)
	isa.reduce(costSize)
	isa.relax(costSize)
}

func (isa arch) lower(costSize int) {
	l := isa.startScans("lower", costSize, "least *float64)", "lowers n values to the costs of each line.")
	least := param("least")
	l.eachLine(func() {
		l.each(1, func(_ int, x reg.VecVirtual) {
			l.forbid(x)
			b.VMINPD(l.in(least, 0), x, x)
			l.move(x, l.in(least, 0))
		})
	})
	leave()
}

// reduce keeps the minima of the classes, and then counts for each how many others are below it.
func (isa arch) reduce(costSize int) {
	l := isa.startScan("reduce", costSize, "price, out *float64) float64", "writes n costs less their prices, and returns a value that about a dozen are below.")
	price, out, stored := param("price"), param("out"), b.AllocLocal(8*classes)
	minima, below := make([]reg.VecVirtual, classes/l.lanes), make([]reg.VecVirtual, classes/l.lanes)
	for k := range minima {
		minima[k] = l.everyFloat(math.Inf(1))
	}
	l.each(len(minima), func(ahead int, reduced reg.VecVirtual) {
		l.forbid(reduced)
		b.VSUBPD(l.in(price, ahead), reduced, reduced)
		l.move(reduced, l.in(out, ahead))
		b.VMINPD(minima[ahead], reduced, minima[ahead])
	})

	for k, v := range minima {
		l.move(v, stored.Offset(k*l.size))
		below[k] = l.zero()
	}
	one, class, end := l.everyInt(1), zeroGP(), b.GP64()
	b.MOVQ(operand.U32(classes), end)
	countUp("count", class, end, 1, func() {
		other := l.everyWord(stored.Idx(class, 8))
		for k, v := range minima {
			if l.evex {
				mask := b.K()
				b.VCMPPD(less, v, other, mask)
				b.VPADDQ(one, below[k], mask, below[k])
			} else {
				mask := l.register()
				b.VCMPPD(less, v, other, mask)
				b.VPSUBQ(mask, below[k], below[k])
			}
		}
	})
	most := l.everyInt(cutRank) // as floats, counts keep their order
	for k, v := range minima {
		l.replaceIf(most, less, below[k], l.minusInf, v)
		b.VMAXPD(v, minima[0], minima[0])
	}
	l.across(b.VMAXPD, minima[0])
	b.Store(minima[0].AsX(), b.ReturnIndex(0))
	leave()
}

// relax makes two passes, and no branch depends on the data. The first lowers the distances
// and finds the least, and the second finds the least rank among those at that distance.
func (isa arch) relax(costSize int) {
	l := isa.startScan("relax", costSize, "price, dist *float64, via, rank *int64, base float64, from int64) uint32",
		"lowers n distances to cost - price + base, and returns the least rank among the nearest.")
	price, dist, via, rank := param("price"), param("dist"), param("via"), param("rank")
	base, from := l.everyWord(argument("base")), l.everyWord(argument("from"))
	nearest := l.everyFloat(math.Inf(1))
	other := l.copyOf(nearest) // takes turns with nearest, which halves the chain of minima
	l.each(1, func(_ int, d reg.VecVirtual) {
		old, came := l.register(), l.register()
		l.forbid(d)
		b.VSUBPD(l.in(price, 0), d, d)
		b.VADDPD(base, d, d)
		l.move(l.in(dist, 0), old)
		l.move(l.in(via, 0), came)
		l.replaceIf(d, less, old, from, came)
		b.VMINPD(old, d, d)
		l.move(d, l.in(dist, 0))
		l.move(came, l.in(via, 0))
		b.VMINPD(other, d, d)
		b.VMOVAPD(nearest, other)
		b.VMOVAPD(d, nearest)
	})
	b.VMINPD(other, nearest, nearest)
	l.across(b.VMINPD, nearest)

	least, result := l.everyInt(math.MaxUint64), b.GP32()
	l.j = zeroGP()
	countUp("find", l.j, l.n, uint32(l.lanes), func() {
		if l.evex {
			mask := b.K()
			b.VCMPPD(equal, l.in(dist, 0), nearest, mask)
			b.VPMINUQ(l.in(rank, 0), least, mask, least)
			return
		}
		mask := l.register()
		b.VCMPPD(unequal, l.in(dist, 0), nearest, mask)
		l.or(l.in(rank, 0), mask, mask)
		b.VPMINUD(mask, least, least)
	})
	l.across(b.VPMINUD, least)
	b.VMOVD(least.AsX(), result)
	b.Store(result, b.ReturnIndex(0))
	leave()
}
