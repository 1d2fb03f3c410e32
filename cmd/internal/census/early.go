package census

import (
	"slices"

	"github.com/bitmatch-go/bitmatch/internal/sorted"
)

// earlyTests counts the matrices that tests 1 and 2 reject in any chunk of one
// depth. The rows to come matter to those tests only through the least value
// that they may have and through the columns that are already covered.
type earlyTests struct {
	n     int
	table []survivors // by floor<<n | covered
}

// survivors counts the ways to finish a matrix that pass test 1, and that also
// have no new row below the sorted identity's.
type survivors struct{ ofOne, ofBoth uint64 }

func newEarlyTests(n, depth int) earlyTests {
	values := 1 << n
	// A last floor, above every row, has no ways at all.
	table := make([]survivors, (values+1)<<n)
	for floor := range values {
		table[floor<<n|(values-1)] = survivors{1, 1}
	}
	for i := n - 1; i >= depth; i-- {
		later := slices.Clone(table)
		for floor := values - 1; floor >= 0; floor-- {
			for covered := range values {
				// Row i is either above the floor or equal to it.
				above, equal := table[(floor+1)<<n|covered], later[floor<<n|covered|floor]
				if belowIdentity(i, uint8(floor)) {
					equal.ofBoth = 0
				}
				table[floor<<n|covered] = survivors{above.ofOne + equal.ofOne, above.ofBoth + equal.ofBoth}
			}
		}
	}
	return earlyTests{n, table}
}

// belowIdentity reports whether test 2 rejects a matrix with that row in place i.
func belowIdentity(i int, row uint8) bool { return row>>i == 0 }

func (e earlyTests) count(c sorted.Chunk) (test1, test2 uint64) {
	covered, below := 0, false
	for i := range c.Depth {
		covered |= int(c.Row(i))
		below = below || belowIdentity(i, c.Row(i))
	}
	s := e.table[int(c.Floor())<<e.n|covered]
	if below {
		s.ofBoth = 0
	}
	return c.Count() - s.ofOne, s.ofOne - s.ofBoth
}
