package census

import "math/big"

// byFormula returns the number of n x n matrices without a perfect matching, by
// a recurrence that looks at no matrix and shares nothing with the census.
//
// Call a matrix "roomy" if all its rows can be matched, and "crowded" if each
// nonempty set of its columns has more neighbors than members. By the theorem
// of Dulmage and Mendelsohn, any r x c matrix splits in just one way into a
// crowded a x b block, whose rows are zero elsewhere, and a roomy (r-a) x (c-b)
// block, whose rows are arbitrary in the b columns. So
//
//	2^(r*c) = sum over a, b of C(r,a) C(c,b) crowded(a,b) roomy(r-a,c-b) 2^((r-a)*b).
//
// No matrix with r > c is roomy, and none with r <= c is crowded, but for 0 x 0.
// Each equation thus has one unknown beside the counts of smaller sizes.
func byFormula(n int) *big.Int {
	crowded, roomy := make([][]big.Int, n+1), make([][]big.Int, n+1)
	for r := range n + 1 {
		crowded[r], roomy[r] = make([]big.Int, n+1), make([]big.Int, n+1)
	}
	crowded[0][0].SetInt64(1)
	for r := range n + 1 {
		for c := range n + 1 {
			// The unknown is still zero, so its term drops out of the sum.
			rest := powerOfTwo(r * c)
			for a := range r + 1 {
				for b := range c + 1 {
					term := powerOfTwo((r - a) * b)
					term.Mul(term, binomial(r, a)).Mul(term, binomial(c, b))
					term.Mul(term, &crowded[a][b]).Mul(term, &roomy[r-a][c-b])
					rest.Sub(rest, term)
				}
			}
			if r > c {
				crowded[r][c].Set(rest)
			} else {
				roomy[r][c].Set(rest)
			}
		}
	}
	return new(big.Int).Sub(powerOfTwo(n*n), &roomy[n][n])
}

func powerOfTwo(k int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(k)) }

func binomial(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }
