package bench

import (
	"fmt"
	"math/bits"
	"testing"

	"github.com/bitmatch-go/bitmatch"
	"github.com/bitmatch-go/bitmatch/bitmatrix"
	"github.com/bitmatch-go/bitmatch/internal/bitvec"
	"github.com/bitmatch-go/bitmatch/internal/testing/testkit"
)

// BenchmarkCoversWithin asks what a subgraph search asks: can these few rows each have one
// of those columns? The mask has so many columns for each row, and the matrix so many ones in a hundred.
func BenchmarkCoversWithin(b *testing.B) {
	const count, side = 2000, 2000
	for _, percent := range []int{5, 30} {
		r := testkit.Rand(1)
		m := testkit.Random(r, side, side, float64(percent)/100)
		for _, shape := range [][2]int{{3, 30}, {10, 2}, {10, 10}, {25, 1}, {25, 4}, {60, 1}, {60, 10}} {
			b.Run(fmt.Sprintf("percent=%d/rows=%d/columns=%d", percent, shape[0], shape[0]*shape[1]), func(b *testing.B) {
				rows, masks := make([][]int32, count), make([][]uint64, count)
				for q := range count {
					masks[q] = make([]uint64, bitvec.Width(side))
					for k, v := range r.Perm(side)[:shape[0]*shape[1]] {
						if bitvec.Add(masks[q], v); k < shape[0] {
							rows[q] = append(rows[q], r.Int32N(side))
						}
					}
				}
				sum := func(covers func(*bitmatrix.Matrix, []int32, []uint64) bool) func() int {
					return func() (sum int) {
						for q := range count {
							if covers(m, rows[q], masks[q]) {
								sum += q
							}
						}
						return sum
					}
				}
				for _, rival := range []string{"lazy", "tuned"} {
					b.Run("kuhn="+rival, func(b *testing.B) {
						versus(b, "kuhn", count, sum(newLazyKuhn(side, rival == "tuned").covers), sum(new(bitmatch.Solver).CoversWithin))
					})
				}
			})
		}
	}
}

// A lazyKuhn is what one would write by hand: Kuhn's algorithm on the words of the matrix, which
// allocates nothing and stops at the first row that fails. A tuned one also looks for a free column first.
type lazyKuhn struct {
	words        []uint64
	stride       int
	tuned        bool
	rowOf        []int32
	free, unseen []uint64
}

func newLazyKuhn(cols int, tuned bool) *lazyKuhn {
	return &lazyKuhn{tuned: tuned, rowOf: make([]int32, cols), free: make([]uint64, bitvec.Width(cols)), unseen: make([]uint64, bitvec.Width(cols))}
}

func (k *lazyKuhn) covers(m *bitmatrix.Matrix, rows []int32, mask []uint64) bool {
	k.words, k.stride = m.Words().Words, m.Words().Stride
	copy(k.free, mask)
	for _, i := range rows {
		if !k.takeFree(i) {
			if copy(k.unseen, mask); !k.displace(i) {
				return false
			}
		}
	}
	return true
}

func (k *lazyKuhn) takeFree(i int32) bool {
	if !k.tuned {
		return false
	}
	for w, word := range k.words[int(i)*k.stride:][:len(k.free)] {
		if word &= k.free[w]; word != 0 {
			k.free[w] ^= word & -word
			k.rowOf[64*w+bits.TrailingZeros64(word)] = i
			return true
		}
	}
	return false
}

func (k *lazyKuhn) displace(i int32) bool {
	for w, word := range k.words[int(i)*k.stride:][:len(k.free)] {
		for word &= k.unseen[w]; word != 0; word &= k.unseen[w] {
			j := 64*w + bits.TrailingZeros64(word)
			k.unseen[w] ^= word & -word
			if holder := k.rowOf[j]; k.free[w]&word&-word != 0 || k.takeFree(holder) || k.displace(holder) {
				k.free[w] &^= word & -word
				k.rowOf[j] = i
				return true
			}
		}
	}
	return false
}
