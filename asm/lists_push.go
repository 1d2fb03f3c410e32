package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// maxCachedEntries is the size of a graph that stays in the cache, where a prefetch only costs.
const maxCachedEntries = 1 << 15

// push goes from a row to its list, to the labels of its columns: three cache
// misses, one after the other. So it starts each of them some rows ahead.
func (isa arch) push() {
	isa.function("push", "func(losers, active *int32, n int, colOf, rowOf, labels *int32, cols int, start, index *int32, size, limit int) (int, int, int, int)",
		"lets n rows take their columns with the least label. It returns the number of rows that it took, of losers that it listed, of rows that dropped out, and of entries that it read.")
	mayYield()
	active, labels, start, index := param("active"), param("labels"), param("start"), param("index")
	last, read, dropped, end, losers := lastEnd(4), b.AllocLocal(8), b.AllocLocal(8), b.AllocLocal(8), b.AllocLocal(8)
	b.MOVQ(operand.U32(0), read)
	b.MOVQ(operand.U32(0), dropped)
	b.MOVQ(param("losers"), losers)
	t := b.GP64()
	b.LEAQ(indexed(active, param("n"), 4), t)
	b.MOVQ(t, end)
	fetchEnd := b.AllocLocal(8)
	b.CMPQ(last, operand.U32(maxCachedEntries))
	b.CMOVQLT(active, t)
	b.MOVQ(t, fetchEnd)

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
	b.ADDQ(length, read)
	least, second, none := b.GP64(), b.GP64(), b.GP64()
	b.MOVQ(operand.U64(1<<63-1), none)
	b.MOVQ(none, least)
	b.MOVQ(none, second)
	b.Label("four")
	for k := range 4 {
		j := load32(indexed(index, from, 4).Offset(4 * k))
		b.CMPQ(j, argument("cols"))
		b.JAE(to("stop"))
		key := load32(indexed(labels, j, 4))
		b.SHLQ(operand.U8(32), key)
		b.LEAQ(indexed(key, from, 1).Offset(k), key)
		b.CMPQ(length, operand.U8(k))
		b.CMOVQLE(none, key)
		b.MOVQ(least, j)
		b.CMPQ(key, least)
		b.CMOVQLT(key, least)
		b.CMOVQLT(j, key)
		b.CMPQ(key, second)
		b.CMOVQLT(key, second)
	}
	b.ADDQ(operand.U8(4), from)
	b.SUBQ(operand.U8(4), length)
	b.JLE(to("chosen"))
	b.CMPQ(length, operand.U8(12))
	b.JLE(to("four"))

	// In a long list, few entries can change the result.
	b.MOVQ(second, t)
	b.SHRQ(operand.U8(32), t)
	cols := param("cols")
	b.Label("skip")
	for k := range 4 {
		j := load32(indexed(index, from, 4).Offset(4 * k))
		b.CMPQ(j, cols)
		b.JAE(to("stop"))
		b.CMPL(indexed(labels, j, 4), t.As32())
		b.JLT(to("four"))
	}
	b.ADDQ(operand.U8(4), from)
	b.SUBQ(operand.U8(4), length)
	b.JGT(to("skip"))
	b.Label("chosen")

	j, colOf := b.GP64(), param("colOf")
	b.MOVL(least.As32(), j.As32())
	b.SHRQ(operand.U8(32), least)
	b.CMPQ(least, argument("limit"))
	b.JGE(to("drop"))
	b.MOVL(indexed(index, j, 4), j.As32())
	b.MOVL(j.As32(), indexed(colOf, i, 4))
	b.SHRQ(operand.U8(32), second)
	b.CMPQ(second, operand.U32(1<<31-1))
	b.ADCQ(operand.U8(0), second)
	b.MOVL(second.As32(), indexed(labels, j, 4))
	rowOf := param("rowOf")
	loser := load32(indexed(rowOf, j, 4))
	b.MOVL(i.As32(), indexed(rowOf, j, 4))
	b.MOVQ(losers, t)
	b.MOVL(loser.As32(), at(t, 0))
	b.PREFETCHT0(indexed(start, loser, 4))
	b.CMPQ(least, operand.U8(1)) // only a free column has the label zero
	b.SBBQ(least, least)
	b.LEAQ(indexed(t, least, 4).Offset(4), t)
	b.MOVQ(t, losers)
	b.Label("next")
	b.ADDQ(operand.U8(4), active)
	b.CMPQ(active, end)
	b.JB(to("row"))

	b.Label("stop")
	b.MOVQ(losers, t)
	for k, moved := range []reg.Register{active, t} {
		b.SUBQ(argument([]string{"active", "losers"}[k]), moved)
		b.SHRQ(operand.U8(2), moved)
		b.Store(moved, b.ReturnIndex(k))
	}
	for k, count := range []operand.Mem{dropped, read} {
		b.MOVQ(count, t)
		b.Store(t, b.ReturnIndex(2+k))
	}
	b.RET()
	b.Label("drop")
	b.INCQ(dropped)
	b.MOVL(operand.I32(-1), indexed(colOf, i, 4))
	b.JMP(to("next"))
}
