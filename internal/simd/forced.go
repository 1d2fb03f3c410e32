package simd

import (
	"math/bits"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// A line with one free neighbor left may as well take it: some maximum matching
// has that pair. Taking it costs other lines a neighbor, which may force them in
// turn. The counts of neighbors are bit-sliced: plane p holds bit p of each. So a move
// is the subtraction of one line of the other side, and all forced lines show at once.

// Forced is the state of those moves for the lines of one side, rows or columns.
type Forced struct {
	// Taken lists the lines of the other side that are gone. A caller that
	// takes some by other means appends them.
	Taken []int32

	counted    int      // how many of Taken the counters allow for
	live       []uint64 // the lines that have yet to move
	low        []uint64 // some that have fewer than two neighbors left
	counters   []uint64 // for each 256 lines a group: two vectors for the assembly, then one for each plane
	groupWords int
}

const (
	firstPlaneWord = 8
	leastPlanes    = 3
)

// Start begins with these degrees. The set live, of bitvec.VectorStride(len(degrees))
// words, holds the lines that have yet to move.
func (f *Forced) Start(degrees []int32, live []uint64) {
	var all int32
	for _, c := range degrees {
		all |= c
	}
	planes, groups := bits.Len32(uint32(all)), len(live)/4
	f.Taken, f.counted, f.live = bitvec.Resize(f.Taken, len(degrees)+1)[:0], 0, live
	f.groupWords = firstPlaneWord + 4*max(planes, leastPlanes)
	f.counters = bitvec.Resize(f.counters, groups*(firstPlaneWord+4*32))[:groups*f.groupWords] // room for any degrees
	f.low = bitvec.Resize(f.low, len(live))
	bitvec.Clear(f.counters)
	clear(f.low)
	for w := 0; 64*w < len(degrees); w++ {
		some, words := degrees[64*w:min(64*w+64, len(degrees))], f.counters[w/4*f.groupWords+firstPlaneWord+w%4:]
		for p := 0; p < planes; p += 8 {
			eight := bitPlanes(some, p)
			for q, plane := range eight[:min(8, planes-p)] {
				words[4*(p+q)] = plane
			}
		}
	}
}

// bitPlanes returns bits p to p+7 of up to 64 counts, as eight planes.
func bitPlanes(counts []int32, p int) (planes [8]uint64) {
	for n, c := range counts {
		planes[n&7] |= uint64(uint8(c>>(p&31))) << (n & 56)
	}
	bitvec.Transpose8(&planes)
	return planes
}

// Force makes forced moves into g, and returns true when there are none. It returns false
// at a line that has no neighbor left, which joins g.Left. It may then be called again.
// The others are the transpose of the lines.
func (k Kernels) Force(f *Forced, g *Greedy, lines *View, others *kernels.Rows) bool {
	var stuck int
	if k.inVectors(bitvec.Stride(lines.Cols)) && k.inVectors(others.Stride) {
		stuck = k.forceInAssembly(f, g, lines, others)
	} else {
		stuck = f.moveLow(g, lines)
		for stuck < 0 && f.findLow(others) {
			stuck = f.moveLow(g, lines)
		}
	}
	if stuck >= 0 {
		g.ColOf[stuck], g.Left = -1, append(g.Left, int32(stuck))
	}
	return stuck < 0
}

func (k Kernels) forceInAssembly(f *Forced, g *Greedy, lines *View, others *kernels.Rows) (stuck int) {
	colOf, rowOf, free, live := g.ColOf[:lines.Len], g.RowOf[:lines.Cols], g.Free[:bitvec.Stride(lines.Cols)], f.live[:others.Stride]
	for {
		end := min(f.counted+bitvec.RowsPerPortion(4*(len(free)+others.Stride)), cap(f.Taken))
		f.counted, stuck = k.asm.force(&f.counters[0], f.groupWords, &f.low[0], &live[0], &others.Words[0], others.Stride,
			&free[0], &lines.Words[0], lines.Stride, bitvec.Width(lines.Cols), &colOf[0], &rowOf[0], &f.Taken[:1][0], f.counted, min(len(f.Taken), end), end)
		if f.Taken = f.Taken[:max(len(f.Taken), f.counted)]; f.counted < end {
			return stuck
		}
	}
}

// moveLow moves the live lines of f.low. It returns the first that has no neighbor left, or -1.
func (f *Forced) moveLow(g *Greedy, lines *View) int {
	for w, word := range f.low {
		for word &= f.live[w]; word != 0; word &= word - 1 {
			i := 64*w + bits.TrailingZeros64(word)
			bitvec.Remove(f.live, i)
			j := bitvec.FirstCommon(lines.Row(i), g.Free)
			if j < 0 {
				return i
			}
			bitvec.Remove(g.Free, j)
			g.ColOf[i], g.RowOf[j], f.Taken = int32(j), int32(i), append(f.Taken, int32(j))
		}
	}
	return -1
}

// findLow brings the counters and f.low up to date, and reports whether that has members.
func (f *Forced) findLow(others *kernels.Rows) bool {
	var found uint64
	for at := 0; at < len(f.low); at += 4 {
		planes := f.counters[at/4*f.groupWords:][firstPlaneWord:f.groupWords]
		for _, j := range f.Taken[f.counted:] {
			line := (*[4]uint64)(others.Words[int(j)*others.Stride+at:])
			b0, b1, b2, b3 := line[0], line[1], line[2], line[3]
			for p := planes; len(p) >= 4; p = p[4:] {
				p0, p1, p2, p3 := p[0]^b0, p[1]^b1, p[2]^b2, p[3]^b3
				p[0], p[1], p[2], p[3] = p0, p1, p2, p3
				b0, b1, b2, b3 = b0&p0, b1&p1, b2&p2, b3&p3
			}
		}
		live, low := (*[4]uint64)(f.live[at:]), (*[4]uint64)(f.low[at:])
		w0, w1, w2, w3 := live[0], live[1], live[2], live[3]
		for p := planes[4:]; len(p) >= 4; p = p[4:] {
			w0, w1, w2, w3 = w0&^p[0], w1&^p[1], w2&^p[2], w3&^p[3]
		}
		low[0], low[1], low[2], low[3] = w0, w1, w2, w3
		found |= w0 | w1 | w2 | w3
	}
	f.counted = len(f.Taken)
	return found != 0
}
