package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// maxCachedEntries is the size of a graph that stays in the cache, where a prefetch only costs.
const maxCachedEntries = 1 << 15

// A key is a label above the place of its column in a list, so the least key is the first
// of the least labels. placeBits must agree with placeBits in internal/simd.
const placeBits = 8

// push takes eight entries at a time. It loads their labels one by one, since a
// gather is no faster, and on some processors several times slower.
func (isa arch) push() {
	isa.function("push", "func(losers, active *int32, n int, colOf, rowOf, labels *int32, cols int, start, index *int32, size, limit, few, work int) (int, int, int, int, int)",
		"lets n rows take their columns with the least label. Until it has done so much work, the losers then do the same. "+
			"It returns where in active it stopped and the round ends, the number of losers that it listed and of rows that dropped out, and its work.")
	mayYield()
	active, labels, start, index, losers, read := param("active"), param("labels"), param("start"), param("index"), param("losers"), zeroGP()
	last, dropped, end, fetchEnd, columns := lastEnd(8), b.AllocLocal(8), b.AllocLocal(8), b.AllocLocal(8), at(alignedLocal(vector), 0)
	b.MOVQ(operand.U32(0), dropped)
	t := b.GP64()
	b.LEAQ(indexed(active, param("n"), 4), t)
	b.MOVQ(t, end)
	b.CMPQ(last, operand.U32(maxCachedEntries))
	b.CMOVQLT(active, t)
	b.MOVQ(t, fetchEnd)
	b.MOVQ(argument("cols"), t)
	b.DECQ(t)
	lastColumn, eight, lanes, ones := broadcast32(t), isa.everyLane(8), b.YMM(), b.YMM()
	b.VPMOVZXBD(byteNumbers(), lanes)
	b.VPCMPEQD(lanes, lanes, ones)

	// From a row to its list, to the labels of its columns: three cache misses, each started some rows ahead.
	b.Label("row")
	b.LEAQ(at(active, 4*12), t)
	b.CMPQ(t, fetchEnd)
	b.JAE(to("fetched"))
	b.PREFETCHT0(indexed(start, load32(at(active, 4*12)), 4))
	b.PREFETCHT0(indexed(index, load32(indexed(start, load32(at(active, 4*8)), 4)), 4))
	soon := load32(indexed(start, load32(at(active, 4*4)), 4))
	b.CMPQ(soon, last)
	b.JGT(to("fetched"))
	for k := range 4 {
		b.PREFETCHT0(indexed(labels, load32(indexed(index, soon, 4).Offset(4*k)), 4))
	}
	b.Label("fetched")

	i := load32(at(active, 0))
	from, length := listBounds(start, i, last, "stop")
	b.LEAQ(indexed(index, from, 4), from)
	best, runnerUp := b.GP64(), b.GP64()
	b.CMPQ(length, argument("few"))
	b.JGT(to("vectors"))
	twoLeastOfFour(best, runnerUp, from, length, labels)
	b.LEAQ(indexed(read, length, 1).Offset(lineWork), read)
	b.JMP(to("chosen"))

	b.Label("vectors")
	b.CMPQ(length, operand.U32(1<<placeBits))
	b.JGT(to("stop"))
	b.LEAQ(indexed(read, length, 1).Offset(lineWork), read)
	lengths, places, least, second, next := broadcast32(length), b.YMM(), b.YMM(), b.YMM(), copyGP(from)
	keys := func() reg.VecVirtual { // all ones past the end of the list
		inside, v, valid := b.YMM(), b.YMM(), b.YMM()
		b.VPCMPGTD(places, lengths, inside)
		b.VPAND(at(next, 0), inside, v)
		b.VMOVDQA(v, columns)
		b.VPMINUD(lastColumn, v, valid)
		b.VPCMPEQD(v, valid, valid)
		b.VTESTPS(ones, valid)
		b.JCC(to("stop"))
		var label [8]reg.VecVirtual
		for k := range label {
			label[k] = b.YMM()
			b.VPBROADCASTD(indexed(labels, load32(columns.Offset(4*k)), 4), label[k])
			for step := 1; k&step != 0; step *= 2 { // merges as a tree
				b.VPBLENDD(operand.U8(0xff<<(k+1-step)&0xff), label[k+1-step], label[k+1-2*step], label[k+1-2*step])
			}
		}
		b.VPSLLD(operand.U8(placeBits), label[0], v)
		b.VPANDN(ones, inside, inside)
		b.VPOR(places, inside, inside)
		b.VPOR(inside, v, v)
		return v
	}
	b.VMOVDQA(lanes, places)
	b.VMOVDQA(ones, second)
	b.VMOVDQA(keys(), least)
	b.SUBQ(operand.U8(8), length)
	b.JLE(to("reduce"))
	b.Label("eight")
	free := b.YMM()
	b.VPSRLD(operand.U8(placeBits), least, free)
	b.VPCMPEQD(isa.ymm().zero(), free, free)
	b.VTESTPS(free, free)
	b.JNZ(to("free"))
	b.ADDQ(operand.U8(vector), next)
	b.VPADDD(eight, places, places)
	more, greater := keys(), b.YMM()
	b.VPMAXUD(more, least, greater)
	b.VPMINUD(more, least, least)
	b.VPMINUD(greater, second, second)
	b.SUBQ(operand.U8(8), length)
	b.JGT(to("eight"))
	b.JMP(to("reduce"))
	b.Label("free")
	b.VPXOR(second, second, second) // the entries that it has not read may be free too
	b.SUBQ(length, read)
	b.Label("reduce")
	twoLeast(best, runnerUp, least, second)

	b.Label("chosen")
	j, colOf := b.GP64(), param("colOf")
	b.MOVL(best.As32(), j.As32())
	b.ANDL(operand.U8(1<<placeBits-1), j.As32())
	b.SHRL(operand.U8(placeBits), best.As32())
	b.CMPQ(best, argument("limit"))
	b.JGE(to("drop"))
	b.MOVL(indexed(from, j, 4), j.As32())
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.SHRL(operand.U8(placeBits), runnerUp.As32())
	b.MOVL(operand.U32(1<<31-2), t.As32())
	b.CMPQ(runnerUp, argument("limit"))
	b.CMOVQGE(t, runnerUp)
	b.INCL(runnerUp.As32())
	b.MOVL(runnerUp.As32(), indexed(labels, j, 4))
	rowOf := param("rowOf")
	b.MOVL(load32(indexed(rowOf, j, 4)).As32(), at(losers, 0))
	b.MOVL(i.As32(), indexed(rowOf, j, 4))
	b.CMPQ(best, operand.U8(1)) // only a free column has the label zero
	b.SBBQ(best, best)
	b.LEAQ(indexed(losers, best, 4).Offset(4), losers)
	b.Label("next")
	b.ADDQ(operand.U8(4), active)
	b.CMPQ(active, end)
	b.JB(to("row"))
	b.CMPQ(read, argument("work"))
	b.JGE(to("stop"))
	b.CMPQ(losers, argument("losers"))
	b.JEQ(to("stop"))
	b.ADDQ(operand.U8(lineWork), read)
	b.MOVQ(losers, end)
	b.MOVQ(argument("losers"), losers)
	b.MOVQ(losers, active)
	b.CMPQ(last, operand.U32(maxCachedEntries))
	b.JLT(to("row"))
	b.MOVQ(load64(end), fetchEnd)
	b.JMP(to("row"))

	b.Label("stop")
	for k, moved := range []reg.Register{active, load64(end), losers} {
		b.SUBQ(argument([]string{"active", "active", "losers"}[k]), moved)
		b.SHRQ(operand.U8(2), moved)
		b.Store(moved, b.ReturnIndex(k))
	}
	b.Store(load64(dropped), b.ReturnIndex(3))
	b.Store(read, b.ReturnIndex(4))
	leave()
	b.Label("drop")
	b.INCQ(dropped)
	b.MOVL(operand.I32(-1), indexed(colOf, i, 4))
	b.JMP(to("next"))
}

