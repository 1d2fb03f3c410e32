// Package priced finds the cheapest plan under quotas, and prices that prove it.
//
// # Prices
//
// Every vertex has a price, and each side a level. At all times an edge that is no pair costs
// at least the prices of its ends, a pair costs at most that, and a vertex that is priced above
// its level has no more partners than its minimum. A vertex wants a partner if it has fewer than
// its minimum, or if it has room and is priced below its level. Once none wants one, the prices
// prove that no plan has a lower sum of cost - gate, where the gate is the sum of the two levels.
//
// # The steps
//
//   - Bids (bid.go) place most vertices, by Jonker and Volgenant's row reduction.
//   - Searches (search.go, path.go) place the rest, each by a shortest path. They alone are
//     needed for the answer, and each adds a pair or settles a vertex, so the method ends.
//   - If they prove slow, an auction (auction.go) finds nearly the right prices, within a budget,
//     and the two steps start again from those.
//   - The largest plan is the one for a gate that is high enough (level.go).
//
// All steps go from the own side to the other, which may be either of the two. They read the
// costs where they lie (costs.go), and a long line of a table seldom (shortlist.go).
package priced
