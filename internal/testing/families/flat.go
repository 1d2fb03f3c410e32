package families

import (
	"math/rand/v2"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// Flat returns graphs of the family as a filter meets them: one after another without
// padding, in at least so many bytes. They are the first few graphs of the family again and
// again, each time with the rows in another order, which changes no answer of judge.
func (f Family) Flat(n, bytes int, firstSeed uint64, judge func(*bitmatrix.Matrix) bool) (words []uint64, answers []bool) {
	width, random := (n+63)/64, rand.New(rand.NewPCG(firstSeed, 1))
	distinct, size := max(12, 12000/n), n*width
	count := max(distinct, bytes/(8*size))
	words, answers = make([]uint64, count*size), make([]bool, count)
	places := random.Perm(count)
	for k := range distinct {
		m := f.Matrix(n, firstSeed+uint64(k))
		answer := judge(m)
		for _, g := range places[k*count/distinct : (k+1)*count/distinct] {
			answers[g] = answer
			for at, i := range random.Perm(n) {
				copy(words[g*size+at*width:], m.Row(i))
			}
		}
	}
	return words, answers
}
