package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// subtract ripples a borrow through the bit planes of 256 counters at a time.
// The planes stay in registers, so there is a loop for each number of them.
func subtract() {
	function("subtractAsm", "func(planes *uint64, depth int, low, live, words *uint64, stride int, rows *int32, n int)",
		"takes n listed rows from bit-sliced counters, and sets low to the live ones that are below two. The depth is 4, 7, 10 or 13.")
	planes, depth, low, live := param("planes"), param("depth"), param("low"), param("live")
	words, stride, rows, n := param("words"), wordsParam("stride"), param("rows"), param("n")
	offset := zeroGP()
	for d := 4; d <= 13; d += 3 {
		label := fmt.Sprint("depth", d)
		b.CMPQ(depth, operand.U8(d))
		b.JNE(to(label + "_end"))
		countUp(label, offset, stride, vector, func() {
			plane := make([]reg.VecVirtual, d)
			for p := range plane {
				plane[p] = loadVector(at(planes, p*vector))
			}
			k := zeroGP()
			countUp(label+"_row", k, n, 1, func() {
				borrow := loadVector(indexed(rowAddress(words, stride, indexed(rows, k, 4)), offset, 1))
				for p := range plane {
					b.VPXOR(borrow, plane[p], plane[p])
					if p < d-1 {
						b.VPAND(plane[p], borrow, borrow)
					}
				}
			})
			for p := range plane {
				b.VMOVDQU(plane[p], at(planes, p*vector))
			}
			for p := 2; p < d; p++ {
				b.VPOR(plane[p], plane[1], plane[1])
			}
			b.VPANDN(indexed(live, offset, 1), plane[1], plane[1])
			b.VMOVDQU(plane[1], indexed(low, offset, 1))
			b.ADDQ(operand.U32(d*vector), planes)
		})
	}
	leave()
}
