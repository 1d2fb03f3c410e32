package main

import (
	"fmt"

	b "github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// subtract ripples a borrow through the bit planes of a register's worth of counters
// at a time. The planes stay in registers, so there is a loop for each number of them.
func subtract() {
	function("subtract", "func(planes *uint64, depth int, low, live, words *uint64, stride int, rows *int32, n int)",
		"takes n listed rows from bit-sliced counters, and sets low to the live ones that are below two. The depth is 4, 7, 10 or 13.")
	planes, depth, low, live := param("planes"), param("depth"), param("low"), param("live")
	words, stride, rows, n := param("words"), wordsParam("stride"), param("rows"), param("n")
	for d := 4; d <= 13; d += 3 {
		label := fmt.Sprint("depth", d)
		b.CMPQ(depth, operand.U8(d))
		b.JNE(to(label + "_skip"))
		offset := zeroGP()
		eachPiece(label, offset, stride, func(label string, p piece) {
			plane, address := make([]reg.VecVirtual, d), copyGP(planes)
			for k := range plane {
				plane[k] = p.load(indexed(address, offset, 1))
				b.ADDQ(stride, address)
			}
			r := zeroGP()
			countUp(label+"_row", r, n, 1, func() {
				borrow := p.load(indexed(rowAddress(words, stride, indexed(rows, r, 4)), offset, 1))
				for k := range plane {
					// The borrow goes on where the plane was zero. Taken from the old plane, it waits for one instruction and not two.
					next := p.register()
					if k < d-1 {
						andNot(borrow, plane[k], next)
					}
					xor(borrow, plane[k], plane[k])
					borrow = next
				}
			})
			b.MOVQ(planes, address)
			for k := range plane {
				move(plane[k], indexed(address, offset, 1))
				b.ADDQ(stride, address)
			}
			for k := 2; k < d; k++ {
				or(plane[k], plane[1], plane[1])
			}
			andNot(indexed(live, offset, 1), plane[1], plane[1])
			move(plane[1], indexed(low, offset, 1))
		})
		b.Label(label + "_skip")
	}
	leave()
}
