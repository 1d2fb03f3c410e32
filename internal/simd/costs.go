package simd

import (
	"math"
	"slices"
	"unsafe"

	"github.com/bitmatch-go/bitmatch/internal/bitvec"
)

// The kernels in this file scan a line of a table of costs. The arrays beside a line are
// padded to a multiple of CostLanes, and the padding of the prices is -Inf.

// CostLanes is the most entries of a line that a kernel takes at once.
const CostLanes = 16

// A CostTable is a view of lines of costs, in which NaN and both infinities forbid an entry.
type CostTable struct {
	lines  *[]byte // the first; they are slices of floats
	narrow bool    // of float32, not float64
	sign   float64 // 1, or -1 to negate the costs
}

// TableOf returns a view of lines of one length, times a sign of 1 or -1. A kernel needs at least one entry.
func TableOf[F float32 | float64](lines [][]F, sign float64) CostTable {
	return CostTable{(*[]byte)(unsafe.Pointer(unsafe.SliceData(lines))), unsafe.Sizeof(F(0)) == 4, sign}
}

// A CostLine is a line of a CostTable.
type CostLine struct {
	first  *byte
	n      int
	narrow bool
	sign   float64
}

// Line returns line i, which the caller knows to be there.
func (t CostTable) Line(i int32) CostLine {
	line := *(*[]byte)(unsafe.Add(unsafe.Pointer(t.lines), uintptr(i)*unsafe.Sizeof(*t.lines)))
	return CostLine{unsafe.SliceData(line), len(line), t.narrow, t.sign}
}

// At returns entry j, which the caller knows to be there.
func (l CostLine) At(j int) float64 {
	if !l.narrow {
		return *(*float64)(unsafe.Add(unsafe.Pointer(l.first), 8*j)) * l.sign
	}
	return float64(*(*float32)(unsafe.Add(unsafe.Pointer(l.first), 4*j))) * l.sign
}

// allowed returns a cost if it is finite, and otherwise NaN.
func allowed(cost float64) float64 { return cost + (cost - cost) }

// byWidth returns the kernel for the costs of l.
func byWidth[Kernel any](l CostLine, for64, for32 Kernel) Kernel {
	if l.narrow {
		return for32
	}
	return for64
}

// scans reports whether the assembly takes l. A line of more than a portion is rare enough for plain Go.
func (k Kernels) scans(l CostLine) bool { return k.asm != nil && l.n <= bitvec.Portion }

// Lower lowers each entry of least, whose padding is -Inf, to those of a few lines.
func (k Kernels) Lower(least []float64, t CostTable, lines []int32) {
	if l := t.Line(lines[0]); k.scans(l) {
		byWidth(l, k.asm.lower64, k.asm.lower32)(t.lines, &lines[0], len(lines), l.n, l.sign, &least[0])
		return
	}
	for _, i := range lines {
		l := t.Line(i)
		for j := range least[:l.n] {
			if cost := allowed(l.At(j)); cost < least[j] {
				least[j] = cost
			}
		}
	}
}

// An Offer has the two least values of cost - price in a line, or +Inf, and an entry that has the first.
type Offer struct {
	Best, Second float64
	Cost         float64
	Index        int32
}

// TableOffers writes the Offer of each of a few lines.
func (k Kernels) TableOffers(out []Offer, t CostTable, lines []int32, price []float64) {
	out = out[:len(lines)]
	for n := 0; n < len(lines); n++ {
		if l := t.Line(lines[n]); k.scans(l) {
			n += byWidth(l, k.asm.offers64, k.asm.offers32)(t.lines, &lines[n], len(lines)-n, l.n, l.sign, &price[0], &out[n].Best)
		}
		if n < len(lines) {
			out[n] = t.Line(lines[n]).offer(price)
		}
	}
}

func (l CostLine) offer(price []float64) Offer {
	best, second, place := math.Inf(1), math.Inf(1), 0
	for j, price := range price[:l.n] {
		if value := allowed(l.At(j)) - price; value < best {
			best, second, place = value, best, j
		} else if value < second {
			second = value
		}
	}
	return Offer{best, second, l.At(place), int32(place)}
}

// cutRank must agree with that in asm/costs.go.
const cutRank = 9

// Reduce writes the costs of a line less their prices to out, where a forbidden one becomes
// NaN. It returns a cut that about a dozen are below, unless they tie: the entries join
// CostLanes classes in turn, and the cut is the tenth least of the classes' minima.
func (k Kernels) Reduce(out []float64, l CostLine, price []float64) (cut float64) {
	if k.scans(l) {
		return byWidth(l, k.asm.reduce64, k.asm.reduce32)(l.first, l.n, l.sign, &price[0], &out[0])
	}
	var minima [CostLanes]float64
	for class := range minima {
		minima[class] = math.Inf(1)
	}
	for j, price := range price[:l.n] {
		value := allowed(l.At(j)) - price
		if out[j] = value; value < minima[j%CostLanes] {
			minima[j%CostLanes] = value
		}
	}
	slices.Sort(minima[:])
	return minima[cutRank]
}

// A Frontier has the labels of Dijkstra's search for the vertices that a line leads to.
type Frontier struct {
	Price []float64
	Dist  []float64 // NaN for a vertex that is closed, and in the padding
	Via   []int64   // what gave the vertex its distance
	Rank  []int64   // the vertex's number, with Later added if others go first at the same distance
}

// Later is added to a Rank.
const Later = 1 << 31

// Relax lowers each distance to cost - price + base, and notes from in Via if it does.
// It returns the nearest open vertex of the least rank, or -1 if all are closed.
func (k Kernels) Relax(f *Frontier, l CostLine, base float64, from int32) int32 {
	nearest, rank := math.Inf(1), uint32(math.MaxUint32)
	if k.scans(l) {
		rank = byWidth(l, k.asm.relax64, k.asm.relax32)(l.first, l.n, l.sign, &f.Price[0], &f.Dist[0], &f.Via[0], &f.Rank[0], base, int64(from))
	} else {
		dist := f.Dist[:l.n]
		for j, price := range f.Price[:l.n] {
			if d := allowed(l.At(j)) - price + base; d < dist[j] {
				dist[j], f.Via[j] = d, int64(from)
			}
			if d := dist[j]; d <= nearest && (d < nearest || uint32(f.Rank[j]) < rank) {
				nearest, rank = d, uint32(f.Rank[j])
			}
		}
	}
	if rank == math.MaxUint32 {
		return -1
	}
	return int32(rank &^ Later)
}
