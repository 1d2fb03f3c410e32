package heuristics

import "strconv"

// A Test is one of the filter's tests, numbered as in the paper.
type Test int

const (
	// Sort, test 0, rejects nothing. It sorts the rows, which only SparseRows
	// can notice. BelowIdentity, ForcedMoves and Twins sort them too.
	Sort Test = iota

	// EmptyColumn, test 1, rejects a matrix with a column of zeros.
	EmptyColumn

	// BelowIdentity, test 2, rejects if some sorted row is less than the same
	// row of the sorted identity matrix.
	BelowIdentity

	// ForcedMoves, test 3, rejects if there is a forced move, and what is left
	// after all of them fails EmptyColumn or BelowIdentity. A move takes away
	// k identical rows that have k ones, with those columns, or a column with a
	// single one, with that row. Later tests see the whole matrix again.
	ForcedMoves

	// SparseRows, test 4, goes through the sparse rows (see [WithCutoff]) in
	// their present order. It rejects if at any point the rows seen so far
	// outnumber the columns that they cover.
	SparseRows

	// Twins, test 5, rejects if k > 1 identical rows, or identical columns,
	// have fewer than k ones.
	Twins

	// EmptyRow, test 6, rejects a matrix with a row of zeros. BelowIdentity
	// does so too, and the default order leaves this test out.
	EmptyRow

	// NotSquare is not in the paper and has no place in an order. It rejects a
	// matrix that is not square, before any other test.
	NotSquare
)

var testNames = [...]string{
	Sort:          "sort",
	EmptyColumn:   "empty column",
	BelowIdentity: "below identity",
	ForcedMoves:   "forced moves",
	SparseRows:    "sparse rows",
	Twins:         "twins",
	EmptyRow:      "empty row",
	NotSquare:     "not square",
}

// String returns the test's name in a word or two, such as "empty column".
func (t Test) String() string {
	if t < 0 || int(t) >= len(testNames) {
		return "Test(" + strconv.Itoa(int(t)) + ")"
	}
	return testNames[t]
}

// A Verdict is the filter's answer. The zero Verdict is a pass.
type Verdict struct {
	// Rejected means that the matrix has no perfect matching.
	Rejected bool

	// By is the first test in the order that rejects. On a pass it is 0, the
	// number of the one test that never does.
	By Test
}
