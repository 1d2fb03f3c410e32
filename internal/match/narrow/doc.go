// Package narrow matches matrices whose rows fit into registers: up to 256 columns.
//
// A [Matcher] takes up to 256 rows, in one kernel, whose twin in plain Go is in
// internal/simd/narrow.go. That starts greedily, a word of
// the columns at a time, and then keeps with each column a copy of the row that has it.
// So a few vector instructions tell all the columns whose rows could move into a given
// set: a layer of a search back from the free columns, with no transpose and no branch.
//
// A wave adds layers until each row without a column has one in some layer; with rows of
// one word, until the first has. Each then takes a column of the lowest layer that it can,
// and the row that loses that does the same, until one takes a free column or finds none.
// A column is taken once in a wave.
//
// The first row of a wave finds all layers whole, and so reaches a free column: there
// are at most as many waves as rows. A row that meets no layer when those stop growing
// has no augmenting path, now or later, and drops out. So the matching ends up maximum.
package narrow
