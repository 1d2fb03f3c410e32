// Package census classifies all row-sorted n x n matrices, n <= 8: how many each
// of the paper's tests rejects, in the default order and at the default cutoff,
// how many have a perfect matching, and how many have none and slip through.
//
// It looks at very few of them one by one. It walks the tree of first rows, and
//
//   - tests 1 and 2 are counted for a whole subtree, from a table (early.go);
//   - the sets of columns that a matching of the first rows can leave free are
//     carried down the tree (free.go). Two rows from the end they say which
//     pairs of last rows have no perfect matching, and only a few thousand
//     different cases occur, so those pairs are counted once for each (ending.go);
//   - the real filter runs only on those matrices without a perfect matching
//     that are not sure to fall to one of tests 1 to 3 (suspect.go);
//   - test 3 gets the rest of them, since no test rejects a matrix that has a
//     perfect matching.
//
// The tests hold these shortcuts against the plain filter on sampled prefixes. With
// "-run Shortcuts -full" they take all of 6x6, 1,000 prefixes of 7x7 and 100 of 8x8.
//
// A row is an n-bit number whose top bit is the first column, as in package sorted.
package census
