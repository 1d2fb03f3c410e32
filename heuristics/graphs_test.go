package heuristics_test

import (
	"math/rand/v2"
	"slices"

	"github.com/bitmatch-go/bitmatch/bitmatrix"
)

// A draft is a square matrix in the making.
type draft struct {
	r *rand.Rand
	n int
	*bitmatrix.Matrix
}

// awkward returns a matrix built to come close to failing each test, and often
// to fail: a block triangle, a staircase or a random background, with twins and
// crowded rows planted in it.
func awkward(r *rand.Rand, n int) *bitmatrix.Matrix {
	d := draft{r, n, bitmatrix.New(n, n)}
	if n == 0 {
		return d.Matrix
	}
	chance := []float64{0, 1.5 / float64(n), 4 / float64(n), 12 / float64(n), 0.1, 0.5, 0.97}[r.IntN(7)]
	switch r.IntN(5) {
	case 0, 1:
		d.blockTriangle(chance, []int{1, 2, 3, 6, n}[r.IntN(5)])
	case 2:
		d.staircase(chance)
	default:
		d.background(chance, r.IntN(4))
	}
	for range r.IntN(3) {
		d.spoil()
	}
	rows, cols := d.perm(), d.perm()
	if r.IntN(2) == 0 { // tests 2 and 4 depend on the order of the columns
		slices.Sort(cols)
	}
	return d.Submatrix(rows, cols)
}

func (d draft) perm() []int32 {
	p := make([]int32, d.n)
	for i, at := range d.r.Perm(d.n) {
		p[i] = int32(at)
	}
	return p
}

// sprinkle sets each entry of row i from a column on with the given chance.
func (d draft) sprinkle(i, from int, chance float64) {
	for j := from; j < d.n; j++ {
		if d.r.Float64() < chance {
			d.Set(i, j)
		}
	}
}

// background gives each row and column that many ones in a band, and more by chance.
func (d draft) background(chance float64, band int) {
	for i := range d.n {
		d.sprinkle(i, 0, chance)
		for k := range band {
			d.Set(i, (i+k)%d.n)
		}
	}
}

// blockTriangle has blocks on its diagonal that move one after the other, but
// for a few that are cycles and stop the chain.
func (d draft) blockTriangle(chance float64, maxBlock int) {
	cycles := d.r.IntN(3)
	for from := 0; from < d.n; {
		size := min(d.n-from, 1+d.r.IntN(maxBlock))
		width := size
		if d.r.IntN(d.n) < cycles*size {
			size, width = min(d.n-from, size+3), 2
		}
		for i := range size {
			for k := range width {
				d.Set(from+i, from+(i+k)%size)
			}
			d.sprinkle(from+i, from+size, chance)
		}
		from += size
	}
}

// staircase keeps the sorted rows just about as many as the columns that they cover.
func (d draft) staircase(chance float64) {
	step := 1 + d.r.IntN(12)
	for i := range d.n {
		d.Set(i, i/step*step)
		d.Set(i, min(d.n-1, i+d.r.IntN(2)))
		d.sprinkle(i, i/step*step, chance)
	}
}

// spoil confines k lines to about k cross lines: all of those, which makes
// twins, or most of them. The lines are rows or columns, and may keep a column
// that a single row takes away.
func (d draft) spoil() {
	k := 1 + d.r.IntN([]int{2, 4, 8, d.n}[d.r.IntN(4)])
	lines, cross := d.perm()[:min(k, d.n)], d.perm()
	width := min(d.n, max(0, k-d.r.IntN(2)))
	set, unset := d.Set, d.Clear
	if d.r.IntN(3) == 0 {
		set, unset = func(j, i int) { d.Set(i, j) }, func(j, i int) { d.Clear(i, j) }
	} else if d.r.IntN(2) == 0 {
		slices.Sort(cross) // the last columns, but for a gap
		slices.Reverse(cross)
		cross = slices.Concat(cross[1:], cross[:1])
	}
	chance, hidden := []float64{1, 1, 0.7}[d.r.IntN(3)], d.r.IntN(3) == 0
	for at, i := range lines {
		for k, j := range cross {
			unset(int(i), int(j))
			if k < width && d.r.Float64() < chance || hidden && k == width && at%2 == 0 {
				set(int(i), int(j))
			}
		}
	}
	if hidden && width < d.n {
		i := d.r.IntN(d.n)
		for j := range d.n {
			unset(i, j)
		}
		set(i, int(cross[width]))
	}
}
