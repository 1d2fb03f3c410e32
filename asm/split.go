package main

import (
	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// splitRows writes each row's number to both lists, and moves the end of one of
// them, so no branch depends on the data. The row's own column is made as in collect.
func splitRows() {
	function("splitRows", "func(meeting, others, rows *int32, n int, words *uint64, stride int, set *uint64, colOf *int32) int",
		"lists in meeting those of n rows that have a member of set besides their own column, and returns their number. It lists the rest in others.")
	meeting, others, rows, n := param("meeting"), param("others"), param("rows"), param("n")
	words, stride, set, colOf := param("words"), wordsParam("stride"), param("set"), param("colOf")
	one, step, firstBits, met := everyLane(1), everyLane(8*vector), b.YMM(), zeroGP()
	eight := b.GP64()
	b.MOVQ(operand.U64(0xe0c0a08060402000), eight)
	b.VMOVQ(eight, firstBits.AsX())
	b.VPMOVZXBD(firstBits.AsX(), firstBits)
	byWidth(stride, 2, func(label string, width int) {
		k := zeroGP()
		countUp(label+"_row", k, n, 1, func() {
			i, own := load32(indexed(rows, k, 4)), b.YMM()
			row := copyGP(i)
			b.IMULQ(stride, row)
			b.ADDQ(words, row)
			b.VPBROADCASTD(indexed(colOf, i, 4), own)
			b.VPSUBD(firstBits, own, own)
			common := func(x, y operand.Mem) reg.VecVirtual {
				v := b.YMM()
				b.VPSLLVD(own, one, v)
				andNot(x, v, v)
				and(y, v, v)
				return v
			}
			sum := common(at(row, 0), at(set, 0))
			add := func(x, y operand.Mem) {
				b.VPSUBD(step, own, own)
				or(common(x, y), sum, sum)
			}
			switch width {
			case 2:
				add(at(row, vector), at(set, vector))
			case 0:
				offset := b.GP64()
				b.MOVQ(operand.U32(vector), offset)
				countUp("vector", offset, stride, vector, func() { add(indexed(row, offset, 1), indexed(set, offset, 1)) })
			}
			b.MOVL(i.As32(), indexed(meeting, met, 4))
			b.MOVL(i.As32(), at(others, 0))
			missed := zeroGP()
			b.VPTEST(sum, sum)
			b.SETEQ(missed.As8())
			b.LEAQ(indexed(others, missed, 4), others)
			b.XORL(operand.U8(1), missed.As32())
			b.ADDQ(missed, met)
		})
	})
	b.Store(met, b.ReturnIndex(0))
	leave()
}
