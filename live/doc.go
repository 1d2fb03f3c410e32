// Package live keeps an assignment up to date while its graph changes: pods on nodes, shards on
// servers, tickets with agents. Rows and columns go by the caller's own keys.
//
// Edit a [Board] as things happen, and call [Board.Settle] to learn which rows must move.
// One waiting row is seated along a path that moves the fewest others, and a search that failed is
// not repeated while its reason holds. If the searches of one Settle have read the graph a few
// times over, the rest are seated together, which bounds it by O(sqrt(links)) passes.
//
// Memory follows the present size, however many keys have come and gone. A misuse panics
// with a message that names it, and leaves the Board as it was. Adding a key that holds a NaN is one.
package live
