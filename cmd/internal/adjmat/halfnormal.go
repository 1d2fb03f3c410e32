package adjmat

import (
	"iter"
	"math"
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// HalfNormal samples each of some ranges of ids, in ascending order. An id's
// chance falls from the start of its range like the right half of a bell curve,
// and the end lies three standard deviations out.
//
// With a Count of 0 the chance starts at 1. Otherwise it is scaled down, where
// that is needed, so that about Count ids of each range appear.
type HalfNormal struct {
	Of          Listed
	Count, Seed uint64
}

const deviations = 3

// meanChance is the mean of the bell curve over a range.
var meanChance = math.Sqrt(math.Pi/2) * math.Erf(deviations/math.Sqrt2) / deviations

// cells cuts r into cells of equal width, the last of which may jut out. Each
// cell puts up one id, so that the cost follows the sample and not the range.
func (h HalfNormal) cells(r Range) (cells Range, width uint64) {
	width = 1
	if h.Count > 0 {
		width = max(1, uint64(math.Round(r.size()*meanChance/float64(h.Count))))
	}
	return Range{0, (r.Last - r.First) / width}, width
}

func (h HalfNormal) size(n int, _ bool) (size float64) {
	for _, r := range h.Of.within(n) {
		cells, _ := h.cells(r)
		size += cells.size()
	}
	return size
}

func (h HalfNormal) batches(n int, _ bool) iter.Seq[batch] {
	return func(yield func(batch) bool) {
		var place uint64
		for _, r := range h.Of.within(n) {
			cells, width := h.cells(r)
			for part := range cells.split {
				lots := rand.New(generator(h.Seed, n, place))
				each := func(m *bitmatrix.Matrix, visit func(id uint64)) {
					for id := range sample(r, part, width, lots) {
						Load(m, id)
						visit(id)
					}
				}
				if place++; !yield(batch{each: each, size: part.Last - part.First + 1}) {
					return
				}
			}
		}
	}
}

// sample yields the ids of r that the given cells put up and the curve keeps.
func sample(r, cells Range, width uint64, lots *rand.Rand) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for k := range cells.Last - cells.First + 1 {
			start, inside := (cells.First+k)*width, lots.Uint64N(width)
			if inside > r.Last-r.First-start {
				continue
			}
			x := deviations * float64(start+inside) / r.size()
			if lots.Float64() < math.Exp(-x*x/2) && !yield(r.First+start+inside) {
				return
			}
		}
	}
}
