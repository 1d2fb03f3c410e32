package simd

import (
	"math/bits"
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/kernels"
)

// Degrees counts, for each vertex of one side, its neighbors that are still
// there. The counters are bit-sliced: plane p holds bit p of each, so removing a
// neighbor is the subtraction of its whole row. Low shows the forced moves.
type Degrees struct {
	// Low holds the live vertices with fewer than two neighbors, as of the last Subtract.
	Low []uint64

	planes []uint64 // one after the other
	depth  int      // the number of planes
}

// maxVectorDepth is the most planes that the assembly holds in registers.
const maxVectorDepth = 13

// Reset sets the counters. All sets of these vertices have bitvec.VectorStride(len(counts)) words.
func (d *Degrees) Reset(counts []int32) {
	var all int32
	for _, c := range counts {
		all |= c
	}
	used, stride := bits.Len32(uint32(all)), bitvec.VectorStride(len(counts))
	d.depth = max(4, (used+1)/3*3+1) // 4, 7, 10, ...
	d.Low = bitvec.Resize(d.Low, stride)
	d.planes = bitvec.Resize(d.planes, stride*32)[:stride*d.depth] // room for any depth
	bitvec.Clear(d.planes)
	for at := 0; len(counts) > 0; at++ {
		group := counts[:min(64, len(counts))]
		counts = counts[len(group):]
		for p := 0; p < used; p += 8 {
			for q, plane := range bitPlanes(group, p) {
				if p+q < used {
					d.planes[(p+q)*stride+at] = plane
				}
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

// Subtract takes away the listed rows of m, each the set of vertices that lose a
// neighbor, and sets d.Low. The list may be empty. The stride of m is that of d.Low.
func (k Kernels) Subtract(d *Degrees, live []uint64, m *kernels.Rows, rows []int32) {
	if bitvec.Exceeds(len(rows), m.Stride) {
		for part := range slices.Chunk(rows, bitvec.RowsPerPortion(m.Stride)) {
			k.Subtract(d, live, m, part)
		}
		return
	}
	live = live[:len(d.Low)]
	if k.inVectors(m.Stride) && d.depth <= maxVectorDepth && len(rows) > 0 {
		k.asm.subtract(&d.planes[0], d.depth, &d.Low[0], &live[0], &m.Words[0], m.Stride, &rows[0], len(rows))
		return
	}
	stride := len(live)
	for at := 0; at < stride; at += 4 {
		for _, i := range rows {
			row := (*[4]uint64)(m.Words[int(i)*stride+at:])
			b0, b1, b2, b3 := row[0], row[1], row[2], row[3]
			for from := at; from < len(d.planes); from += stride {
				p := (*[4]uint64)(d.planes[from : from+4])
				p0, p1, p2, p3 := p[0]^b0, p[1]^b1, p[2]^b2, p[3]^b3
				p[0], p[1], p[2], p[3] = p0, p1, p2, p3
				b0, b1, b2, b3 = b0&p0, b1&p1, b2&p2, b3&p3
			}
		}
		l := (*[4]uint64)(live[at:])
		w0, w1, w2, w3 := l[0], l[1], l[2], l[3]
		for from := at + stride; from < len(d.planes); from += stride {
			p := (*[4]uint64)(d.planes[from : from+4])
			w0, w1, w2, w3 = w0&^p[0], w1&^p[1], w2&^p[2], w3&^p[3]
		}
		low := (*[4]uint64)(d.Low[at:])
		low[0], low[1], low[2], low[3] = w0, w1, w2, w3
	}
}
