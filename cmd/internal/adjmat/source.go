package adjmat

import (
	"iter"
	"math"
	"math/bits"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// MaxListed is the largest dimension whose matrices have ids. An id is a
// matrix's digits, row by row, read as a binary number.
const MaxListed = sorted.MaxN

// batchSize is about how many small matrices make a batch: enough to hide the
// cost of handing it over, and few enough to keep its text in memory.
const batchSize = 1 << 13

// A Source is a series of matrices: [Exhaustive], [Listed], [HalfNormal] or [Random].
type Source interface {
	// batches may leave out unsorted matrices, and count them, if onlySorted is set.
	batches(n int, onlySorted bool) iter.Seq[batch]
	// size is the sum of the batches' sizes.
	size(n int, onlySorted bool) float64
}

// A batch is a run of matrices that one worker makes and judges.
type batch struct {
	// each makes the n x n matrix m into each of them in turn.
	each func(m *bitmatrix.Matrix, visit func(id uint64))

	size     uint64 // the batch's part of the work
	isSorted bool   // every matrix is known to be sorted
	unsorted uint64 // how many were left out for being unsorted
}

// A Range is the numbers from First to Last, both included.
type Range struct{ First, Last uint64 }

func (r Range) size() float64 { return float64(r.Last-r.First) + 1 }

// split cuts r into ranges of batchSize numbers. It is safe at the largest uint64.
func (r Range) split(yield func(Range) bool) {
	for ; r.Last-r.First >= batchSize; r.First += batchSize {
		if !yield(Range{r.First, r.First + batchSize - 1}) {
			return
		}
	}
	yield(r)
}

// LastID returns the id of the n x n matrix of ones.
func LastID(n int) uint64 { return math.MaxUint64 >> (64 - n*n) }

// Load makes the n x n matrix m the one with the given id.
func Load(m *bitmatrix.Matrix, id uint64) {
	for i := m.Rows() - 1; i >= 0; i-- {
		loadRow(m, i, id)
		id >>= m.Cols()
	}
}

// loadRow sets row i to the last digits of id. The first column is a row's
// highest digit, but its lowest bit.
func loadRow(m *bitmatrix.Matrix, i int, id uint64) {
	m.SetRow(i, []uint64{uint64(bits.Reverse8(uint8(id) << (8 - m.Cols())))})
}

// Listed is the matrices with the given ids, in that order. Ids that are too
// large for the dimension are left out.
type Listed []Range

func (l Listed) within(n int) (fit Listed) {
	for _, r := range l {
		if r.First <= LastID(n) {
			fit = append(fit, Range{r.First, min(r.Last, LastID(n))})
		}
	}
	return fit
}

func (l Listed) size(n int, _ bool) (size float64) {
	for _, r := range l.within(n) {
		size += r.size()
	}
	return size
}

func (l Listed) batches(n int, _ bool) iter.Seq[batch] {
	return func(yield func(batch) bool) {
		for _, r := range l.within(n) {
			for part := range r.split {
				if !yield(batch{each: part.each, size: part.Last - part.First + 1}) {
					return
				}
			}
		}
	}
}

func (r Range) each(m *bitmatrix.Matrix, visit func(id uint64)) {
	Load(m, r.First)
	lastRow := m.Rows() - 1
	for id := r.First; ; {
		if visit(id); id == r.Last {
			return
		}
		if id++; id&(1<<m.Cols()-1) == 0 {
			Load(m, id)
		} else {
			loadRow(m, lastRow, id)
		}
	}
}

// Exhaustive is every matrix, in the order of their ids.
type Exhaustive struct{}

// Everything lists every id of every dimension.
var Everything = Listed{{0, math.MaxUint64}}

func (Exhaustive) size(n int, onlySorted bool) float64 {
	if onlySorted {
		return float64(sorted.All(n).Count())
	}
	return Everything.size(n, false)
}

func (Exhaustive) batches(n int, onlySorted bool) iter.Seq[batch] {
	if !onlySorted {
		return Everything.batches(n, false)
	}
	return func(yield func(batch) bool) {
		var chunks []sorted.Chunk
		var count, start uint64
		for c := range sorted.All(n).Split(n - 2) {
			chunks, count = append(chunks, c), count+c.Count()
			last := (c.Prefix+1)<<(n*(n-c.Depth)) - 1 // wraps twice at the end of 8 x 8
			if count < batchSize && last != LastID(n) {
				continue
			}
			if !yield(sortedBatch(chunks, count, last-start+1)) {
				return
			}
			chunks, count, start = nil, 0, last+1
		}
	}
}

// sortedBatch holds count sorted matrices, which lie among span ids.
func sortedBatch(chunks []sorted.Chunk, count, span uint64) batch {
	return batch{size: count, isSorted: true, unsorted: span - count,
		each: func(m *bitmatrix.Matrix, visit func(id uint64)) {
			for _, c := range chunks {
				for first, last := range c.Runs() {
					Range{first, last}.each(m, visit)
				}
			}
		}}
}
