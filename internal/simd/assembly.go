package simd

import (
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// assembly holds the generated kernels of one instruction set. Their stubs say what they do.
type assembly struct {
	firstCommon func(x, y *uint64, width int) int
	sweep       func(left, colOf, rowOf *int32, free, words *uint64, stride, width int, rows *int32, n int) int
	evict       func(left, colOf, rowOf *int32, free, words *uint64, stride, width int, rows *int32, n int, evicted *int32) int
	sweepWord   func(left, colOf, rowOf *int32, free, word *uint64, stride, first, end int) int
	reach       func(fresh, unseen, goal, words *uint64, stride, width int, rows *int32, n int) bool
	members     func(list *int32, set *uint64, stride int) int
	mates       func(list, mate *int32, set *uint64, stride int, layer *uint64, layerStride int) int
	adoptPairs  func(colOf, rowOf *int32, cols int, row *uint64, stride, first, end int) int
	pruneRows   func(words *uint64, stride, rows int, colOf, rowOf *int32, singles *uint8, members, path *uint64) int

	packAtMost64 func(row *uint64, cells *float64, n int, limit float64)
	packAtMost32 func(row *uint64, cells *float32, n int, limit float32)
	packBools    func(row *uint64, cells *bool, n int)

	matchNarrow1, matchNarrow2, matchNarrow3, matchNarrow4 func(rowOf *int32, used, rows *uint64, stride, n, cols, need, ahead int) int

	shiftAside func(colOf, rowOf *int32, free, hopeful, words *uint64, stride, width int, rows *int32, n int) int

	force func(counters *uint64, groupWords int, low, live, others *uint64, stride int, free, lines *uint64, lineStride, lineWidth int, colOf, rowOf, taken *int32, counted, n, end int) (int, int)

	screen      func(unseen, last, words *uint64, stride, width, n int, filled uint64) bool
	countWithin func(counts *int32, set, words *uint64, stride, width int, rows *int32, n int)
	fetch       func(words *uint64, n int)

	decidePacked func(n int, ids *[PackedBlock]uint64, out *[PackedBlock]bool)

	commonWords         func(out, words *uint64, stride, n int, set *uint64, width int)
	seatWords           func(words *uint64, n, cols int, open, short *uint64, room, quota, load, colOf *int32) int
	takeSeat, takeSeats func(common, row, used *uint64, stride int, open *uint64, room, quota, load, colOf *int32, first, end, cols, base int) int

	tryEntries  func(missed, colOf, room *int32, cols int, lack, start, index *int32, size, first, end int, pace uint64) int
	takeEntries func(seats *int32, taken, most int, heads *int32, uses *int8, marks, room *int32, cols int, lack, quota, start, index *int32, size, first, end int, pace uint64) (int, int)
	pushSeats   func(losers, active *int32, n int, seats *int32, taken int, first, next *int32, labels *uint32, room, colOf *int32, cols int, start, index *int32, size int) (int, int, int)
	dealPairs   func(pairs, next, seats, first *int32, cols, col, seat, most int) (int, int32)
	numberPairs func(pairs, colOf *int32, first, end int)

	growTrees    func(queue, root *int32, roots, head, end, tail int, marks *uint8, count int, mate, rootMate, start, index *int32, size int) (int, int, int)
	mark         func(marks *uint8, mate *int32, n int, flip uint8)
	sweepLists   func(left, colOf, rowOf *int32, cols int, start, index *int32, size, first, end int, pace uint64, long int, bet bool) (int, int, int)
	labelMatched func(labels, rowOf *int32, n int)
	countFrom    func(list *int32, first, end int)
	diagonalRun  func(start, index *int32, size, first, end int) int
	listsToBits  func(words *uint64, stride, cols int, start, index *int32, size, first, end int) int
	push         func(losers, active *int32, n int, colOf, rowOf, labels *int32, cols int, start, index *int32, size, limit, few, work int) (int, int, int, int, int)

	nonzeroParts func(parts *int32, words *uint64, n int) int
	listOnes     func(ends, index *int32, count int, words *uint64, stride, cols int, parts *int32, n, next int)

	lower64, lower32   func(table *[]byte, lines *int32, count, n int, sign float64, least *float64)
	offers64, offers32 func(table *[]byte, lines *int32, count, n int, sign float64, price, out *float64) int
	reduce64, reduce32 func(costs *byte, n int, sign float64, price, out *float64) float64
	relax64, relax32   func(costs *byte, n int, sign float64, price, dist *float64, via, rank *int64, base float64, from int64) uint32
	listOffers         func(out *float64, lines *int32, n int, start, index *int32, costs *float64, size int, sign float64, price *float64) int

	fingerprintRows func(firsts *int32, hashes *uint32, words *uint64, stride, n, cols int)
	sketchColumns   func(sketch, words *uint64, stride, n int)
}

// inVectors reports whether assembly is chosen and takes sets of that many words:
// whole vectors, and so few that a step for each of their bits is less than a portion.
func (k Kernels) inVectors(stride int) bool {
	return k.asm != nil && uint(stride-4) < bitvec.Portion/64 && stride%4 == 0
}

// onStack hides p from escape analysis, which takes a call through a function
// value to keep its arguments. No kernel does. The stack must not move while the
// address is a number, so -race and checkptr may add no calls here.
//
//go:nosplit
//go:norace
//go:nocheckptr
func onStack[T ~bool | ~float32 | ~float64 | ~uint64 | ~int32 | ~[PackedBlock]uint64 | ~[PackedBlock]bool](p *T) *T {
	address := uintptr(unsafe.Pointer(p))
	return *(**T)(unsafe.Pointer(&address))
}
