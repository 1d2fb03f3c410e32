package census

import "math/bits"

// freeSets is a family of sets of columns, as a bit for each of the 256 sets:
// those that stay free under some matching of all the first rows. It is empty
// if the first rows cannot all be matched.
type freeSets [4]uint64

// allFree returns the family before the first row of an n x n matrix.
func allFree(n int) (f freeSets) {
	all := 1<<n - 1
	f[all/64] = 1 << (all % 64)
	return f
}

// holding[j] marks the sets in a word of freeSets that hold column j.
var holding = [6]uint64{
	0xaaaaaaaaaaaaaaaa, 0xcccccccccccccccc, 0xf0f0f0f0f0f0f0f0,
	0xff00ff00ff00ff00, 0xffff0000ffff0000, 0xffffffff00000000,
}

// after returns the family once the row has taken any one of its columns.
func (f freeSets) after(row uint8) (next freeSets) {
	for ; row != 0; row &= row - 1 {
		j := bits.TrailingZeros8(row)
		for w, sets := range f {
			if j < len(holding) {
				next[w] |= sets & holding[j] >> (1 << j)
			} else if bit := 1 << (j - len(holding)); w&bit != 0 {
				next[w&^bit] |= sets
			}
		}
	}
	return next
}

// freePairs is a family of sets of two columns, two rows from the end: byte a
// holds the columns that can stay free together with column a.
type freePairs uint64

// pairsAfter takes a family three rows from the end, and returns for each
// column the pairs that can stay free once the next row has taken that column.
func (f freeSets) pairsAfter() (taken [8]freePairs) {
	for w, sets := range f {
		for ; sets != 0; sets &= sets - 1 {
			set := uint8(w*64 + bits.TrailingZeros64(sets))
			a, b, c := bits.TrailingZeros8(set), bits.TrailingZeros8(set&(set-1)), bits.Len8(set)-1
			taken[a] |= pair(b, c)
			taken[b] |= pair(a, c)
			taken[c] |= pair(a, b)
		}
	}
	return taken
}

func pair(a, b int) freePairs { return 1<<(8*a+b) | 1<<(8*b+a) }

// after returns the columns that can stay free once the row has taken one. The
// matrix has a perfect matching just if its last row holds one of them.
func (p freePairs) after(row uint8) (free uint8) {
	for ; row != 0; row &= row - 1 {
		free |= uint8(p >> (8 * bits.TrailingZeros8(row)))
	}
	return free
}