// twoLeast takes the least and the second least key of each lane, and finds those of all.
func twoLeast(best, runnerUp reg.GPVirtual, least, second reg.VecVirtual) {
	x, y, otherX, otherY, greater := least.AsX(), second.AsX(), b.XMM(), b.XMM(), b.XMM()
	for round, order := range []uint8{0, 0b01_00_11_10, 0b10_11_00_01} {
		if round == 0 {
			b.VEXTRACTI128(operand.U8(1), least, otherX)
			b.VEXTRACTI128(operand.U8(1), second, otherY)
		} else {
			b.VPSHUFD(operand.U8(order), x, otherX)
			b.VPSHUFD(operand.U8(order), y, otherY)
		}
		b.VPMAXUD(otherX, x, greater)
		b.VPMINUD(otherX, x, x)
		b.VPMINUD(otherY, y, y)
		b.VPMINUD(greater, y, y)
	}
	b.VMOVD(x, best.As32())
	b.VMOVD(y, runnerUp.As32())
}

// twoLeastOfFour is for lists of up to four entries, where vectors would only add to the wait.
func twoLeastOfFour(best, runnerUp, list, length reg.GPVirtual, labels reg.Register) {
	none := b.GP32()
	b.MOVL(operand.I32(-1), none)
	for k := range 4 {
		key := load32(at(list, 4*k))
		b.CMPQ(key, argument("cols"))
		b.JAE(to("stop"))
		b.IMUL3L(operand.U32(1<<placeBits), indexed(labels, key, 4), key.As32())
		if k > 0 {
			b.ADDL(operand.U8(k), key.As32())
		}
		b.CMPQ(length, operand.U8(k))
		b.CMOVLLE(none, key.As32())
		if k == 0 {
			b.MOVQ(key, best)
			continue
		}
		was := copyGP(best)
		b.CMPQ(key, best)
		b.CMOVQCS(key, best)
		b.CMOVQCS(was, key)
		if k == 1 {
			b.MOVQ(key, runnerUp)
			continue
		}
		b.CMPQ(key, runnerUp)
		b.CMOVQCS(key, runnerUp)
	}
}

func (isa arch) labelMatched() {
	isa.function("labelMatched", "func(labels, rowOf *int32, n int)", "sets each of n labels, a multiple of 8, to 1 where rowOf is not negative, and else to 0.")
	mayYield()
	labels, rowOf, one, j := param("labels"), param("rowOf"), isa.everyLane(1), zeroGP()
	countUp("eight", j, param("n"), 8, func() {
		v := isa.ymm().load(indexed(rowOf, j, 4))
		b.VPSRLD(operand.U8(31), v, v)
		b.VPXOR(one, v, v)
		isa.move(v, indexed(labels, j, 4))
	})
	leave()
}
